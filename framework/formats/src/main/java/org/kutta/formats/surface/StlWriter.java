package org.kutta.formats.surface;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.NamedWriter;
import org.osgi.service.component.annotations.Component;

/** Writes the whole vehicle as binary STL, without its wakes. */
@Component(service = FormatWriter.class)
public final class StlWriter extends NamedWriter<SurfaceModel> {
    public StlWriter() {
        super("surface", SurfaceModel.class, "stl");
    }

    @Override
    public void write(SurfaceModel model, OutputStream out) throws IOException {
        List<List<Vec3>> triangles = new ArrayList<>();
        for (Facets.Facet facet : Facets.of(model)) {
            if (!facet.wake()) {
                triangles.addAll(triangles(facet.corners()));
            }
        }
        ByteBuffer bytes = ByteBuffer.allocate(
                        StlReader.HEADER_BYTES + Integer.BYTES + StlReader.FACET_BYTES * triangles.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("Kutta surface".getBytes(StandardCharsets.US_ASCII)).position(StlReader.HEADER_BYTES);
        bytes.putInt(triangles.size());
        for (List<Vec3> corners : triangles) {
            put(
                    bytes,
                    Welder.turn(corners.get(0), corners.get(1), corners.get(2)).unit());
            corners.forEach(corner -> put(bytes, corner));
            bytes.putShort((short) 0);
        }
        out.write(bytes.array());
    }

    /** Cuts a quadrilateral along the diagonal that leaves its halves best aligned, so mirror images match. */
    private static List<List<Vec3>> triangles(List<Vec3> corners) {
        if (corners.size() == 3) {
            return List.of(corners);
        }
        Vec3 a = corners.get(0);
        Vec3 b = corners.get(1);
        Vec3 c = corners.get(2);
        Vec3 d = corners.get(3);
        return Welder.turn(a, b, c).dot(Welder.turn(a, c, d))
                        >= Welder.turn(a, b, d).dot(Welder.turn(b, c, d))
                ? List.of(List.of(a, b, c), List.of(a, c, d))
                : List.of(List.of(a, b, d), List.of(b, c, d));
    }

    private static void put(ByteBuffer bytes, Vec3 vector) {
        bytes.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }
}
