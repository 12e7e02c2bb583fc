package org.kutta.viscous.marching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.viscous.core.Tables;

/** Planes of constant x, fitted to the walls. They keep corners sharp. */
final class Planes implements Surfaces {
    private static final double CORNER = Math.toRadians(1);

    private final double[][] wallX = new double[2][];
    private final double[][] wallR = new double[2][];
    private final double[] fractions;
    private final List<Double> corners = new ArrayList<>();

    /** Takes the two sides, and the faces as fractions of the height. */
    Planes(List<List<Vec3>> sides, double[] fractions, String part) {
        this.fractions = fractions.clone();
        for (int side = 0; side < 2; side++) {
            double[] x = sides.get(side).stream().mapToDouble(Vec3::x).toArray();
            double[] r = sides.get(side).stream().mapToDouble(Vec3::z).toArray();
            for (int i = 1; i < x.length; i++) {
                if (x[i] <= x[i - 1]) {
                    throw new InputException(Diagnostic.error(
                                    "The " + Layout.SIDES.get(side) + " wall turns back.",
                                    "Give points at rising x, or set options.coordinates: orthogonal.")
                            .on(part));
                }
                if (i > 1 && Math.abs(angle(x, r, i) - angle(x, r, i - 1)) > CORNER) {
                    corners.add(x[i - 1]);
                }
            }
            wallX[side] = x;
            wallR[side] = r;
        }
        for (double x : Stream.of(wallX)
                .flatMapToDouble(Arrays::stream)
                .filter(at -> at <= end())
                .toArray()) {
            if (Tables.linear(wallX[1], wallR[1], x) <= Tables.linear(wallX[0], wallR[0], x)) {
                throw new InputException(
                        Diagnostic.error("The inner wall rises above the lip ahead of it.", "Raise the lip.")
                                .on(part));
            }
        }
    }

    private static double angle(double[] x, double[] r, int i) {
        return Math.atan2(r[i] - r[i - 1], x[i] - x[i - 1]);
    }

    @Override
    public double[][] points(double s) {
        double foot = Tables.linear(wallX[0], wallR[0], s);
        double height = Tables.linear(wallX[1], wallR[1], s) - foot;
        double[][] points = new double[2][fractions.length];
        Arrays.fill(points[0], s);
        Arrays.setAll(points[1], j -> foot + fractions[j] * height);
        return points;
    }

    @Override
    public OptionalDouble station(int side, double x) {
        return x >= start() && x <= wallX[side][wallX[side].length - 1] ? OptionalDouble.of(x) : OptionalDouble.empty();
    }

    @Override
    public double start() {
        return wallX[0][0];
    }

    @Override
    public double end() {
        return Math.min(wallX[0][wallX[0].length - 1], wallX[1][wallX[1].length - 1]);
    }

    @Override
    public List<Double> corners() {
        return List.copyOf(corners);
    }
}
