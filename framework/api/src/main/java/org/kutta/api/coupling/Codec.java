package org.kutta.api.coupling;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that puts the values of a port's type into the run store.
 *
 * <p>Most types need none. The store itself keeps numbers, flags, strings, arrays, lists, maps and optionals, and the
 * public records and enums of the contracts that are made of these. If a linked output can be stored neither way, its
 * step is solved again in each run.
 *
 * @param <T> the type stored
 */
@ConsumerType
public interface Codec<T> extends Variant {
    /** Returns the type. The codec also receives values of its subtypes. */
    Class<T> type();

    /** Writes all that {@link #read} needs to make an equal value. */
    void write(T value, DataOutput out) throws IOException;

    /** Reads what {@link #write} of the same bundle content wrote, so the bytes need no version of their own. */
    T read(DataInput in) throws IOException;
}
