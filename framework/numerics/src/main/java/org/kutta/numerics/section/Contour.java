package org.kutta.numerics.section;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;

/**
 * An outline as a polygon, from the upper trailing edge round the nose to the lower one. The arrays are not copied.
 *
 * @param x aft
 * @param z up
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Contour(double[] x, double[] z) {
    /** Enough points that the polygon is within a millionth of the chord of a usual outline. */
    private static final int DENSE = 2000;

    /** Samples an outline densely, by a wrap parameter that runs from 1 at its first point to −1. */
    public static Contour of(DoubleFunction<Vec3> outline) {
        double[] x = new double[DENSE + 1];
        double[] z = new double[DENSE + 1];
        for (int i = 0; i <= DENSE; i++) {
            Vec3 point = outline.apply(1 - 2.0 * i / DENSE);
            x[i] = point.x();
            z[i] = point.z();
        }
        return new Contour(x, z);
    }

    /** Samples densely the spline through an airfoil's points. */
    public static Contour of(Airfoil airfoil) {
        double[] x = new double[airfoil.size()];
        double[] z = new double[airfoil.size()];
        Arrays.setAll(x, airfoil::x);
        Arrays.setAll(z, airfoil::z);
        double[] arc = new Contour(x, z).arcs();
        double length = arc[arc.length - 1];
        PolynomialSplineFunction alongX = new SplineInterpolator().interpolate(arc, x);
        PolynomialSplineFunction alongZ = new SplineInterpolator().interpolate(arc, z);
        return of(
                wrap -> new Vec3(alongX.value(0.5 * (1 - wrap) * length), 0, alongZ.value(0.5 * (1 - wrap) * length)));
    }

    public int size() {
        return x.length;
    }

    /** Returns the distance of each point from the first, along the outline. */
    public double[] arcs() {
        double[] arc = new double[x.length];
        for (int i = 1; i < arc.length; i++) {
            arc[i] = arc[i - 1] + Math.hypot(x[i] - x[i - 1], z[i] - z[i - 1]);
        }
        return arc;
    }

    /** Returns the polygon through the points at rising distances along this one. */
    public Contour at(double[] distances) {
        double[] arc = arcs();
        return new Contour(resample(arc, x, distances), resample(arc, z, distances));
    }

    /** Interpolates linearly between rising knots, at rising places, and holds the end values beyond them. */
    public static double[] resample(double[] knots, double[] values, double[] places) {
        double[] result = new double[places.length];
        int j = 1;
        for (int i = 0; i < places.length; i++) {
            while (j < knots.length - 1 && knots[j] <= places[i]) {
                j++;
            }
            double width = knots[j] - knots[j - 1];
            double t = width > 0 ? Math.max(0, Math.min(1, (places[i] - knots[j - 1]) / width)) : 1;
            result[i] = values[j - 1] + t * (values[j] - values[j - 1]);
        }
        return result;
    }

    public double tailX() {
        return 0.5 * (x[0] + x[x.length - 1]);
    }

    public double tailZ() {
        return 0.5 * (z[0] + z[x.length - 1]);
    }

    /** Returns the point that is farthest from the trailing edge. */
    public int nose() {
        int nose = 0;
        double farthest = 0;
        for (int i = 0; i < x.length; i++) {
            double square = Math.pow(x[i] - tailX(), 2) + Math.pow(z[i] - tailZ(), 2);
            if (square > farthest) {
                farthest = square;
                nose = i;
            }
        }
        return nose;
    }

    public double chord() {
        int nose = nose();
        return Math.hypot(x[nose] - tailX(), z[nose] - tailZ());
    }

    /** Tells whether a point is inside. */
    public boolean contains(double atX, double atZ) {
        boolean inside = false;
        for (int i = 0, j = x.length - 1; i < x.length; j = i++) {
            if ((z[i] > atZ) != (z[j] > atZ) && atX < x[i] + (atZ - z[i]) * (x[j] - x[i]) / (z[j] - z[i])) {
                inside = !inside;
            }
        }
        return inside;
    }
}
