package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kutta.api.Vec3;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.LoftPlace;

/**
 * The place where a lifting surface is split to carry a root on one or both sides. The split runs from its leading
 * edge round the root to its trailing edge.
 */
final class Junction {
    /** Roots on opposite sides share a split if they are within this fraction of the host's chord. */
    private static final double ALIGNED = 0.2;

    private final Loft host;
    private final List<Footprint> prints;
    private final Map<Root, Rib> ribs;
    private final int cells;
    private final double span;
    private final double leadingSpan;
    private final double trailingSpan;

    private Junction(Loft host, List<Footprint> prints, Map<Root, Rib> ribs, int cells) {
        this.host = host;
        this.prints = prints;
        this.ribs = ribs;
        this.cells = cells;
        span = spanOf(prints.get(0), 0);
        leadingSpan = prints.stream()
                .mapToDouble(p -> near(spanOf(p, p.nose())))
                .average()
                .orElseThrow();
        trailingSpan =
                prints.stream().mapToDouble(p -> near(spanOf(p, 1))).average().orElseThrow();
    }

    /** Groups the roots on a host into junctions, in order of span. */
    static List<Junction> on(Loft host, List<Footprint> prints, Map<Root, Rib> ribs, int cells) {
        List<Footprint> waiting = new ArrayList<>(prints);
        waiting.sort(Comparator.comparingDouble(print -> spanOf(print, 0)));
        List<Junction> junctions = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Footprint first = waiting.remove(0);
            double span = spanOf(first, 0);
            boolean paired = !waiting.isEmpty()
                    && waiting.get(0).root().side() != first.root().side()
                    && (spanOf(waiting.get(0), 0) - span) * host.length() < ALIGNED * host.chord(span);
            junctions.add(new Junction(host, paired ? List.of(first, waiting.remove(0)) : List.of(first), ribs, cells));
        }
        return junctions;
    }

    /** Returns the fewest chordwise cells that a host needs to carry a root with a given number. */
    static int cellsFor(Footprint print, int guestCells, Fineness fineness) {
        return guestCells
                + margin(print.front(), print, guestCells, fineness)
                + margin(1 - print.back(), print, guestCells, fineness);
    }

    private static int margin(double length, Footprint print, int guestCells, Fineness fineness) {
        return (int) Math.max(fineness.count(3), Math.round(0.7 * guestCells * Math.sqrt(length / print.length())));
    }

    private static double spanOf(Footprint print, double wrap) {
        return print.root().place(print.root().point(wrap)).span();
    }

    double span() {
        return span;
    }

    List<Root> roots() {
        return prints.stream().map(Footprint::root).toList();
    }

    Vec3 trailingEdge() {
        return host.point(1, trailingSpan);
    }

    /** Tells whether a thick guest's end is left open, because the host is a sheet with nothing on its other side. */
    boolean needsCap() {
        return host.thin()
                && prints.size() == 1
                && !prints.get(0).root().guest().loft().thin();
    }

    /** Returns the host's rib on the side of falling (−1) or rising (1) span parameter. */
    Rib rib(int towards) {
        List<Rib.Node> nodes = side(1, towards);
        Collections.reverse(nodes);
        nodes.addAll(side(-1, towards).subList(1, cells + 1));
        return new Rib(nodes);
    }

    /** Returns the host's points from a root's trailing edge to its own. */
    List<Vec3> wakeLine(Root root) {
        Footprint print = prints.get(roots().indexOf(root));
        int behind = cells - ahead(print) - guestRib(print).cells();
        return side(root.side(), 1).subList(cells - behind, cells + 1).stream()
                .map(Rib.Node::point)
                .toList();
    }

    /** Returns the nodes of the upper (1) or lower (−1) side, from the leading edge. */
    private List<Rib.Node> side(int side, int towards) {
        Footprint print = prints.stream()
                .filter(candidate -> candidate.root().side() == side)
                .findFirst()
                .orElse(prints.get(0));
        List<Rib.Node> slit = slit(print, side, towards);
        if (print.root().side() != side && !host.thin()) {
            // The bare side keeps the same chordwise spacing, along the middle of the root.
            List<Rib.Node> other = slit(print, side, -towards);
            for (int i = 0; i < slit.size(); i++) {
                Rib.Node a = slit.get(i);
                Rib.Node b = other.get(i);
                slit.set(i, Rib.Node.on(host, 0.5 * (a.wrap() + b.wrap()), 0.5 * (a.span() + b.span())));
            }
        }
        int ahead = ahead(print);
        int behind = cells - ahead - (slit.size() - 1);
        List<Rib.Node> nodes = new ArrayList<>();
        for (int i = 0; i < ahead; i++) {
            // Even steps in wrap already crowd at the leading edge; the sine adds some crowding at the root.
            double even = (double) i / ahead;
            double fraction = Scalars.lerp(even, Math.sin(0.5 * Math.PI * even), Math.min(1, 3 * print.front()));
            nodes.add(Rib.Node.on(
                    host,
                    fraction * slit.get(0).wrap(),
                    Scalars.lerp(leadingSpan, slit.get(0).span(), fraction)));
        }
        nodes.addAll(slit);
        Rib.Node tail = slit.get(slit.size() - 1);
        for (int i = behind - 1; i >= 0; i--) {
            double even = (double) i / behind;
            double fraction = Scalars.lerp(even, Math.sin(0.5 * Math.PI * even), Math.min(1, 3 * (1 - print.back())));
            nodes.add(Rib.Node.on(
                    host,
                    Scalars.lerp(side, tail.wrap(), fraction),
                    Scalars.lerp(trailingSpan, tail.span(), fraction)));
        }
        return nodes;
    }

    /** Returns one side of the guest's rib in the host's parameters. */
    private List<Rib.Node> slit(Footprint print, int side, int towards) {
        List<List<Rib.Node>> sides = new ArrayList<>();
        for (int guestSide = -1; guestSide <= 1; guestSide += 2) {
            List<Rib.Node> nodes = new ArrayList<>();
            for (Vec3 point : guestRib(print).side(guestSide)) {
                LoftPlace place = print.root().place(point);
                nodes.add(new Rib.Node(side * Scalars.inverseCosine(place.chordFraction()), near(place.span()), point));
            }
            sides.add(nodes);
        }
        sides.sort(
                Comparator.comparingDouble(nodes -> nodes.get(nodes.size() / 2).span()));
        return sides.get(towards > 0 ? 1 : 0);
    }

    /** Shares the host's spare cells between the stretches ahead of and behind a root. */
    private int ahead(Footprint print) {
        int spare = cells - guestRib(print).cells();
        if (spare < 2) {
            throw print.root()
                    .contact()
                    .refusal("the surfaces carry one another in a ring", "Leave one of the junctions open.");
        }
        double front = Math.sqrt(print.front());
        double share = front / (front + Math.sqrt(1 - print.back()));
        return (int) Scalars.clamp(Math.rint(spare * share + 1e-3), 1, spare - 1);
    }

    private Rib guestRib(Footprint print) {
        return Objects.requireNonNull(ribs.get(print.root()));
    }

    /** Keeps a span parameter on this junction's lap of a closed host. */
    private double near(double other) {
        return host.closed() ? other + Math.rint(span - other) : other;
    }
}
