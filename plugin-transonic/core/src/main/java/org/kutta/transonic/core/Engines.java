package org.kutta.transonic.core;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.solver.Problem;

/** What boundary conditions ask of the passages through nacelles. */
public final class Engines {
    private Engines() {}

    /** Tells whether one of a passage's two faces has a condition of its own, and refuses one of another type. */
    public static boolean has(List<Boundary> boundaries, Passage passage, String face, BoundaryType type) {
        Optional<Boundary> found = Boundary.find(boundaries, passage.part(), face)
                .filter(boundary -> !boundary.surface().isEmpty());
        if (found.isPresent() && !found.get().type().equals(type.id())) {
            throw new InputException(Diagnostic.error(
                            "'" + found.get().key() + "' takes only the condition " + type.id() + ".",
                            "Change its type, or leave it out.")
                    .on(passage.part())
                    .at(found.get().settings().origin()));
        }
        return found.isPresent();
    }

    /** Refuses to close a cowl that has no thickness. */
    public static void requireWall(Passage passage) {
        if (passage.thin()) {
            throw new InputException(
                    Diagnostic.error("A thin cowl cannot be powered.", "Give it thickness, or let it flow through.")
                            .on(passage.part()));
        }
    }

    /** Refuses a condition on a surface that the skin does not have, or an engine's on a whole generated component. */
    public static void requireUsed(Problem problem, Skin skin) {
        for (Boundary boundary : problem.boundaries()) {
            boolean isEngine = boundary.type().equals(BoundaryType.FAN_FACE.id())
                    || boundary.type().equals(BoundaryType.EXHAUST.id());
            boolean isImported = problem.geometry()
                    .part(boundary.part())
                    .filter(part -> part.type().equals("mesh"))
                    .isPresent();
            boolean isFace = boundary.surface().equals(Passage.EXHAUST)
                    || boundary.surface().equals(Passage.FAN);
            if ((isEngine && boundary.surface().isEmpty())
                    || (isFace
                            && !isImported
                            && skin.walls().stream()
                                    .noneMatch(wall -> wall.part().equals(boundary.part())
                                            && wall.surface().equals(boundary.surface())))) {
                throw new InputException(Diagnostic.error(
                                "The condition " + boundary.type() + " cannot stand on '" + boundary.key() + "'.",
                                "Put it on the surface that it is meant for, such as a nacelle's fan.")
                        .on(boundary.part())
                        .at(boundary.settings().origin()));
            }
        }
    }
}
