package org.kutta.api.rotor;

import java.util.List;

/**
 * A section's coefficients against angle of attack, at one Reynolds and Mach number.
 *
 * @param reynolds zero if it is not known
 * @param points in order of rising angle
 */
public record Polar(String name, double reynolds, double mach, List<Entry> points) {
    public Polar {
        points = List.copyOf(points);
    }

    /** One angle of attack. The moment is about the quarter chord, positive nose up. */
    public record Entry(double alpha, double cl, double cd, double cm) {}

    /** The polars of one file. */
    public record Set(List<Polar> polars) {
        public Set {
            polars = List.copyOf(polars);
        }
    }
}
