package org.kutta.panel.core.influence;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A piece of curved surface: the Coons patch of four cubic edges (NASA CR-174975, appendix B). As on a {@link Panel}, u and v run
 * from −1 to 1, and the normal lies along x_u × x_v.
 */
public final class CurvedPanel {
    /** The coefficients of 1, u, v, uv; of (1 − u²) times 1, v, u, uv; and of (1 − v²) times 1, u, v, uv. */
    private final double[] terms = new double[36];

    private final List<Vec3> corners;
    private final List<Bow> bows;
    private final Vec3 centre;
    private final double radius;

    /** How a cubic edge departs from its chord: by (1 − t²)(even + odd t), for t from −1 to 1. */
    public record Bow(Vec3 even, Vec3 odd) {
        public static final Bow STRAIGHT = new Bow(Vec3.ZERO, Vec3.ZERO);

        /** Returns the bow of an edge whose ends have given unit tangents. It follows a circular arc as closely as a cubic can. */
        public static Bow of(Vec3 chord, Vec3 first, Vec3 last) {
            double cosine = 0.5 * chord.unit().dot(first.plus(last));
            double speed = chord.length() / (1 + Math.sqrt(Math.max(0, cosine * cosine)));
            return new Bow(
                    first.minus(last).times(speed / 4),
                    chord.plus(-speed, first.plus(last)).times(0.25));
        }

        public Bow times(double factor) {
            return new Bow(even.times(factor), odd.times(factor));
        }
    }

    /**
     * Creates a panel.
     *
     * @param corners counter-clockwise from u = v = −1
     * @param bows of the edges v = −1 and v = 1 along u, and then of u = −1 and u = 1 along v
     */
    public CurvedPanel(List<Vec3> corners, List<Bow> bows) {
        this.corners = List.copyOf(corners);
        this.bows = List.copyOf(bows);
        Vec3 p0 = corners.get(0);
        Vec3 p1 = corners.get(1);
        Vec3 p2 = corners.get(2);
        Vec3 p3 = corners.get(3);
        p0.plus(p2).plus(p1.plus(p3)).times(0.25).store(terms, 0);
        p1.minus(p0).plus(p2.minus(p3)).times(0.25).store(terms, 1);
        p3.minus(p0).plus(p2.minus(p1)).times(0.25).store(terms, 2);
        p0.minus(p1).plus(p2.minus(p3)).times(0.25).store(terms, 3);
        for (int way = 0; way < 2; way++) {
            Bow first = bows.get(2 * way);
            Bow last = bows.get(2 * way + 1);
            first.even().plus(last.even()).times(0.5).store(terms, 4 + 4 * way);
            last.even().minus(first.even()).times(0.5).store(terms, 5 + 4 * way);
            first.odd().plus(last.odd()).times(0.5).store(terms, 6 + 4 * way);
            last.odd().minus(first.odd()).times(0.5).store(terms, 7 + 4 * way);
        }
        Vec3 middle = point(0, 0);
        centre = middle;
        radius = corners.stream().mapToDouble(middle::distance).max().orElseThrow();
    }

    /** Writes the point, x_u and x_v. */
    void evaluate(double u, double v, double[] out) {
        double bowU = 1 - u * u;
        double bowV = 1 - v * v;
        for (int k = 0; k < 3; k++) {
            double oddU = terms[18 + k] + terms[21 + k] * v;
            double alongU = terms[12 + k] + terms[15 + k] * v + oddU * u;
            double oddV = terms[30 + k] + terms[33 + k] * u;
            double alongV = terms[24 + k] + terms[27 + k] * u + oddV * v;
            double slopeU = terms[3 + k] + terms[9 + k] * v;
            out[k] = terms[k] + slopeU * u + terms[6 + k] * v + bowU * alongU + bowV * alongV;
            out[3 + k] = slopeU - 2 * u * alongU + bowU * oddU + bowV * (terms[27 + k] + terms[33 + k] * v);
            out[6 + k] = terms[6 + k]
                    + terms[9 + k] * u
                    - 2 * v * alongV
                    + bowV * oddV
                    + bowU * (terms[15 + k] + terms[21 + k] * u);
        }
    }

    private Vec3 part(int which, double u, double v) {
        double[] out = new double[9];
        evaluate(u, v, out);
        return Vec3.at(out, which);
    }

    public Vec3 point(double u, double v) {
        return part(0, u, v);
    }

    public Vec3 tangentU(double u, double v) {
        return part(1, u, v);
    }

    public Vec3 tangentV(double u, double v) {
        return part(2, u, v);
    }

    /** Returns the normal times the area per unit of u and v. */
    public Vec3 area(double u, double v) {
        return tangentU(u, v).cross(tangentV(u, v));
    }

    public List<Vec3> corners() {
        return corners;
    }

    public List<Bow> bows() {
        return bows;
    }

    /** Returns the point u = v = 0. */
    public Vec3 centre() {
        return centre;
    }

    /** Returns the distance from the centre to the farthest corner. */
    public double radius() {
        return radius;
    }
}
