package org.kutta.geometry.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;

/** The x of a body's rings of points. They follow its curvature, and the chordwise spacing of every root on it. */
final class BodyRows {
    private static final int SAMPLES = 300;
    private static final double CELLS = 24;
    private static final double TURN_PER_CELL = Math.toRadians(10);
    /** The finest cell that the shape alone asks for, relative to the coarsest. */
    private static final double FINEST = 0.15;

    private final double[] x;

    /**
     * Places the rows.
     *
     * @param wanted the number of cells that sets the spacing along each root
     * @param least the fewest cells that each root must get
     */
    BodyRows(BodyShape body, Map<Footprint, Integer> wanted, Map<Footprint, Integer> least, Fineness fineness) {
        DoubleUnaryOperator shape = shapeDensity(body, fineness);
        DoubleUnaryOperator density = at -> {
            double most = shape.applyAsDouble(at);
            for (Map.Entry<Footprint, Integer> entry : wanted.entrySet()) {
                most = Math.max(most, rootDensity(entry.getKey(), entry.getValue(), at, fineness.growth()));
            }
            return most;
        };
        double[] stops = stops(body, wanted);
        double[][] stretches = new double[stops.length - 1][];
        Arrays.setAll(stretches, i -> Spacing.divide(stops[i], stops[i + 1], density, 1));
        least.forEach((root, cells) -> {
            int first = nearest(stops, root.front());
            int last = nearest(stops, root.back());
            int longest = IntStream.range(first, last)
                    .boxed()
                    .max(Comparator.comparingInt(i -> stretches[i].length))
                    .orElse(first);
            int lacking = cells
                    - IntStream.range(first, last)
                            .map(i -> stretches[i].length - 1)
                            .sum();
            if (lacking > 0) {
                stretches[longest] = Spacing.divide(
                        stops[longest], stops[longest + 1], density, stretches[longest].length - 1 + lacking);
            }
        });
        x = Arrays.stream(stretches).flatMapToDouble(Arrays::stream).distinct().toArray();
    }

    int last() {
        return x.length - 1;
    }

    double x(int row) {
        return x[row];
    }

    /** Returns the row nearest to a position. */
    int at(double position) {
        return nearest(x, position);
    }

    int cellsAlong(Footprint root) {
        return at(root.back()) - at(root.front());
    }

    private static int nearest(double[] places, double position) {
        int i = Scalars.interval(places, position);
        return position - places[i] <= places[i + 1] - position ? i : i + 1;
    }

    /** Returns the places that must have a row. Root ends that nearly coincide share one. */
    private static double[] stops(BodyShape body, Map<Footprint, Integer> roots) {
        TreeSet<Double> stops = new TreeSet<>(List.of(body.front(), body.back()));
        Arrays.stream(body.creases()).forEach(stops::add);
        roots.forEach((root, cells) -> {
            double near = Math.max(0.5 * firstCell(root, cells), 0.0021 * root.length());
            for (double end : new double[] {root.front(), root.back()}) {
                if (stops.subSet(end - near, end + near).isEmpty()) {
                    stops.add(end);
                }
            }
        });
        return stops.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double firstCell(Footprint root, int cells) {
        return root.length() * Scalars.cosine(1.0 / cells);
    }

    private static double rootDensity(Footprint root, int cells, double at, double growth) {
        double outside = Math.max(root.front() - at, at - root.back());
        return outside < 0
                ? Spacing.cosineDensity(at, root.front(), root.back(), cells)
                : 1 / (2 * firstCell(root, cells) + growth * outside);
    }

    /** Returns cells per unit x for even steps along the skin, made finer where it curves and at sharp ends. */
    private static DoubleUnaryOperator shapeDensity(BodyShape body, Fineness fineness) {
        double[] x = Scalars.tabulate(
                SAMPLES, i -> Scalars.lerp(body.front(), body.back(), Scalars.cosine((double) i / SAMPLES)));
        double[] step = new double[SAMPLES];
        double[] turn = new double[SAMPLES];
        for (int quarter = -1; quarter <= 1; quarter++) {
            Vec3 before = Vec3.ZERO;
            for (int i = 0; i < SAMPLES; i++) {
                double angle = quarter * Math.PI / 2;
                Vec3 piece = body.point(x[i + 1], angle).minus(body.point(x[i], angle));
                step[i] = Math.max(step[i], piece.length());
                turn[i] = Math.max(turn[i], i == 0 ? 0 : piece.unit().distance(before));
                before = piece.unit();
            }
        }
        double coarsest = Arrays.stream(step).sum() / (CELLS * fineness.refinement());
        double[] size = Scalars.tabulate(
                SAMPLES - 1,
                i -> Scalars.clamp(
                        step[i] * TURN_PER_CELL / fineness.refinement() / turn[i], FINEST * coarsest, coarsest));
        for (int end : new int[] {0, SAMPLES - 1}) {
            boolean round = step[end] > 5 * (x[end + 1] - x[end]);
            size[end] = round ? size[end] : 2 * FINEST * coarsest;
        }
        for (int i = 1; i < SAMPLES; i++) {
            size[i] = Math.min(size[i], size[i - 1] + fineness.growth() * step[i]);
        }
        for (int i = SAMPLES - 2; i >= 0; i--) {
            size[i] = Math.min(size[i], size[i + 1] + fineness.growth() * step[i]);
        }
        return at -> {
            // Cells per unit of the cosine variable stay finite at a round nose, where cells per unit x do not.
            int i = (int) Math.min(SAMPLES - 1, SAMPLES * Scalars.inverseCosine((at - body.front()) / body.length()));
            return Spacing.cosineDensity(at, body.front(), body.back(), SAMPLES * step[i] / size[i]);
        };
    }
}
