package org.kutta.panel.core.flow;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Reference;
import org.kutta.panel.core.influence.Image;

/**
 * Where wakes trail and where the ground lies.
 *
 * <p>In free air wakes follow the x axis, so one matrix serves every incidence. The ground is parallel to the stream,
 * and wakes near it must be so too.
 */
public record Surroundings(Vec3 wakeDirection, Optional<Image.Plane> ground) {
    public static Surroundings of(Flow flow, Reference reference) {
        if (flow.groundHeight().isEmpty()) {
            return new Surroundings(Vec3.X, Optional.empty());
        }
        Vec3 up = flow.liftDirection();
        double level = up.dot(reference.point()) - flow.groundHeight().getAsDouble();
        return new Surroundings(Vec3.Y.cross(up), Optional.of(new Image.Plane(up, level)));
    }

    /**
     * Checks that a component's points are above the ground.
     *
     * @throws InputException if one is not
     */
    public void requireAboveGround(String part, List<Vec3> points) {
        ground.ifPresent(plane -> {
            Vec3 lowest = Collections.min(points, Comparator.comparingDouble(plane::height));
            if (plane.height(lowest) <= 0) {
                throw new InputException(Diagnostic.error(
                                "The point " + lowest + " is " + Diagnostic.number(-plane.height(lowest))
                                        + " below the ground.",
                                "Raise flow.groundHeight or lower the incidence.")
                        .on(part));
            }
        });
    }
}
