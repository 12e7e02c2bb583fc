package org.kutta.panel.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.kutta.api.Vec3;

/**
 * Finds the lowest pressure that means something. Potential flow is infinitely fast round a sharp edge, such as a wing
 * tip's near the trailing edge, so the very lowest value only reflects the size of the panels there.
 */
final class SuctionPeak {
    /** The share of the wetted area to set aside: more than such edges spoil, and far less than a real peak covers. */
    private static final double SET_ASIDE = 1e-3;

    /** The pressure on one panel. */
    record Spot(double cp, double area, Vec3 point, String part, int patch) implements Comparable<Spot> {
        @Override
        public int compareTo(Spot other) {
            return Double.compare(cp, other.cp);
        }
    }

    private final List<Spot> spots = new ArrayList<>();
    private double area;

    void add(Spot spot) {
        spots.add(spot);
        area += spot.area();
    }

    Optional<Spot> find() {
        PriorityQueue<Spot> lowest = new PriorityQueue<>(spots);
        double passed = 0;
        while (lowest.size() > 1 && passed + lowest.element().area() < SET_ASIDE * area) {
            passed += lowest.remove().area();
        }
        return Optional.ofNullable(lowest.peek());
    }
}
