package org.kutta.formats.surface;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.results.FieldVtkWriter;
import org.osgi.service.component.annotations.Component;

/** Writes the whole vehicle as VTK, with cell fields that mark wakes and number the patches. */
@Component(service = FormatWriter.class)
public final class SurfaceVtkWriter extends NamedWriter<SurfaceModel> {
    public SurfaceVtkWriter() {
        super("surface", SurfaceModel.class, "vtk");
    }

    @Override
    public void write(SurfaceModel model, OutputStream out) throws IOException {
        List<Facets.Facet> facets = Facets.of(model);
        Map<Vec3, Integer> points = new LinkedHashMap<>();
        IntStream.Builder corners = IntStream.builder();
        int[] offsets = new int[facets.size() + 1];
        for (int i = 0; i < facets.size(); i++) {
            for (Vec3 corner : facets.get(i).corners()) {
                // Adding zero turns the -0.0 of a mirror image into 0.0.
                corners.add(points.computeIfAbsent(corner.plus(Vec3.ZERO), point -> points.size()));
            }
            offsets[i + 1] = offsets[i] + facets.get(i).corners().size();
        }
        double[] xyz = new double[3 * points.size()];
        points.forEach((point, index) -> point.store(xyz, index));
        List<Field> fields = List.of(
                field("wake", facets, facet -> facet.wake() ? 1 : 0), field("patch", facets, Facets.Facet::patch));
        new FieldVtkWriter()
                .write(
                        new FieldMesh(
                                "surface",
                                FieldMesh.Kind.SURFACE,
                                xyz,
                                offsets,
                                corners.build().toArray(),
                                fields),
                        out);
    }

    private static Field field(String name, List<Facets.Facet> facets, ToDoubleFunction<Facets.Facet> value) {
        return new Field(
                Quantity.of(name, "", name),
                Field.Site.CELL,
                1,
                facets.stream().mapToDouble(value).toArray());
    }
}
