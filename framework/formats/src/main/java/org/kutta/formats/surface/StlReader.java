package org.kutta.formats.surface;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;
import org.osgi.service.component.annotations.Component;

/** Reads STL, as text or binary. The order of the corners gives the outside; stored normals are not used. */
@Component(service = FormatReader.class)
public final class StlReader extends NamedReader<SurfaceModel> {
    static final int HEADER_BYTES = 80;
    static final int FACET_BYTES = 50;

    private static final int FIRST_FACET = HEADER_BYTES + Integer.BYTES;

    public StlReader() {
        super("read.surface.stl", SurfaceModel.class, "STL (.stl)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        if (isText(content) || declaredBytes(content) == content.length) {
            return BY_CONTENT;
        }
        return Source.extension(file).equals("stl") ? BY_NAME : NO;
    }

    private static boolean isText(byte[] content) {
        String head = Text.head(content);
        return head.contains("facet") && head.contains("vertex") && head.contains("loop");
    }

    private static long declaredBytes(byte[] bytes) {
        return bytes.length < FIRST_FACET
                ? -1
                : FIRST_FACET
                        + FACET_BYTES
                                * Integer.toUnsignedLong(littleEndian(bytes).getInt(HEADER_BYTES));
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        byte[] bytes = source.unpack(content);
        // Many binary files also begin with "solid", so the length and the zero bytes decide.
        boolean binary = declaredBytes(bytes) == bytes.length
                || (bytes.length >= FIRST_FACET
                        && !isText(bytes)
                        && Text.head(bytes).indexOf(0) >= 0);
        double[] xyz = binary ? binary(source, bytes) : text(Text.read(source, bytes));
        Welder welder = new Welder(source, xyz);
        for (int corner = 0; corner < xyz.length / 3; corner += 3) {
            welder.add(corner, corner + 1, corner + 2);
        }
        return welder.model();
    }

    private static double[] binary(Source source, byte[] bytes) {
        long declared = declaredBytes(bytes);
        if (declared > bytes.length || bytes.length - declared >= FACET_BYTES) {
            throw source.fault(
                    0,
                    "The binary STL declares " + (declared - FIRST_FACET) / FACET_BYTES + " triangles but holds "
                            + (bytes.length - FIRST_FACET) / FACET_BYTES + ".",
                    "Export or copy it again.");
        }
        ByteBuffer buffer = littleEndian(bytes);
        double[] xyz = new double[9 * buffer.getInt(HEADER_BYTES)];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = buffer.getFloat(FIRST_FACET + i / 9 * FACET_BYTES + (3 + i % 9) * Float.BYTES);
        }
        return xyz;
    }

    private static double[] text(Text text) {
        Words words = new Words(new Fields(text), 1);
        DoubleStream.Builder xyz = DoubleStream.builder();
        int corners = -1;
        boolean ended = false;
        while (words.hasNext()) {
            switch (words.word().toLowerCase(Locale.ROOT)) {
                case "solid" -> {
                    ended = false;
                    skipName(words);
                }
                case "endsolid" -> ended = true;
                case "outer" -> {
                    requireTriangle(words, corners < 0 ? 3 : corners);
                    corners = 0;
                }
                case "vertex" -> {
                    if (corners >= 0 && !ended) {
                        Arrays.stream(words.numbers(3, "a vertex")).forEach(xyz);
                        if (words.hasNextOnLine() && words.hasNumber()) {
                            throw words.fault("A vertex has more than three numbers.", "Use one decimal mark.");
                        }
                        corners++;
                    }
                }
                case "endloop" -> requireTriangle(words, corners);
                default -> {}
            }
        }
        requireTriangle(words, corners < 0 ? 3 : corners);
        if (!ended && corners >= 0) {
            text.source().warn(text.lines(), "The file has no endsolid, so it may be cut short.", "Export it again.");
        }
        return xyz.build().toArray();
    }

    private static void skipName(Words words) {
        while (words.hasNextOnLine() && !words.peek().equalsIgnoreCase("facet")) {
            words.word();
        }
    }

    private static void requireTriangle(Words words, int corners) {
        if (corners != 3) {
            throw words.fault("A facet does not have three vertices.", "Export the file again, as triangles.");
        }
    }
}
