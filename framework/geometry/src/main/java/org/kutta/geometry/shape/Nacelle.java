package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;
import org.kutta.api.geometry.Reference;

/**
 * A flow-through cowl, with an optional centre body and pylon.
 *
 * @param mirrored whether its image in y = 0 belongs to it too; never for a nacelle on that plane
 */
public record Nacelle(
        String name, RingLoft cowl, Optional<Body> centreBody, Optional<Wing> pylon, Engine engine, boolean mirrored)
        implements Reshapable {
    /** Where the fan face and the nozzle stand, as fractions of the chord, once boundary conditions power it. */
    public record Engine(double fanFace, double nozzle) {}

    @Override
    public String type() {
        return "nacelle";
    }

    @Override
    public List<String> surfaces() {
        List<String> tags = new ArrayList<>(List.of(Tags.SKIN));
        centreBody.ifPresent(body ->
                body.surfaces().forEach(tag -> tags.add(tag.equals(Tags.SKIN) ? Tags.CENTRE_BODY : tag)));
        pylon.ifPresent(wing -> tags.add(Tags.PYLON));
        tags.addAll(List.of(Tags.FAN, Tags.EXHAUST));
        return List.copyOf(tags);
    }

    public boolean isSymmetric() {
        return (mirrored || (cowl.origin().y() == 0 && cowl.isSymmetric()))
                && pylon.map(Wing::isSymmetric).orElse(true);
    }

    /**
     * Tells whether its fan and exhaust are among the surfaces through which air passes.
     *
     * @throws InputException if only one is
     */
    public boolean isPowered(Set<String> open) {
        boolean draws = open.contains(name + "." + Tags.FAN);
        if (draws != open.contains(name + "." + Tags.EXHAUST)) {
            throw new InputException(Diagnostic.error(
                            "Only one end of its engine has a condition.",
                            "Give both " + name + ".fan and " + name
                                    + ".exhaust one, or neither for a flow-through nacelle.")
                    .on(name));
        }
        return draws;
    }

    /** Returns the cowl, after its image if it has one. */
    public List<RingLoft> cowls() {
        return mirrored ? List.of(cowl.mirrored(), cowl) : List.of(cowl);
    }

    @Override
    public boolean isRing() {
        return true;
    }

    @Override
    public Axes axes(double place) {
        return Strips.axes(cowl.frame(place));
    }

    @Override
    public double ordinate(double place, double x, boolean isUpper) {
        return Strips.ordinate(cowl, place, x, isUpper);
    }

    @Override
    public Optional<Location> locate(Vec3 point) {
        return Strips.locate(cowl, mirrored && point.y() * cowl.origin().y() < 0 ? point.mirrored() : point);
    }

    @Override
    public StripTable offsets() {
        return cowl.offsets();
    }

    @Override
    public Nacelle displaced(StripTable more) {
        return new Nacelle(name, cowl.displaced(more), centreBody, pylon, engine, mirrored);
    }

    /** Leaves out the pylon and the mirror image. */
    @Override
    public Nacelle alone() {
        return new Nacelle(
                name,
                cowl,
                centreBody.map(body -> new Body(body.name(), body.shape(), false)),
                Optional.empty(),
                engine,
                false);
    }

    /** Offers diameter times chord as the area, as is usual for ring wings, and the quarter chord on the axis. */
    @Override
    public Optional<Reference> reference() {
        double diameter = 2 * cowl.radius();
        Vec3 origin = cowl.origin();
        return Optional.of(new Reference(
                (mirrored ? 2 : 1) * diameter * cowl.chord(),
                cowl.chord(),
                diameter,
                new Vec3(origin.x() + cowl.chord() / 4, mirrored ? 0 : origin.y(), origin.z())));
    }
}
