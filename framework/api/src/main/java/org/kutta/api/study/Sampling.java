package org.kutta.api.study;

import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/** Spreads the points of a sweep through a box. Its id begins with {@code sample.}, which users may leave out. */
@ConsumerType
public interface Sampling extends Variant {
    /**
     * Returns points whose coordinates lie from 0 to 1. The same arguments always give the same points.
     *
     * @throws InputException if it cannot make so many dimensions
     */
    List<double[]> points(int count, int dimensions, int seed);
}
