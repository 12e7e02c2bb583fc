package org.kutta.transonic.core;

import org.kutta.api.solver.RunContext;

/** Runs a loop in parallel, in chunks that do not depend on the number of threads. */
public final class Chunks {
    private static final int SIZE = 8192;

    /** The body of a loop from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface Body {
        void run(int from, int to);
    }

    private Chunks() {}

    public static void each(RunContext run, int count, Body body) {
        if (count <= 2 * SIZE) {
            body.run(0, count);
        } else {
            run.parallel(
                    (count + SIZE - 1) / SIZE, chunk -> body.run(chunk * SIZE, Math.min(count, (chunk + 1) * SIZE)));
        }
    }
}
