package org.kutta.euler.core.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.FlowCells;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.scheme.Cycles;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.steady.Keys;
import org.kutta.euler.core.steady.Model;

/** A problem on a {@link CellMesh}. */
public abstract class CellModel implements Model {
    /** The most cells whose matrix still fits in one array. */
    private static final double MOST_CELLS = 1e7;

    protected final Problem problem;
    protected final CellFlow flow;
    protected final ImplicitCycles cycles;

    protected CellModel(Problem problem, CellMesh mesh, RunContext run) {
        this.problem = problem;
        flow = new CellFlow(mesh, problem.flow().air().gamma(), run);
        cycles = new ImplicitCycles(flow, State.freeStream(problem.flow()), Keys.limits(problem.options()), run);
    }

    /** Returns the faults and warnings of a problem that would have so many cells. */
    public static List<Diagnostic> check(Problem problem, double cells) {
        List<Diagnostic> diagnostics = new ArrayList<>(Keys.check(problem));
        if (cells > MOST_CELLS) {
            diagnostics.add(problem.options()
                    .fault(Keys.REFINEMENT, "There would be more than 10 million cells.", "Refine less."));
        }
        return diagnostics;
    }

    /** Tells whether a point is in the mesh's air. */
    protected abstract boolean holds(Vec3 point);

    @Override
    public Border border() {
        return flow.mesh.border();
    }

    @Override
    public Cycles cycles() {
        return cycles;
    }

    @Override
    public List<Pace> paces() {
        return ImplicitCycles.PACES;
    }

    @Override
    public FlowCells cells() {
        return flow;
    }

    @Override
    public Supplier<Probe> addVolume(Result.Builder result) {
        FlowField field = Cloud.field(flow, problem.flow(), (centroid, values) -> {});
        result.output(FlowField.PORT.name(), field);
        return () -> new Inside(Cloud.of(field), this);
    }

    private record Inside(Cloud cloud, CellModel model) implements Probe {
        @Override
        public Flow freeStream() {
            return cloud.freeStream();
        }

        @Override
        public Optional<Sample> at(Vec3 point) {
            boolean isImage = model.border().layout().mirrored() && point.y() < 0;
            return model.holds(isImage ? point.mirrored() : point) ? cloud.at(point) : Optional.empty();
        }
    }
}
