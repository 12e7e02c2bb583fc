package org.kutta.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;

/** Runs the benchmarks that the arguments name, or all of them, and prints a Markdown table. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, Benchmark> known = new LinkedHashMap<>();
        ServiceLoader.load(Benchmark.class).forEach(benchmark -> known.put(benchmark.name(), benchmark));
        if (!known.keySet().containsAll(List.of(args))) {
            System.err.println("error: Choose among the benchmarks " + known.keySet() + ".");
            System.exit(2);
        }
        if (args.length > 0) {
            known.keySet().retainAll(List.of(args));
        }
        System.out.println("| Work | Kutta | Peer | Peer's time | Peer / Kutta |\n|---|---|---|---|---|");
        for (Benchmark benchmark : known.values()) {
            for (Benchmark.Row row : benchmark.run()) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.3g s | %s | %.3g s | %.2f |%n",
                        row.work(),
                        row.seconds(),
                        row.peer(),
                        row.peerSeconds(),
                        row.peerSeconds() / row.seconds());
            }
        }
    }
}
