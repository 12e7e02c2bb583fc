package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Reference;
import org.kutta.geometry.math.Scalars;

/**
 * A two-dimensional element whose points are given in place. It is a spline, broken at corners, so it may
 * have a cove, as a slat has.
 */
public record PlacedSection(String name, DoubleFunction<Vec3> outline) implements AirfoilElement {
    /** A point is a corner if the outline turns there by this many radians, and much less at a neighbour. */
    private static final double CORNER = 0.6;

    private static final double CORNER_CONTRAST = 6;

    /** Curvature below this, times the perimeter, has no say in the spline's parameter. */
    private static final double FLAT = 20;

    private static final int PASSES = 4;
    private static final int SAMPLES = 6;

    public static PlacedSection of(String name, Airfoil points) {
        int last = points.size() - 1;
        Vec3[] p = new Vec3[last + 1];
        Arrays.setAll(p, i -> new Vec3(points.x(i), 0, points.z(i)));
        Vec3 tail = p[0].plus(p[last]).times(0.5);
        double[] arc = new double[last + 1];
        int nose = 0;
        for (int i = 1; i <= last; i++) {
            arc[i] = arc[i - 1] + p[i].minus(p[i - 1]).length();
            nose = p[i].minus(tail).length() > p[nose].minus(tail).length() ? i : nose;
        }
        List<Integer> breaks = new ArrayList<>(List.of(0));
        for (int i = 1; i <= last; i++) {
            if (i == last
                    || turn(p, i) > Math.max(CORNER, CORNER_CONTRAST * Math.min(turn(p, i - 1), turn(p, i + 1)))) {
                breaks.add(i);
            }
        }
        double[] xs = Scalars.tabulate(last, points::x);
        double[] zs = Scalars.tabulate(last, points::z);
        double[] knots = arc;
        for (int pass = 0; pass < PASSES; pass++) {
            knots = affineLengths(fit(knots, xs, breaks), fit(knots, zs, breaks), FLAT / arc[last]);
        }
        UnivariateFunction x = fit(knots, xs, breaks);
        UnivariateFunction z = fit(knots, zs, breaks);
        double front = knots[nose];
        double end = knots[last];
        return new PlacedSection(name, wrap -> {
            double t = Scalars.clamp(front - wrap * (wrap > 0 ? front : end - front), 0, end);
            return new Vec3(x.value(t), 0, z.value(t));
        });
    }

    /**
     * Returns the integral of ∛κ ds up to each knot. In that parameter a parabola is a polynomial, so the spline follows a
     * tight nose through few points.
     */
    private static double[] affineLengths(
            PolynomialSplineFunction x, PolynomialSplineFunction z, double leastCurvature) {
        double[] knots = x.getKnots();
        PolynomialSplineFunction dx = x.polynomialSplineDerivative();
        PolynomialSplineFunction dz = z.polynomialSplineDerivative();
        PolynomialSplineFunction ddx = dx.polynomialSplineDerivative();
        PolynomialSplineFunction ddz = dz.polynomialSplineDerivative();
        double[] lengths = new double[knots.length];
        for (int i = 1; i < knots.length; i++) {
            double step = (knots[i] - knots[i - 1]) / SAMPLES;
            lengths[i] = lengths[i - 1];
            for (int k = 0; k < SAMPLES; k++) {
                double t = knots[i - 1] + (k + 0.5) * step;
                double turning = dx.value(t) * ddz.value(t) - dz.value(t) * ddx.value(t);
                double cube = Math.pow(Math.hypot(dx.value(t), dz.value(t)), 3);
                lengths[i] += step * Math.cbrt(Math.hypot(turning, leastCurvature * cube));
            }
        }
        return lengths;
    }

    /** Returns it turned nose up about its leading edge, and with that at a point. */
    public PlacedSection moved(Vec3 nose, double angle) {
        Vec3 from = leadingEdge();
        Vec3 rotation = new Vec3(0, angle, 0);
        return new PlacedSection(
                name, wrap -> nose.plus(outline.apply(wrap).minus(from).rotated(rotation)));
    }

    @Override
    public String type() {
        return "airfoil";
    }

    @Override
    public List<String> surfaces() {
        return List.of(Tags.SKIN);
    }

    @Override
    public Vec3 leadingEdge() {
        return outline.apply(0);
    }

    @Override
    public double chord() {
        return chordLine().length();
    }

    @Override
    public Vec3 point(double wrap) {
        Vec3 gap = outline.apply(1).minus(outline.apply(-1));
        return outline.apply(wrap).plus(-0.5 * Math.signum(wrap) * Math.pow(Math.sin(Math.PI / 2 * wrap), 4), gap);
    }

    @Override
    public Vec3 openPoint(double wrap) {
        return outline.apply(wrap);
    }

    /** Offers the chord times a span of one metre, and the quarter chord. */
    @Override
    public Optional<Reference> reference() {
        return Optional.of(new Reference(chord(), chord(), 1, leadingEdge().plus(0.25, chordLine())));
    }

    private Vec3 chordLine() {
        return outline.apply(1).plus(outline.apply(-1)).times(0.5).minus(leadingEdge());
    }

    private static double turn(Vec3[] p, int i) {
        if (i == 0 || i == p.length - 1) {
            return 0;
        }
        Vec3 before = p[i].minus(p[i - 1]);
        Vec3 after = p[i + 1].minus(p[i]);
        return Math.atan2(before.cross(after).length(), before.dot(after));
    }

    private static PolynomialSplineFunction fit(double[] arc, double[] values, List<Integer> breaks) {
        List<PolynomialFunction> pieces = new ArrayList<>();
        for (int k = 1; k < breaks.size(); k++) {
            double[] knots = Arrays.copyOfRange(arc, breaks.get(k - 1), breaks.get(k) + 1);
            double[] heights = Arrays.copyOfRange(values, breaks.get(k - 1), breaks.get(k) + 1);
            PolynomialSplineFunction spline = knots.length > 2
                    ? new SplineInterpolator().interpolate(knots, heights)
                    : new LinearInterpolator().interpolate(knots, heights);
            pieces.addAll(List.of(spline.getPolynomials()));
        }
        return new PolynomialSplineFunction(arc, pieces.toArray(PolynomialFunction[]::new));
    }
}
