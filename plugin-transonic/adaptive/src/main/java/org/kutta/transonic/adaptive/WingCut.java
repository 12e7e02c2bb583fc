package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.layer.Strip;
import org.kutta.api.layer.StripShape;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.transonic.core.Polygons;

/** A streamwise cut of a wing, with the points at which its boundary layer meets the flow. */
final class WingCut {
    /** The points of each side, and of the wake, which blows over this many chords. */
    static final int SIDE = 44;

    private static final int WAKE = 14;
    private static final double WAKE_LENGTH = 0.6;

    final String part;
    final double y;
    final double width;
    final Vec3 nose;
    final Vec3 tail;

    /** The chord fractions of one side's points, and the distances of the wake's behind the tail. */
    final double[] fractions = IntStream.range(0, SIDE)
            .mapToDouble(n -> 0.5 - 0.5 * Math.cos(Math.PI * (n + 0.5) / (SIDE + 3)))
            .map(f -> f / (0.5 - 0.5 * Math.cos(Math.PI * SIDE / (SIDE + 3))))
            .toArray();

    final double[] wake;

    /** From the upper trailing edge round the nose, and then along the wake. */
    final Vec3[] points = new Vec3[2 * SIDE + WAKE];

    final Vec3[] normals = new Vec3[points.length];

    /** Samples the lines in which the plane meets the wing. Those of the upper side run aft. */
    WingCut(String part, double y, double width, List<SectionCuts.Segment> outline, Vec3 downstream) {
        this.part = part;
        this.y = y;
        this.width = width;
        List<Vec3> ends = outline.stream().map(SectionCuts.Segment::from).toList();
        nose = Collections.min(ends, Comparator.comparingDouble(Vec3::x));
        tail = Collections.max(ends, Comparator.comparingDouble(Vec3::x));
        double chord = tail.x() - nose.x();
        for (int n = 0; n < 2 * SIDE; n++) {
            boolean isUpper = n < SIDE;
            double x = nose.x() + chord * fractions[isUpper ? SIDE - 1 - n : n - SIDE];
            SectionCuts.Segment line = outline.stream()
                    .filter(segment -> (segment.to().x() > segment.from().x()) == isUpper)
                    .min(Comparator.comparingDouble(segment -> Math.abs(
                                    segment.middle().x() - x)
                            - 0.5 * Math.abs(segment.to().x() - segment.from().x())))
                    .orElseThrow();
            points[n] = line.from()
                    .towards(
                            line.to(),
                            (x - line.from().x()) / (line.to().x() - line.from().x()));
            normals[n] = line.to().minus(line.from()).cross(Vec3.Y).unit();
        }
        wake = IntStream.rangeClosed(1, WAKE)
                .mapToDouble(n -> chord * (0.005 * n + (WAKE_LENGTH - 0.005 * WAKE) * Math.pow((double) n / WAKE, 3)))
                .toArray();
        for (int n = 0; n < WAKE; n++) {
            points[2 * SIDE + n] = tail.plus(wake[n], downstream);
            normals[2 * SIDE + n] = Vec3.Z;
        }
    }

    double chord() {
        return tail.x() - nose.x();
    }

    /** A surface without thickness still has two sides, which meet at its leading edge. */
    StripShape shape() {
        double[] x = new double[2 * SIDE];
        double[] z = new double[2 * SIDE];
        Arrays.setAll(x, n -> points[n].x());
        Arrays.setAll(z, n -> points[n].z() + (n == SIDE - 1 ? 1e-4 : n == SIDE ? -1e-4 : 0) * chord());
        return StripShape.of(x, z, wake);
    }

    /** Returns the speeds at the points, signed as a {@link Strip} takes them. */
    double[] speeds(Velocities velocities, Equations equations) {
        double[] speeds = new double[points.length];
        for (int n = 0; n < speeds.length; n++) {
            int e = -1;
            for (double off = 1e-4 * chord(); e < 0 && off < chord(); off *= 3) {
                e = equations.elements.cells.pieceAt(points[n].plus(off, normals[n]));
            }
            Vec3 velocity = e < 0 ? equations.model.stream : velocities.at(e, points[n]);
            Vec3 along = Polygons.tangential(velocity, normals[n]);
            speeds[n] = n >= 2 * SIDE
                    ? velocity.length()
                    : Math.copySign(along.length(), along.dot(normals[n].cross(Vec3.Y)));
        }
        return speeds;
    }

    /** Interpolates values of the points to a fraction of the chord on one side. */
    double onSurface(double[] values, double fraction, boolean isUpper) {
        return interpolated(fractions, fraction, n -> values[isUpper ? SIDE - 1 - n : SIDE + n]);
    }

    double inWake(double[] values, double behind) {
        return behind > wake[WAKE - 1] ? 0 : interpolated(wake, behind, n -> values[2 * SIDE + n]);
    }

    private static double interpolated(double[] places, double place, IntToDoubleFunction value) {
        int found = Arrays.binarySearch(places, place);
        int next = Math.max(1, Math.min(places.length - 1, found >= 0 ? found : -found - 1));
        double share = Math.max(0, Math.min(1, (place - places[next - 1]) / (places[next] - places[next - 1])));
        return (1 - share) * value.applyAsDouble(next - 1) + share * value.applyAsDouble(next);
    }
}
