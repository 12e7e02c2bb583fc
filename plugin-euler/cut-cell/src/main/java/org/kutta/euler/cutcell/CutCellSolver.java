package org.kutta.euler.cutcell;

import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.design.Steerable;
import org.kutta.api.field.FlowField;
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
import org.kutta.euler.core.cells.CellModel;
import org.kutta.euler.core.problem.Conditions;
import org.kutta.euler.core.steady.Keys;
import org.kutta.euler.core.steady.Steady;
import org.osgi.service.component.annotations.Component;

/** Inviscid compressible flow about a whole aircraft, on an octree that its components cut. */
@Component(service = Solver.class)
public final class CutCellSolver implements Solver, Steerable {
    static final String ID = "euler.cut-cell";

    /** The check counts the boxes of a tree this coarse, and scales them by this power of the refinement. */
    private static final double SKETCH = 0.15;

    private static final double GROWTH = 2.1;

    private static final double SECONDS_PER_CELL = 1e-4;
    private static final long BYTES_PER_CELL = 3000;

    private static final Description DESCRIPTION = Description.of(
                    ID, "Transonic inviscid flow about a whole aircraft with its propellers and engines, on cut cells.")
            .withCitation("Samant and Yu, NASA CR-3954, 1986; Chen and others, NASA CR-181924, 1991")
            .withMach(Range.closed(0.05, 3))
            .withPartTypes("wing", "body", "nacelle", "disk", Propeller.TYPE, "mesh")
            .withBoundaryTypes(Conditions.ON_VEHICLES.toArray(new BoundaryType[0]))
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(
                    Keys.options(
                            Keys.LAYER,
                            Option.flag(
                                    Keys.VTK,
                                    false,
                                    "Writes the boxes near the vehicle, with their flow, as volume.vtk."),
                            Option.text(
                                    Vehicle.OMIT,
                                    "Components that the air passes through, on the same octree; or one side of a disk, as in prop.port.")))
            .withValues(Keys.values())
            .withInputs(DiskLoading.PORT)
            .withOutputs(FlowField.PORT, CutModel.INFLOW)
            .withAutomaticFor("wing", "body", "nacelle", "disk", "mesh")
            .withRestart();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        double refinement = Keys.refinement(problem.options());
        Vehicle vehicle = new Vehicle(problem, SKETCH, run);
        vehicle.conditions();
        double cells = Lattice.of(vehicle.panels(), vehicle::isModelled, SKETCH, vehicle.isHalf())
                        .leaves()
                * Math.pow(refinement / SKETCH, GROWTH);
        return new Assessment(
                CellModel.check(problem, cells), 3 + SECONDS_PER_CELL * cells, (long) (BYTES_PER_CELL * cells));
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        return open(problem, run).solve();
    }

    @Override
    public Steady open(Problem problem, RunContext run) {
        return new Steady(problem, CutModel.of(problem, run), run);
    }
}
