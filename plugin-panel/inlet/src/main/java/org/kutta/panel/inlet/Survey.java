package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.RunContext;

/** The places at which a problem wants the flow, with the fundamentals there. All its operating points share it. */
final class Survey {
    private static final int VECTORS_ALONG = 30;

    /** The pumps' sections, and then the user's. */
    final List<Named> sections = new ArrayList<>();

    final List<Passage> passages = new ArrayList<>();

    /** The mean velocity of each fundamental, by passage and station. */
    final List<List<double[]>> means = new ArrayList<>();

    final Sample surface;
    final Sample points;
    final BitSet inside = new BitSet();
    final Sample vectors;
    final double vectorSpacing;

    /** Some points, with the fundamentals there and the passage that each is nearest to. */
    record Sample(List<Vec3> places, Basis basis, List<Passage.Share> shares) {}

    /** A section, and how many like it the half or whole model stands for. */
    record Named(String name, FluxSection section, int copies, Sample sample) {}

    private record Key(Fundamentals fundamentals, List<Settings> controls, List<Object> options) {}

    private Survey(Fundamentals fundamentals, List<Demand> demands, Settings options, RunContext run) {
        Model model = fundamentals.model;
        findPassages(model, demands);
        Basis basis = fundamentals.at(
                passages.stream()
                        .flatMap(passage -> passage.stations().stream())
                        .flatMap(station -> station.points().stream())
                        .toList(),
                run);
        int first = 0;
        for (Passage passage : passages) {
            List<double[]> own = new ArrayList<>();
            for (FluxSection station : passage.stations()) {
                own.add(means(station, basis, first));
                first += station.points().size();
            }
            means.add(own);
        }
        surface = new Sample(
                model.surface.tiles.stream().map(tile -> tile.panel().centre()).toList(),
                fundamentals.onSurface,
                model.surface.tiles.stream()
                        .map(tile -> share(tile.panel().centre(), Optional.of(tile)))
                        .toList());
        for (Place place : places(model, demands, options)) {
            sections.add(new Named(
                    place.name(),
                    place.section(),
                    place.copies(),
                    sample(fundamentals, place.section().points(), run)));
        }
        List<Vec3> given = Keys.points(options, Keys.POINTS.name());
        Map<Double, Cut> cuts = new HashMap<>();
        Predicate<Vec3> isInside =
                point -> cuts.computeIfAbsent(point.x(), x -> new Cut(model, x)).isInside(point);
        IntStream.range(0, given.size())
                .filter(k -> isInside.test(given.get(k)))
                .forEach(inside::set);
        points = sample(fundamentals, given, run);
        List<Vec3> lattice =
                options.has(Keys.VECTORS.name()) ? lattice(model, options.number(Keys.VECTORS.name())) : List.of();
        vectorSpacing = lattice.isEmpty() ? 0 : lattice.get(0).distance(lattice.get(1));
        vectors =
                sample(fundamentals, lattice.stream().filter(isInside.negate()).toList(), run);
    }

    static Survey of(Fundamentals fundamentals, List<Demand> demands, Settings options, RunContext run) {
        Key key = new Key(
                fundamentals,
                demands.stream().map(Demand::section).toList(),
                Stream.of(Keys.FLUX_SECTIONS, Keys.POINTS, Keys.VECTORS)
                        .map(option -> options.values().getOrDefault(option.name(), ""))
                        .toList());
        return run.shared(key, Survey.class, () -> new Survey(fundamentals, demands, options, run));
    }

    /** A section before its flow is known. */
    record Place(String name, FluxSection section, int copies) {}

    /**
     * Lays out the sections.
     *
     * @throws InputException if one is faulty
     */
    static List<Place> places(Model model, List<Demand> demands, Settings options) {
        List<Place> places = new ArrayList<>();
        for (Model.Pump pump : model.pumps) {
            places.add(place(model, demands.get(pump.demand()).section(), Optional.of(pump.ring()), places.size()));
        }
        for (Settings settings : Keys.groups(options, Keys.FLUX_SECTIONS)) {
            for (Optional<Ring> ring : settings.has(Keys.DUCT)
                    ? model.rings(settings, Keys.DUCT).stream()
                            .map(Optional::of)
                            .toList()
                    : List.of(Optional.<Ring>empty())) {
                places.add(place(model, settings, ring, places.size()));
            }
        }
        return places;
    }

    private static Place place(Model model, Settings settings, Optional<Ring> ring, int index) {
        String name = settings.has(Keys.NAME)
                ? settings.text(Keys.NAME)
                : ring.map(Ring::key).orElse("section") + " " + (index + 1);
        int copies = ring.map(Ring::copies).orElse(1);
        boolean port = copies == 2 && ring.orElseThrow().axis().y() < 0;
        return new Place(
                port ? name + ", port" : name,
                FluxSection.of(model, settings, ring),
                model.surface.mirrored ? copies : 1);
    }

    /** Takes each pump's passage, and then the inside of every other component that is a ring. */
    private void findPassages(Model model, List<Demand> demands) {
        Set<List<Network>> done = new HashSet<>();
        for (int k = 0; k < model.pumps.size(); k++) {
            Model.Pump pump = model.pumps.get(k);
            Settings section = demands.get(pump.demand()).section();
            if (!section.has("corners")) {
                Optional<Ring> inner = FluxSection.inner(model, section, pump.ring());
                Passage.of(model, pump.ring(), inner, k).ifPresent(passages::add);
                done.add(inner.isEmpty() ? pump.ring().walls() : List.of());
            }
        }
        model.surface.walls.stream()
                .filter(wall -> Walls.wraps(wall.grid()))
                .flatMap(wall -> Ring.of(wall.part(), model.surface).stream())
                .filter(ring -> done.add(ring.walls()))
                .forEach(ring -> Passage.of(model, ring, Optional.empty(), -1).ifPresent(passages::add));
    }

    /** Returns each fundamental's mean velocity across a section, whose points start somewhere in a basis. */
    static double[] means(FluxSection section, Basis basis, int first) {
        return IntStream.range(0, basis.velocities.size())
                .mapToDouble(flow -> section.mean(k -> basis.at(flow, first + k)))
                .toArray();
    }

    private Sample sample(Fundamentals fundamentals, List<Vec3> places, RunContext run) {
        boolean mirrored = fundamentals.model.surface.mirrored;
        return new Sample(
                places,
                fundamentals.at(places, run),
                places.stream()
                        .map(place -> share(mirrored && place.y() < 0 ? place.mirrored() : place, Optional.empty()))
                        .toList());
    }

    /** Of the passages that hold a point, the narrowest counts. */
    private Passage.Share share(Vec3 point, Optional<Surface.Tile> tile) {
        return IntStream.range(0, passages.size())
                .mapToObj(k -> passages.get(k).share(k, point, tile))
                .filter(share -> share.between()
                                < passages.get(share.passage()).stations().size() - 1
                        || !isSuperseded(share.passage(), point))
                .max(Comparator.comparingDouble(Passage.Share::weight)
                        .thenComparingDouble(share -> -passages.get(share.passage())
                                .stations()
                                .get(0)
                                .radii()
                                .get(0)))
                .orElse(Passage.Share.NONE);
    }

    /** Tells whether a point behind a ring's end lies along another ring, whose passage then counts. */
    private boolean isSuperseded(int passage, Vec3 point) {
        return point.x() > passages.get(passage).ring().back()
                && passages.stream()
                        .anyMatch(other -> other.ring().front() < point.x()
                                && point.x() <= other.ring().back());
    }

    /** Returns points on a plane of constant y, over the walls and a margin round them. */
    private static List<Vec3> lattice(Model model, double y) {
        DoubleSummaryStatistics x = model.surface.tiles.stream()
                .mapToDouble(tile -> tile.panel().centre().x())
                .summaryStatistics();
        DoubleSummaryStatistics z = model.surface.tiles.stream()
                .mapToDouble(tile -> tile.panel().centre().z())
                .summaryStatistics();
        double margin = 0.3 * (z.getMax() - z.getMin());
        double step = (Math.max(x.getMax() - x.getMin(), z.getMax() - z.getMin()) + 2 * margin) / VECTORS_ALONG;
        int along = (int) ((x.getMax() - x.getMin() + 2 * margin) / step) + 1;
        int up = (int) ((z.getMax() - z.getMin() + 2 * margin) / step) + 2;
        List<Vec3> points = new ArrayList<>();
        for (int column = 0; column < along; column++) {
            for (int row = 0; row < up; row++) {
                points.add(new Vec3(
                        x.getMin() - margin + column * step,
                        y,
                        0.5 * (z.getMin() + z.getMax()) + (row - 0.5 * (up - 1)) * step));
            }
        }
        return points;
    }
}
