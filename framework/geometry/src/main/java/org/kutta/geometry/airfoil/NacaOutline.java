package org.kutta.geometry.airfoil;

import java.util.function.DoubleUnaryOperator;
import org.kutta.api.geometry.Airfoil;
import org.kutta.geometry.math.Scalars;

/** Lays a thickness form at right angles to a mean line, as all NACA families do. */
final class NacaOutline {
    private static final int STEPS = 120;

    private NacaOutline() {}

    static Airfoil of(String name, MeanLine line, DoubleUnaryOperator halfThickness) {
        double[] x = new double[2 * STEPS + 1];
        double[] z = new double[x.length];
        for (int i = 0; i <= STEPS; i++) {
            double station = Scalars.cosine((double) i / STEPS);
            double half = i == 0 ? 0 : halfThickness.applyAsDouble(station);
            double angle = Math.atan(line.slope(station));
            for (int side = -1; side <= 1; side += 2) {
                x[STEPS - side * i] = station - side * half * Math.sin(angle);
                z[STEPS - side * i] = line.height(station) + side * half * Math.cos(angle);
            }
        }
        return new Airfoil(name, x, z);
    }
}
