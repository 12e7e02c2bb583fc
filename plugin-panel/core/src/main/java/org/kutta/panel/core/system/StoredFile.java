package org.kutta.panel.core.system;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.input.Settings;
import org.kutta.numerics.dense.StoredArrays;

/** Reads the files of numbers that the panel methods save for later runs. */
public final class StoredFile {
    private StoredFile() {}

    /**
     * Returns the arrays of the file that an option names.
     *
     * @param what the file should be, as in "a baseline"
     * @throws InputException if it cannot be read, is of another format, or holds a number that is not finite
     */
    public static List<double[]> read(Settings options, String key, int format, String what) {
        try {
            return StoredArrays.read(format, Files.readAllBytes(options.file(key)))
                    .filter(arrays ->
                            arrays.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
                    .orElseThrow(() -> fault(options, key, what));
        } catch (IOException e) {
            throw new InputException(options.fault(key, "The file cannot be read.", "Check its path and permissions."));
        }
    }

    public static InputException fault(Settings options, String key, String what) {
        return new InputException(options.fault(
                key,
                "The file is not " + what + " of this method, or is damaged, or is of a later release.",
                "Save it again, or leave out '" + key + "'."));
    }
}
