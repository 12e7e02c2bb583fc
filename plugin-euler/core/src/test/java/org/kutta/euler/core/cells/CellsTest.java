package org.kutta.euler.core.cells;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.Patch;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.boundary.FarField;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.scheme.Iteration;

class CellsTest {
    private static final Flow FLIGHT = Flow.of(0.6, 0.1);
    private static final State FREE = State.freeStream(FLIGHT);
    private static final Iteration.Limits LIMITS = new Iteration.Limits(1e-6, 60);

    /** A sheared box of cells in the free stream. */
    private static CellFlow box(int size, RunContext run) {
        CellMesh.Builder builder = new CellMesh.Builder(false);
        BoundaryFace.Kind far = new BoundaryFace.Kind(Patch.Label.of(Patch.Role.FAR_FIELD), new FarField(FREE, 1.4));
        List<Vec3> edges = List.of(new Vec3(1, 0.2, 0), new Vec3(0, 2, 0.3), new Vec3(0.1, 0, 0.5));
        for (int cell = 0; cell < size * size * size; cell++) {
            int[] at = {cell % size, cell / size % size, cell / size / size};
            Vec3 centre = edges.get(0).times(at[0]).plus(at[1], edges.get(1)).plus(at[2], edges.get(2));
            builder.cell(centre, cell % 7 == 0);
            for (int axis = 0, stride = 1; axis < 3; axis++, stride *= size) {
                Vec3 area = edges.get((axis + 1) % 3).cross(edges.get((axis + 2) % 3));
                if (at[axis] == 0) {
                    builder.border().add(cell, area.times(-1), centre.plus(-0.5, edges.get(axis)), far, List.of());
                }
                if (at[axis] == size - 1) {
                    builder.border().add(cell, area, centre.plus(0.5, edges.get(axis)), far, List.of());
                } else {
                    builder.face(cell, cell + stride, area, centre.plus(0.5, edges.get(axis)));
                }
            }
        }
        return new CellFlow(builder.build(), 1.4, run);
    }

    private static RunContext threads(int count) {
        RunContext all = RunContext.detached();
        return (RunContext) java.lang.reflect.Proxy.newProxyInstance(
                RunContext.class.getClassLoader(), new Class<?>[] {RunContext.class}, (proxy, method, arguments) -> {
                    if (count == 1 && method.getName().equals("parallel")) {
                        IntStream.range(0, (Integer) arguments[0]).forEach((IntConsumer) arguments[1]);
                        return null;
                    }
                    return method.invoke(all, arguments);
                });
    }

    private static ImplicitCycles withSource(CellFlow flow, RunContext run) {
        ImplicitCycles cycles = new ImplicitCycles(flow, FREE, LIMITS, run);
        cycles.start(ImplicitCycles.PACES.get(0), () -> {});
        cycles.addSource(flow.mesh.cells / 2 + 31, 0.05);
        return cycles;
    }

    @Test
    void aLinearFlowIsReconstructedExactlyInEveryCell() {
        CellFlow flow = box(4, threads(1));
        Function<Vec3, State> linear = at -> {
            State state = new State();
            state.set(
                    1 + 1e-3 * at.x(),
                    new Vec3(0.5 + 0.02 * at.y(), -0.03 * at.z(), 0.01 * at.x()),
                    0.7 + 1e-3 * at.z(),
                    1.4);
            return state;
        };
        IntStream.range(0, 64).forEach(cell -> flow.set(cell, linear.apply(flow.mesh.centroid(cell))));
        flow.differentiate(0);

        State found = new State();
        for (int cell = 0; cell < 64; cell++) {
            Vec3 point = flow.mesh.centroid(cell).plus(new Vec3(0.4, -0.5, 0.2));
            flow.get(cell, point, found);
            // The stencils are regularised by 0.2%.
            assertEquals(0, found.velocity().distance(linear.apply(point).velocity()), 1e-4);
        }
    }

    @Test
    void allThatASourceAddsLeavesThroughTheBorder() {
        RunContext run = threads(1);
        CellFlow flow = box(10, run);
        ImplicitCycles cycles = withSource(flow, run);
        double first = cycles.cycle();
        IntStream.range(0, 60).forEach(n -> cycles.cycle());

        assertTrue(cycles.cycle() < 1e-6 * first);
        assertEquals(
                0.05,
                cycles.border().faces().stream()
                        .mapToDouble(face -> face.flux[0])
                        .sum(),
                1e-6);
    }

    @Test
    void threadsDoNotChangeTheFlow() {
        double[][] values = new double[2][];
        for (int threads = 1; threads <= 2; threads++) {
            CellFlow flow = box(24, threads(threads));
            ImplicitCycles cycles = withSource(flow, threads(threads));
            cycles.cycle();
            values[threads - 1] = flow.values;
        }

        assertArrayEquals(values[0], values[1]);
    }

    @Test
    void vectorBlocksMatchTheirScalarReference() {
        SplittableRandom random = new SplittableRandom(3);
        float[] blocks = new float[4 * BlockKernels.BLOCK + BlockKernels.STRIDE];
        for (int n = 0; n < blocks.length; n++) {
            blocks[n] = (float) random.nextDouble(-1, 1);
        }
        List<float[]> results = new ArrayList<>();
        for (BlockKernels kernels : List.of(BlockKernels.SCALAR, BlockKernels.vector())) {
            float[] sums = blocks.clone();
            kernels.add(-0.5f, blocks, 50, sums, 25);
            float[] sum = Arrays.copyOf(blocks, BlockKernels.STRIDE);
            kernels.subtract(sums, new int[] {4, 1, 7, 2}, 0, 4, blocks, sum);
            float[] product = new float[3 * BlockKernels.STRIDE];
            kernels.multiply(sums, 2, sum, product);
            results.add(Arrays.copyOfRange(product, 16, 21));
        }

        assertNotEquals(0, results.get(0)[4], 0.01);
        assertArrayEquals(results.get(0), results.get(1), 1e-5f);
    }

    @Test
    void theTreeFindsTheNearestPoint() {
        SplittableRandom random = new SplittableRandom(5);
        double[] xyz = random.ints(900, 0, 12).asDoubleStream().toArray();
        PointTree tree = new PointTree(xyz);

        for (int n = 0; n < 200; n++) {
            Vec3 point = Vec3.at(random.doubles(3, -2, 14).toArray(), 0);
            double least = IntStream.range(0, 300)
                    .mapToDouble(other -> point.distance(Vec3.at(xyz, other)))
                    .min()
                    .orElseThrow();
            assertEquals(least, point.distance(Vec3.at(xyz, tree.nearest(point))));
        }
    }
}
