package org.kutta.numerics.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Problem;

/** Cuts polygons that carry pressures with planes of constant y, for the tables of section loads and pressures. */
public final class SectionCuts {
    private static final int LOAD_STATIONS = 40;

    /**
     * A convex piece of wall, counter-clockwise as seen from the flow.
     *
     * @param cp at the mean of its corners
     * @param gradient of that along it
     */
    public record Facet(String part, List<Vec3> corners, double cp, Vec3 gradient) {
        public Facet(String part, List<Vec3> corners, double cp) {
            this(part, corners, cp, Vec3.ZERO);
        }

        private double cpAt(Vec3 point) {
            return cp
                    + gradient.dot(
                            point.plus(-1.0 / corners.size(), corners.stream().reduce(Vec3.ZERO, Vec3::plus)));
        }
    }

    /** The line in which a plane meets a facet. Seen from the side to which the plane's normal points, the flow is on its right. */
    public record Segment(Vec3 from, Vec3 to) {
        public Vec3 middle() {
            return from.towards(to, 0.5);
        }
    }

    /** A segment of a section, with its pressure. */
    public record Piece(Segment segment, double cp) {
        /** Returns the area per unit of y, towards the flow. */
        Vec3 area() {
            return segment.to().minus(segment.from()).cross(Vec3.Y);
        }

        Load load() {
            return Load.at(segment.middle(), area().times(-cp));
        }
    }

    private final Problem problem;
    private final List<Facet> facets;
    private final boolean mirrored;
    private final double[] low;
    private final double[] high;

    /** Takes the facets of the whole vehicle, or of its starboard half if it is {@code mirrored}. */
    public SectionCuts(Problem problem, List<Facet> facets, boolean mirrored) {
        this.problem = problem;
        this.facets = facets;
        this.mirrored = mirrored;
        low = new double[facets.size()];
        high = new double[facets.size()];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int n = 0; n < low.length; n++) {
            for (Vec3 corner : facets.get(n).corners()) {
                low[n] = Math.min(low[n], corner.y());
                high[n] = Math.max(high[n], corner.y());
            }
        }
    }

    /** Returns where the plane normal · x = offset meets a convex polygon. */
    public static Optional<Segment> cut(List<Vec3> corners, Vec3 normal, double offset) {
        Vec3 from = null;
        Vec3 to = null;
        Vec3 a = corners.get(corners.size() - 1);
        for (Vec3 b : corners) {
            double before = a.dot(normal) - offset;
            double after = b.dot(normal) - offset;
            if (before < 0 && after >= 0) {
                to = a.towards(b, before / (before - after));
            } else if (before >= 0 && after < 0) {
                from = a.towards(b, before / (before - after));
            }
            a = b;
        }
        return from == null || to == null ? Optional.empty() : Optional.of(new Segment(from, to));
    }

    public void addTo(SpanTables tables) {
        if (facets.isEmpty()) {
            return;
        }
        double tip = Arrays.stream(high).max().orElseThrow();
        double root = mirrored ? -tip : Arrays.stream(low).min().orElseThrow();
        boolean hasSpan = problem.geometry().parts().stream()
                .anyMatch(part -> part.type().equals("wing") || part.type().equals("mesh"));
        boolean isChosen = problem.options().has(SpanTables.SECTIONS.name());
        // A cut through the surface's own points would meet only edges.
        double nudge = 1e-6 * (tip - root);
        for (double y : hasSpan || isChosen ? tables.stations(tip) : new double[] {0.5 * (root + tip)}) {
            cut(y, nudge)
                    .forEach((part, pieces) -> tables.addPressures(section(part, pieces), taps(pieces, isCowl(part))));
        }
        for (int n = 0; n < LOAD_STATIONS && hasSpan; n++) {
            double y = 0.5 * (root + tip) - 0.5 * (tip - root) * Math.cos(Math.PI * (n + 0.5) / LOAD_STATIONS);
            List<SpanTables.Section> sections = new ArrayList<>();
            cut(y, nudge).forEach((part, pieces) -> sections.add(section(part, pieces)));
            sections.stream().filter(section -> section.chord() > nudge).forEach(tables::addLoad);
            tables.addTotal(y, sections.stream().map(SpanTables.Section::load).reduce(Load.ZERO, Load::plus));
        }
    }

    /** Adds the pressures of a section that is the whole of a flat or axisymmetric flow, and the loads of a flat one. */
    public static void addOutline(SpanTables tables, String part, List<Piece> pieces, boolean isFlat) {
        tables.addPressures(section(part, pieces), taps(pieces, false));
        if (isFlat) {
            tables.addLoad(section(part, pieces));
        }
    }

    private Map<String, List<Piece>> cut(double station, double nudge) {
        double y = (mirrored ? Math.abs(station) : station) + nudge;
        Map<String, List<Piece>> outlines = new LinkedHashMap<>();
        for (int n = 0; n < low.length; n++) {
            if (low[n] < y && y < high[n]) {
                Facet facet = facets.get(n);
                cut(facet.corners(), Vec3.Y, y)
                        .map(line -> new Segment(
                                new Vec3(line.from().x(), station, line.from().z()),
                                new Vec3(line.to().x(), station, line.to().z())))
                        .ifPresent(line -> outlines.computeIfAbsent(facet.part(), added -> new ArrayList<>())
                                .add(new Piece(
                                        line,
                                        facet.cpAt(new Vec3(
                                                line.middle().x(),
                                                y,
                                                line.middle().z())))));
            }
        }
        return outlines;
    }

    private static SpanTables.Section section(String part, List<Piece> pieces) {
        List<Vec3> ends = pieces.stream()
                .flatMap(piece ->
                        Stream.of(piece.segment().from(), piece.segment().to()))
                .toList();
        Comparator<Vec3> byX = Comparator.comparingDouble(Vec3::x);
        return new SpanTables.Section(
                part,
                Collections.min(ends, byX),
                Collections.max(ends, byX),
                pieces.stream().map(Piece::load).reduce(Load.ZERO, Load::plus));
    }

    private boolean isCowl(String part) {
        return problem.geometry()
                .part(part)
                .filter(found -> found.type().equals("nacelle"))
                .isPresent();
    }

    /** Returns the pressures from the tail over the top and back; of a cowl, first of its upper section and then of its lower. */
    private static List<SpanTables.Tap> taps(List<Piece> pieces, boolean isCowl) {
        DoubleSummaryStatistics heights = pieces.stream()
                .mapToDouble(piece -> piece.segment().middle().z())
                .summaryStatistics();
        return pieces.stream()
                .sorted(Comparator.comparing((Piece piece) ->
                                isCowl && 2 * piece.segment().middle().z() < heights.getMin() + heights.getMax())
                        .thenComparing(piece -> piece.area().z() <= 0)
                        .thenComparingDouble(piece -> (piece.area().z() > 0 ? -1 : 1)
                                * piece.segment().middle().x()))
                .map(piece -> new SpanTables.Tap(piece.segment().middle(), piece.cp()))
                .toList();
    }
}
