package org.kutta.geometry.shape;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;

/**
 * A disk at right angles to x, for an {@code actuator-disk} condition.
 *
 * @param mirrored whether its image in y = 0 belongs to it too; never for a disk on that plane
 */
public record Disk(String name, Vec3 centre, double radius, boolean mirrored) implements Part {
    /**
     * Returns a disk as it is, or the disk that a propeller sweeps.
     *
     * @throws InputException if the shaft is not along x
     */
    public static Disk of(Part part) {
        if (part instanceof Propeller propeller) {
            Rotor rotor = propeller.rotor();
            if (rotor.axis().x() < 1 - 1e-9) {
                throw new InputException(Diagnostic.error("Its shaft is not along x.", "Incline the flow instead.")
                        .on(part.name()));
            }
            return new Disk(part.name(), rotor.centre(), rotor.radius(), propeller.mirrored());
        }
        return (Disk) part;
    }

    @Override
    public String type() {
        return "disk";
    }

    @Override
    public List<String> surfaces() {
        return List.of();
    }

    /** Offers its area, its diameter and its centre. */
    @Override
    public Optional<Reference> reference() {
        return Optional.of(new Reference(
                (mirrored ? 2 : 1) * Math.PI * radius * radius,
                2 * radius,
                2 * radius,
                mirrored ? new Vec3(centre.x(), 0, centre.z()) : centre));
    }
}
