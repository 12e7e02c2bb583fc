package org.kutta.euler.core.scheme;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.kutta.api.grid.Flux;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.kernel.Kernels;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.SideFace;
import org.kutta.euler.core.mesh.State;

/** One thread's fluxes through the faces of a {@link Tile} in one plane. */
final class FaceFluxes implements Flux.Faces {
    private static final int BELOW = 3;
    private static final int WORK_ARRAYS = 16;

    private final Scheme scheme;
    private final Kernels kernels;
    private final Kernels.Balance balance = new Kernels.Balance();

    /** By axis, and last those of the plane before. */
    private final double[][][] means;

    private final double[][][] dissipations;
    private final double[][] work;

    private Level level;
    private int axis;
    private int first;
    private int count;
    private int stride;

    /** What is added to the mean flux. */
    enum Dissipation {
        /** Nothing: the last stage's is kept. */
        FROZEN,
        FULL,
        FIRST_ORDER
    }

    FaceFluxes(Scheme scheme, Kernels kernels, Level level, int length) {
        this.scheme = scheme;
        this.kernels = kernels;
        this.level = level;
        means = new double[BELOW + 1][State.EQUATIONS][length];
        dissipations = new double[BELOW + 1][State.EQUATIONS][length];
        work = new double[WORK_ARRAYS][length];
    }

    /** Finds the fluxes about the cells of plane k. The planes of a tile must come in order. */
    void evaluate(Level of, Tile tile, int k, Dissipation dissipation) {
        level = of;
        balance.row = tile.block.stride(1);
        if (level.dimensions() == 3) {
            if (k == 0) {
                evaluate(tile, 2, 0, dissipation);
            }
            swap(means);
            swap(dissipations);
            evaluate(tile, 2, k + 1, dissipation);
        }
        evaluate(tile, 1, k, dissipation);
        evaluate(tile, 0, k, dissipation);
    }

    private static void swap(double[][][] fluxes) {
        double[][] spare = fluxes[BELOW];
        fluxes[BELOW] = fluxes[2];
        fluxes[2] = spare;
    }

    private void evaluate(Tile tile, int crossing, int k, Dissipation dissipation) {
        axis = crossing;
        first = tile.from(k);
        stride = tile.block.stride(axis);
        count = tile.count() + (axis == 1 ? stride : 0);
        kernels.meanFlux(this);
        if (dissipation == Dissipation.FULL) {
            scheme.flux().dissipation(this, dissipations[axis]);
        } else if (dissipation == Dissipation.FIRST_ORDER) {
            JamesonFlux.coarse(this, dissipations[axis]);
        }
        impose(tile.faces[axis][k]);
    }

    /** Replaces the fluxes through faces that have conditions. */
    private void impose(SideFace[] faces) {
        for (SideFace face : faces) {
            Objects.requireNonNull(face.condition).apply(face, level.cells());
            double sign = face.inward < 0 ? 1 : -1;
            for (int n = 0; n < State.EQUATIONS; n++) {
                means[axis][n][face.index - first] = sign * face.flux[n];
                dissipations[axis][n][face.index - first] = 0;
            }
        }
    }

    Kernels.Balance meanOf(int equation) {
        return select(means, equation);
    }

    Kernels.Balance dissipationOf(int equation) {
        return select(dissipations, equation);
    }

    private Kernels.Balance select(double[][][] fluxes, int equation) {
        balance.alongRow = fluxes[0][equation];
        balance.acrossRows = fluxes[1][equation];
        balance.above = fluxes[2][equation];
        balance.below = fluxes[BELOW][equation];
        return balance;
    }

    /** Forgets what a failed attempt left behind. */
    void clear() {
        Stream.of(means, dissipations)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .forEach(values -> Arrays.fill(values, 0));
    }

    @Override
    public int first() {
        return first;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int stride() {
        return stride;
    }

    @Override
    public double gamma() {
        return scheme.gamma();
    }

    @Override
    public double[][] cells() {
        return level.cells();
    }

    @Override
    public double[][] areas() {
        return level.areas(axis);
    }

    @Override
    public double[][] mean() {
        return means[axis];
    }

    @Override
    public double[][] work() {
        return work;
    }

    @Override
    public double strength() {
        return scheme.strength();
    }

    @Override
    public boolean isLarge() {
        return scheme.vectors();
    }
}
