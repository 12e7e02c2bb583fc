package org.kutta.geometry.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;

/**
 * A body whose cross-sections are superellipses, |y/a|ⁿ + |z/b|ⁿ = 1.
 *
 * <p>A point of its skin is given by x, in vehicle axes, and an angle that is 0 to starboard and π/2 at the top. Even
 * steps of that angle crowd where the cross-section is most curved.
 *
 * @param origin added to the coordinates of the curves
 * @param nose x of the front end, before the origin is added
 * @param tail x of the back end, likewise
 */
public record BodyShape(
        Vec3 origin, double nose, double tail, Curve halfWidth, Curve halfHeight, Curve centreHeight, Curve exponent) {
    private static final double CREASE = Math.toRadians(3);
    private static final int SAMPLES = 200;

    public double front() {
        return origin.x() + nose;
    }

    public double back() {
        return origin.x() + tail;
    }

    public double length() {
        return tail - nose;
    }

    public Vec3 centre(double x) {
        return new Vec3(x, origin.y(), origin.z() + centreHeight.at(local(x)));
    }

    /** Returns the larger of the half width and the half height. */
    public double radius(double x) {
        return Math.max(halfWidth.at(local(x)), halfHeight.at(local(x)));
    }

    public double halfHeightAt(double x) {
        return halfHeight.at(local(x));
    }

    /** Returns the body with its roof (side 1) or its keel (side −1) moved outward by a function of x. */
    public BodyShape swollen(DoubleUnaryOperator rise, double side) {
        DoubleUnaryOperator half = at -> 0.5 * rise.applyAsDouble(at + origin.x());
        return new BodyShape(
                origin,
                nose,
                tail,
                halfWidth,
                halfHeight.plus(half),
                centreHeight.plus(at -> side * half.applyAsDouble(at)),
                exponent);
    }

    /** Returns x of the largest cross-section. */
    public double widest() {
        return Arrays.stream(Scalars.tabulate(SAMPLES, i -> front() + length() * i / SAMPLES))
                .boxed()
                .max(Comparator.comparingDouble(x -> halfWidth.at(local(x)) * halfHeight.at(local(x))))
                .map(x -> Scalars.least(
                        at -> -halfWidth.at(local(at)) * halfHeight.at(local(at)),
                        x - length() / SAMPLES,
                        x + length() / SAMPLES))
                .orElseThrow();
    }

    public Vec3 point(double x, double angle) {
        double at = local(x);
        double n = exponent.at(at);
        double polar = polar(angle, n);
        double cos = Math.cos(polar);
        double sin = Math.sin(polar);
        double norm = norm(cos, sin, n);
        return centre(x).plus(new Vec3(0, halfWidth.at(at) * cos / norm, halfHeight.at(at) * sin / norm));
    }

    /** Returns the angle, from −π to π, at which a point lies. */
    public double angle(Vec3 point) {
        double at = local(point.x());
        Vec3 offset = point.minus(centre(point.x()));
        double polar = Math.atan2(offset.z() * halfWidth.at(at), offset.y() * halfHeight.at(at));
        double n = exponent.at(at);
        return n <= 2 ? polar : Scalars.root(angle -> polar(angle, n) - polar, polar - 1, polar + 1);
    }

    /** Returns roughly how far a point is outside the cross-section at its x, or at the nearer end; negative inside. */
    public double sideClearance(Vec3 point) {
        double at = local(point.x());
        Vec3 offset = point.minus(centre(point.x()));
        double a = halfWidth.at(at);
        double b = halfHeight.at(at);
        if (a == 0 || b == 0) {
            return offset.length();
        }
        return (norm(offset.y() / a, offset.z() / b, exponent.at(at)) - 1) * Math.min(a, b);
    }

    /** Returns roughly how far a point is outside the body; negative inside. */
    public double clearance(Vec3 point) {
        return Math.max(sideClearance(point), Math.max(front() - point.x(), point.x() - back()));
    }

    /** Returns x of the corners in its lines, in order. */
    public double[] creases() {
        return Stream.of(halfWidth, halfHeight, centreHeight)
                .flatMapToDouble(curve -> Arrays.stream(curve.corners(CREASE)))
                .map(x -> x + origin.x())
                .sorted()
                .distinct()
                .toArray();
    }

    public BodyShape mirrored() {
        return new BodyShape(origin.mirrored(), nose, tail, halfWidth, halfHeight, centreHeight, exponent);
    }

    /** Returns x without the origin, exactly at the ends, where a round nose magnifies rounding. */
    private double local(double x) {
        return x <= front() ? nose : x >= back() ? tail : x - origin.x();
    }

    /** Slows the polar angle at the corners of a boxy section. */
    private static double polar(double angle, double exponent) {
        return angle + 0.7 * Math.max(0, 1 - 2 / exponent) * Math.sin(4 * angle) / 4;
    }

    private static double norm(double y, double z, double exponent) {
        return exponent == 2
                ? Math.sqrt(y * y + z * z)
                : Math.pow(Math.pow(Math.abs(y), exponent) + Math.pow(Math.abs(z), exponent), 1 / exponent);
    }
}
