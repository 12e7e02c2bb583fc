package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The ONERA M6 at Mach 0.84 by small disturbances, as a whole process, beside SU2's stated time to settled forces. */
public final class TransonicWing implements Benchmark {
    private static final double STATED_SU2 = 64;
    private static final int RUNS = 3;

    @Override
    public String name() {
        return "small-disturbance";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        return time("small disturbances", "flow: {mach: 0.84, alpha: 3.06}\nmethod: transonic.small-disturbance\n");
    }

    /** Times the wing under the flow, method and options of a case, on one thread. */
    static List<Row> time(String title, String rest) throws IOException, InterruptedException {
        Optional<Path> section = Processes.data("wings/onera-m6/profile_M6_streamwise_alongy=0.dat");
        if (section.isEmpty()) {
            return List.of();
        }
        String text = "geometry: {wing: {type: wing, airfoil: '" + section.get()
                + "', sections: [{leadingEdge: [0, 0, 0], chord: 0.8059}, {leadingEdge: [0.69068, 1.1963, 0], chord: 0.4529}]}}\n"
                + rest;
        double seconds = Processes.median(
                RUNS, List.of(Processes.KUTTA, "run", "m6.yaml", "--no-cache", "--threads", "1"), folder -> {
                    Files.writeString(folder.resolve("m6.yaml"), text);
                    return "";
                });
        return List.of(new Row("ONERA M6, Mach 0.84, " + title, seconds, "SU2 6.2 (stated baseline)", STATED_SU2));
    }
}
