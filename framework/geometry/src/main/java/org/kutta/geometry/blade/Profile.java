package org.kutta.geometry.blade;

import java.util.Arrays;
import org.kutta.api.geometry.Airfoil;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.math.Scalars;

/** An airfoil sampled as every blade section is, so that sections can be blended and rescaled. */
public final class Profile {
    private static final int INTERVALS = 30;
    private static final double[] X = Scalars.tabulate(INTERVALS, i -> Scalars.cosine((double) i / INTERVALS));

    private final String name;
    private final double[] camber;
    private final double[] half;
    private final boolean flatBottomed;

    private Profile(String name, double[] camber, double[] half, boolean flatBottomed) {
        this.name = name;
        this.camber = camber;
        this.half = half;
        this.flatBottomed = flatBottomed;
    }

    /** Samples a section, with its trailing edge as blunt as it was given. */
    public static Profile of(String name, Section section) {
        return new Profile(
                name,
                Scalars.tabulate(INTERVALS, i -> section.camber(X[i])),
                Scalars.tabulate(
                        INTERVALS,
                        i -> section.halfThickness(X[i]) + Math.max(0, section.gap()) / 2 * Math.pow(X[i], 4)),
                ClarkY.names(name));
    }

    Profile towards(Profile other, double t) {
        Profile nearer = t < 0.5 ? this : other;
        return new Profile(
                nearer.name,
                Scalars.tabulate(INTERVALS, i -> Scalars.lerp(camber[i], other.camber[i], t)),
                Scalars.tabulate(INTERVALS, i -> Scalars.lerp(half[i], other.half[i], t)),
                nearer.flatBottomed);
    }

    /** Scales the thickness about the camber line. The Clark Y family scales its camber too, and so stays flat below. */
    Profile withThickness(double thickness) {
        double factor = thickness / (2 * Arrays.stream(half).max().orElseThrow());
        return new Profile(
                name,
                flatBottomed ? Scalars.tabulate(INTERVALS, i -> factor * camber[i]) : camber,
                Scalars.tabulate(INTERVALS, i -> factor * half[i]),
                flatBottomed);
    }

    /** Replaces the camber line by the NACA a = 1 line: z = −cl/4π [x ln x + (1 − x) ln(1 − x)]. */
    Profile withDesignLift(double lift) {
        double[] line = new double[INTERVALS + 1];
        for (int i = 1; i < INTERVALS; i++) {
            line[i] = -lift / (4 * Math.PI) * (X[i] * Math.log(X[i]) + (1 - X[i]) * Math.log(1 - X[i]));
        }
        return new Profile(name, line, half, false);
    }

    Airfoil outline() {
        return new Airfoil(
                name,
                Scalars.tabulate(2 * INTERVALS, i -> X[Math.abs(i - INTERVALS)]),
                Scalars.tabulate(
                        2 * INTERVALS,
                        i -> camber[Math.abs(i - INTERVALS)]
                                + Integer.signum(INTERVALS - i) * half[Math.abs(i - INTERVALS)]));
    }
}
