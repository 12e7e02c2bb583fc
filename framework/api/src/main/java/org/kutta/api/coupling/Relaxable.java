package org.kutta.api.coupling;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A port's value that a coupling loop can measure and blend. At least one link of every loop must carry such a value, or
 * a plain number.
 *
 * <p>A loop compares each pass with the last by the Euclidean norm of the numbers, so they should be of like size.
 *
 * @param <T> the implementing type
 */
@ConsumerType
public interface Relaxable<T> {
    /** Returns the numbers that change from pass to pass. Their count and order must not. */
    double[] flatten();

    /** Returns a value like this one that holds other numbers, in the order of {@link #flatten()}. */
    T rebuild(double[] numbers);
}
