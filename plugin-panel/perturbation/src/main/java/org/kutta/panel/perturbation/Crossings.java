package org.kutta.panel.perturbation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;

/** Finds where the two sides of a wing have passed through each other. */
final class Crossings {
    /** Two points that face each other across a section, and the way from the second to the first. */
    private record Pair(int upper, int lower, Vec3 across) {}

    private final List<Pair> pairs = new ArrayList<>();

    Crossings(Points points) {
        for (Section section : new Sections(points, network -> true).all()) {
            for (Vec3 upper : section.upper) {
                Vec3 lower = Collections.min(
                        section.lower,
                        Comparator.comparingDouble(
                                point -> Math.abs(point.minus(upper).dot(section.chord))));
                Vec3 across = upper.minus(lower);
                if (across.unit().dot(section.up) > 0.95) {
                    pairs.add(new Pair(points.index(upper), points.index(lower), across));
                }
            }
        }
    }

    Optional<Vec3> find(Vec3[] moved) {
        for (Pair pair : pairs) {
            if (moved[pair.upper()].minus(moved[pair.lower()]).dot(pair.across()) <= 0) {
                return Optional.of(moved[pair.upper()]);
            }
        }
        return Optional.empty();
    }
}
