package org.kutta.acoustics.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;

/** A vector that repeats once a revolution, as a Fourier series in the azimuth. */
public final class Periodic {
    public static final Periodic ZERO = new Periodic(new Vec3[] {Vec3.ZERO}, new Vec3[] {Vec3.ZERO});

    private final Vec3[] cosines;
    private final Vec3[] sines;

    private Periodic(Vec3[] cosines, Vec3[] sines) {
        this.cosines = cosines;
        this.sines = sines;
    }

    /** Returns the series through values at evenly spaced azimuths, the first of which is zero. */
    public static Periodic through(List<Vec3> values) {
        int n = values.size();
        Vec3[] cosines = new Vec3[n / 2 + 1];
        Vec3[] sines = new Vec3[cosines.length];
        for (int order = 0; order < cosines.length; order++) {
            double weight = (order == 0 || 2 * order == n ? 1.0 : 2.0) / n;
            cosines[order] = Vec3.ZERO;
            sines[order] = Vec3.ZERO;
            for (int k = 0; k < n; k++) {
                double angle = 2 * Math.PI * order * k / n;
                cosines[order] = cosines[order].plus(weight * Math.cos(angle), values.get(k));
                sines[order] = sines[order].plus(weight * Math.sin(angle), values.get(k));
            }
        }
        return new Periodic(cosines, sines);
    }

    /** Returns the highest order. */
    public int order() {
        return cosines.length - 1;
    }

    public Vec3 cosine(int order) {
        return cosines[order];
    }

    public Vec3 sine(int order) {
        return sines[order];
    }

    public Periodic times(double factor) {
        UnaryOperator<Vec3[]> scaled =
                terms -> Arrays.stream(terms).map(term -> term.times(factor)).toArray(Vec3[]::new);
        return new Periodic(scaled.apply(cosines), scaled.apply(sines));
    }

    /** Returns the value at the azimuth with this cosine and sine, or its derivative by the azimuth. */
    public Vec3 at(double cos, double sin, boolean derivative) {
        Vec3 sum = derivative ? Vec3.ZERO : cosines[0];
        double c = cos;
        double s = sin;
        for (int order = 1; order < cosines.length; order++) {
            sum = derivative
                    ? sum.plus(-order * s, cosines[order]).plus(order * c, sines[order])
                    : sum.plus(c, cosines[order]).plus(s, sines[order]);
            double next = c * cos - s * sin;
            s = s * cos + c * sin;
            c = next;
        }
        return sum;
    }
}
