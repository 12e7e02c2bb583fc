package org.kutta.euler.multiblock;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.design.Steerable;
import org.kutta.api.design.WallSession;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.rotor.DiskLoading;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.Mesh;
import org.kutta.euler.core.problem.Conditions;
import org.kutta.euler.core.steady.Keys;
import org.kutta.euler.core.steady.Steady;
import org.osgi.service.component.annotations.Component;

/** Inviscid compressible flow by cell-centred finite volumes on structured blocks. */
@Component(service = Solver.class)
public final class MultiblockSolver implements Solver, Steerable {
    static final String ID = "euler.multiblock";

    /** The check makes a grid this coarse, which shows the faults of a real one at no cost. */
    private static final double SKETCH = 0.4;

    private static final double SECONDS_PER_CELL = 1.5e-5;
    private static final long BYTES_PER_CELL = 850;

    /** The most cells whose restart state and field still fit in one array. */
    private static final double MOST_CELLS = 1e8;

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Transonic and supersonic inviscid flow with disks and engines, on automatic or imported grids.")
            .withCitation("Samant and Yu, NASA CR-3954, 1986; Chen and others, NASA CR-181924, 1991")
            .withMach(Range.closed(0.05, 6))
            .withPartTypes("airfoil", "wing", "body", "nacelle", "disk", Propeller.TYPE, "mesh")
            .withBoundaryTypes(Conditions.TYPES.toArray(new BoundaryType[0]))
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(BlockKeys.options())
            .withValues(Keys.values())
            .withInputs(DiskLoading.PORT)
            .withOutputs(FlowField.PORT)
            .withAutomaticFor("airfoil", "wing", "body", "nacelle", "disk", "mesh")
            .withRestart();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        VolumeGrid sketch = grid(problem, SKETCH, run);
        List<Diagnostic> diagnostics =
                new ArrayList<>(new Conditions(problem, Layout.of(sketch)).faults(labels(sketch)));
        boolean isImported = problem.geometry().parts().get(0).type().equals("mesh");
        double cells = sketch.cells()
                * (isImported
                        ? 1
                        : Math.pow(
                                Keys.refinement(problem.options()) / SKETCH,
                                sketch.space() == VolumeGrid.Space.FULL ? 3 : 2));
        if (cells > MOST_CELLS) {
            diagnostics.add(problem.options()
                    .fault(Keys.REFINEMENT, "The grid would have more than 100 million cells.", "Refine it less."));
        }
        diagnostics.addAll(Keys.check(problem));
        if (isImported
                && (problem.options().isGiven(Resolution.OPTION.name())
                        || problem.options().isGiven(Keys.REFINEMENT))) {
            diagnostics.add(Diagnostic.note("A grid from a file is solved as it is, whatever the resolution."));
        }
        Settings options = problem.options();
        if (Keys.isViscous(options) && options.has(BlockKeys.TIME)) {
            diagnostics.add(options.fault(
                    BlockKeys.TIME, "The boundary layer is steady.", "Leave out either viscous or time."));
        }
        double steps = options.has(BlockKeys.TIME)
                ? 0.3 * options.group(BlockKeys.TIME).integer(BlockKeys.STEPS)
                : 1;
        return new Assessment(diagnostics, 1 + SECONDS_PER_CELL * cells * steps, (long) (BYTES_PER_CELL * cells));
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        BlockModel model = model(problem, run);
        return problem.options().has(BlockKeys.TIME)
                ? model.march(problem.options().group(BlockKeys.TIME))
                : new Steady(problem, model, run).solve();
    }

    @Override
    public WallSession open(Problem problem, RunContext run) {
        if (problem.options().has(BlockKeys.TIME)) {
            throw new InputException(
                    problem.options().fault(BlockKeys.TIME, "A design needs a steady flow.", "Leave it out."));
        }
        return new Steady(problem, model(problem, run), run);
    }

    private static BlockModel model(Problem problem, RunContext run) {
        run.progress("Gridding", 0);
        VolumeGrid grid = grid(problem, Keys.refinement(problem.options()), run);
        Conditions conditions = new Conditions(problem, Layout.of(grid));
        InputException.throwIfAnyError(conditions.faults(labels(grid)));
        return new BlockModel(problem, new Mesh(grid, conditions::of, run), run);
    }

    private static List<Patch.Label> labels(VolumeGrid grid) {
        return grid.patches().stream().map(Patch::label).distinct().toList();
    }

    private static VolumeGrid grid(Problem problem, double refinement, RunContext run) {
        Settings options = problem.options();
        return run.view(
                problem.geometry(),
                new VolumeGrid.Request(
                        refinement,
                        options.flag(Keys.SYMMETRY) ? Conditions.symmetry(problem) : VolumeGrid.Symmetry.NONE,
                        options.flag(BlockKeys.END_PLATES),
                        Conditions.openSurfaces(problem)));
    }
}
