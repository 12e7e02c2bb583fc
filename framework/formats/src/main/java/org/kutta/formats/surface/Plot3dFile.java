package org.kutta.formats.surface;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.input.FormatReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;

/** The blocks of a PLOT3D grid: formatted, Fortran unformatted or plain binary, of either byte order and precision. */
final class Plot3dFile {
    private static final List<String> ENDINGS =
            List.of("p3d", "xyz", "x", "g", "grd", "fmt", "ufmt", "bin", "p3dfmt", "p3dbin", "p2dfmt", "p2d", "plot3d");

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

    /** Does the work of {@link FormatReader#recognises}. */
    static int recognises(Path file, byte[] content) {
        if (ENDINGS.contains(Source.extension(file))) {
            return FormatReader.BY_NAME;
        }
        long sizes = Text.head(content)
                .lines()
                .limit(2)
                .filter(line -> line.matches("[\\s,]*([0-9*]+[\\s,]*){1,3}+"))
                .count();
        return sizes == 2 ? FormatReader.FALLBACK : FormatReader.NO;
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
            ByteBuffer data = Records.joined(ByteBuffer.wrap(bytes).order(order));
            // Blanking comes last: a plane grid in double precision is as long as a blanked surface in single.
            for (int flag : new int[] {0, Integer.BYTES}) {
                for (Plot3dLayout layout : Plot3dLayout.candidates(i -> data.getInt(4 * i), data.limit() / 4)) {
                    for (int real : new int[] {Float.BYTES, Double.BYTES}) {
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

    Plot3dLayout layout() {
        return layout;
    }

    /** Returns a block's every x, then every y, then every z, with the first index running fastest. */
    double[] coordinates(int block) {
        return coordinates.get(block);
    }

    /** Tells whether it is a surface in three dimensions, rather than a grid for the flow. */
    boolean isSurface() {
        return layout.dimensions() == 3 && layout.blocks().get(0).contains(1);
    }

    /** Returns the blocks of a grid for the flow. In two dimensions the file's y becomes z. */
    List<GridBlock> volumeBlocks(Source source) {
        List<GridBlock> blocks = new ArrayList<>();
        for (List<Integer> sizes : layout.blocks()) {
            double[] values = coordinates(blocks.size());
            String name = "Block " + (blocks.size() + 1);
            if (sizes.subList(0, layout.dimensions()).contains(1)) {
                throw source.fault(0, name + " has no cells.", "Keep surfaces and volumes in files of their own.");
            }
            if (!Arrays.stream(values).allMatch(Double::isFinite)) {
                throw source.fault(0, name + " has a point that is not finite.", "Export the grid again.");
            }
            int points = values.length / layout.dimensions();
            int last = values.length - points;
            blocks.add(new GridBlock(sizes.get(0), sizes.get(1), sizes.get(2), (i, j, k) -> {
                int at = i + sizes.get(0) * (j + sizes.get(1) * k);
                return new Vec3(values[at], last == points ? 0 : values[points + at], values[last + at]);
            }));
        }
        return blocks;
    }

    boolean hasBlankedPoints() {
        return blanked;
    }
}
