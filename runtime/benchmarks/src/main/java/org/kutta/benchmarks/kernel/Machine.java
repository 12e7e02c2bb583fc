package org.kutta.benchmarks.kernel;

import java.util.Arrays;
import java.util.Locale;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kutta.benchmarks.Benchmark;

/**
 * What one core can do, as measured from Java.
 *
 * @param flops double-precision operations in a second, in fused multiply-adds on the widest vectors
 * @param bytes read or written in a second, by the triad of McCalpin's STREAM on arrays that no cache holds
 */
record Machine(double flops, double bytes) {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int CHAINS = 8;
    private static final int STEPS = 1000;
    private static final int CALLS = 1000;
    private static final int STREAMED = 1 << 24;
    private static final int RUN = 1024;

    /** A kernel is called for this long before it is timed, and then for this long. */
    private static final long WARM_NANOS = 2_500_000_000L;

    private static final long TIMED_NANOS = 1_000_000_000L;

    static Machine measure() {
        double[] sums = new double[CHAINS * LANES.length()];
        double arithmetic = best(() -> {
            for (int call = 0; call < CALLS; call++) {
                multiplyAndAdd(sums);
            }
        });
        double[] a = new double[STREAMED];
        double[] b = new double[STREAMED];
        double[] c = new double[STREAMED];
        Arrays.fill(b, 1);
        Arrays.fill(c, 2);
        double memory = best(() -> {
            for (int from = 0; from < STREAMED; from += RUN) {
                triad(a, b, c, from);
            }
        });
        return new Machine(2.0 * sums.length * STEPS * CALLS / arithmetic, 3.0 * Double.BYTES * STREAMED / memory);
    }

    /** Returns the least seconds that a piece of work takes, once it is compiled. */
    static double best(Runnable work) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < WARM_NANOS) {
            work.run();
        }
        long least = Long.MAX_VALUE;
        for (long first = System.nanoTime(), now = first; now - first < TIMED_NANOS; ) {
            long before = now;
            work.run();
            now = System.nanoTime();
            least = Math.min(least, now - before);
        }
        return 1e-9 * least;
    }

    /** Eight chains fill two pipelines that are four cycles deep. */
    private static void multiplyAndAdd(double[] sums) {
        int width = LANES.length();
        DoubleVector half = DoubleVector.broadcast(LANES, 0.5);
        DoubleVector a = DoubleVector.fromArray(LANES, sums, 0);
        DoubleVector b = DoubleVector.fromArray(LANES, sums, width);
        DoubleVector c = DoubleVector.fromArray(LANES, sums, 2 * width);
        DoubleVector d = DoubleVector.fromArray(LANES, sums, 3 * width);
        DoubleVector e = DoubleVector.fromArray(LANES, sums, 4 * width);
        DoubleVector f = DoubleVector.fromArray(LANES, sums, 5 * width);
        DoubleVector g = DoubleVector.fromArray(LANES, sums, 6 * width);
        DoubleVector h = DoubleVector.fromArray(LANES, sums, 7 * width);
        for (int step = 0; step < STEPS; step++) {
            a = half.fma(half, a);
            b = half.fma(half, b);
            c = half.fma(half, c);
            d = half.fma(half, d);
            e = half.fma(half, e);
            f = half.fma(half, f);
            g = half.fma(half, g);
            h = half.fma(half, h);
        }
        a.add(b).add(c.add(d)).add(e.add(f).add(g.add(h))).mul(1.0 / CHAINS).intoArray(sums, 0);
    }

    private static void triad(double[] a, double[] b, double[] c, int from) {
        for (int n = from; n < from + RUN; n += LANES.length()) {
            DoubleVector.fromArray(LANES, b, n)
                    .mul(3)
                    .add(DoubleVector.fromArray(LANES, c, n))
                    .intoArray(a, n);
        }
    }

    /** Returns the least time that a kernel could take, and what sets it: the roofline of Williams, Waterman and Patterson. */
    Benchmark.Row beside(Kernel kernel) {
        double arithmetic = kernel.flops() / flops;
        double memory = kernel.bytes() / bytes;
        String roof = arithmetic > memory
                ? String.format(Locale.ROOT, "arithmetic peak, %.0f GFLOP/s", 1e-9 * flops)
                : String.format(Locale.ROOT, "memory, %.0f GB/s", 1e-9 * bytes);
        return new Benchmark.Row(kernel.name(), best(kernel.work()), roof, Math.max(arithmetic, memory));
    }
}
