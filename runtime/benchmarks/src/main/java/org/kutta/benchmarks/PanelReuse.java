package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Request;
import org.kutta.api.engine.Session;
import org.kutta.api.result.RunRecord;
import org.kutta.runtime.Container;
import org.osgi.framework.BundleException;

/** What panel.perturbation and panel.inlet save by their stored solutions, beside full ones: warm, in processor time on one thread. */
public final class PanelReuse implements Benchmark {
    private static final String WING =
            "geometry: {wing: {type: wing, airfoil: naca0012, sections: [{leadingEdge: [0, 0, 0], chord: 1}, "
                    + "{leadingEdge: [1, 1.5, 0], chord: 1}]}}\nflow: {alpha: 5}\n";
    private static final int POINTS = 200;
    private static final int SOLUTIONS = 3;
    private static final int VARIABLES = 20;

    @Override
    public String name() {
        return "panel-reuse";
    }

    @Override
    public List<Row> run() throws IOException {
        try (Container container =
                        new Container(Container.jarsIn(Path.of(System.getProperty("kutta.home"), "bundles")), false);
                Session session = container.engine().open()) {
            return List.of(variant(session), optimization(session), operatingPoint(session));
        } catch (BundleException e) {
            throw new IOException(e);
        }
    }

    private static Row variant(Session session) throws IOException {
        String full = WING + "method: panel.higher-order\noptions: {resolution: fine}\n"
                + "sweep: {geometry.wing.thickness: {from: 0.119, to: 0.118, count: " + SOLUTIONS + "}}";
        solve(session, full);
        double further = furtherPoint(
                session,
                count -> WING + "method: panel.perturbation\noptions: {resolution: fine, modes: [{type: thickness}]}\n"
                        + "sweep: {options.modes.0.amplitude: {from: -0.01, to: -0.02, count: " + count + "}}");
        return new Row(
                "A variant of a wing of 2,300 panels", further, "A full solution", seconds(session, full) / SOLUTIONS);
    }

    /** The second round starts about the first one's optimum. */
    private static Row optimization(Session session) throws IOException {
        double[] plain = new double[VARIABLES];
        double start = PropellerSweeps.cpuSeconds();
        RunRecord first = solve(session, study("extrapolate", plain));
        solve(
                session,
                study(
                        "extrapolate",
                        first.optimization().orElseThrow().best().orElseThrow().design()));
        return new Row(
                "An optimization of 20 twist and flap angles, by gradients",
                PropellerSweeps.cpuSeconds() - start,
                "By differences of full solutions",
                seconds(session, study("solve", plain)));
    }

    private static String study(String update, double[] about) {
        List<String> modes = new ArrayList<>();
        for (int k = 0; k < VARIABLES; k++) {
            int station = k % 10;
            List<List<Double>> hat = IntStream.of(-1, 0, 1)
                    .mapToObj(step -> List.of((station + step) / 9.0, step == 0 ? 1.0 : 0.0))
                    .toList();
            modes.add("{type: %s, span: %s, about: %s, amplitude: %3$s}"
                    .formatted(k < 10 ? "twist" : "flap", hat, about[k]));
        }
        List<String> names = IntStream.range(0, VARIABLES)
                .mapToObj(k -> "options.modes." + k + ".amplitude")
                .toList();
        String bounds = ": {lower: -4, upper: 4, scale: 2}";
        return WING + "method: panel.perturbation\noptions: {resolution: coarse, update: " + update + ", modes: "
                + modes
                + "}\noptimize: {method: optimizer.conmin, options: {tolerance: 1e-4}, variables: {"
                + String.join(bounds + ", ", names) + bounds + "}, minimize: CDi/CL^2 + 5e-4*("
                + String.join("^2 + ", names) + "^2)}";
    }

    private static Row operatingPoint(Session session) throws IOException {
        String inlet = """
                geometry:
                  slat: {type: revolution, airfoil: naca4415, chord: 0.25, radius: 0.9, twist: 22, origin: [-0.24, 0, 0], from: 120, to: 240}
                  lip: {type: revolution, airfoil: naca0018, chord: 0.9, radius: 1.02, twist: 9, chordwise: 24}
                  cowl: {type: revolution, airfoil: naca0012, chord: 2, radius: 1.13, origin: [0.7, 0, 0], chordwise: 24}
                flow: {mach: 0.1, alpha: 40}
                method: panel.inlet
                options: {massFlows: [{duct: cowl, x: 1.5, massFlow: 250}, {duct: cowl, inner: lip, x: 0.8, massFlow: 60}]}
                """;
        double further =
                furtherPoint(session, count -> inlet + "sweep: {flow.alpha: {from: 0, to: 40, count: " + count + "}}");
        return new Row(
                "A new operating point of an inlet with a slat and a door",
                further,
                "The first",
                seconds(session, inlet));
    }

    /** Returns the difference between a long sweep and a short one, for each further point. */
    private static double furtherPoint(Session session, IntFunction<String> sweep) throws IOException {
        solve(session, sweep.apply(POINTS / 2));
        return (seconds(session, sweep.apply(POINTS + 2)) - seconds(session, sweep.apply(2))) / POINTS;
    }

    private static double seconds(Session session, String text) throws IOException {
        double start = PropellerSweeps.cpuSeconds();
        solve(session, text);
        return PropellerSweeps.cpuSeconds() - start;
    }

    private static RunRecord solve(Session session, String text) throws IOException {
        Request request =
                Request.of(Path.of("case.yaml").toAbsolutePath()).withText(text).withThreads(1);
        RunRecord done = session.run(request, Monitor.NONE).record();
        PropellerSweeps.requireConverged(done);
        return done;
    }
}
