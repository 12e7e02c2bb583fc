package org.kutta.geometry.volume;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.api.grid.CGridRequest;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.rotor.Propeller;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.Disk;
import org.kutta.geometry.shape.ImportedGrid;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** Chooses the topology of the volume grid that suits a geometry. */
@Component(service = ViewProvider.class)
public final class VolumeGridProvider implements ViewProvider {
    private static final String CHOICES =
            "Grids are made for one airfoil; a wing; a wing on a body; or a body, a nacelle"
                    + " and disks on one axis. Use a method that cuts cells, leave components out, or give a PLOT3D grid as the only component.";

    @Override
    public boolean provides(ViewRequest<?> request) {
        return request instanceof VolumeGrid.Request
                || request instanceof CGridRequest
                || request instanceof VolumeGrid.Around;
    }

    @Override
    public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
        if (request instanceof CGridRequest viscous) {
            return request.viewType().cast(cGrid(geometry.parts(), viscous));
        }
        if (request instanceof VolumeGrid.Around around) {
            VolumeGrid.Symmetry symmetry = around.isSymmetric() ? VolumeGrid.Symmetry.PLANE : VolumeGrid.Symmetry.NONE;
            VolumeGrid.Request alone = new VolumeGrid.Request(around.refinement(), symmetry, false, around.open());
            return request.viewType().cast(view(isolate(geometry, around.part()), alone, diagnostics));
        }
        VolumeGrid.Request wanted = (VolumeGrid.Request) request;
        VolumeGrid grid = grid(geometry, wanted, diagnostics);
        return request.viewType().cast(wanted.symmetry() == VolumeGrid.Symmetry.NONE ? grid.whole() : grid);
    }

    private static VolumeGrid cGrid(List<Part> parts, CGridRequest request) {
        if (parts.size() == 1 && parts.get(0) instanceof ImportedGrid imported) {
            return imported.grid();
        }
        if (parts.size() == 1 && parts.get(0) instanceof AirfoilElement airfoil) {
            return AirfoilCGrid.of(airfoil, request);
        }
        throw new InputException(Diagnostic.error(
                "A C-grid goes round one airfoil.", "Give one airfoil, or one PLOT3D grid, as the only component."));
    }

    private static Geometry isolate(Geometry geometry, String name) {
        Part part = geometry.part(name).orElseThrow();
        Part alone = part instanceof Nacelle nacelle ? nacelle.alone() : new Body(name, ((Body) part).shape(), false);
        Vec3 axis = alone instanceof Nacelle nacelle
                ? nacelle.cowl().origin()
                : ((Body) alone).shape().origin();
        Stream<Disk> disks = geometry.parts().stream()
                .filter(other -> other instanceof Disk || other instanceof Propeller)
                .map(Disk::of)
                .filter(disk ->
                        Math.hypot(disk.centre().y() - axis.y(), disk.centre().z() - axis.z()) <= 1e-9 * disk.radius())
                .map(disk -> new Disk(disk.name(), disk.centre(), disk.radius(), false));
        return new Geometry(Stream.concat(Stream.of(alone), disks).toList());
    }

    private static VolumeGrid grid(Geometry geometry, VolumeGrid.Request request, Consumer<Diagnostic> diagnostics) {
        List<Part> parts = geometry.parts();
        List<Wing> wings = geometry.parts(Wing.class);
        List<Body> bodies = geometry.parts(Body.class);
        if (parts.size() == 1 && wings.size() == 1) {
            return WingGrid.of(new WingSpan(wings.get(0), diagnostics), request.refinement(), request.endPlates());
        }
        if (request.endPlates()) {
            throw new InputException(
                    Diagnostic.error("Only a wing alone can have end plates.", "Leave out the option."));
        }
        if (parts.size() == 1 && parts.get(0) instanceof ImportedGrid imported) {
            return imported.grid();
        }
        if (parts.size() == 1 && parts.get(0) instanceof AirfoilElement airfoil) {
            return AirfoilGrid.of(airfoil, request.refinement());
        }
        if (parts.size() == 2 && wings.size() == 1 && bodies.size() == 1) {
            return WingBodyGrid.of(
                    new WingSpan(wings.get(0), diagnostics), bodies.get(0), request.refinement(), diagnostics);
        }
        if (!parts.isEmpty() && parts.stream().allMatch(Meridian::accepts)) {
            Meridian meridian = new Meridian(geometry, request.open(), diagnostics);
            return Revolution.of(meridian, MeridianGrid.of(meridian, request.refinement()), request);
        }
        throw new InputException(Diagnostic.error(
                "No volume grid can be made for "
                        + parts.stream()
                                .map(part -> part.name() + " (" + part.type() + ")")
                                .collect(Collectors.joining(" with "))
                        + ".",
                CHOICES));
    }
}
