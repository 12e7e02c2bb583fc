package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Solids;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.problem.Conditions;
import org.kutta.euler.core.steady.Keys;

/** A problem's solids, which of them are switched on, and whether half of the flow will do. */
final class Vehicle {
    static final String OMIT = "omit";

    /** Panels are no finer than at this refinement, and no coarser than at that. */
    private static final double FINEST = 2;

    private static final double COARSEST = 0.4;

    /** In longer steps a laminar layer would separate far before it could turn turbulent. */
    private static final double COARSEST_VISCOUS = 1;

    private final Problem problem;
    private final Panels panels;
    private final List<String> omitted;
    private final boolean isHalf;

    Vehicle(Problem problem, double refinement, RunContext run) {
        this.problem = problem;
        boolean hasLayer = Keys.isViscous(problem.options());
        Solids.Request request = new Solids.Request(
                Math.max(hasLayer ? COARSEST_VISCOUS : COARSEST, Math.min(FINEST, refinement)),
                Conditions.openSurfaces(problem),
                true);
        Solids solids = run.view(problem.geometry(), request);
        panels = run.shared(
                List.of(problem.geometry(), request, hasLayer), Panels.class, () -> new Panels(solids, hasLayer));
        Settings options = problem.options();
        omitted = options.has(OMIT)
                ? Pattern.compile("[\\s,;]+")
                        .splitAsStream(options.text(OMIT).strip())
                        .toList()
                : List.of();
        List<String> known = new ArrayList<>(
                problem.geometry().parts().stream().map(Part::name).toList());
        solids.disks().stream()
                .filter(Solids.Disk::isImage)
                .forEach(disk -> known.addAll(List.of(side(disk.part(), true), side(disk.part(), false))));
        for (String name : omitted) {
            if (!known.contains(name)) {
                throw new InputException(options.fault(
                        OMIT,
                        "'" + name + "' is no component, nor a side of a mirrored disk.",
                        Spelling.suggest(name, known)));
            }
        }

        isHalf = options.flag(Keys.SYMMETRY)
                && Conditions.isSymmetric(problem, solids)
                && omitted.stream()
                        .allMatch(name -> problem.geometry().part(name).isPresent());
    }

    private static String side(String part, boolean isPort) {
        return part + (isPort ? ".port" : ".starboard");
    }

    Panels panels() {
        return panels;
    }

    boolean isHalf() {
        return isHalf;
    }

    /** Tells whether a panel reaches into the part of space that is solved. */
    boolean isModelled(Panel panel) {
        return !isHalf || panel.corners().stream().anyMatch(corner -> corner.y() >= 0);
    }

    boolean isOn(Panel panel) {
        String part = panel.surface().part();
        return isModelled(panel)
                && !omitted.contains(part)
                && !omitted.contains(side(part, panel.surface().isPort()));
    }

    /** Returns the boundary conditions, after checking them. Each call gives new ones, since they keep state. */
    Conditions conditions() {
        Conditions conditions = new Conditions(problem, new Layout(VolumeGrid.Space.FULL, isHalf, Vec3.ZERO));
        InputException.throwIfAnyError(conditions.faults(panels.all().stream()
                .map(panel -> panel.surface().label())
                .distinct()
                .toList()));
        return conditions;
    }
}
