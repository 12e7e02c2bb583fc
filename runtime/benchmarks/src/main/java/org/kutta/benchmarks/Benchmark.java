package org.kutta.benchmarks;

import java.io.IOException;
import java.util.List;

/** One comparison with a peer. Implementations are listed in {@code META-INF/services}. */
public interface Benchmark {
    /**
     * Two timings of the same work, in seconds.
     *
     * @param peer the peer's name; it says so if its time is a stated baseline and was not measured in this run
     */
    record Row(String work, double seconds, String peer, double peerSeconds) {}

    /** Returns the name by which it is chosen on the command line. */
    String name();

    List<Row> run() throws IOException, InterruptedException;
}
