package org.kutta.euler.core.field;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.VolumeFlow;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.euler.core.mesh.State;

/** Interpolates in the blocks of a grid. */
public final class GridProbe implements Probe {
    private final VolumeFlow flow;
    private final List<CellTree> trees;

    public GridProbe(VolumeFlow flow) {
        this.flow = flow;
        trees = flow.grid().blocks().stream().map(CellTree::new).toList();
    }

    @Override
    public Flow freeStream() {
        return flow.freeStream();
    }

    @Override
    public Optional<Sample> at(Vec3 point) {
        VolumeGrid grid = flow.grid();
        Vec3 offset = point.minus(grid.origin());
        if (grid.space() == VolumeGrid.Space.AXISYMMETRIC) {
            Vec3 turn = Vec3.X.times(-Math.atan2(offset.y(), offset.z()));
            return inGrid(
                    new Vec3(offset.x(), 0, Math.hypot(offset.y(), offset.z())), velocity -> velocity.rotated(turn));
        }
        if (grid.space() == VolumeGrid.Space.PLANAR) {
            return inGrid(new Vec3(offset.x(), 0, offset.z()), velocity -> velocity);
        }
        return grid.mirrored() && offset.y() < 0
                ? inGrid(offset.mirrored(), Vec3::mirrored)
                : inGrid(offset, velocity -> velocity);
    }

    private Optional<Sample> inGrid(Vec3 point, UnaryOperator<Vec3> toVehicle) {
        for (int block = 0; block < trees.size(); block++) {
            Optional<CellTree.Place> found = trees.get(block).find(point);
            if (found.isPresent()) {
                return Optional.of(sample(block, found.get(), toVehicle));
            }
        }
        return Optional.empty();
    }

    private Sample sample(int block, CellTree.Place place, UnaryOperator<Vec3> toVehicle) {
        double[] conserved = new double[VolumeFlow.VARIABLES];
        for (int corner = 0; corner < place.points().length; corner++) {
            for (int n = 0; n < conserved.length; n++) {
                conserved[n] += place.weights()[corner] * flow.value(block, place.points()[corner], n);
            }
        }
        double gamma = flow.freeStream().air().gamma();
        State state = new State();
        NodalFlow.decode(conserved, gamma, state);
        Vec3 rates = CellTree.inEdges(place.edges(), state.velocity());
        double crossing =
                1 / (flow.grid().space() == VolumeGrid.Space.FULL ? rates.length() : Math.hypot(rates.x(), rates.y()));
        state.set(state.density, toVehicle.apply(state.velocity()), state.pressure, gamma);
        return new Sample(state, crossing);
    }
}
