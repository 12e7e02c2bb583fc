package org.kutta.panel.inlet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;

/**
 * The flow inside a ring, as stations from its lip to its end.
 *
 * @param pump the place of the pump that draws through it, or −1
 */
record Passage(Ring ring, int pump, List<FluxSection> stations) {
    /** The stations' fractions of the way along. They crowd at the lip, where the area changes most. */
    private static final double[] FRACTIONS = {0.004, 0.02, 0.05, 0.1, 0.18, 0.28, 0.4, 0.54, 0.68, 0.82, 0.95};

    /** Outside the passage its mean speed gives way to the free stream's over this share of its radius. */
    private static final double FADING = 0.25;

    /**
     * How a point takes the passage's mean speed.
     *
     * @param between its place among the stations, counted from 0
     * @param weight 1 inside, falling to 0 away from the entry
     */
    record Share(int passage, double between, double weight) {
        static final Share NONE = new Share(-1, 0, 0);
    }

    /** Returns nothing unless the ring goes all round at two stations or more. */
    static Optional<Passage> of(Model model, Ring ring, Optional<Ring> inner, int pump) {
        double front = Math.max(ring.front(), inner.orElse(ring).front());
        double back = Math.min(ring.back(), inner.orElse(ring).back());
        boolean halved = model.surface.mirrored && ring.copies() == 1;
        // Near an open end, air flows into the hollow wall.
        boolean closed =
                ring.walls().stream().flatMap(wall -> Strip.of(wall).stream()).anyMatch(Strip::lifts);
        List<FluxSection> stations = Arrays.stream(FRACTIONS, 0, FRACTIONS.length - (closed ? 0 : 1))
                .mapToObj(fraction -> FluxSection.across(
                        model, ring, inner, front + fraction * (back - front), fraction < 0.1 ? 10 : 5, 12, halved))
                .flatMap(Optional::stream)
                .toList();
        return stations.size() < 2 ? Optional.empty() : Optional.of(new Passage(ring, pump, stations));
    }

    double x(int station) {
        return stations.get(station).points().get(0).x();
    }

    /**
     * Returns a point's share.
     *
     * @param tile the one that it lies on, if any
     */
    Share share(int index, Vec3 point, Optional<Surface.Tile> tile) {
        int after = 1;
        while (after < stations.size() - 1 && x(after) < point.x()) {
            after++;
        }
        double between = after - 1 + Math.max(0, Math.min(1, (point.x() - x(after - 1)) / (x(after) - x(after - 1))));
        Vec3 radial = ring.radial(point);
        double share = between - after + 1;
        boolean inside = tile.filter(own -> ring.walls().contains(own.wall()))
                .map(own -> own.normal().dot(radial) < 0)
                .orElse(point.x() >= ring.front()
                        && radial.length() < (1 - share) * radius(after - 1, radial) + share * radius(after, radial));
        if (inside) {
            return new Share(index, between, 1);
        }
        double lip = radius(0, radial);
        return new Share(
                index, 0, Math.exp(-Math.hypot(point.x() - x(0), Math.max(0, radial.length() - lip)) / (FADING * lip)));
    }

    private double radius(int station, Vec3 radial) {
        List<Double> radii = stations.get(station).radii();
        return radii.get(Math.floorMod(
                (int) Math.floor(Math.atan2(radial.y(), radial.z()) / (2 * Math.PI) * radii.size()), radii.size()));
    }
}
