package org.kutta.euler.core.cells;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.mesh.State;

/**
 * A solved flow without its mesh: each cell's centroid, width, values and slopes. A point takes the flow of the nearest centroid.
 *
 * <p>Its numbers are the layout's version, the mirror flag, the free stream's Mach number, incidence and sideslip, and then for each
 * cell those 24 values in single precision, two to a number.
 */
public final class Cloud implements Probe {
    static final String SAMPLER = "sampler.cells";

    private static final int LAYOUT = 1;
    private static final int HEADER = 5;
    private static final int PER_CELL = 2 + CellFlow.WIDTH / 2;

    /** A point farther than this many of its widths from the nearest cell is beyond the mesh. */
    private static final double REACH = 2.5;

    private final double[] numbers;
    private final Flow free;
    private final PointTree tree;

    Cloud(double[] numbers) {
        if (numbers[0] != LAYOUT) {
            throw new InputException(Diagnostic.error(
                    "The flow field is from another version of the Euler bundles.", "Solve its step again."));
        }
        this.numbers = numbers;
        free = Flow.of(numbers[2], 0).withAngles(numbers[3], numbers[4]);
        double[] centroids = new double[(numbers.length - HEADER) / PER_CELL * 3];
        Arrays.setAll(centroids, n -> value(n / 3, CellFlow.WIDTH + n % 3));
        tree = new PointTree(centroids);
    }

    /**
     * Returns the field of a flow.
     *
     * @param change alters a cell's values and slopes, given its centroid
     */
    public static FlowField field(CellFlow flow, Flow free, BiConsumer<Vec3, double[]> change) {
        CellMesh mesh = flow.mesh;
        DoubleBuffer out = DoubleBuffer.allocate(HEADER + PER_CELL * mesh.cells);
        out.put(LAYOUT)
                .put(mesh.border().layout().mirrored() ? 1 : 0)
                .put(free.mach())
                .put(free.alpha())
                .put(free.beta());
        double[] own = new double[2 * PER_CELL];
        for (int cell = 0; cell < mesh.cells; cell++) {
            System.arraycopy(flow.values, CellFlow.WIDTH * cell, own, 0, CellFlow.WIDTH);
            System.arraycopy(mesh.centroids, 3 * cell, own, CellFlow.WIDTH, 3);
            own[own.length - 1] = mesh.width(cell);
            change.accept(mesh.centroid(cell), own);
            for (int n = 0; n < own.length; n += 2) {
                long high = Float.floatToRawIntBits((float) own[n]);
                out.put(Double.longBitsToDouble(
                        high << 32 | Integer.toUnsignedLong(Float.floatToRawIntBits((float) own[n + 1]))));
            }
        }
        return new FlowField(SAMPLER, out.array());
    }

    public static Cloud of(FlowField field) {
        return new Cloud(field.numbers());
    }

    private double value(int cell, int n) {
        long bits = Double.doubleToRawLongBits(numbers[HEADER + PER_CELL * cell + n / 2]);
        return Float.intBitsToFloat((int) (n % 2 == 0 ? bits >> 32 : bits));
    }

    @Override
    public Flow freeStream() {
        return free;
    }

    @Override
    public Optional<Sample> at(Vec3 point) {
        boolean isImage = numbers[1] != 0 && point.y() < 0;
        Vec3 place = isImage ? point.mirrored() : point;
        int cell = tree.nearest(place);
        double[] own = new double[2 * PER_CELL];
        Arrays.setAll(own, n -> value(cell, n));
        Vec3 arm = place.minus(new Vec3(own[CellFlow.WIDTH], own[CellFlow.WIDTH + 1], own[CellFlow.WIDTH + 2]));
        double width = own[own.length - 1];
        State state = new State();
        CellFlow.reconstruct(own, 0, arm, free.air().gamma(), state);
        state.v *= isImage ? -1 : 1;
        return arm.length() > REACH * width
                ? Optional.empty()
                : Optional.of(new Sample(state, width / Math.sqrt(state.speedSquared())));
    }
}
