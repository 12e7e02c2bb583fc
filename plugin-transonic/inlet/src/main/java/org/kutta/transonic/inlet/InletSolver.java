package org.kutta.transonic.inlet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.dense.StoredArrays;
import org.kutta.transonic.core.Engines;
import org.kutta.transonic.core.WallFlow;
import org.osgi.service.component.annotations.Component;

/** Transonic flow about and into inlets, by the full potential equation on a mesh that does not fit them. */
@Component(service = Solver.class)
public final class InletSolver implements Solver {
    static final String ID = "transonic.inlet";
    private static final int RESTART_FORMAT = 1;

    /** Beyond this Mach number a shock's entropy matters, and the flow is likely to separate. */
    private static final double STRONG = 1.5;

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Lip Mach numbers and duct flow of inlets at any incidence, on a Cartesian or cylindrical mesh.")
            .withCitation("Reyhner's P465, NASA CR-3814")
            .withMach(Range.closed(0, 0.95))
            .withPartTypes("nacelle", "body", "wing", "mesh", "airfoil")
            .withAutomaticFor("nacelle")
            .withBoundaryTypes(BoundaryType.WALL, BoundaryType.FAN_FACE, BoundaryType.TRANSPIRATION)
            .withFlowFeatures(Flow.Feature.SIDESLIP, Flow.Feature.GROUND)
            .withOptions(Keys.options())
            .withValues(Keys.values())
            .withRestart();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Model model = new Model(problem, run);
        Engines.requireUsed(problem, model.skin);
        MeshPlan plan = new MeshPlan(problem, model);
        Mesh mesh = plan.mesh();
        return new Assessment(plan.warnings(mesh), 1 + 4e-5 * mesh.cells(), 50_000_000 + 1800 * mesh.cells());
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Settings options = problem.options();
        Model model = new Model(problem, run);
        Mesh mesh = new MeshPlan(problem, model).mesh();
        run.progress("intersections", 0);
        CutMesh cut = new CutMesh(
                new Lattice(
                        mesh, model.panels, model::isSolid, model.skin.bounds().size(), run),
                model.stream(),
                run);
        Openings openings = new Openings(cut, model);
        Stations stations = new Stations(cut, model, openings);
        Result.Builder result = Result.builder().diagnostics(stations.check());
        Balance balance = new Balance(cut.level);
        balance.shiftToCentroids(cut.offsets);
        Multigrid multigrid = new Multigrid(balance, Keys.controls(options), run);
        Circulation circulation = new Circulation(cut, balance, model.skin.strips(), model.stream());
        Iteration iteration = new Iteration(balance, multigrid, circulation, openings, run);
        double[] shape = {cut.level.pieces, cut.level.links, circulation.jumps.length, model.gas.stream()};
        Optional<double[]> stored = run.restart()
                .flatMap(bytes -> StoredArrays.read(RESTART_FORMAT, bytes))
                .filter(arrays -> arrays.size() == 2 && Arrays.equals(arrays.get(0), shape))
                .map(arrays -> arrays.get(1));
        boolean converged = iteration.converge(
                model.gas, options.number(Keys.TOLERANCE), options.integer(Keys.MOST_CYCLES), stored);
        result.history(new History("potential", iteration.history)).table(iteration.table());
        if (!converged) {
            return result.diagnostic(Diagnostic.error(
                            "The potential did not settle; it changes most at " + iteration.worst()
                                    + ". The shock there is probably too strong, or the duct nearly choked.",
                            "Reduce the Mach number, the incidence or the fan's flow, or raise options.maxCycles."))
                    .build(Status.NOT_CONVERGED);
        }
        new Report(problem, model, cut, balance, openings, run).addTo(result, circulation.jumps);
        stations.addTo(result, balance);
        result.value(Keys.WORK, multigrid.workUnits())
                .table(multigrid.table())
                .restart(StoredArrays.write(RESTART_FORMAT, List.of(shape, iteration.state())));
        double peak = result.build(Status.CONVERGED).value(WallFlow.MACH_MAX.name());
        if (peak > STRONG) {
            result.diagnostic(Diagnostic.warning(
                    "The flow reaches Mach " + Diagnostic.number(peak)
                            + " on a wall. A real flow would probably separate there.",
                    "Treat the pressures behind that point as a guide only."));
        }
        return result.build(Status.CONVERGED);
    }
}
