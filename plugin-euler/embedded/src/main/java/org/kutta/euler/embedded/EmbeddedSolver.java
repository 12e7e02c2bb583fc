package org.kutta.euler.embedded;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.design.Steerable;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Solids;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Result;
import org.kutta.api.rotor.DiskLoading;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.euler.core.cells.CellMesh;
import org.kutta.euler.core.cells.CellModel;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.field.VolumeFiles;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.problem.Conditions;
import org.kutta.euler.core.steady.Keys;
import org.kutta.euler.core.steady.Steady;
import org.kutta.euler.core.viscous.ViscousCoupling;
import org.osgi.service.component.annotations.Component;

/** Inviscid compressible flow on a fine body-fitted grid round one nacelle, driven by a solution for the whole vehicle. */
@Component(service = Solver.class)
public final class EmbeddedSolver implements Solver, Steerable {
    static final String ID = "euler.embedded";

    /** The check makes a grid this coarse, of which about this share is kept. */
    private static final double SKETCH = 0.4;

    private static final double KEPT = 0.5;

    private static final double SECONDS_PER_CELL = 1e-4;
    private static final long BYTES_PER_CELL = 2600;

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "A fine body-fitted Euler solution round one nacelle or exhaust, within a solution for the whole aircraft.")
            .withCitation("Chen and others, NASA CR-181924, 1991")
            .withMach(Range.closed(0.05, 3))
            .withPartTypes("wing", "body", "nacelle", "disk", Propeller.TYPE, "mesh")
            .withBoundaryTypes(Conditions.ON_VEHICLES.toArray(new BoundaryType[0]))
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(Keys.options(
                    List.of(),
                    Region.COMPONENT,
                    Region.REACH,
                    Option.choice(
                            Keys.PLOT3D,
                            VolumeFiles.Plot3d.NONE,
                            "Writes the component's whole grid as a PLOT3D file.")))
            .withValues(Keys.values().stream()
                    .filter(value -> !value.equals(ViscousCoupling.FRICTION))
                    .toList())
            .withInputs(OuterFlow.PORT, DiskLoading.PORT)
            .withOutputs(FlowField.PORT)
            .withRestart();

    /** A problem's grid, the space that it fills, and the conditions on it. */
    private record Setting(VolumeGrid grid, Region region, Conditions conditions) {
        static Setting of(Problem problem, double refinement, RunContext run) {
            String component = Region.component(problem);
            Set<String> open = Conditions.openSurfaces(problem);
            Solids solids = run.view(problem.geometry(), new Solids.Request(SKETCH, open, true));
            boolean isSymmetric = problem.options().flag(Keys.SYMMETRY) && Conditions.isSymmetric(problem, solids);
            VolumeGrid grid =
                    run.view(problem.geometry(), new VolumeGrid.Around(component, refinement, isSymmetric, open));
            Region region =
                    new Region(component, grid, solids, problem.options().number(Region.REACH.name()));
            List<Boundary> own = problem.boundaries().stream()
                    .filter(boundary -> region.includes(boundary.part()))
                    .toList();
            Conditions conditions = new Conditions(
                    new Problem(
                            problem.geometry(),
                            problem.flow(),
                            problem.reference(),
                            own,
                            problem.options(),
                            problem.inputs()),
                    Layout.of(grid));
            InputException.throwIfAnyError(conditions.faults(
                    grid.patches().stream().map(Patch::label).distinct().toList()));
            return new Setting(grid, region, conditions);
        }
    }

    private static final class Local extends CellModel {
        private final Setting setting;
        private final RunContext run;

        Local(Problem problem, CellMesh mesh, Setting setting, RunContext run) {
            super(problem, mesh, run);
            this.setting = setting;
            this.run = run;
        }

        @Override
        public Supplier<Probe> addVolume(Result.Builder result) {
            VolumeFiles.addGrid(
                    result, setting.grid, problem.options().choice(Keys.PLOT3D, VolumeFiles.Plot3d.class), run);
            return super.addVolume(result);
        }

        @Override
        protected boolean holds(Vec3 point) {
            return setting.region.holds(point);
        }

        @Override
        public String remark() {
            return ". The loads are those of " + Region.component(problem)
                    + " alone, without a pylon or a mirror image";
        }
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        double cells = KEPT
                * Setting.of(problem, SKETCH, run).grid.cells()
                * Math.pow(Keys.refinement(problem.options()) / SKETCH, 3);
        return new Assessment(
                CellModel.check(problem, cells), 2 + SECONDS_PER_CELL * cells, (long) (BYTES_PER_CELL * cells));
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        return open(problem, run).solve();
    }

    @Override
    public Steady open(Problem problem, RunContext run) {
        run.progress("Gridding", 0);
        Setting setting = Setting.of(problem, Keys.refinement(problem.options()), run);
        OuterFlow outer = new OuterFlow(problem, setting.region, run);
        CellMesh mesh =
                new LocalMesh(setting.grid, setting.region, setting.conditions, outer, problem.flow(), run).mesh();
        return new Steady(problem, new Local(problem, mesh, setting, run), run);
    }
}
