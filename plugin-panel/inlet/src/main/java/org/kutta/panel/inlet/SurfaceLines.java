package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;

/** Traces isobars and streamlines over the tiles, through values that are continuous where the surface is smooth. */
final class SurfaceLines {
    private static final int MOST_STEPS = 4000;

    /** A streamline's step, in a tile's u and v. */
    private static final double STEP = 0.4;

    private static final double[][] CORNERS = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};

    private final Surface surface;

    /** At each tile's four corners in turn. */
    private final Operation.Point[] corners;

    private record Place(int tile, double u, double v) {}

    SurfaceLines(Surface surface, List<Operation.Point> flows) {
        this.surface = surface;
        Map<Vec3, List<Integer>> round = new HashMap<>();
        corners = new Operation.Point[4 * flows.size()];
        for (int k = 0; k < corners.length; k++) {
            round.computeIfAbsent(surface.key(corner(k)), added -> new ArrayList<>())
                    .add(k / 4);
        }
        Arrays.setAll(corners, k -> mean(k, Objects.requireNonNull(round.get(surface.key(corner(k)))), flows));
    }

    private Vec3 corner(int index) {
        return surface.panel(index / 4).corners().get(index % 4);
    }

    /** Weighs the tiles round a corner by their nearness, and leaves out those beyond a crease. */
    private Operation.Point mean(int corner, List<Integer> round, List<Operation.Point> flows) {
        double[] weights = round.stream()
                .mapToDouble(tile -> surface.tiles
                                        .get(tile)
                                        .normal()
                                        .dot(surface.tiles.get(corner / 4).normal())
                                > 0.3
                        ? 1 / Math.sqrt(surface.panel(tile).area(0, 0).length())
                        : 0)
                .toArray();
        Operation.Point mean = blend(round.stream().map(flows::get).toList(), weights);
        return surface.isOnPlane(corner(corner))
                ? new Operation.Point(mean.velocity().towards(mean.velocity().mirrored(), 0.5), mean.cp(), mean.mach())
                : mean;
    }

    private static Operation.Point blend(List<Operation.Point> points, double[] weights) {
        double total = Arrays.stream(weights).sum();
        Vec3 velocity = Vec3.ZERO;
        double cp = 0;
        double mach = 0;
        for (int k = 0; k < weights.length; k++) {
            velocity = velocity.plus(weights[k] / total, points.get(k).velocity());
            cp += weights[k] / total * points.get(k).cp();
            mach += weights[k] / total * points.get(k).mach();
        }
        return new Operation.Point(velocity, cp, mach);
    }

    private Operation.Point at(Place place) {
        return blend(
                Arrays.asList(corners).subList(4 * place.tile(), 4 * place.tile() + 4),
                Arrays.stream(CORNERS)
                        .mapToDouble(corner -> (1 + corner[0] * place.u()) * (1 + corner[1] * place.v()))
                        .toArray());
    }

    private Vec3 point(Place place) {
        return surface.panel(place.tile()).point(place.u(), place.v());
    }

    private static Place onEdge(int tile, int edge, double t) {
        double[] from = CORNERS[edge];
        double[] to = CORNERS[(edge + 1) % 4];
        return new Place(tile, from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1]));
    }

    /** A half model's isobars are drawn on that half. */
    Table isobars(double[] levels) {
        Table.Builder table = Table.builder(
                        "isobars",
                        "Isobars",
                        List.of(Quantity.of("isobar", "", "Its Cp"), Columns.X, Columns.Y, Columns.Z))
                .plot(new Table.Plot("Isobars from the side", "x", "z", "isobar", false))
                .plot(new Table.Plot("Isobars from ahead", "y", "z", "isobar", false));
        for (double level : levels) {
            for (int tile = 0; tile < surface.tiles.size(); tile++) {
                List<Vec3> crossings = new ArrayList<>();
                for (int edge = 0; edge < 4; edge++) {
                    double before = corners[4 * tile + edge].cp() - level;
                    double after = corners[4 * tile + (edge + 1) % 4].cp() - level;
                    if ((before < 0) != (after < 0)) {
                        crossings.add(point(onEdge(tile, edge, before / (before - after))));
                    }
                }
                for (int k = 0; k + 1 < crossings.size(); k += 2) {
                    Columns.addLine(table, "Cp=" + Diagnostic.number(level), crossings.subList(k, k + 2));
                }
            }
        }
        return table.build();
    }

    /** Each runs from upstream to downstream, between stagnation points or sharp edges. */
    Table streamlines(List<Vec3> seeds) {
        Table.Builder table = Table.builder(
                        "streamlines", "Surface streamlines", Columns.labelled("streamline", "Its number, from 1"))
                .plot(new Table.Plot("Surface streamlines from the side", "x", "z", "streamline", false))
                .plot(new Table.Plot("Cp along the streamlines", "x", "Cp", "streamline", true));
        for (int k = 0; k < seeds.size(); k++) {
            boolean image = surface.mirrored && seeds.get(k).y() < 0;
            Place start = nearest(image ? seeds.get(k).mirrored() : seeds.get(k));
            List<Place> line = trace(start, -1);
            Collections.reverse(line);
            line.add(start);
            line.addAll(trace(start, 1));
            for (Place place : line) {
                Operation.Point flow = at(place);
                table.row(Columns.cells(
                        Integer.toString(k + 1),
                        image ? point(place).mirrored() : point(place),
                        image ? new Operation.Point(flow.velocity().mirrored(), flow.cp(), flow.mach()) : flow));
            }
        }
        return table.build();
    }

    private Place nearest(Vec3 seed) {
        return IntStream.range(0, surface.tiles.size())
                .mapToObj(tile -> {
                    Place place = new Place(tile, 0, 0);
                    for (int step = 0; step < 3; step++) {
                        double[] shift = inTile(place, seed.minus(point(place)));
                        place = new Place(
                                tile,
                                Math.max(-0.99, Math.min(0.99, place.u() + shift[0])),
                                Math.max(-0.99, Math.min(0.99, place.v() + shift[1])));
                    }
                    return place;
                })
                .min(Comparator.comparingDouble(place -> point(place).distance(seed)))
                .orElseThrow();
    }

    /** Returns a vector's components along a tile's u and v. */
    private double[] inTile(Place place, Vec3 vector) {
        Vec3 alongU = surface.panel(place.tile()).tangentU(place.u(), place.v());
        Vec3 alongV = surface.panel(place.tile()).tangentV(place.u(), place.v());
        Vec3 area = alongU.cross(alongV);
        double squared = area.dot(area) + Double.MIN_NORMAL;
        return new double[] {
            vector.cross(alongV).dot(area) / squared, alongU.cross(vector).dot(area) / squared
        };
    }

    private double[] heading(Place place, int sense) {
        double[] rate = inTile(place, at(place).velocity());
        double scale = sense * STEP / (Math.hypot(rate[0], rate[1]) + Double.MIN_NORMAL);
        return new double[] {rate[0] * scale, rate[1] * scale};
    }

    /** The midpoint rule, with each step cut short at the tile's edge. */
    private List<Place> trace(Place start, int sense) {
        List<Place> line = new ArrayList<>();
        Place place = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] first = heading(place, sense);
            double part = 0.5 * room(place, first);
            double[] way =
                    heading(new Place(place.tile(), place.u() + part * first[0], place.v() + part * first[1]), sense);
            part = room(place, way);
            Place next = new Place(place.tile(), place.u() + part * way[0], place.v() + part * way[1]);
            if (part < 1e-9 || !(sense * at(next).velocity().dot(point(next).minus(point(place))) > 0)) {
                break;
            }
            line.add(next);
            int edge = part == 1
                    ? -1
                    : Math.abs(next.u()) > Math.abs(next.v()) ? (next.u() > 0 ? 1 : 3) : (next.v() > 0 ? 2 : 0);
            int beyond = edge < 0 ? 0 : surface.neighbour(next.tile(), edge);
            if (beyond < 0 || (edge >= 0 && beyond == 4 * next.tile() + edge)) {
                break;
            }
            double along = edge < 0
                    ? 0
                    : 0.5 * (Math.abs(next.u() - CORNERS[edge][0]) + Math.abs(next.v() - CORNERS[edge][1]));
            place = edge < 0 ? next : onEdge(beyond / 4, beyond % 4, 1 - along);
        }
        return line;
    }

    /** Returns the share of a step that stays on the tile. */
    private static double room(Place place, double[] step) {
        double byU = step[0] == 0 ? 1 : (Math.signum(step[0]) - place.u()) / step[0];
        double byV = step[1] == 0 ? 1 : (Math.signum(step[1]) - place.v()) / step[1];
        return Math.max(0, Math.min(1, Math.min(byU, byV)));
    }
}
