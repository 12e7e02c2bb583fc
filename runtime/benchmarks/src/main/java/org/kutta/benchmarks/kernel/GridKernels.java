package org.kutta.benchmarks.kernel;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.kutta.api.grid.Flux;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.euler.core.kernel.Kernels;
import org.kutta.transonic.adaptive.sparse.IncompleteLu;
import org.kutta.transonic.adaptive.sparse.SparseMatrix;

/** The loops of the Euler and potential methods, on a million cells. */
final class GridKernels {
    private static final int ROW = 128;
    private static final int PLANE = 64 * ROW;
    private static final int CELLS = 128 * PLANE;

    /** The faces that are taken at once. */
    private static final int RUN = 8 * ROW;

    /** For one face: 33 for the mean flux, 24 for its spectral radius, 18 for the switches and 40 for the differences. */
    private static final int FLUX_FLOPS = 115;

    private static final int STAGE_FLOPS = 27;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Faces(int first, double[][] cells, double[][] areas, double[][] mean, double[][] work)
            implements Flux.Faces {
        @Override
        public int count() {
            return RUN;
        }

        @Override
        public int stride() {
            return ROW;
        }

        @Override
        public double gamma() {
            return 1.4;
        }

        @Override
        public double strength() {
            return 1;
        }

        @Override
        public boolean isLarge() {
            return true;
        }
    }

    private GridKernels() {}

    private static double[][] arrays(int count) {
        Random random = new Random(count);
        double[][] arrays = new double[count][];
        Arrays.setAll(arrays, n -> random.doubles(CELLS + 4 * ROW, 1, 2).toArray());
        return arrays;
    }

    static Kernel fluxes() {
        Faces all = new Faces(0, arrays(6), arrays(3), new double[5][RUN], new double[16][RUN]);
        double[][] out = new double[5][RUN];
        Kernels kernels = Kernels.vector();
        Flux flux = new JamesonFlux();
        return new Kernel(
                "Jameson's flux through a million faces",
                (double) FLUX_FLOPS * CELLS,
                9.0 * Double.BYTES * CELLS,
                () -> {
                    for (int first = 0; first < CELLS; first += RUN) {
                        Faces faces = new Faces(2 * ROW + first, all.cells, all.areas, all.mean, all.work);
                        kernels.meanFlux(faces);
                        flux.dissipation(faces, out);
                    }
                });
    }

    /** It reads twelve arrays and writes six. */
    static Kernel stage() {
        Kernels.Update update = new Kernels.Update(arrays(6), arrays(5), arrays(5), arrays(1)[0], 1.4);
        Kernels kernels = Kernels.vector();
        return new Kernel(
                "A Runge-Kutta stage's update of a million cells",
                (double) STAGE_FLOPS * CELLS,
                18.0 * Double.BYTES * CELLS,
                () -> {
                    for (int first = 0; first < CELLS; first += RUN) {
                        kernels.advance(update, 0.1, first, RUN);
                    }
                });
    }

    /** Each of a quarter of a million cells has six neighbours and a diagonal block. */
    static Kernel blockSweep() {
        int cells = CELLS / 4;
        int[] steps = {-PLANE, -ROW, -1, 1, ROW, PLANE};
        int[] columns = IntStream.range(0, 6 * cells)
                .map(link -> Math.floorMod(link / 6 + steps[link % 6], cells))
                .toArray();
        float[] blocks = new float[BlockKernels.BLOCK * columns.length + BlockKernels.STRIDE];
        float[] diagonal = new float[BlockKernels.BLOCK * cells + BlockKernels.STRIDE];
        Arrays.fill(blocks, 0.01f);
        Arrays.fill(diagonal, 0.1f);
        float[] solution = new float[BlockKernels.STRIDE * cells];
        float[] sum = new float[BlockKernels.STRIDE];
        BlockKernels kernels = BlockKernels.vector();
        double bytes = 4.0 * (blocks.length + diagonal.length + columns.length + 2 * solution.length);
        return new Kernel(
                "A block Gauss-Seidel sweep of 262,000 cut cells",
                2.0 * (blocks.length + diagonal.length),
                bytes,
                () -> {
                    for (int cell = 0; cell < cells; cell++) {
                        Arrays.fill(sum, 1);
                        kernels.subtract(blocks, columns, 6 * cell, 6 * cell + 6, solution, sum);
                        kernels.multiply(diagonal, cell, sum, solution);
                    }
                });
    }

    /** The factors of trilinear elements' 27 entries a row keep them all, at eight bytes each. */
    static Kernel incompleteFactors() {
        int rows = CELLS / 2;
        SparseMatrix matrix = SparseMatrix.of(
                rows,
                rows,
                (row, entries) -> {
                    for (int n = 0; n < 27; n++) {
                        int column = row + n % 3 - 1 + ROW * (n / 3 % 3 - 1) + PLANE * (n / 9 - 1);
                        if (column >= 0 && column < rows) {
                            entries.add(column, column == row ? 100 : -1);
                        }
                    }
                },
                OneThread.RUN);
        IncompleteLu factors = new IncompleteLu(matrix, row -> 100, 0.005);
        double[] right = arrays(1)[0];
        return new Kernel(
                "A solve by incomplete factors of 524,000 nodes",
                2.0 * 27 * rows,
                8.0 * (26 + 6) * rows,
                () -> factors.solve(right));
    }
}
