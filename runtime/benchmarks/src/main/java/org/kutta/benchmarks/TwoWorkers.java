package org.kutta.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kutta.runtime.Scratch;

/** A sweep on two one-thread workers, beside the same on one. All nodes are processes on loopback. */
public final class TwoWorkers implements Benchmark {
    private static final int POINTS = Integer.parseInt(System.getenv().getOrDefault("KUTTA_BENCHMARK_POINTS", "100"));
    private static final int WARM_UP_POINTS = 40;

    /** Each point has its own wing, and takes about a second on one core. */
    private static final String CASE = """
            geometry:
              wing:
                type: wing
                airfoil: naca2412
                sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0.5, 4, 0], chord: 0.6}]
            flow: {mach: 0.3, alpha: 3}
            method: panel.higher-order
            options: {resolution: fine}
            sweep: {geometry.wing.sections.1.twist: {from: -5, to: 3, count: %d}}
            """;

    /** Seconds until the driver's process has ended: from its start, and from its joining the cluster. */
    private record Timing(double whole, double study) {}

    @Override
    public String name() {
        return "cluster";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        List<Process> workers = new ArrayList<>();
        try (Scratch scratch = Scratch.onDisk()) {
            Path folder = scratch.folder();
            kutta(folder, "certificates").start().waitFor();
            String address = startWorker(folder, workers);
            startWorker(folder, workers, "--cluster", address);
            time(folder, address, WARM_UP_POINTS);
            Timing two = time(folder, address, POINTS);
            workers.get(1).destroy();
            workers.get(1).waitFor();
            Timing one = time(folder, address, POINTS);
            String work = POINTS + " points on two workers, ";
            return List.of(
                    new Row(work + "the whole command", two.whole(), "one worker", one.whole()),
                    new Row(work + "once the driver has joined", two.study(), "one worker", one.study()));
        } finally {
            workers.forEach(Process::destroy);
        }
    }

    private static ProcessBuilder kutta(Path folder, String... words) {
        ProcessBuilder builder = new ProcessBuilder(Processes.KUTTA).directory(folder.toFile());
        builder.command().addAll(List.of(words));
        builder.environment()
                .put("KUTTA_CERTIFICATES", folder.resolve("certificates").toString());
        return builder;
    }

    private static String startWorker(Path folder, List<Process> workers, String... more) throws IOException {
        ProcessBuilder builder = kutta(folder, "worker", "--port", "0", "--threads", "1");
        builder.command().addAll(List.of(more));
        Path log = folder.resolve("worker-" + workers.size());
        Process worker = builder.redirectError(log.toFile()).start();
        workers.add(worker);
        String address = worker.inputReader(StandardCharsets.UTF_8).readLine();
        if (address == null) {
            throw new IOException("A worker did not start:\n" + Files.readString(log));
        }
        return address;
    }

    private static Timing time(Path folder, String address, int points) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("case.yaml"), CASE.formatted(points));
        long start = System.nanoTime();
        long joined = start;
        Process driver = kutta(folder, "run", "case.yaml", "--cluster", address, "--no-cache")
                .redirectErrorStream(true)
                .start();
        StringBuilder output = new StringBuilder();
        try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                joined = joined == start && line.contains("takes part") ? System.nanoTime() : joined;
                output.append(line).append('\n');
            }
        }
        if (driver.waitFor() != 0) {
            throw new IOException("The study failed:\n" + output);
        }
        long end = System.nanoTime();
        return new Timing(1e-9 * (end - start), 1e-9 * (end - joined));
    }
}
