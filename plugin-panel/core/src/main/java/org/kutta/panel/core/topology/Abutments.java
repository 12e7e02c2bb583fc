package org.kutta.panel.core.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.panel.core.topology.Segment.Partner;

/**
 * Finds which network edges meet, segment by segment, so that edges may meet in part and with unequal panelling.
 *
 * <p>A first pass joins segments that lie along each other. A second bridges the gaps that are left where two edges
 * approximate one curve by different points: it allows twice the sag of a circular arc, so a real gap between straight
 * edges is respected however coarse the panels are.
 */
public final class Abutments {
    /** Gaps, relative to the shorter segment, that are rounding in the first pass and in the second. */
    private static final double EXACT = 5e-4, ROUNDED = 0.02;
    /** No gap is rounding if it exceeds this fraction of a panel's smaller dimension. */
    private static final double OF_SIZE = 0.1;

    private static final double SHARPEST_ARC = 0.8;
    /** The least cosine between segments that count as parallel. */
    private static final double PARALLEL = 0.7;
    /** Segments are probed just off their middles, where a finer neighbour often has a point. */
    private static final double PROBE = 0.503;

    private final Map<Network, List<List<Segment>>> sides = new HashMap<>();
    private final List<Segment> segments = new ArrayList<>();
    private final List<Partner> candidates = new ArrayList<>();
    private final Map<Segment, List<Partner>> neighbours = new HashMap<>();
    private final Map<String, Diagnostic> notes = new LinkedHashMap<>();
    private final double tolerance;

    /**
     * Joins a model's networks.
     *
     * @param tolerance a gap to bridge in any case
     */
    public Abutments(SurfaceModel model, double tolerance) {
        this.tolerance = tolerance;
        for (Network network : model.networks()) {
            addSegments(network, model.mirrored() && !network.liesInSymmetryPlane());
        }
        List<Segment> open =
                segments.stream().filter(segment -> !segment.isCollapsed()).toList();
        double[] balls = balls();
        open.forEach(segment -> neighbours.put(segment, withinReach(segment, balls)));
        open.forEach(this::joinExactly);
        Set<Segment> free =
                open.stream().filter(segment -> segment.partners.isEmpty()).collect(Collectors.toSet());
        Set<Segment> leaking = open.stream().filter(Abutments::leaks).collect(Collectors.toSet());
        for (Segment segment : open) {
            if (leaking.contains(segment)) {
                bridge(segment, other -> leaking.contains(other) && !sharesCorner(segment, other), 1);
            }
            bridge(
                    segment,
                    other -> !(segment.encloses() && other.encloses())
                            && (free.contains(segment) || free.contains(other)),
                    Integer.MAX_VALUE);
        }
    }

    /** Returns all segments, network by network. */
    public List<Segment> segments() {
        return Collections.unmodifiableList(segments);
    }

    public List<Segment> side(Network network, int side) {
        return Objects.requireNonNull(sides.get(network)).get(side);
    }

    /** Returns a note on each gap that was bridged. */
    List<Diagnostic> notes() {
        return List.copyOf(notes.values());
    }

    /** Moves along a partner's side, but not round a fold, to the segment nearest a point. */
    public Partner nearest(Partner from, Vec3 point) {
        List<Segment> side = side(from.segment().network(), from.segment().side());
        Partner best = from;
        for (int step = -1; step <= 1; step += 2) {
            for (int i = from.segment().index() + step; i >= 0 && i < side.size(); i += step) {
                Partner next = new Partner(side.get(i), from.image());
                if (next.segment().isCollapsed()
                        || next.direction().dot(best.direction()) <= 0
                        || next.distance(point) >= best.distance(point)) {
                    break;
                }
                best = next;
            }
        }
        return best;
    }

    /** Tells whether a thick network is an open patch that meets no other. */
    public boolean isLonePatch(Network network) {
        List<Segment> edges = IntStream.range(0, 4)
                .mapToObj(side -> side(network, side))
                .flatMap(List::stream)
                .filter(segment -> !segment.isCollapsed())
                .toList();
        return edges.stream().anyMatch(Abutments::leaks)
                && edges.stream()
                        .flatMap(segment -> segment.partners.stream())
                        .allMatch(partner -> partner.segment().network().equals(network));
    }

    static boolean leaks(Segment segment) {
        return segment.encloses()
                && segment.partners.stream()
                        .noneMatch(partner -> partner.segment().encloses());
    }

    /** Tells whether two segments of one network only converge on a point, as at a thin trailing edge. */
    private static boolean sharesCorner(Segment a, Segment b) {
        double close = EXACT * a.length();
        return a.network().equals(b.network())
                && a.middle().distance(b.middle()) > ROUNDED * a.length()
                && (a.start().distance(b.end()) < close || a.end().distance(b.start()) < close);
    }

    private void addSegments(Network network, boolean hasImage) {
        List<List<Segment>> own = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            List<Segment> list = new ArrayList<>();
            for (int index = 0; index < Segment.count(network.grid(), side); index++) {
                Segment segment = new Segment(network, side, index);
                list.add(segment);
                if (!segment.isCollapsed()) {
                    candidates.add(new Partner(segment, false));
                    if (hasImage) {
                        candidates.add(new Partner(segment, true));
                    }
                }
            }
            own.add(List.copyOf(list));
            segments.addAll(list);
        }
        sides.put(network, own);
    }

    /** Returns the middle of each candidate, and a radius that holds it with the widest gap that it allows. */
    private double[] balls() {
        double[] balls = new double[4 * candidates.size()];
        for (int k = 0; k < candidates.size(); k++) {
            Partner other = candidates.get(k);
            Vec3 middle = other.start().towards(other.end(), 0.5);
            balls[4 * k] = middle.x();
            balls[4 * k + 1] = middle.y();
            balls[4 * k + 2] = middle.z();
            balls[4 * k + 3] = other.segment().length();
        }
        return balls;
    }

    /** Rules out nearly every pair, in a flat loop. Those that are left include all that can pass {@link #isNear}. */
    private List<Partner> withinReach(Segment segment, double[] balls) {
        Vec3 probe = probe(segment);
        double x = probe.x();
        double y = probe.y();
        double z = probe.z();
        double own = 2 * tolerance + 0.5 * segment.length();
        List<Partner> found = new ArrayList<>();
        for (int at = 0; at < balls.length; at += 4) {
            double dx = balls[at] - x;
            double dy = balls[at + 1] - y;
            double dz = balls[at + 2] - z;
            double reach = balls[at + 3] + own;
            if (dx * dx + dy * dy + dz * dz <= reach * reach) {
                found.add(candidates.get(at / 4));
            }
        }
        return found;
    }

    private void joinExactly(Segment segment) {
        Vec3 probe = probe(segment);
        for (Partner other : Objects.requireNonNull(neighbours.get(segment))) {
            double gap = rounding(segment, other.segment(), EXACT);
            if (isNear(other, probe, gap) && isAlongside(segment, other, 0) && other.distance(probe) <= gap) {
                segment.partners.add(other);
            }
        }
    }

    /** Joins a segment to the nearest eligible ones: up to {@code most} of those that are about equally near. */
    private void bridge(Segment segment, Predicate<Segment> eligible, int most) {
        Vec3 probe = probe(segment);
        List<Partner> near = new ArrayList<>();
        for (Partner other : Objects.requireNonNull(neighbours.get(segment))) {
            if (isNear(
                            other,
                            probe,
                            tolerance
                                    + 0.25
                                            * Math.max(
                                                    segment.length(),
                                                    other.segment().length()))
                    && eligible.test(other.segment())
                    && isAlongside(segment, other, 0.25 * segment.length())
                    && other.distance(probe) <= allowedGap(segment, other.segment())) {
                near.add(other);
            }
        }
        near.sort(Comparator.comparingDouble(other -> other.distance(probe)));
        for (Partner other : near.subList(0, Math.min(most, near.size()))) {
            double rounding = rounding(segment, other.segment(), EXACT);
            if (other.distance(probe) <= 1.5 * near.get(0).distance(probe) + rounding && !isJoined(segment, other)) {
                segment.partners.add(other);
                noteGap(segment, other, other.distance(probe));
            }
        }
    }

    /** Tells whether the segment already has a partner that this one continues. */
    private static boolean isJoined(Segment segment, Partner other) {
        return segment.partners.stream()
                .anyMatch(partner -> partner.image() == other.image()
                        && partner.segment().network().equals(other.segment().network())
                        && partner.segment().side() == other.segment().side()
                        && partner.sense(segment) == other.sense(segment));
    }

    private void noteGap(Segment segment, Partner other, double gap) {
        String name = other.segment().network().name();
        if (gap > rounding(segment, other.segment(), ROUNDED)
                && segment.network().name().compareTo(name) <= 0) {
            notes.putIfAbsent(
                    segment.network().name() + '\n' + name,
                    Diagnostic.note("Joined " + segment.describe() + " to network '" + name + "' across a gap of "
                                    + Diagnostic.number(gap) + ".")
                            .on(segment.network().part()));
        }
    }

    private static Vec3 probe(Segment segment) {
        return segment.start().towards(segment.end(), PROBE);
    }

    /** Tells whether a point lies in a segment's box, widened by a gap. */
    private static boolean isNear(Partner other, Vec3 point, double gap) {
        Segment segment = other.segment();
        double y = other.image() ? -point.y() : point.y();
        return isBetween(y, segment.start().y(), segment.end().y(), gap)
                && isBetween(point.x(), segment.start().x(), segment.end().x(), gap)
                && isBetween(point.z(), segment.start().z(), segment.end().z(), gap);
    }

    private static boolean isBetween(double value, double a, double b, double margin) {
        return value >= Math.min(a, b) - margin && value <= Math.max(a, b) + margin;
    }

    private static boolean isAlongside(Segment segment, Partner other, double overshoot) {
        double fraction = other.fraction(probe(segment));
        double margin = overshoot / other.segment().length();
        boolean itself = !other.image()
                && other.segment().network().equals(segment.network())
                && other.segment().side() == segment.side()
                && other.sense(segment) > 0;
        return !itself
                && fraction >= -margin
                && fraction < 1 + margin
                && Math.abs(other.direction().dot(segment.end().minus(segment.start()))) > PARALLEL * segment.length();
    }

    private static double rounding(Segment a, Segment b, double ofLength) {
        return Math.min(ofLength * Math.min(a.length(), b.length()), OF_SIZE * Math.min(a.size(), b.size()));
    }

    private double allowedGap(Segment a, Segment b) {
        return Math.max(Math.max(tolerance, rounding(a, b, ROUNDED)), 2 * Math.max(sag(a), sag(b)));
    }

    /** Returns how far the curve that a surface's edge approximates may stray from it. Wakes' edges are exact. */
    private static double sag(Segment segment) {
        boolean streamwise = segment.network().role().isWake() && !segment.startsWake();
        return streamwise ? 0 : segment.length() * Math.min(SHARPEST_ARC, segment.turn()) / 8;
    }
}
