package org.kutta.formats.surface;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;
import org.osgi.service.component.annotations.Component;

/** Reads Cart3D's triangulation, as text or Fortran records: two counts, the vertices, and triangles numbered from 1. */
@Component(service = FormatReader.class)
public final class TriReader extends NamedReader<SurfaceModel> {
    public TriReader() {
        super("read.surface.tri", SurfaceModel.class, "Cart3D triangles (.tri)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return List.of("tri", "triq").contains(Source.extension(file)) ? BY_NAME : NO;
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer bytes = ByteBuffer.wrap(content).order(order);
            if (content.length > 20 && (bytes.getInt(0) == 8 || bytes.getInt(0) == 12)) {
                return readRecords(source, bytes);
            }
        }
        Words words = new Words(new Fields(Text.read(source, content)), 1);
        words.skipTitle();
        int vertices = words.whole("the vertex count", 3, Integer.MAX_VALUE);
        int triangles = words.whole("the triangle count", 1, Integer.MAX_VALUE);
        boolean hasFlow = words.hasNextOnLine();
        words.skipRestOfLine();
        Welder welder = new Welder(source, words.numbers(3L * vertices, "the vertices"));
        for (int i = 0; i < triangles; i++) {
            int[] corners = new int[3];
            Arrays.setAll(corners, corner -> words.whole("a triangle's corners", 1, vertices) - 1);
            welder.add(corners);
        }
        int tags = words.remainingNumbers().length;
        if (tags > 0 && tags != triangles && !hasFlow) {
            throw words.fault(
                    "After the " + triangles + " triangles come " + tags + " numbers, not one component tag each.",
                    "Check the counts on the first line.");
        }
        words.skipNotes();
        return welder.model();
    }

    /** Coordinates are in single or double precision, as the length of their record shows. Later records are not needed. */
    private static SurfaceModel readRecords(Source source, ByteBuffer bytes) {
        ByteBuffer counts = record(source, bytes);
        long vertices = counts.getInt();
        long triangles = counts.getInt();
        ByteBuffer coordinates = record(source, bytes);
        ByteBuffer corners = record(source, bytes);
        boolean single = coordinates.remaining() == 12 * vertices;
        if (triangles < 1
                || !(single || coordinates.remaining() == 24 * vertices)
                || corners.remaining() != 12 * triangles) {
            throw damaged(
                    source,
                    "Its records do not hold the " + vertices + " vertices and " + triangles
                            + " triangles that it declares.");
        }
        double[] xyz = new double[(int) (3 * vertices)];
        Arrays.setAll(xyz, k -> single ? coordinates.getFloat() : coordinates.getDouble());
        if (!Arrays.stream(xyz).allMatch(Double::isFinite)) {
            throw damaged(source, "A coordinate is not a finite number.");
        }
        Welder welder = new Welder(source, xyz);
        while (corners.hasRemaining()) {
            int[] triangle = {corners.getInt() - 1, corners.getInt() - 1, corners.getInt() - 1};
            if (Arrays.stream(triangle).anyMatch(corner -> corner < 0 || corner >= vertices)) {
                throw damaged(source, "A triangle has a corner that is not among the " + vertices + " vertices.");
            }
            welder.add(triangle);
        }
        return welder.model();
    }

    private static ByteBuffer record(Source source, ByteBuffer bytes) {
        return Records.next(bytes).orElseThrow(() -> damaged(source, "A Fortran record is cut short."));
    }

    private static InputException damaged(Source source, String cause) {
        return source.fault(0, cause, "Export the triangulation again.");
    }
}
