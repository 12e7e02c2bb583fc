package org.kutta.geometry.shape;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;

/**
 * A fuselage, pod or boom.
 *
 * @param mirrored whether its image in y = 0 belongs to it too; never for a body on that plane
 */
public record Body(String name, BodyShape shape, boolean mirrored) implements Part {
    @Override
    public String type() {
        return "body";
    }

    @Override
    public List<String> surfaces() {
        return shape.radius(shape.back()) > 0 ? List.of(Tags.SKIN, Tags.BASE) : List.of(Tags.SKIN);
    }

    public boolean isSymmetric() {
        return mirrored || shape.origin().y() == 0;
    }

    /** Says what a volume method makes of a base through which nothing blows. */
    public Diagnostic plumeNote() {
        return Diagnostic.note(
                        "The base is continued downstream as a solid plume, so there is no base drag in the loads.")
                .on(name);
    }

    /** Returns the body, after its image if it has one. */
    public List<BodyShape> shapes() {
        return mirrored ? List.of(shape.mirrored(), shape) : List.of(shape);
    }

    /** Offers the largest cross-section's area, the diameter of a circle as large, and the nose. */
    @Override
    public Optional<Reference> reference() {
        double x = shape.widest() - shape.origin().x();
        double n = shape.exponent().at(x);
        double fullness = Math.exp(2 * Gamma.logGamma(1 + 1 / n) - Gamma.logGamma(1 + 2 / n));
        double area = 4 * shape.halfWidth().at(x) * shape.halfHeight().at(x) * fullness;
        double diameter = Math.sqrt(4 * area / Math.PI);
        Vec3 nose = shape.centre(shape.front());
        return Optional.of(new Reference(
                mirrored ? 2 * area : area, diameter, diameter, mirrored ? new Vec3(nose.x(), 0, nose.z()) : nose));
    }
}
