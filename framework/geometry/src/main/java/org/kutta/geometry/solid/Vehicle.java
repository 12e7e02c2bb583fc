package org.kutta.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Solids;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.rotor.Propeller;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Disk;
import org.kutta.geometry.shape.ImportedSurface;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.RingLoft;
import org.kutta.geometry.shape.Tags;
import org.kutta.geometry.shape.Wing;

/** Collects the solids of one geometry. */
final class Vehicle {
    private static final String PLUME = "plume";

    private record Tagged<T>(String part, String tag, T shape) {}

    private final Solids.Request request;
    private final Skins skins;
    private final Consumer<Diagnostic> notes;
    private final List<Tagged<Loft>> lofts = new ArrayList<>();
    private final List<Tagged<BodyShape>> bodies = new ArrayList<>();
    private final List<Network> networks = new ArrayList<>();
    private final List<TriangleMesh> meshes = new ArrayList<>();
    private final List<Solids.Disk> disks = new ArrayList<>();
    private boolean symmetric = true;

    Vehicle(Geometry geometry, Solids.Request request, Consumer<Diagnostic> notes) {
        this.request = request;
        this.notes = notes;
        skins = new Skins(request.refinement());
        geometry.parts().forEach(this::add);
    }

    private void add(Part part) {
        if (part instanceof Wing wing) {
            add(wing, Tags.SKIN);
        } else if (part instanceof Body body) {
            add(body, Tags.SKIN);
        } else if (part instanceof Nacelle nacelle) {
            add(nacelle);
        } else if (part instanceof ImportedSurface file) {
            symmetric &= file.model().mirrored();
            networks.addAll(file.model().whole().networks());
            meshes.addAll(file.model().whole().meshes());
        } else if (part instanceof Disk || part instanceof Propeller) {
            Disk disk = Disk.of(part);
            symmetric &= disk.mirrored() || disk.centre().y() == 0;
            disks.add(new Solids.Disk(disk.name(), disk.centre(), disk.radius(), false));
            if (disk.mirrored()) {
                disks.add(new Solids.Disk(disk.name(), disk.centre().mirrored(), disk.radius(), true));
            }
        } else {
            throw new InputException(Diagnostic.error(
                            "This component has no solid surface to cut.",
                            "Use a method that is meant for it, or leave it out of a step's 'components'.")
                    .on(part.name()));
        }
    }

    private void add(Wing wing, String tag) {
        symmetric &= wing.isSymmetric();
        wing.lofts().forEach(loft -> lofts.add(new Tagged<>(wing.name(), tag, loft)));
    }

    private void add(Body body, String tag) {
        symmetric &= body.isSymmetric();
        body.shapes().forEach(shape -> bodies.add(new Tagged<>(body.name(), tag, shape)));
        if (request.plumes() && body.shape().radius(body.shape().back()) > 0 && !isOpen(body.name(), Tags.BASE)) {
            notes.accept(body.plumeNote());
        }
    }

    private void add(Nacelle nacelle) {
        symmetric &= nacelle.isSymmetric();
        nacelle.pylon().ifPresent(pylon -> add(pylon, Tags.PYLON));
        nacelle.centreBody().ifPresent(body -> add(body, Tags.CENTRE_BODY));
        for (RingLoft cowl : nacelle.cowls()) {
            lofts.add(new Tagged<>(nacelle.name(), Tags.SKIN, cowl));
            if (nacelle.isPowered(request.open())) {
                PointGrid plug = skins.plug(
                        cowl, nacelle.engine().fanFace(), nacelle.engine().nozzle());
                wall(nacelle.name(), Tags.SKIN, plug, true);
                wall(nacelle.name(), Tags.FAN, lid(plug, false, cowl.origin()), true);
                wall(nacelle.name(), Tags.EXHAUST, lid(plug, true, cowl.origin()), true);
            }
        }
    }

    private boolean isOpen(String part, String tag) {
        return request.open().contains(part + "." + tag);
    }

    private static PointGrid lid(PointGrid tube, boolean isLast, Vec3 axis) {
        return Skins.lid(
                tube,
                isLast,
                new Vec3(tube.point(isLast ? tube.rows() - 1 : 0, 0).x(), axis.y(), axis.z()));
    }

    private Network add(String part, String tag, Network.Role role, PointGrid grid, boolean loaded) {
        networks.add(new Network(part + "-" + tag + "-" + networks.size(), part, tag, role, grid, loaded));
        return networks.get(networks.size() - 1);
    }

    private void wall(String part, String tag, PointGrid grid, boolean loaded) {
        add(part, tag, Network.Role.WALL, grid, loaded);
    }

    Solids solids() {
        LoftEnds ends = new LoftEnds(
                bodies.stream().map(Tagged::shape).toList(),
                lofts.stream().map(Tagged::shape).toList());
        List<Network> lofted = new ArrayList<>();
        for (Tagged<Loft> loft : lofts) {
            PointGrid skin = skins.loft(loft.shape, ends);
            lofted.add(
                    add(loft.part, loft.tag, loft.shape.thin() ? Network.Role.SHEET : Network.Role.WALL, skin, true));
            for (int end = 0; end < 2 && !loft.shape.thin() && !loft.shape.closed(); end++) {
                wall(loft.part, loft.tag.equals(Tags.SKIN) ? Tags.TIP : loft.tag, Skins.tip(skin, end), true);
            }
        }
        bodies.forEach(this::close);
        return new Solids(new SurfaceModel(networks, meshes, false), lofted, disks, symmetric);
    }

    private void close(Tagged<BodyShape> body) {
        BodyShape shape = body.shape;
        PointGrid skin = skins.body(shape);
        wall(body.part, body.tag, skin, true);
        if (shape.radius(shape.front()) > 0) {
            wall(body.part, body.tag, lid(skin, false, shape.centre(shape.front())), true);
        }
        Vec3 tail = shape.centre(shape.back());
        if (shape.radius(shape.back()) > 0 && request.plumes() && !isOpen(body.part, Tags.BASE)) {
            PointGrid plume = Skins.plume(skin, shape.length());
            wall(body.part, PLUME, plume, false);
            wall(body.part, PLUME, lid(plume, true, tail), false);
        } else if (shape.radius(shape.back()) > 0) {
            add(body.part, Tags.BASE, Network.Role.BASE, lid(skin, true, tail), false);
        }
    }
}
