package org.kutta.formats.surface;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.text.Lines;
import org.osgi.service.component.annotations.Component;

/** Writes networks, wakes included, as LaWGS. A half model stays one, with symmetry code 1. */
@Component(service = FormatWriter.class)
public final class LawgsWriter extends NamedWriter<SurfaceModel> {
    public LawgsWriter() {
        super("surface", SurfaceModel.class, "wgs");
    }

    @Override
    public void write(SurfaceModel model, OutputStream out) throws IOException {
        if (!model.meshes().isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "LaWGS holds structured networks only, and this surface has triangles.", "Write STL or VTK."));
        }
        StringBuilder text = new StringBuilder("'Kutta surface'\n");
        int number = 0;
        for (Network network : model.networks()) {
            PointGrid grid = network.grid();
            text.append('\'')
                    .append(Lines.single(network.name(), 78).replace('\'', '_'))
                    .append("'\n");
            text.append(++number).append(' ').append(grid.columns()).append(' ').append(grid.rows());
            text.append(" 0   0 0 0   0 0 0   1 1 1   ");
            text.append(model.mirrored() && !network.liesInSymmetryPlane() ? 1 : 0)
                    .append('\n');
            for (Vec3 point : grid.points()) {
                text.append(point.x())
                        .append(' ')
                        .append(point.y())
                        .append(' ')
                        .append(point.z())
                        .append('\n');
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
