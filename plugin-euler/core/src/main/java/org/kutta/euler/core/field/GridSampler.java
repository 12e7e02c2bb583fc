package org.kutta.euler.core.field;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.VolumeFlow;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/**
 * Samples the {@code field} port of the Euler methods.
 *
 * <p>Its numbers are the layout's version, the grid's space, mirror flag and origin, the free stream's Mach number, incidence
 * and sideslip, the count of blocks, and for each block its three sizes and then x, y, z and the flow at every point.
 */
@Component(service = FlowField.Sampler.class)
public final class GridSampler implements FlowField.Sampler, Probe.Source {
    private static final String ID = "sampler.grid";
    private static final int LAYOUT = 1;
    private static final int HEADER = 10;
    private static final int PER_POINT = 3 + VolumeFlow.VARIABLES;
    private static final List<VolumeGrid.Space> SPACES =
            List.of(VolumeGrid.Space.FULL, VolumeGrid.Space.PLANAR, VolumeGrid.Space.AXISYMMETRIC);

    public static FlowField field(VolumeFlow flow) {
        VolumeGrid grid = flow.grid();
        Flow free = flow.freeStream();
        DoubleBuffer out = DoubleBuffer.allocate(HEADER
                + grid.blocks().stream()
                        .mapToInt(block -> 3 + PER_POINT * block.points())
                        .sum());
        out.put(LAYOUT).put(SPACES.indexOf(grid.space())).put(grid.mirrored() ? 1 : 0);
        out.put(grid.origin().x()).put(grid.origin().y()).put(grid.origin().z());
        out.put(free.mach())
                .put(free.alpha())
                .put(free.beta())
                .put(grid.blocks().size());
        for (int number = 0; number < grid.blocks().size(); number++) {
            GridBlock block = grid.blocks().get(number);
            out.put(block.points(0)).put(block.points(1)).put(block.points(2));
            for (int n = 0; n < block.points(); n++) {
                out.put(block.point(n).x())
                        .put(block.point(n).y())
                        .put(block.point(n).z());
                for (int variable = 0; variable < VolumeFlow.VARIABLES; variable++) {
                    out.put(flow.value(number, n, variable));
                }
            }
        }
        return new FlowField(ID, out.array());
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run) {
        return probe(field, run).velocities(points);
    }

    @Override
    public Probe probe(FlowField field, RunContext run) {
        return run.shared(field, Probe.class, () -> new GridProbe(flow(field.numbers())));
    }

    private static VolumeFlow flow(double[] numbers) {
        if (numbers[0] != LAYOUT) {
            throw new InputException(Diagnostic.error(
                    "The flow field is from another version of the Euler bundles.", "Solve its step again."));
        }
        List<GridBlock> blocks = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (int at = HEADER; blocks.size() < numbers[HEADER - 1]; ) {
            int ni = (int) numbers[at];
            int nj = (int) numbers[at + 1];
            int first = at + 3;
            GridBlock block = new GridBlock(ni, nj, (int) numbers[at + 2], (i, j, k) -> {
                int point = first + PER_POINT * (i + ni * (j + nj * k));
                return new Vec3(numbers[point], numbers[point + 1], numbers[point + 2]);
            });
            double[] own = new double[VolumeFlow.VARIABLES * block.points()];
            Arrays.setAll(
                    own, n -> numbers[first + PER_POINT * (n / VolumeFlow.VARIABLES) + 3 + n % VolumeFlow.VARIABLES]);
            blocks.add(block);
            values.add(own);
            at = first + PER_POINT * block.points();
        }
        VolumeGrid grid =
                new VolumeGrid(SPACES.get((int) numbers[1]), blocks, List.of(), numbers[2] != 0, Vec3.at(numbers, 1));
        return new VolumeFlow(grid, Flow.of(numbers[6], 0).withAngles(numbers[7], numbers[8]), values::get);
    }
}
