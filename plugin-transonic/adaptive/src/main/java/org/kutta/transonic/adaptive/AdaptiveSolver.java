package org.kutta.transonic.adaptive;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.design.Steerable;
import org.kutta.api.design.WallSession;
import org.kutta.api.field.FlowField;
import org.kutta.api.input.Range;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.osgi.service.component.annotations.Component;

/** Subsonic, transonic and supersonic flow about any closed surface, by the full potential equation on a grid that adapts itself. */
@Component(service = Solver.class)
public final class AdaptiveSolver implements Solver, Steerable {
    static final String ID = "transonic.adaptive";

    private static final Description DESCRIPTION = Description.of(
                    ID, "Transonic flow about a complete vehicle, from its surface alone.")
            .withCitation("TranAir, NASA CR-4349")
            .withMach(Range.closed(0, 3))
            .withPartTypes("wing", "body", "nacelle", "mesh")
            .withBoundaryTypes(
                    BoundaryType.WALL,
                    BoundaryType.THIN_WALL,
                    BoundaryType.WAKE,
                    BoundaryType.CARRY_OVER,
                    BoundaryType.BASE,
                    BoundaryType.TRANSPIRATION,
                    BoundaryType.FAN_FACE,
                    BoundaryType.EXHAUST,
                    BoundaryType.POROUS_WALL,
                    BoundaryType.PRESSURE)
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(Keys.options())
            .withValues(Keys.values())
            .withOutputs(FlowField.PORT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Checks.beforeSurfaces(problem);
        Model model = model(problem, run);
        List<Diagnostic> diagnostics = Checks.of(problem, model);
        double cells = Keys.cells(problem.options(), model.skin.isHalf())
                + new Regions(problem.options(), model.skin).demand();
        double effort = problem.options().flag(BoundaryLayer.VISCOUS.name()) ? 3 : 1;
        return new Assessment(diagnostics, 3 + 1.5e-4 * effort * cells, (long) (1e8 + 4500 * cells));
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        if (problem.options().flag(Keys.GRID_ONLY)) {
            return GridCheck.of(problem, model(problem, run), run);
        }
        Session session = new Session(new Analysis(problem, model(problem, run), run), run);
        return session.step(WallSession.Effort.CONVERGE)
                .map(failure -> session.record().diagnostic(failure).build(Status.NOT_CONVERGED))
                .orElseGet(session::result);
    }

    @Override
    public WallSession open(Problem problem, RunContext run) {
        return new Session(new Analysis(problem, model(problem, run), run), run);
    }

    private static Model model(Problem problem, RunContext run) {
        return run.shared(
                List.of(
                        Model.class,
                        problem.geometry(),
                        problem.flow(),
                        problem.reference(),
                        problem.boundaries(),
                        problem.options()),
                Model.class,
                50_000_000,
                () -> new Model(problem, run));
    }
}
