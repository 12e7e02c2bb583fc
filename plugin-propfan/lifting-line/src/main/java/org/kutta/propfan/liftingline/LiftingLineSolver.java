package org.kutta.propfan.liftingline;

import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.WakeModel;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.propfan.core.blade.Layout;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.method.RotorSolver;
import org.kutta.propfan.core.method.Solution;
import org.kutta.propfan.core.vortex.VortexSystem;
import org.kutta.propfan.core.vortex.Vortices;
import org.osgi.service.component.annotations.Component;

/** A swept lifting line with a prescribed wake, for single and counter-rotating propellers. */
@Component(service = Solver.class)
public final class LiftingLineSolver extends RotorSolver {
    static final String ID = "propfan.lifting-line";

    private static final List<Option> OWN = List.of(
            UserWake.OPTION,
            Option.number("tipRollUp", Dimension.NONE, "The r/R outside which the sheet rolls up into the tip vortex.")
                    .within(Range.closed(0.5, 2)),
            Option.number("rootRollUp", Dimension.NONE, "The r/R inside which the sheet rolls up into the root vortex.")
                    .within(Range.closed(0, 0.5))
                    .orElse(0),
            Option.number("rollUpAge", Dimension.ANGLE, "The angle behind the blade at which roll-up is complete.")
                    .within(Range.closed(Math.toRadians(5), 2 * Math.PI))
                    .orElse(Vortices.RollUp.USUAL_AGE),
            Option.flag(
                    "supersonicTips",
                    true,
                    "Applies the tip's Mach cone, and the wake's zone of silence, to supersonic sections."),
            CASCADE);
    private static final Description DESCRIPTION = describe(
                    ID,
                    "Performance of swept, single or counter-rotating propellers up to Mach 0.8, by a lifting line with a prescribed wake.",
                    Stream.concat(Vortices.OPTIONS.stream(), OWN.stream()).toList())
            .withCitation("T. A. Egolf, O. L. Anderson, D. E. Edwards and A. J. Landgrebe, NASA CR-4199, 1988");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected Layout.Style style(Settings options) {
        return Layout.Style.of(options, true, options.flag(CASCADE.name()));
    }

    @Override
    protected Assessment assess(List<Row> rows, Problem problem, RunContext run) {
        return VortexSystem.assess(rows, vortices(problem.options(), run), List.of());
    }

    @Override
    protected Solution loads(List<Row> rows, Problem problem, RunContext run) {
        return VortexSystem.solve(rows, vortices(problem.options(), run), problem.options(), run);
    }

    private static Vortices vortices(Settings options, RunContext run) {
        WakeModel model = options.has(UserWake.OPTION.name())
                ? new UserWake(options)
                : run.services().variant(WakeModel.class, options.text(Vortices.WAKE.name()));
        Vortices.RollUp rollUp = new Vortices.RollUp(
                options.has("tipRollUp") ? options.number("tipRollUp") : model.tipRollUp(),
                options.number("rootRollUp"),
                options.number("rollUpAge"));
        return Vortices.of(options, false, model, rollUp, options.flag("supersonicTips"));
    }
}
