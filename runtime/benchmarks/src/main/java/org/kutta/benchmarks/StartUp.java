package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code kutta methods} beside bare Felix with Declarative Services. */
public final class StartUp implements Benchmark {
    private static final int RUNS = 15;

    @Override
    public String name() {
        return "start-up";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        List<String> bare = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                // The kernels' bundles are on this class path, and would slow the peer's start.
                System.getProperty("java.class.path").replaceAll(":[^:]*/bundles/[^:]*", ""),
                BareFelix.class.getName()));
        try (Stream<Path> bundles = Files.list(Path.of(System.getProperty("kutta.home"), "bundles"))) {
            bundles.filter(jar -> jar.getFileName().toString().matches("org\\.(osgi|apache\\.felix\\.scr).*"))
                    .forEach(jar -> bare.add(jar.toString()));
        }
        return List.of(new Row(
                "`kutta methods`",
                Processes.median(RUNS, List.of(Processes.KUTTA, "methods"), folder -> ""),
                "bare Felix with Declarative Services",
                Processes.median(RUNS, bare, folder -> "")));
    }
}
