package org.kutta.viscous.core;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.duct.Duct;
import org.kutta.api.solver.Problem;

/** What the methods that march along a duct ask of a case. */
public final class Ducts {
    private Ducts() {}

    /**
     * Returns the case's duct.
     *
     * @throws InputException if there is not exactly one, or the stream is not along x
     */
    public static Duct only(Problem problem) {
        List<Duct> ducts = problem.geometry().parts(Duct.class);
        if (ducts.size() != 1) {
            throw new InputException(
                    Diagnostic.error("The method needs exactly one duct.", "Give one component of type duct."));
        }
        if (problem.flow().alpha() != 0) {
            throw new InputException(Diagnostic.error(
                    "A duct's flow has no angle of attack.", "Remove flow.alpha; in a planar duct, tilt the walls."));
        }
        return ducts.get(0);
    }
}
