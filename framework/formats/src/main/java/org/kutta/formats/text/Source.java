package org.kutta.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.ReadContext;

/** A file being read, and the way to tell its user about repairs and faults. Lines count from 1; 0 is the whole file. */
public final class Source {
    /** The most bytes that a reader takes, after unpacking. */
    public static final int MOST_BYTES = 512 << 20;

    private static final int LONGEST_QUOTE = 40;

    private final Path path;
    private final ReadContext context;
    private final Set<String> reported = new HashSet<>();

    public Source(Path path, ReadContext context) {
        this.path = path;
        this.context = context;
    }

    /** Returns a file's ending in lower case, without the dot and ignoring {@code .gz}. */
    public static String extension(Path file) {
        String name = unpackedName(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the file's name without its ending. */
    public String stem() {
        String name = unpackedName(path);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    private static String unpackedName(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** Quotes a piece of the file for a message, shortened and without control characters. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("'");
        String stripped = text.strip();
        for (int i = 0; i < Math.min(stripped.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(stripped.charAt(i)) ? ' ' : stripped.charAt(i));
        }
        return quoted.append(stripped.length() > LONGEST_QUOTE ? "...'" : "'").toString();
    }

    /** Returns the first bytes of the content, unpacked if need be, or none if it is damaged. */
    public static byte[] start(byte[] content, int length) {
        try {
            return isPacked(content)
                    ? inflate(content, length)
                    : Arrays.copyOf(content, Math.min(length, content.length));
        } catch (IOException e) {
            return new byte[0];
        }
    }

    /** Returns the content, unpacked if it is gzip, after checking its size. */
    public byte[] unpack(byte[] content) {
        byte[] bytes;
        try {
            bytes = isPacked(content) ? inflate(content, MOST_BYTES + 1) : content;
        } catch (IOException e) {
            throw fault(0, "The gzip archive is damaged or cut short.", "Copy or pack it again.");
        }
        if (bytes.length > MOST_BYTES) {
            throw fault(0, "The file holds more than " + (MOST_BYTES >> 20) + " MB.", "Use a coarser model.");
        }
        return bytes;
    }

    private static boolean isPacked(byte[] content) {
        return content.length > 2 && content[0] == 0x1F && content[1] == (byte) 0x8B;
    }

    private static byte[] inflate(byte[] content, int most) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            return in.readNBytes(most);
        }
    }

    public Path path() {
        return path;
    }

    public Origin at(int line) {
        return new Origin(path.toString(), line);
    }

    public InputException fault(int line, String cause, String remedy) {
        return new InputException(Diagnostic.error(cause, remedy).at(at(line)));
    }

    /** Returns a number that was worked out from the file's own, unless it has overflowed or is a quotient by zero. */
    public double finite(int line, double value) {
        if (!Double.isFinite(value)) {
            throw fault(
                    line,
                    "The numbers here lead to one that is not finite.",
                    "Look for a mistyped exponent, or a scale of zero.");
        }
        return value;
    }

    /** The same, for the points of networks that have been moved, scaled or generated. */
    public SurfaceModel finite(SurfaceModel model) {
        for (Network network : model.networks()) {
            if (!network.grid().points().stream().allMatch(Vec3::isFinite)) {
                throw fault(
                        0,
                        "The network " + quote(network.name()) + " has a point that is not finite.",
                        "Look for a mistyped exponent among its points, and in what moves or scales it.");
            }
        }
        return model;
    }

    /** Reports a repair, at the first line that needed it. */
    public void note(int line, String repair) {
        if (reported.add(repair)) {
            context.report(Diagnostic.note(repair).at(at(line)));
        }
    }

    /** Reports a doubt, at the first line that raised it. */
    public void warn(int line, String cause, String remedy) {
        if (reported.add(cause)) {
            context.report(Diagnostic.warning(cause, remedy).at(at(line)));
        }
    }
}
