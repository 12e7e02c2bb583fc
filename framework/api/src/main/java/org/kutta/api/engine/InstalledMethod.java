package org.kutta.api.engine;

import org.kutta.api.solver.Description;

/** One version of a method, and the symbolic name of the bundle that provides it. */
public record InstalledMethod(Description description, String version, String bundle) {}
