package org.kutta.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.text.Lines;
import org.osgi.service.component.annotations.Component;

/** Writes cells and their fields as a binary legacy VTK unstructured grid. */
@Component(service = FormatWriter.class)
public final class FieldVtkWriter extends NamedWriter<FieldMesh> {
    private static final int TRIANGLE = 5;
    private static final int POLYGON = 7;
    private static final int QUAD = 9;
    private static final int TETRAHEDRON = 10;
    private static final int HEXAHEDRON = 12;

    public FieldVtkWriter() {
        super("field", FieldMesh.class, "vtk");
    }

    @Override
    public void write(FieldMesh mesh, OutputStream out) throws IOException {
        double[] points = mesh.points();
        int[] offsets = mesh.offsets();
        int[] corners = mesh.corners();
        int cells = mesh.cells();
        int[] connectivity = new int[cells + offsets[cells] - offsets[0]];
        int[] types = new int[cells];
        int next = 0;
        for (int cell = 0; cell < cells; cell++) {
            int size = offsets[cell + 1] - offsets[cell];
            connectivity[next] = size;
            System.arraycopy(corners, offsets[cell], connectivity, next + 1, size);
            next += size + 1;
            types[cell] = cellType(mesh.kind(), size);
        }
        line(out, "# vtk DataFile Version 3.0");
        line(out, "Kutta ", Lines.single(mesh.name(), 60));
        line(out, "BINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS ", points.length / 3, " double");
        doubles(out, points);
        line(out, "CELLS ", cells, " ", connectivity.length);
        integers(out, connectivity);
        line(out, "CELL_TYPES ", cells);
        integers(out, types);
        fields(out, mesh, Field.Site.CELL, cells);
        fields(out, mesh, Field.Site.POINT, points.length / 3);
    }

    private static int cellType(FieldMesh.Kind kind, int corners) {
        if (kind == FieldMesh.Kind.VOLUME) {
            return corners == 4 ? TETRAHEDRON : HEXAHEDRON;
        }
        return corners == 3 ? TRIANGLE : corners == 4 ? QUAD : POLYGON;
    }

    /** VTK reads only the first SCALARS by default, so the other fields go in a FIELD block, which it reads whole. */
    private static void fields(OutputStream out, FieldMesh mesh, Field.Site site, int count) throws IOException {
        List<Field> fields = new ArrayList<>();
        for (Field field : mesh.fields()) {
            if (field.site() == site) {
                fields.add(field);
            }
        }
        if (fields.isEmpty()) {
            return;
        }
        line(out, site == Field.Site.CELL ? "CELL_DATA " : "POINT_DATA ", count);
        if (fields.get(0).width() == 1) {
            Field first = fields.remove(0);
            line(out, "SCALARS ", name(first), " double 1\nLOOKUP_TABLE default");
            doubles(out, first.values());
        }
        if (!fields.isEmpty()) {
            line(out, "FIELD fields ", fields.size());
        }
        for (Field field : fields) {
            line(out, name(field), " ", field.width(), " ", count, " double");
            doubles(out, field.values());
        }
    }

    /** Encodes blanks and other special bytes as {@code %20}, which VTK decodes. */
    private static String name(Field field) {
        StringBuilder name = new StringBuilder();
        for (byte b : field.quantity().name().getBytes(StandardCharsets.UTF_8)) {
            if (b > ' ' && b < 0x7F && b != '%' && b != '"') {
                name.append((char) b);
            } else {
                name.append('%').append(Character.forDigit((b >> 4) & 0xF, 16)).append(Character.forDigit(b & 0xF, 16));
            }
        }
        return name.isEmpty() ? "field" : name.toString();
    }

    private static void line(OutputStream out, Object... pieces) throws IOException {
        StringBuilder line = new StringBuilder();
        for (Object piece : pieces) {
            line.append(piece);
        }
        out.write(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void doubles(OutputStream out, double[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
        out.write('\n');
    }

    private static void integers(OutputStream out, int[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        out.write(bytes.array());
        out.write('\n');
    }
}
