package org.kutta.viscous.core;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.kutta.api.InputException;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.numerics.dense.StoredArrays;

/**
 * A method's restart file: the {@link StoredArrays} form, and then its CRC-32. The format's number holds three letters for the
 * method and a byte for the version.
 *
 * @param ending of the file's name
 * @param remedy what to tell a user whose file does not fit
 */
public record RestartFile(int format, String ending, String remedy) {
    /** The option that names the file. */
    public static final String KEY = "restart";

    private static final long LARGEST = 1L << 30;

    public byte[] write(List<double[]> arrays) {
        byte[] body = StoredArrays.write(format, arrays);
        return ByteBuffer.allocate(body.length + Integer.BYTES)
                .put(body)
                .putInt(checksum(body))
                .array();
    }

    public Attachment attachment(List<double[]> arrays) {
        return new Attachment(KEY, ending, write(arrays));
    }

    /** Returns nothing if the bytes are of another format, or are damaged. */
    public Optional<List<double[]>> parse(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return Optional.empty();
        }
        byte[] body = Arrays.copyOf(bytes, bytes.length - Integer.BYTES);
        return ByteBuffer.wrap(bytes).getInt(body.length) == checksum(body)
                ? StoredArrays.read(format, body)
                        .filter(arrays ->
                                arrays.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
                : Optional.empty();
    }

    /**
     * Reads the file that the option names.
     *
     * @throws InputException if it is not a whole file of this format
     */
    public List<double[]> read(Settings options) {
        try {
            Path file = options.file(KEY);
            byte[] bytes = Files.size(file) > LARGEST ? new byte[0] : Files.readAllBytes(file);
            if (bytes.length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt() != format) {
                throw fault(options, "is not of this method, or is of a later release");
            }
            return parse(bytes).orElseThrow(() -> fault(options, "is cut short or damaged, as by a copy in text mode"));
        } catch (IOException e) {
            throw fault(options, "cannot be read");
        }
    }

    /** Copies stored arrays into a method's own, and tells whether their number and lengths agree. */
    public static boolean fill(List<double[]> stored, List<double[]> fields) {
        if (stored.size() != fields.size()
                || IntStream.range(0, stored.size()).anyMatch(n -> stored.get(n).length != fields.get(n).length)) {
            return false;
        }
        for (int n = 0; n < stored.size(); n++) {
            System.arraycopy(stored.get(n), 0, fields.get(n), 0, stored.get(n).length);
        }
        return true;
    }

    /** Tells whether the numbers that identify two cases agree, to a relative tolerance. */
    public static boolean matches(double[] stored, double[] expected, double tolerance) {
        return stored.length == expected.length
                && IntStream.range(0, stored.length)
                        .allMatch(n -> Math.abs(stored[n] - expected[n]) <= tolerance * Math.abs(expected[n]));
    }

    public InputException fault(Settings options, String what) {
        return new InputException(options.fault(KEY, "The restart file " + what + ".", remedy));
    }

    private static int checksum(byte[] bytes) {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        return (int) sum.getValue();
    }
}
