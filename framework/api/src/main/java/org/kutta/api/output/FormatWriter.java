package org.kutta.api.output;

import java.io.IOException;
import java.io.OutputStream;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Writes one contract type in one file format. The caller owns the file, and puts it in place only when it is whole.
 *
 * @param <T> what it writes
 */
@ConsumerType
public interface FormatWriter<T> extends Variant {
    /** Returns what it writes. With the ending, it decides which writer gets a value. */
    Class<T> type();

    /** Returns the file ending, in lower case and without the dot. */
    String extension();

    /**
     * Writes the value and leaves the stream open.
     *
     * @throws InputException if the format cannot hold the value
     */
    void write(T value, OutputStream out) throws IOException;
}
