package org.kutta.benchmarks.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.numerics.vortex.VortexSegments;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.influence.Influences;
import org.kutta.panel.core.influence.Metric;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.influence.Probe;

/** The loops of the panel and lattice methods. */
final class PanelKernels {
    private static final RunContext RUN = OneThread.RUN;
    private static final int SIZE = 2000;

    /** A far pair: 18 to turn the point, 49 for two series, and six moments for each of twelve strengths. */
    private static final int PANEL_FLOPS = 18 + 49 + 2 * 6 * 12;

    private static final int VORTEX_FLOPS = 41;

    private PanelKernels() {}

    static Kernel factorisation() {
        Random random = new Random(1);
        double[][] matrix = new double[SIZE][];
        Arrays.setAll(matrix, row -> random.doubles(SIZE).toArray());
        double[][] copy = new double[SIZE][SIZE];
        return new Kernel("LU factors of 2,000 unknowns", 2.0 / 3 * SIZE * SIZE * SIZE, 0, () -> {
            for (int row = 0; row < SIZE; row++) {
                System.arraycopy(matrix[row], 0, copy[row], 0, SIZE);
            }
            new LuFactors(copy, RUN).solve(matrix[0]);
        });
    }

    /** A strip of panels that share their edges' strengths, seen from afar. */
    static Kernel influences() {
        int sources = 6 * SIZE + 3;
        List<Element> elements = IntStream.range(0, SIZE)
                .mapToObj(n -> new Element(
                        Panel.quadrilateral(
                                new Vec3(0, n, 0), new Vec3(1, n, 0), new Vec3(1, n + 1, 0), new Vec3(0, n + 1, 0)),
                        IntStream.range(6 * n, 6 * n + 9).toArray(),
                        IntStream.range(sources + 3 * n, sources + 3 * n + 3).toArray(),
                        false,
                        false))
                .toList();
        Influences influences = new Influences(elements, Metric.SUBSONIC, false, RUN);
        List<Probe> probes = IntStream.range(0, SIZE)
                .mapToObj(n -> Probe.potential(new Vec3(0, n, 20), n, 1))
                .toList();
        Form[] strengths =
                IntStream.range(0, sources + 3 * SIZE).mapToObj(n -> Form.of(0)).toArray(Form[]::new);
        return new Kernel(
                "Far influences of 2,000 panels on 2,000 points",
                (double) PANEL_FLOPS * SIZE * SIZE,
                0,
                () -> influences.evaluate(probes, strengths, 1, 0, List.of(Image.ORIGINAL), RUN));
    }

    static Kernel vortices() {
        List<Vec3> points = IntStream.rangeClosed(0, SIZE)
                .mapToObj(n -> new Vec3(Math.sin(n), n, Math.cos(n)))
                .toList();
        VortexSegments segments = new VortexSegments(points.subList(0, SIZE), points.subList(1, SIZE + 1));
        return new Kernel(
                "Velocities of 2,000 vortices at 2,000 points",
                (double) VORTEX_FLOPS * SIZE * SIZE,
                0,
                () -> points.subList(0, SIZE).forEach(point -> segments.velocities(point.plus(Vec3.X), 0)));
    }
}
