package org.kutta.benchmarks;

import java.io.IOException;
import java.util.List;

/** The ONERA M6 on 300,000 adapted elements, as a whole process, beside SU2's stated time to settled forces. */
public final class AdaptiveWing implements Benchmark {
    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        return TransonicWing.time(
                "300,000 adapted elements",
                "flow: {mach: 0.8395, alpha: 3.06}\nmethod: transonic.adaptive\noptions: {cells: 300000}\n");
    }
}
