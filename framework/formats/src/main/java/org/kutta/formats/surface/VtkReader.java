package org.kutta.formats.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads the surface cells of legacy VTK polydata and unstructured grids, up to version 5. */
@Component(service = FormatReader.class)
public final class VtkReader extends NamedReader<SurfaceModel> {
    private static final int LAST_LINE_TYPE = 4;
    private static final int STRIP = 6;
    private static final int POLYGON = 7;
    private static final int PIXEL = 8;
    private static final int QUAD = 9;

    public VtkReader() {
        super("read.surface.vtk", SurfaceModel.class, "legacy VTK (.vtk)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        if (Text.head(content).contains("# vtk datafile")) {
            return BY_CONTENT;
        }
        return List.of("vtk", "vtp", "vtu").contains(Source.extension(file)) ? BY_NAME : NO;
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        VtkCursor in = VtkCursor.open(source, source.unpack(content));
        if (!in.skip("DATASET") || !(in.skip("POLYDATA") || in.skip("UNSTRUCTURED_GRID"))) {
            throw in.fault(
                    "The data set is neither POLYDATA nor UNSTRUCTURED_GRID.", "Extract its surface, and save that.");
        }
        double[] xyz = new double[0];
        List<int[]> cells = new ArrayList<>();
        List<Integer> types = new ArrayList<>();
        String keyword = in.word();
        for (; !keyword.isEmpty() && !keyword.endsWith("_DATA"); keyword = in.word()) {
            switch (keyword) {
                case "POINTS" -> xyz = in.array(3L * in.count(), in.word());
                case "CELLS" -> cells.addAll(cells(in));
                case "CELL_TYPES" -> Arrays.stream(in.array(in.count(), "INT")).forEach(type -> types.add((int) type));
                case "POLYGONS", "TRIANGLE_STRIPS", "LINES", "VERTICES" -> {
                    cells.addAll(cells(in));
                    int type = keyword.equals("POLYGONS") ? POLYGON : keyword.endsWith("STRIPS") ? STRIP : 1;
                    types.addAll(Collections.nCopies(Math.max(0, cells.size() - types.size()), type));
                }
                case "FIELD" -> skipField(in);
                default -> {} // metadata and notes
            }
        }
        if (types.size() != cells.size()) {
            throw in.fault("The cells and their types differ in number.", "Export the file again.");
        }
        double[] wake = keyword.equals("CELL_DATA") ? wakeFlags(in, cells.size()) : new double[cells.size()];
        Welder welder = new Welder(source, xyz);
        for (int i = 0; i < cells.size(); i++) {
            if (wake[i] != 0) {
                source.note(0, "Cells marked as wake were left out.");
            } else {
                add(source, welder, types.get(i), cells.get(i));
            }
        }
        return welder.model();
    }

    /** Reads the field by which {@link SurfaceVtkWriter} marks wakes, if it is there. */
    private static double[] wakeFlags(VtkCursor in, int cells) {
        boolean marked = in.count() == cells
                && Stream.of("SCALARS", "WAKE", "DOUBLE", "1", "LOOKUP_TABLE", "DEFAULT")
                        .allMatch(in::skip);
        return marked ? in.array(cells, "DOUBLE") : new double[cells];
    }

    private static void skipField(VtkCursor in) {
        in.word();
        for (int arrays = in.count(); arrays > 0; arrays--) {
            in.word();
            in.array((long) in.count() * in.count(), in.word());
        }
    }

    /** Before version 5 each cell starts with its size; since then, offsets and corners are two arrays. */
    private static List<int[]> cells(VtkCursor in) {
        int count = in.count();
        int size = in.count();
        double[] offsets = in.skip("OFFSETS") ? in.array(count, in.word()) : null;
        double[] corners = in.array(size, offsets != null && in.skip("CONNECTIVITY") ? in.word() : "INT");
        List<int[]> cells = new ArrayList<>();
        double end = 0;
        for (int cell = offsets == null ? 0 : 1; cell < count; cell++) {
            double start = offsets == null ? end + 1 : offsets[cell - 1];
            end = offsets != null ? offsets[cell] : end < size ? start + corners[(int) end] : -1;
            if (!Numbers.isWhole(start, 0, size) || !Numbers.isWhole(end, (int) start, size)) {
                throw in.fault("The cells do not fit their declared size.", "Export the file again.");
            }
            cells.add(Arrays.stream(corners, (int) start, (int) end)
                    .mapToInt(corner -> corner == Math.rint(corner) ? (int) corner : -1)
                    .toArray());
        }
        return cells;
    }

    private static void add(Source source, Welder welder, int type, int[] cell) {
        if (type > QUAD) {
            throw source.fault(
                    0,
                    "The grid has volume or curved cells (VTK type " + type + "), so it is not a plain surface.",
                    "Extract its surface, and save that.");
        }
        if (type <= LAST_LINE_TYPE) {
            source.note(0, "Points and lines among the cells were passed over.");
        } else if (type == STRIP) {
            for (int i = 2; i < cell.length; i++) {
                welder.add(cell[i - 2 + i % 2], cell[i - 1 - i % 2], cell[i]);
            }
        } else if (type == PIXEL && cell.length == 4) {
            welder.add(cell[0], cell[1], cell[3], cell[2]);
        } else {
            welder.add(cell);
        }
    }
}
