package org.kutta.api.engine;

import org.kutta.api.solver.Description;

/** One version of a method, and the symbolic name of the bundle that provides it. */
public record InstalledMethod(Description description, String version, String bundle, Role role) {
    /** Where a case names it. */
    public enum Role {
        /** As the {@code method} of the case or of a step. */
        SOLVER,
        /** As {@code optimize.method}. */
        DRIVER,
        /** As {@code coupling.scheme}. */
        SCHEME
    }
}
