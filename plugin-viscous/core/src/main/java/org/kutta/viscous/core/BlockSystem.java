package org.kutta.viscous.core;

import java.util.Arrays;

/** A sparse system with four unknowns in each cell. The products are written out, so that they stay in registers. */
final class BlockSystem extends SparseSystem {
    BlockSystem(Sparsity pattern) {
        super(pattern, 4, BlockSystem::new);
    }

    @Override
    void eliminate() {
        double[] pivot = new double[16];
        double[] product = new double[16];
        for (int i = 0; i < pattern.rows; i++) {
            System.arraycopy(diagonal, 16 * i, pivot, 0, 16);
            for (int e = pattern.start[i]; e < pattern.split[i]; e++) {
                Arrays.fill(product, 0);
                addProduct(1, inverses, 16 * pattern.column[e], couplings, 16 * pattern.mirror[e], product);
                addProduct(-1, couplings, 16 * e, product, 0, pivot);
            }
            invert(pivot, inverses, 16 * i);
        }
    }

    @Override
    void residual(double[] b, double[] x, double[] r) {
        for (int i = 0; i < pattern.rows; i++) {
            int at = 4 * i;
            double r0 = b[at] - row(diagonal, 16 * i, x, at);
            double r1 = b[at + 1] - row(diagonal, 16 * i + 4, x, at);
            double r2 = b[at + 2] - row(diagonal, 16 * i + 8, x, at);
            double r3 = b[at + 3] - row(diagonal, 16 * i + 12, x, at);
            for (int e = pattern.start[i]; e < pattern.start[i + 1]; e++) {
                int other = 4 * pattern.column[e];
                r0 -= row(couplings, 16 * e, x, other);
                r1 -= row(couplings, 16 * e + 4, x, other);
                r2 -= row(couplings, 16 * e + 8, x, other);
                r3 -= row(couplings, 16 * e + 12, x, other);
            }
            r[at] = r0;
            r[at + 1] = r1;
            r[at + 2] = r2;
            r[at + 3] = r3;
        }
    }

    @Override
    void substitute(double[] r) {
        for (int i = 0; i < pattern.rows; i++) {
            relax(i, pattern.start[i], pattern.split[i], 1, r);
        }
        for (int i = pattern.rows - 1; i >= 0; i--) {
            relax(i, pattern.split[i], pattern.start[i + 1], 0, r);
        }
    }

    /** Sets rᵢ ← (1 − own) rᵢ + D⁻¹ (own rᵢ − Σ A r), with the sum over a range of entries. */
    private void relax(int i, int from, int to, double own, double[] r) {
        int at = 4 * i;
        double r0 = own * r[at];
        double r1 = own * r[at + 1];
        double r2 = own * r[at + 2];
        double r3 = own * r[at + 3];
        for (int e = from; e < to; e++) {
            int other = 4 * pattern.column[e];
            r0 -= row(couplings, 16 * e, r, other);
            r1 -= row(couplings, 16 * e + 4, r, other);
            r2 -= row(couplings, 16 * e + 8, r, other);
            r3 -= row(couplings, 16 * e + 12, r, other);
        }
        for (int k = 0; k < 4; k++) {
            int m = 16 * i + 4 * k;
            r[at + k] = (1 - own) * r[at + k]
                    + (inverses[m] * r0 + inverses[m + 1] * r1)
                    + (inverses[m + 2] * r2 + inverses[m + 3] * r3);
        }
    }

    private static double row(double[] a, int m, double[] x, int at) {
        return (a[m] * x[at] + a[m + 1] * x[at + 1]) + (a[m + 2] * x[at + 2] + a[m + 3] * x[at + 3]);
    }

    private static void addProduct(double sign, double[] a, int m, double[] b, int n, double[] sum) {
        for (int i = 0; i < 16; i += 4) {
            for (int k = 0; k < 4; k++) {
                sum[i + k] += sign
                        * (a[m + i] * b[n + k]
                                + a[m + i + 1] * b[n + 4 + k]
                                + a[m + i + 2] * b[n + 8 + k]
                                + a[m + i + 3] * b[n + 12 + k]);
            }
        }
    }

    /** Inverts by Laplace's expansion in the minors of the upper and the lower two rows, which needs no pivot. */
    private static void invert(double[] a, double[] out, int at) {
        double s0 = a[0] * a[5] - a[4] * a[1];
        double s1 = a[0] * a[6] - a[4] * a[2];
        double s2 = a[0] * a[7] - a[4] * a[3];
        double s3 = a[1] * a[6] - a[5] * a[2];
        double s4 = a[1] * a[7] - a[5] * a[3];
        double s5 = a[2] * a[7] - a[6] * a[3];
        double c0 = a[8] * a[13] - a[12] * a[9];
        double c1 = a[8] * a[14] - a[12] * a[10];
        double c2 = a[8] * a[15] - a[12] * a[11];
        double c3 = a[9] * a[14] - a[13] * a[10];
        double c4 = a[9] * a[15] - a[13] * a[11];
        double c5 = a[10] * a[15] - a[14] * a[11];
        double scale = 1 / (s0 * c5 - s1 * c4 + s2 * c3 + s3 * c2 - s4 * c1 + s5 * c0);
        for (int k = 0; k < 2; k++) {
            // Columns k and 2 + k of the inverse come from the other row of the same pair.
            double signed = k == 0 ? scale : -scale;
            int u = 4 - 4 * k;
            int v = 12 - 4 * k;
            out[at + k] = signed * (a[u + 1] * c5 - a[u + 2] * c4 + a[u + 3] * c3);
            out[at + 4 + k] = signed * (-a[u] * c5 + a[u + 2] * c2 - a[u + 3] * c1);
            out[at + 8 + k] = signed * (a[u] * c4 - a[u + 1] * c2 + a[u + 3] * c0);
            out[at + 12 + k] = signed * (-a[u] * c3 + a[u + 1] * c1 - a[u + 2] * c0);
            out[at + 2 + k] = signed * (a[v + 1] * s5 - a[v + 2] * s4 + a[v + 3] * s3);
            out[at + 6 + k] = signed * (-a[v] * s5 + a[v + 2] * s2 - a[v + 3] * s1);
            out[at + 10 + k] = signed * (a[v] * s4 - a[v + 1] * s2 + a[v + 3] * s0);
            out[at + 14 + k] = signed * (-a[v] * s3 + a[v + 1] * s1 - a[v + 2] * s0);
        }
    }
}
