package org.kutta.geometry.volume;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.rotor.Propeller;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Disk;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.Tags;

/** Components on one axis along x, as curves of radius against x: a hub, a cowl and disks, each of which may be absent. */
final class Meridian {
    /** A body on the axis, with the tag of its skin, and whether a jet leaves its base. */
    record Hub(Body body, String tag, boolean blows) {
        BodyShape shape() {
            return body.shape();
        }
    }

    private final Vec3 axis;
    private final Optional<Hub> hub;
    private final Optional<Nacelle> nacelle;
    private final List<Disk> disks = new ArrayList<>();
    private final boolean powered;

    static boolean accepts(Part part) {
        return part instanceof Body || part instanceof Nacelle || part instanceof Disk || part instanceof Propeller;
    }

    Meridian(Geometry geometry, Set<String> open, Consumer<Diagnostic> diagnostics) {
        List<Hub> hubs = new ArrayList<>();
        List<Nacelle> nacelles = geometry.parts(Nacelle.class);
        Map<String, Vec3> centres = new LinkedHashMap<>();
        for (Part part : geometry.parts()) {
            boolean blows = open.contains(part.name() + "." + Tags.BASE);
            if (part instanceof Body body) {
                require(!body.mirrored(), part, "It has a mirror image.", "Set mirror: false, or put it on y = 0.");
                hubs.add(new Hub(body, Tags.SKIN, blows));
                centres.put(part.name(), body.shape().origin());
            } else if (part instanceof Nacelle cowl) {
                require(!cowl.mirrored(), part, "It has a mirror image.", "Set mirror: false, or put it on y = 0.");
                require(cowl.pylon().isEmpty(), part, "It has a pylon.", "Leave the pylon out.");
                cowl.centreBody().ifPresent(body -> hubs.add(new Hub(body, Tags.CENTRE_BODY, blows)));
                centres.put(part.name(), cowl.cowl().origin());
            } else {
                disks.add(Disk.of(part));
                require(
                        !Disk.of(part).mirrored(),
                        part,
                        "It has a mirror image.",
                        "Set mirror: false, or put it on y = 0.");
                centres.put(part.name(), disks.get(disks.size() - 1).centre());
            }
            require(
                    hubs.size() < 2 && nacelles.size() < 2,
                    part,
                    "It is a second body or nacelle.",
                    "Keep one of each.");
        }
        hub = hubs.stream().findFirst();
        nacelle = nacelles.stream().findFirst();
        Vec3 first = centres.values().iterator().next();
        axis = new Vec3(0, first.y(), first.z());
        centres.forEach((name, centre) -> require(
                Math.hypot(centre.y() - axis.y(), centre.z() - axis.z()) <= 1e-9 * radius(),
                geometry.part(name).orElseThrow(),
                "It is not on the axis of the other components.",
                "Give them all the same y and z."));
        powered = nacelle.filter(cowl -> cowl.isPowered(open)).isPresent();
        hub.ifPresent(body -> checkEnds(body.body, body.blows, diagnostics));
        if (!isRound() && geometry.parts().size() + nacelles.size() > 1) {
            require(false, hubs.get(0).body, "It is not a body of revolution.", "Describe it by a profile.");
        }
    }

    static void require(boolean condition, Part part, String cause, String remedy) {
        if (!condition) {
            throw new InputException(Diagnostic.error("The volume grid cannot be made. " + cause, remedy)
                    .on(part.name()));
        }
    }

    /** Refuses a flat nose, and says what becomes of a base. */
    static void checkEnds(Body body, boolean blows, Consumer<Diagnostic> diagnostics) {
        BodyShape shape = body.shape();
        require(shape.radius(shape.front()) == 0, body, "Its nose is flat.", "Start it with a radius of 0.");
        if (shape.radius(shape.back()) > 0 && !blows) {
            diagnostics.accept(body.plumeNote());
        }
    }

    /** Returns the axis's point at x = 0. */
    Vec3 axis() {
        return axis;
    }

    Optional<Hub> hub() {
        return hub;
    }

    Optional<Nacelle> nacelle() {
        return nacelle;
    }

    List<Disk> disks() {
        return disks;
    }

    boolean isPowered() {
        return powered;
    }

    /** Tells whether the hub is a body of revolution about the axis. */
    boolean isRound() {
        return hub.map(Hub::shape).stream()
                .allMatch(shape -> IntStream.rangeClosed(0, 100)
                        .mapToDouble(n -> Scalars.lerp(shape.nose(), shape.tail(), n / 100.0))
                        .allMatch(x ->
                                shape.halfWidth().at(x) == shape.halfHeight().at(x)
                                        && shape.centreHeight().at(x) == 0
                                        && shape.exponent().at(x) == 2));
    }

    /** Returns the hub's radius, or the mean of its half axes. It is zero ahead of it, and that of its base behind it. */
    double hubRadius(double x) {
        return hub.map(Hub::shape)
                .map(shape -> Math.sqrt(shape.halfHeightAt(x)
                        * (shape.point(x, 0).y() - shape.origin().y())))
                .orElse(0.0);
    }

    /** Returns the radius at x of the tube through a point that keeps its area about the hub. */
    double tube(double x, double throughX, double throughRadius) {
        double inner = hubRadius(throughX);
        double own = hubRadius(x);
        return Math.sqrt(own * own + throughRadius * throughRadius - inner * inner);
    }

    /** Returns the greatest radius of anything. */
    double radius() {
        return DoubleStream.concat(
                        disks.stream().mapToDouble(Disk::radius),
                        DoubleStream.of(
                                hub.map(body -> hubRadius(body.shape().widest()))
                                        .orElse(0.0),
                                nacelle.map(cowl -> cowl.cowl().radius()).orElse(0.0)))
                .max()
                .orElseThrow();
    }
}
