package org.kutta.formats.surface;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;

/** The blocks of a PLOT3D grid: formatted, Fortran unformatted or plain binary, of either byte order and precision. */
final class Plot3dFile {
    private final Plot3dLayout layout;
    private final List<double[]> coordinates = new ArrayList<>();
    private boolean blanked;

    /** Gives the value at a position in the file. */
    private Plot3dFile(
            Plot3dLayout layout,
            int integer,
            int real,
            int flag,
            IntToDoubleFunction reals,
            IntToDoubleFunction flags) {
        this.layout = layout;
        int position = layout.headerLength() * integer;
        for (List<Integer> sizes : layout.blocks()) {
            int points = (int) Plot3dLayout.points(sizes);
            double[] values = new double[layout.dimensions() * points];
            for (int i = 0; i < values.length; i++, position += real) {
                values[i] = reals.applyAsDouble(position);
            }
            for (int i = 0; flag > 0 && i < points; i++, position += flag) {
                blanked |= flags.applyAsDouble(position) == 0;
            }
            coordinates.add(values);
        }
    }

    static Plot3dFile read(Source source, byte[] content) {
        byte[] bytes = source.unpack(content);
        return Text.head(bytes).indexOf(0) >= 0 ? binary(source, bytes) : formatted(Text.read(source, bytes));
    }

    private static Plot3dFile formatted(Text text) {
        Words words = new Words(new Fields(text), 1);
        words.skipTitle();
        double[] values = words.remainingNumbers();
        List<Plot3dLayout> layouts = Plot3dLayout.candidates(i -> values[i], values.length);
        for (Plot3dLayout layout : layouts) {
            for (int flag = 0; flag <= 1; flag++) {
                if (layout.length(1, 1, flag) == values.length) {
                    words.skipNotes();
                    return new Plot3dFile(layout, 1, 1, flag, i -> values[i], i -> values[i]);
                }
            }
        }
        if (layouts.isEmpty()) {
            throw text.source().fault(1, "The file does not start with PLOT3D block sizes.", "Check its format.");
        }
        throw words.fault(
                (words.hasNext() ? Source.quote(words.peek()) + " is not a number. " : "") + "The block sizes call for "
                        + layouts.get(0).length(1, 1, 0) + " numbers, but there are " + values.length + ".",
                "Check the sizes, and that the file is whole.");
    }

    private static Plot3dFile binary(Source source, byte[] bytes) {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            ByteBuffer data = withoutRecordMarkers(ByteBuffer.wrap(bytes).order(order));
            for (Plot3dLayout layout : Plot3dLayout.candidates(i -> data.getInt(4 * i), data.limit() / 4)) {
                for (int real : new int[] {Float.BYTES, Double.BYTES}) {
                    for (int flag : new int[] {0, Integer.BYTES}) {
                        if (layout.length(Integer.BYTES, real, flag) == data.limit()) {
                            IntToDoubleFunction reals = real == Float.BYTES ? data::getFloat : data::getDouble;
                            return new Plot3dFile(layout, Integer.BYTES, real, flag, reals, data::getInt);
                        }
                    }
                }
            }
        }
        throw source.fault(
                0,
                "The binary file's length fits no PLOT3D grid layout.",
                "Check that it is whole, and a grid rather than a solution.");
    }

    /** Fortran brackets each record with its length. A file that is not such records is returned as it is. */
    private static ByteBuffer withoutRecordMarkers(ByteBuffer file) {
        ByteBuffer data = ByteBuffer.allocate(file.limit()).order(file.order());
        int at = 0;
        while (at < file.limit()) {
            int room = file.limit() - at - 2 * Integer.BYTES;
            int length = room < 0 ? -1 : file.getInt(at);
            if (length < 0 || length > room || file.getInt(at + Integer.BYTES + length) != length) {
                return file;
            }
            data.put(file.slice(at + Integer.BYTES, length));
            at += length + 2 * Integer.BYTES;
        }
        return data.flip();
    }

    Plot3dLayout layout() {
        return layout;
    }

    /** Returns a block's every x, then every y, then every z, with the first index running fastest. */
    double[] coordinates(int block) {
        return coordinates.get(block);
    }

    boolean hasBlankedPoints() {
        return blanked;
    }
}
