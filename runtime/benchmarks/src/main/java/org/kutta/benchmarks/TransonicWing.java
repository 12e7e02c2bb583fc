package org.kutta.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The ONERA M6 at Mach 0.84 by the potential methods on one thread, and on cut cells, as whole processes beside SU2. */
public final class TransonicWing implements Benchmark {
    @Override
    public String name() {
        return "transonic";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        Optional<String> wing = Cases.oneraM6(0.8395);
        if (wing.isEmpty()) {
            return List.of();
        }
        String method = wing.get() + "method: ";
        return List.of(
                row("small disturbances, one thread", Cases.seconds(3, method + "transonic.small-disturbance", 1)),
                row(
                        "300,000 adapted elements",
                        Cases.seconds(1, method + "transonic.adaptive\noptions: {cells: 300000}", 2)),
                row("Euler on cut cells", Cases.seconds(1, method + "euler.cut-cell", 2)));
    }

    private static Row row(String how, double seconds) {
        return new Row("M6, " + how, seconds, Cases.SU2, Cases.SU2_WING);
    }
}
