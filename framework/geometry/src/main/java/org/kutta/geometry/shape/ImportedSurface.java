package org.kutta.geometry.shape;

import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.SurfaceModel;

/** Networks or triangles from a file, already in vehicle axes and booked to this component. */
public record ImportedSurface(String name, SurfaceModel model) implements Part {
    @Override
    public String type() {
        return "mesh";
    }

    @Override
    public List<String> surfaces() {
        return Stream.concat(
                        model.networks().stream().map(Network::surface),
                        model.meshes().stream().map(mesh -> Tags.SKIN))
                .distinct()
                .toList();
    }
}
