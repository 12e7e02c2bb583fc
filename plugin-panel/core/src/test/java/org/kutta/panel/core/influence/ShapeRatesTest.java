package org.kutta.panel.core.influence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;

class ShapeRatesTest {
    private static final RunContext RUN = RunContext.detached();
    private static final int[] DOUBLET = IntStream.range(0, 9).toArray();
    private static final int[] SOURCE = {9, 10, 11};

    private static Vec3 any(Random random, double size) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
    }

    /** Every second panel has a collapsed edge. The points lie on the panel, near it and far from it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void agreesWithCentralDifferences(int seed) {
        Random random = new Random(seed);
        Vec3[] corners = {Vec3.ZERO, Vec3.X, new Vec3(1, 1, 0), Vec3.Y};
        Vec3[] velocities = new Vec3[4];
        for (int k = 0; k < 4; k++) {
            boolean collapsed = k == 3 && seed % 2 == 1;
            corners[k] = collapsed ? corners[2] : corners[k].plus(any(random, 0.1));
            velocities[k] = collapsed ? velocities[2] : any(random, 1);
        }
        double[] strengths = random.doubles(12).toArray();
        double[] rates = IntStream.range(0, 12)
                .mapToDouble(k -> k < 9 ? 0 : random.nextGaussian())
                .toArray();
        Footing middle = new Footing(0.2, -0.3, 0, 0);
        List<Vec3> points = List.of(
                middle.between(corners[0], corners[1], corners[2], corners[3]),
                any(random, 0.7),
                any(random, 1).unit().times(9));
        List<Vec3> motions = List.of(
                middle.between(velocities[0], velocities[1], velocities[2], velocities[3]),
                any(random, 1),
                any(random, 1));
        DoubleFunction<List<Element>> elements = t -> List.of(new Element(
                Panel.quadrilateral(
                        corners[0].plus(t, velocities[0]),
                        corners[1].plus(t, velocities[1]),
                        corners[2].plus(t, velocities[2]),
                        corners[3].plus(t, velocities[3])),
                DOUBLET,
                SOURCE,
                false,
                false));
        List<Image> images = Image.all(1, Optional.empty());
        DoubleFunction<double[][]> potentials = t -> new Influences(elements.apply(t), Metric.SUBSONIC, false, RUN)
                .evaluate(
                        IntStream.range(0, 3)
                                .mapToObj(i -> Probe.potential(points.get(i).plus(t, motions.get(i)), i, 1))
                                .toList(),
                        IntStream.range(0, 12)
                                .mapToObj(k -> Form.dense(strengths[k] + t * rates[k]))
                                .toArray(Form[]::new),
                        1,
                        0,
                        images,
                        RUN)
                .given();
        ShapeRates.Motion motion = new ShapeRates.Motion() {
            @Override
            public Vec3 corner(int element, int corner) {
                return velocities[corner];
            }

            @Override
            public Vec3 point(int point) {
                return motions.get(point);
            }

            @Override
            public double source(int flow, int strength) {
                return rates[strength];
            }
        };

        double[] analytic =
                new ShapeRates(elements.apply(0), List.of(strengths), List.of(motion)).at(points, images, RUN)[0][0];

        double step = 1e-5;
        for (int i = 0; i < 3; i++) {
            double difference = (potentials.apply(step)[i][0] - potentials.apply(-step)[i][0]) / (2 * step);
            assertEquals(difference, analytic[i], 1e-6 * Math.abs(difference) + 1e-10, "point " + i);
        }
    }
}
