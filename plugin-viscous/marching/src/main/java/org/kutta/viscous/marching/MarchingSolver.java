package org.kutta.viscous.marching;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.duct.Duct;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.api.turbulence.TurbulenceModel;
import org.osgi.service.component.annotations.Component;

/** Viscous flow through the supersonic part of an inlet, by one march along it. */
@Component(service = Solver.class)
public final class MarchingSolver implements Solver {
    static final String ID = "viscous.marching";

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Shocks, wall layers, recovery and captured flow in a supersonic inlet, with side walls and bleed.")
            .withCitation("R. Buggeln, H. McDonald, R. Levy and J. Kreskovsky, NASA CR-3218, 1980")
            .withMach(Range.closed(1.3, 6))
            .withPartTypes(Duct.TYPE)
            .withAutomaticFor(Duct.TYPE)
            .withBoundaryTypes(BoundaryType.WALL, BoundaryType.BLEED, BoundaryType.TRANSPIRATION)
            .withOptions(
                    Option.choice(
                            "layers",
                            Layout.Layers.WALL_FUNCTION,
                            "Turbulent, with or without wall functions, or laminar."),
                    Option.variant("turbulence", TurbulenceModel.class, "The turbulence model.")
                            .orElse("turbulence.mixing-length"),
                    Option.choice("coordinates", Surfaces.Kind.PLANES, "March on planes of x, or follow a bend."),
                    Option.number(
                                    "thickness",
                                    Dimension.LENGTH,
                                    "Of turbulent layers, to bound the mixing length; by default a plate's.")
                            .within(Range.POSITIVE),
                    Option.choice("viscosity", Gas.Law.SUTHERLAND, "How viscosity varies with temperature."),
                    Option.number(
                            "sideWalls",
                            Dimension.LENGTH,
                            "The x at which side walls begin; by default there are none."),
                    Option.group(
                            "porous",
                            List.of(
                                    Option.number(
                                            "from", Dimension.LENGTH, "The x where it begins; by default the start."),
                                    Option.number("to", Dimension.LENGTH, "The x where it ends; by default the exit."),
                                    Option.number("discharge", Dimension.NONE, "Discharge coefficient of bleed holes.")
                                            .within(Range.POSITIVE)
                                            .orElse(0.6)),
                            "The stretch over which bleed and transpiration conditions act."),
                    Option.integer("steps", "Full steps in the duct's length, at medium resolution.")
                            .within(Range.closed(20, 20000))
                            .orElse(200),
                    Option.number("stop", Dimension.LENGTH, "The x at which to stop; by default the exit."),
                    Option.file("restart", "The restart file of a run that stopped further upstream."),
                    Resolution.OPTION)
            .withValues(Report.VALUES);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Layout layout = new Layout(problem, run);
        return new Assessment(
                List.of(),
                2e-5 * layout.cells * layout.refinement * problem.options().integer("steps"),
                32L << 20);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Settings options = problem.options();
        Layout layout = new Layout(problem, run);
        Plane first = options.has("restart") ? Restart.read(options, layout) : new Plane(layout, layout.start);
        Report report = new Report(first, problem.flow());
        double step = (layout.end - layout.start) / (options.integer("steps") * layout.refinement);
        Optional<Diagnostic> failure = March.run(first, step, report::add, run);
        Result.Builder result = report.result();
        if (failure.isPresent()) {
            return result.diagnostic(failure.get()).build(Status.NOT_CONVERGED);
        }
        if (options.has("stop")) {
            result.attachment(Restart.write(report.last()));
        }
        return result.build(Status.CONVERGED);
    }
}
