package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/** What a surface needs of a grid before there is a flow: small boxes where it bends, at its edges, and along its wakes. */
final class Features {
    /** A turn of more than this between two panels, in radians, is an edge and not a curve. */
    private static final double SHARP = 0.7;

    /** Boxes along a chord at a trailing edge, in a grid of {@link Keys#USUAL_CELLS}. */
    private static final double AT_TRAILING_EDGE = 70;

    /** The growth of the boxes along a wake's edge, in those at its start for each chord. */
    private static final double TIP_GROWTH = 4;

    /** The line between two panels and the size that its bend asks for, or the free edge of a sheet. */
    private record Line(Vec3 from, Vec3 to, Vec3 normal, double size, boolean isEdge) {}

    private final Model model;
    private final Regions regions;
    private final List<Skin.Panel> walls;
    private final List<Line> lines = new ArrayList<>();

    /** Of each strip: the chord ahead of it, and the length of all its patch's trailing edge on one side. */
    private final double[] chords;

    private final double[] spans;

    /** The strips at the ends of trailing edges. A box that holds a wake's edge has no jump, so it shortens the span. */
    private final BitSet tips = new BitSet();

    /** The height of each component's bases and exhausts. */
    private final Map<String, Double> jets = new HashMap<>();

    Features(Model model, Regions regions) {
        this.model = model;
        this.regions = regions;
        walls = model.skin.panels().stream()
                .filter(panel -> !panel.patch().role().isWake() && model.reaches(panel))
                .toList();
        Map<List<Vec3>, Skin.Panel> open = new LinkedHashMap<>();
        for (Skin.Panel panel : walls) {
            List<Vec3> corners = panel.corners();
            for (int n = 0; n < corners.size(); n++) {
                Vec3 from = corners.get(n);
                Vec3 to = corners.get((n + 1) % corners.size());
                Skin.Panel other = open.remove(List.of(to, from));
                if (other != null) {
                    addLine(from, to, panel, other);
                } else if (!from.equals(to)) {
                    open.put(List.of(from, to), panel);
                }
            }
        }
        open.forEach((ends, panel) -> {
            if (panel.patch().isTwoSided() && ends.get(0).y() + ends.get(1).y() != 0) {
                lines.add(new Line(ends.get(0), ends.get(1), Vec3.ZERO, model.chord / 60, true));
            }
        });
        walls.stream()
                .filter(panel -> panel.patch().role() == Network.Role.BASE)
                .collect(Collectors.groupingBy(panel -> panel.patch().part()))
                .forEach((part, panels) -> jets.put(
                        part,
                        Math.max(
                                model.chord / 5,
                                Bounds.of(panels.stream().flatMap(panel -> panel.corners().stream()))
                                        .extent()
                                        .z())));
        List<Skin.Strip> strips = model.skin.strips();
        Map<Vec3, Long> meetings = strips.stream()
                .flatMap(strip -> Stream.of(strip.from(), strip.to()))
                .collect(Collectors.groupingBy(end -> end, Collectors.counting()));
        for (int s = 0; s < strips.size(); s++) {
            tips.set(
                    s,
                    Stream.of(strips.get(s).from(), strips.get(s).to())
                            .anyMatch(end -> end.y() != 0 && meetings.getOrDefault(end, 0L) == 1));
        }
        Map<Patch, Double> lengths = new HashMap<>();
        strips.forEach(strip -> lengths.merge(strip.patch(), 0.5 * strip.from().distance(strip.to()), Double::sum));
        spans = strips.stream()
                .mapToDouble(strip -> lengths.getOrDefault(strip.patch(), 0.0))
                .toArray();
        chords = IntStream.range(0, strips.size())
                .mapToDouble(s -> chord(strips.get(s), spans[s]))
                .toArray();
    }

    /**
     * Returns the boxes that the surface asks to split.
     *
     * @param factor on the sizes that its bends ask for
     * @param cells the budget, which sets the size at trailing edges
     */
    Lattice.Splits splits(Lattice lattice, double factor, double cells) {
        Lattice.Splits splits = lattice.new Splits();
        double least = model.chord * factor / 400;
        for (Skin.Panel panel : walls) {
            double size = Math.min(factor * model.skin.bounds().size() / 30, regions.largest(panel.patch()));
            Vec3 normal = Polygons.area(panel.corners()).unit();
            cover(panel.corners(), point -> size, point -> mark(splits, lattice, point, normal, size));
        }
        double count = AT_TRAILING_EDGE * Math.cbrt(cells / Keys.USUAL_CELLS);
        for (Line line : lines) {
            double size = line.isEdge() ? model.chord / count : Math.max(least, factor * line.size());
            walk(line.from(), line.to(), size, point -> mark(splits, lattice, point, line.normal(), size));
        }
        List<Skin.Strip> strips = model.skin.strips();
        for (int s = 0; s < strips.size(); s++) {
            Skin.Strip strip = strips.get(s);
            double size = chords[s] / count * (isSpent(strip) ? 3 : 1);
            walk(strip.from(), strip.to(), size, point -> {
                mark(splits, lattice, point.plus(-2 * size, strip.downstream()), strip.normal(), size);
                mark(splits, lattice, point, strip.normal(), size);
            });
        }
        for (Skin.Panel panel : model.skin.panels()) {
            if (panel.strip() >= 0 && model.reaches(panel)) {
                int s = panel.strip();
                double jet = jets.getOrDefault(panel.patch().part(), Double.POSITIVE_INFINITY);
                ToDoubleFunction<Vec3> size = point -> {
                    double behind = point.distance(strips.get(s).middle());
                    if (isSpent(strips.get(s))) {
                        return 3 * chords[s] / count + 0.5 * behind;
                    }
                    double forJet = 14 * jet / count + 0.5 * Math.max(0, behind - model.jetLength());
                    double forTip = tips.get(s) ? (chords[s] + TIP_GROWTH * behind) / count : Double.POSITIVE_INFINITY;
                    return Math.min(
                            Math.min(forJet, forTip),
                            Math.min(chords[s] / count + 0.3 * behind, (6 * spans[s] + 5 * behind) / count));
                };
                cover(panel.corners(), size, point -> splits.require(point, lattice.level(size.applyAsDouble(point))));
            }
        }
        return splits;
    }

    /** Tells whether a strip is a base's at the very back of a vehicle that outruns what happens there. */
    private boolean isSpent(Skin.Strip strip) {
        return model.isSupersonic()
                && strip.patch().role() == Network.Role.BASE_WAKE
                && strip.middle().x() > model.skin.bounds().high().x() - 0.01 * model.chord;
    }

    private void mark(Lattice.Splits splits, Lattice lattice, Vec3 point, Vec3 normal, double wanted) {
        double size = Math.max(wanted, regions.smallest(point, 0));
        int level = lattice.level(size);
        splits.require(point.plus(-0.3 * size, normal), level);
        splits.require(point.plus(0.5 * size, normal), level);
    }

    private void addLine(Vec3 from, Vec3 to, Skin.Panel panel, Skin.Panel other) {
        Vec3 normal = Polygons.area(panel.corners()).unit();
        Vec3 beyond = Polygons.area(other.corners()).unit();
        double angle = normal.distance(beyond);
        Vec3 step = Polygons.centroid(other.corners()).minus(Polygons.centroid(panel.corners()));
        double radius = Polygons.tangential(step, to.minus(from).unit()).length() / angle;
        if (radius < model.skin.bounds().size() / 8 || angle > SHARP) {
            // A hollow corner brings the air to rest, and needs less than an edge that it must turn round.
            double edge = model.chord / (step.dot(normal) > 0 ? 15 : 40);
            lines.add(new Line(from, to, normal.plus(beyond).unit(), angle > SHARP ? edge : radius / 3, false));
        }
    }

    /** Returns how far upstream a strip's component reaches. That of a base is its size. */
    private double chord(Skin.Strip strip, double span) {
        if (strip.patch().role() == Network.Role.BASE_WAKE) {
            return Math.max(model.chord, span);
        }
        Vec3 middle = strip.middle();
        Vec3 normal = strip.normal();
        Vec3 across = normal.cross(strip.downstream());
        double chord = 0.3 * model.chord;
        for (int n = 0; n < walls.size(); n += 1 + walls.size() / 4000) {
            Vec3 offset = middle.minus(walls.get(n).corners().get(0));
            double ahead = offset.dot(strip.downstream());
            if (ahead > chord
                    && Math.abs(offset.dot(across)) < 0.1 * ahead + strip.from().distance(strip.to())
                    && Math.abs(offset.dot(normal)) < 0.2 * ahead
                    && walls.get(n).patch().part().equals(strip.patch().part())) {
                chord = ahead;
            }
        }
        return Math.min(chord, 1.5 * model.chord);
    }

    private static void walk(Vec3 from, Vec3 to, double size, Consumer<Vec3> visitor) {
        int count = (int) Math.ceil(from.distance(to) / (0.7 * size));
        for (int n = 0; n < count; n++) {
            visitor.accept(from.towards(to, (n + 0.5) / count));
        }
    }

    /** Halves a panel across its longer way until the parts are of the wanted size, and visits their middles. */
    private static void cover(List<Vec3> corners, ToDoubleFunction<Vec3> size, Consumer<Vec3> visitor) {
        Vec3 a = corners.get(0);
        Vec3 b = corners.get(1);
        Vec3 c = corners.get(2);
        Vec3 d = corners.get(corners.size() - 1);
        Vec3 middle = a.towards(b, 0.5).towards(c.towards(d, 0.5), 0.5);
        double first = Math.max(a.distance(b), c.distance(d));
        double second = Math.max(b.distance(c), d.distance(a));
        if (Math.max(first, second) <= size.applyAsDouble(middle)) {
            visitor.accept(middle);
        } else if (first < second) {
            cover(List.of(b, c, d, a), size, visitor);
        } else {
            cover(List.of(a, a.towards(b, 0.5), c.towards(d, 0.5), d), size, visitor);
            cover(List.of(a.towards(b, 0.5), b, c, c.towards(d, 0.5)), size, visitor);
        }
    }
}
