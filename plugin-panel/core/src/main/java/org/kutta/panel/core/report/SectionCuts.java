package org.kutta.panel.core.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.numerics.loads.SpanTables.Section;
import org.kutta.numerics.loads.SpanTables.Tap;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.solution.VehicleFlow;
import org.kutta.panel.core.solution.VehicleFlow.Half;

/** Cuts the surface with planes of constant y, for the section loads and pressures. */
final class SectionCuts {
    private static final int LOAD_STATIONS = 50;

    private final List<Piece> pieces = new ArrayList<>();
    private final boolean symmetric;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    /** A patch of one half, and its extent in y. */
    private record Piece(Half half, int patch, double low, double high) {}

    /** Gathers one component's share of a cut. */
    private static final class Outline {
        private final List<Vec3> ends = new ArrayList<>();
        private final List<Chord> chords = new ArrayList<>();
        private Load load = Load.ZERO;
        /** The walls' area seen from above less that seen from below, per unit of y. */
        private double imbalance;

        /** Tells whether it has both a top and a bottom. At a junction, another component completes the section. */
        boolean isWhole() {
            return Math.abs(imbalance) < 0.01 * section("").chord();
        }

        Section section(String part) {
            Vec3 nose = ends.get(0);
            Vec3 tail = nose;
            for (Vec3 end : ends) {
                nose = end.x() < nose.x() ? end : nose;
                tail = end.x() > tail.x() ? end : tail;
            }
            return new Section(part, nose, tail, load);
        }

        List<Tap> taps(double y) {
            List<Tap> top = new ArrayList<>();
            List<Tap> bottom = new ArrayList<>();
            for (Chord chord : chords) {
                Vec3 point = onPlane(chord.point(0.5), y);
                boolean facesUp = normal(chord).z() > 0;
                (facesUp ? top : bottom).add(new Tap(point, chord.shownCp()));
                if (!chord.owner().encloses()) {
                    (facesUp ? bottom : top).add(new Tap(point, chord.state(0.5).lowerCp()));
                }
            }
            Comparator<Tap> byX = Comparator.comparingDouble(tap -> tap.point().x());
            return Stream.concat(
                            top.stream().sorted(byX.reversed()), bottom.stream().sorted(byX))
                    .toList();
        }
    }

    SectionCuts(VehicleFlow flow) {
        List<Half> halves = flow.halves();
        symmetric =
                halves.size() == 2 && halves.get(0).flow().equals(halves.get(1).flow());
        for (Half half : halves) {
            for (int k : flow.patches(half, false)) {
                if (half.flow().patch(k).owner().surface().counted()) {
                    add(half, k);
                }
            }
        }
    }

    private void add(Half half, int patch) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec3 corner : half.flow().patch(patch).shape().corners()) {
            least = Math.min(least, half.place(corner).y());
            most = Math.max(most, half.place(corner).y());
        }
        pieces.add(new Piece(half, patch, least, most));
        low = Math.min(low, least);
        high = Math.max(high, most);
    }

    void addTo(SpanTables tables, Result.Builder result, Problem problem) {
        double[] wanted = tables.stations(high);
        Map<Double, Map<String, Outline>> cuts = new TreeMap<>();
        for (int i = 0; i < LOAD_STATIONS; i++) {
            double y = low + (high - low) * (i + 0.5) / LOAD_STATIONS;
            if (!symmetric || y > 0) {
                cuts.put(y, cut(y));
            }
        }
        for (double y : wanted) {
            Map<String, Outline> cut = cuts.computeIfAbsent(y, this::cut);
            cut.forEach((part, outline) -> tables.addPressures(outline.section(part), outline.taps(y)));
            if (cut.isEmpty() && problem.options().has(SpanTables.SECTIONS.name())) {
                result.diagnostic(Diagnostic.warning(
                        "No surface crosses the section y = " + Diagnostic.number(y) + ".",
                        "Choose y between " + Diagnostic.number(low) + " and " + Diagnostic.number(high) + "."));
            }
        }
        addLoads(cuts, tables);
    }

    private void addLoads(Map<Double, Map<String, Outline>> cuts, SpanTables tables) {
        Map<String, Map<Double, Section>> byPart = new LinkedHashMap<>();
        Map<Double, Load> totals = new TreeMap<>();
        cuts.forEach((y, cut) -> cut.forEach((part, outline) -> {
            Map<Double, Section> sections = byPart.computeIfAbsent(part, added -> new TreeMap<>());
            Section section = outline.section(part);
            totals.merge(y, section.load(), Load::plus);
            if (outline.isWhole()) {
                sections.put(y, section);
            }
            if (symmetric && !cuts.containsKey(0 - y)) {
                totals.merge(0 - y, section.load().mirrored(), Load::plus);
                if (outline.isWhole()) {
                    sections.put(0 - y, section.mirrored());
                }
            }
        }));
        byPart.values().forEach(sections -> sections.values().forEach(tables::addLoad));
        if (byPart.size() > 1) {
            totals.forEach(tables::addTotal);
        }
    }

    private Map<String, Outline> cut(double y) {
        Map<String, Outline> outlines = new LinkedHashMap<>();
        for (Piece piece : pieces) {
            if (piece.low() <= y && y < piece.high()) {
                cut(piece, y, outlines);
            }
        }
        outlines.values()
                .removeIf(outline ->
                        outline.ends.isEmpty() || !(outline.section("").chord() > 0));
        return outlines;
    }

    private static void cut(Piece piece, double y, Map<String, Outline> outlines) {
        for (Chord chord : Chord.of(piece.half(), piece.patch(), new Image.Plane(Vec3.Y, y))) {
            add(chord, y, outlines.computeIfAbsent(chord.owner().surface().part(), part -> new Outline()));
        }
    }

    private static void add(Chord chord, double y, Outline outline) {
        outline.ends.add(onPlane(chord.start(), y));
        outline.ends.add(onPlane(chord.end(), y));
        Vec3 normal = normal(chord);
        outline.imbalance += chord.owner().encloses() ? normal.z() : 0;
        outline.load = outline.load.plus(chord.load(normal));
        outline.chords.add(chord);
    }

    /** Returns a chord's normal in the plane of the cut, times its length. */
    private static Vec3 normal(Chord chord) {
        Vec3 normal = chord.end().minus(chord.start()).cross(Vec3.Y);
        return normal.times(Math.signum(normal.dot(chord.normal())));
    }

    /** Removes the rounding from a point's y, by which the tables group it. */
    private static Vec3 onPlane(Vec3 point, double y) {
        return new Vec3(point.x(), y, point.z());
    }
}
