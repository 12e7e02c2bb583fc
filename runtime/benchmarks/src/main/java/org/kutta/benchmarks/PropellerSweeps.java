package org.kutta.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.runtime.Container;
import org.osgi.framework.BundleException;

/**
 * Warm 30-point sweeps on one thread, beside qprop.c and XROTOR. Kutta's time is the whole process's CPU time in its
 * best batch of runs, and XROTOR's the best wall time of its process.
 *
 * <p>{@code KUTTA_PEER_XROTOR} names XROTOR. qprop.c is a library, so {@code KUTTA_PEER_QPROP} names a program of yours that
 * takes a two-bladed UIUC table, its diameter in metres, the rpm, the last advance ratio (the first is half of it) and the polar files, and prints
 * the CPU seconds of its best sweep.
 */
public final class PropellerSweeps implements Benchmark {
    private static final int POINTS = 30;
    /** qprop.c is timed with its files read. So reading is taken out here, from a run long enough for that to be accurate. */
    private static final int SWEEPS = 10;

    private static final int BATCHES = 20;
    private static final double BATCH_SECONDS = 1;
    private static final int PEER_RUNS = 9;
    /** The middles of the ranges measured on one AMD EPYC core. */
    private static final double STATED_QPROP = 0.005;

    private static final double STATED_XROTOR = 0.12;

    private static final double APC_RPM = 5000;
    private static final double APC_LAST = 0.8;
    private static final double FOUR_BLADE_RPM = 8500;
    private static final double FOUR_BLADE_LAST = 1.2;
    private static final double FOUR_BLADE_DIAMETER = 0.254;

    @Override
    public String name() {
        return "propeller";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        Optional<Path> data = Processes.data("propeller");
        if (data.isEmpty()) {
            return List.of();
        }
        Path apc = data.get().resolve("uiuc/apce_10x7/apce_10x7_geom.txt");
        Path polars = data.get().resolve("polars/naca4412_Ncrit=6");
        Path fourBlades = data.get().resolve("formats/xrotor/prop4bld.newinput");
        String apcKeys = "blades: 2, diameter: 10 in, file: '" + apc + "', polars: '" + polars + "'";
        try (Container container =
                new Container(Container.jarsIn(Path.of(System.getProperty("kutta.home"), "bundles")), false)) {
            double elements = best(container, text(apcKeys, "blade-element", APC_RPM, APC_LAST, 1 + SWEEPS * POINTS));
            double setUp = best(container, text(apcKeys, "blade-element", APC_RPM, APC_LAST, 1));
            double line = best(
                    container,
                    text("file: '" + fourBlades + "'", "lifting-line", FOUR_BLADE_RPM, FOUR_BLADE_LAST, POINTS));
            return List.of(
                    beside(
                            "Blade element, APC 10x7, 30 points once the files are read",
                            (elements - setUp) / SWEEPS,
                            "qprop.c",
                            qprop(apc, polars),
                            STATED_QPROP),
                    beside(
                            "Lifting line, `prop4bld`, 30 points from the case's text",
                            line,
                            "XROTOR",
                            xrotor(fourBlades),
                            STATED_XROTOR));
        } catch (BundleException e) {
            throw new IOException(e);
        }
    }

    private static Row beside(String work, double seconds, String peer, OptionalDouble measured, double stated) {
        return new Row(
                work, seconds, peer + (measured.isPresent() ? "" : " (stated baseline)"), measured.orElse(stated));
    }

    /** The sweep starts at half the last advance ratio, because XROTOR needs a speed. */
    private static double advance(double last, int point, int points) {
        return last * (0.5 + 0.5 * point / Math.max(1, points - 1));
    }

    private static String text(String keys, String method, double rpm, double last, int points) {
        return "geometry: {prop: {type: propeller, " + keys + "}}\nboundaries: {prop: {type: rotor, rpm: " + rpm
                + "}}\nmethod: propfan." + method + "\nsweep: {flow.advanceRatio: "
                + IntStream.range(0, points)
                        .mapToObj(i -> advance(last, i, points))
                        .toList() + "}\n";
    }

    private static double best(Container container, String text) throws IOException {
        Request request = Request.of(Path.of("sweep.yaml").toAbsolutePath())
                .withText(text)
                .withThreads(1);
        double best = Double.POSITIVE_INFINITY;
        try (Session session = container.engine().open()) {
            for (int batch = 0; batch < BATCHES; batch++) {
                double start = cpuSeconds();
                int runs = 0;
                for (; cpuSeconds() < start + BATCH_SECONDS; runs++) {
                    requireConverged(session.run(request, Monitor.NONE).record());
                }
                best = Math.min(best, (cpuSeconds() - start) / runs);
            }
        }
        return best;
    }

    static double cpuSeconds() {
        return 1e-9 * ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime();
    }

    static void requireConverged(RunRecord done) throws IOException {
        if (done.status() != Status.CONVERGED) {
            throw new IOException("The sweep ended as " + done.status().label() + ": " + done.diagnostics()
                    + done.points().stream()
                            .flatMap(point -> point.result().diagnostics().stream())
                            .filter(Diagnostic::isError)
                            .limit(1)
                            .toList());
        }
    }

    private static OptionalDouble qprop(Path geometry, Path polars) throws IOException, InterruptedException {
        String program = System.getenv("KUTTA_PEER_QPROP");
        if (program == null) {
            return OptionalDouble.empty();
        }
        List<String> command = new ArrayList<>(
                List.of(program, geometry.toString(), "0.254", Double.toString(APC_RPM), Double.toString(APC_LAST)));
        try (Stream<Path> files = Files.list(polars)) {
            files.sorted().forEach(file -> command.add(file.toString()));
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(program + " failed: " + printed);
        }
        return OptionalDouble.of(Double.parseDouble(printed.strip()));
    }

    private static OptionalDouble xrotor(Path file) throws IOException, InterruptedException {
        String program = System.getenv("KUTTA_PEER_XROTOR");
        if (program == null) {
            return OptionalDouble.empty();
        }
        StringBuilder script = new StringBuilder("plop\ng\n\nload rotor\noper\nform\npot\n\n");
        for (int i = 0; i < POINTS; i++) {
            double speed = advance(FOUR_BLADE_LAST, i, POINTS) * FOUR_BLADE_RPM / 60 * FOUR_BLADE_DIAMETER;
            script.append("velo ")
                    .append(speed)
                    .append("\nrpm ")
                    .append(FOUR_BLADE_RPM)
                    .append('\n');
        }
        Processes.Setup setup = folder -> {
            Files.copy(file, folder.resolve("rotor"));
            return script + "\nquit\n";
        };
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < PEER_RUNS; run++) {
            best = Math.min(
                    best,
                    Processes.median(
                            1, List.of(Path.of(program).toAbsolutePath().toString()), setup));
        }
        return OptionalDouble.of(best);
    }
}
