package org.kutta.euler.core.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.field.Streamlines;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.viscous.ViscousCoupling;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.PlaneCuts;
import org.kutta.numerics.loads.SpanTables;

/** The options and values that the Euler methods share. */
public final class Keys {
    public static final String REFINEMENT = "refinement";
    public static final String SYMMETRY = "symmetry";
    public static final String VTK = "vtk";
    public static final String PLOT3D = "plot3d";
    static final String TOLERANCE = "tolerance";
    static final String MOST_CYCLES = "maxCycles";
    static final String RESTART = "restart";
    static final String SAVE_RESTART = "saveRestart";

    static final Quantity MACH_MAX = Quantity.of("MachMax", "", "Greatest Mach number on the walls");
    static final Quantity THRUST = Quantity.of("thrust", "N", "Forward force on disks, fan faces and exhausts");
    static final Quantity POWER = Quantity.of("power", "W", "Work of the disks on the air");
    static final Quantity MASS_FLOW =
            Quantity.of("massFlow", "kg/s", "Greatest flow through a disk, fan face or exhaust");
    static final Quantity MASS_IMBALANCE = Quantity.of("massImbalance", "", "Net flow out of the grid, over massFlow");

    /** The options of a method that can couple a boundary layer. */
    public static final List<Option> LAYER =
            List.of(BoundaryLayer.VISCOUS, BoundaryLayer.OPTION, LayerConditions.TRANSITION);

    /** Below this, the dissipation of a compressible method swamps the pressure differences. */
    private static final double LOW_MACH = 0.15;

    private Keys() {}

    public static List<Quantity> values() {
        return Stream.concat(
                        Coefficients.QUANTITIES.stream(),
                        Stream.of(
                                Quantity.CP_MIN,
                                MACH_MAX,
                                ViscousCoupling.FRICTION,
                                THRUST,
                                POWER,
                                MASS_FLOW,
                                MASS_IMBALANCE))
                .toList();
    }

    /** Returns a method's own options among the shared ones. */
    public static Option[] options(List<Option> layer, Option... own) {
        Stream<Option> grid = Stream.of(
                Resolution.OPTION,
                Option.number(REFINEMENT, Dimension.NONE, "A further factor on the cells along every grid line.")
                        .within(Range.closed(0.1, 8))
                        .orElse(1),
                Option.flag(SYMMETRY, true, "Solves only part of the flow where its symmetry allows."));
        Stream<Option> rest = Stream.of(
                Option.number(TOLERANCE, Dimension.NONE, "The residual to reach; the loads must settle in proportion.")
                        .within(Range.closed(1e-11, 0.1))
                        .orElse(Iteration.Limits.USUAL_TOLERANCE),
                Option.integer(MOST_CYCLES, "The most multigrid cycles.")
                        .within(Range.closed(1, 1e6))
                        .orElse(3000),
                Option.file(RESTART, "A restart file to start from; it may be of another flight condition."),
                Option.flag(SAVE_RESTART, false, "Writes restart.bin."),
                SpanTables.SECTIONS,
                PlaneCuts.OPTION,
                Streamlines.AUTOMATIC,
                Streamlines.SEEDS);
        return Stream.of(grid, Stream.of(own), layer.stream(), rest)
                .flatMap(part -> part)
                .toArray(Option[]::new);
    }

    public static double refinement(Settings options) {
        return Resolution.of(options).refinement() * options.number(REFINEMENT);
    }

    public static Iteration.Limits limits(Settings options) {
        return new Iteration.Limits(options.number(TOLERANCE), options.integer(MOST_CYCLES));
    }

    public static boolean isViscous(Settings options) {
        return options.has(BoundaryLayer.VISCOUS.name()) && options.flag(BoundaryLayer.VISCOUS.name());
    }

    /** Returns the faults and warnings that every Euler method has for a problem. */
    public static List<Diagnostic> check(Problem problem) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (problem.flow().mach() < LOW_MACH) {
            diagnostics.add(Diagnostic.warning(
                    "Below Mach 0.15 the Euler method converges slowly and gives too much drag.",
                    "Use a panel method, or solve at Mach 0.2."));
        }
        if (problem.options().has(BoundaryLayer.VISCOUS.name())) {
            diagnostics.addAll(LayerConditions.check(problem));
        }
        if (!isViscous(problem.options())) {
            return diagnostics;
        }
        if (problem.geometry().parts().stream().noneMatch(ViscousCoupling::covers)) {
            diagnostics.add(problem.options()
                    .fault(
                            BoundaryLayer.VISCOUS.name(),
                            "Only a wing or an airfoil can have a boundary layer.",
                            "Leave it out."));
        } else {
            problem.geometry().parts().stream()
                    .filter(part ->
                            !ViscousCoupling.covers(part) && !part.surfaces().isEmpty())
                    .forEach(part -> diagnostics.add(Diagnostic.warning(
                                    "It has no boundary layer, so CD leaves out its friction.",
                                    "Add an estimate of that.")
                            .on(part.name())));
        }
        return diagnostics;
    }
}
