package org.kutta.viscous.marching;

import java.util.List;
import java.util.OptionalDouble;

/** The surfaces on which the flow is marched, numbered by a coordinate s that is about a distance along the duct. */
interface Surfaces {
    /** The choice of them. */
    enum Kind {
        PLANES,
        ORTHOGONAL
    }

    /** Returns x and the radius of the cells' faces, from the inner side to the outer. */
    double[][] points(double s);

    /** Returns s where the inner side, 0, or the outer first reaches an x; or nothing if it never does. */
    OptionalDouble station(int side, double x);

    double start();

    double end();

    /** Returns where a wall bends sharply. */
    List<Double> corners();
}
