package org.kutta.geometry.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.geometry.airfoil.Section;

/**
 * A defining section of a wing.
 *
 * @param twist in radians about the leading edge, nose towards the upper side
 */
public record Station(Vec3 leadingEdge, double chord, double twist, Section section) {
    public Station at(Vec3 point) {
        return new Station(point, chord, twist, section);
    }

    /** Returns the mirror images in reverse order, so that the upper side is the image of the upper side. */
    public static List<Station> mirrored(List<Station> stations) {
        List<Station> images = new ArrayList<>();
        stations.forEach(station -> images.add(station.at(station.leadingEdge.mirrored())));
        Collections.reverse(images);
        return images;
    }

    /** Returns the step to another station, seen from the front. */
    public Vec3 stepTo(Station other) {
        return new Vec3(0, other.leadingEdge.y() - leadingEdge.y(), other.leadingEdge.z() - leadingEdge.z());
    }
}
