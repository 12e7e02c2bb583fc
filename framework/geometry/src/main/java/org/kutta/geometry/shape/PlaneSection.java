package org.kutta.geometry.shape;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.design.Reshapable;
import org.kutta.api.design.StripTable;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Reference;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.math.Scalars;

/** A two-dimensional airfoil. */
public record PlaneSection(
        String name, Vec3 leadingEdge, double chord, double twist, Section section, StripTable offsets)
        implements AirfoilElement, Reshapable {
    public PlaneSection(String name, Vec3 leadingEdge, double chord, double twist, Section section) {
        this(name, leadingEdge, chord, twist, section, StripTable.NONE);
    }

    @Override
    public String type() {
        return "airfoil";
    }

    @Override
    public List<String> surfaces() {
        return List.of(Tags.SKIN);
    }

    @Override
    public Vec3 point(double wrap) {
        double x = Scalars.cosine(Math.abs(wrap));
        return frame().point(x, section.camber(x) + Math.signum(wrap) * section.halfThickness(x));
    }

    @Override
    public Vec3 openPoint(double wrap) {
        double x = Scalars.cosine(Math.abs(wrap));
        return frame().point(x, section.camber(x) + Math.signum(wrap) * section.openHalfThickness(x));
    }

    /** Offers the chord times a span of one metre, and the quarter chord. */
    @Override
    public Optional<Reference> reference() {
        return Optional.of(new Reference(chord, chord, 1, frame().point(0.25, 0)));
    }

    @Override
    public boolean isRing() {
        return false;
    }

    /** Its strips lie across a metre of span, about y = 0. */
    @Override
    public Axes axes(double place) {
        return new Axes(leadingEdge.plus(place - 0.5, Vec3.Y), frame().chord(), frame().normal());
    }

    @Override
    public double ordinate(double place, double x, boolean isUpper) {
        return section.camber(x) + (isUpper ? 1 : -1) * section.halfThickness(x);
    }

    @Override
    public Optional<Location> locate(Vec3 point) {
        Vec3 offset = point.minus(leadingEdge).times(1 / (chord * chord));
        double x = offset.dot(frame().chord());
        return Optional.of(new Location(0.5, x, offset.dot(frame().normal()) >= section.camber(x)));
    }

    @Override
    public PlaneSection displaced(StripTable more) {
        return new PlaneSection(
                name, leadingEdge, chord, twist, Strips.displaced(section, more, 0.5), offsets.plus(more, false));
    }

    private Frame frame() {
        return Frame.of(leadingEdge, chord, twist, Vec3.Z);
    }
}
