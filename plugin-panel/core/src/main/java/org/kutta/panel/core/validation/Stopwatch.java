package org.kutta.panel.core.validation;

import java.time.Duration;

/** Times work for the validation cases that compare two costs in one run. */
public final class Stopwatch {
    private Stopwatch() {}

    /** Returns the processor time of this process, in which other work on the machine does not count. */
    public static double seconds(Runnable work) {
        long start = nanos();
        work.run();
        return 1e-9 * (double) (nanos() - start);
    }

    private static long nanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toNanos)
                .orElseGet(System::nanoTime);
    }
}
