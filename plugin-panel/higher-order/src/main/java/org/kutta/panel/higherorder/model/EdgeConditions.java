package org.kutta.panel.higherorder.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.higherorder.topology.Abutments;
import org.kutta.panel.higherorder.topology.Segment;
import org.kutta.panel.higherorder.topology.Segment.Partner;

/**
 * The conditions along network edges (NASA CR-3252, appendix B).
 *
 * <p><i>Doublet matching:</i> the strengths of all sheets that meet, signed by the way their boundaries run, sum to zero,
 * so that no line vortex is left. A free edge is the case of one sheet. One edge of each abutment gives up its
 * parameters to this: a wake's, else a thin sheet's, else the finest. At points where abutments meet, every equation is
 * listed, and elimination drops those that the others imply.
 *
 * <p><i>Kutta condition:</i> at a sharp trailing edge the velocity along the wake is the same on both sides, which is
 * equal pressure to first order.
 */
final class EdgeConditions {
    /** A point this near a segment's end, as a fraction of its length, is at that end. */
    private static final double AT_END = 0.02;
    /** Lengths within this ratio count as equal, so that rounding never makes two edges disagree on which is finer. */
    private static final double SAME_LENGTH = 1.02;

    private final SingularityModel model;
    private final Abutments abutments;
    private final Map<Network, NetworkSpline> splines;
    private final Map<Segment, Integer> order = new HashMap<>();
    /** The parameters at the ends of segments and along collapsed ones. */
    private final Set<Integer> pointParameters = new TreeSet<>();

    EdgeConditions(SingularityModel model, Abutments abutments, Map<Network, NetworkSpline> splines) {
        this.model = model;
        this.abutments = abutments;
        this.splines = splines;
        for (Segment segment : abutments.segments()) {
            order.put(segment, order.size());
            for (int position = 0; position <= 2; position += segment.isCollapsed() ? 1 : 2) {
                spline(segment).parameter(segment, position).ifPresent(pointParameters::add);
            }
        }
    }

    void addAll() {
        abutments.segments().stream().filter(Segment::isCollapsed).forEach(this::tieTogether);
        List<Segment> edges = abutments.segments().stream().filter(segment -> !segment.isCollapsed()).toList();
        for (Segment segment : edges) {
            if (hosts(segment, segment.partners())) {
                match(segment, 1);
            }
        }
        for (Segment segment : edges) {
            if (!(segment.network().role().isWake() && segment.side() == Segment.LAST_ROW)) {
                match(segment, 0);
                match(segment, 2);
            }
        }
        edges.forEach(this::addKutta);
    }

    private NetworkSpline spline(Segment segment) {
        return Objects.requireNonNull(splines.get(segment.network()));
    }

    private void tieTogether(Segment segment) {
        NetworkSpline spline = spline(segment);
        for (int position = 0; position <= 2; position += 2) {
            Form difference = spline.doublet(segment, position / 2.0).plus(-1, spline.doublet(segment, 0.5));
            List<Integer> pivots = IntStream.range(0, difference.size()).map(difference::variable).filter(pointParameters::contains).boxed().toList();
            model.add(new Constraint(difference, Form.ZERO, pivots.isEmpty() ? pivots : pivotsAt(segment.middle(), segment, new TreeSet<>(pivots))));
        }
    }

    private boolean hosts(Segment segment, List<Partner> rivals) {
        return rank(segment) > 0 && rivals.stream().allMatch(rival -> rival.image() || precedes(segment, rival.segment()));
    }

    private boolean precedes(Segment a, Segment b) {
        if (rank(a) != rank(b)) {
            return rank(a) > rank(b);
        }
        if (Math.max(a.length(), b.length()) > SAME_LENGTH * Math.min(a.length(), b.length())) {
            return a.length() < b.length();
        }
        return Objects.requireNonNull(order.get(a)) > Objects.requireNonNull(order.get(b));
    }

    /** Returns how readily a segment gives up its parameter; 0 if it has none. */
    private int rank(Segment segment) {
        return spline(segment).parameter(segment, 1).isEmpty() ? 0 : rank(segment.network().role());
    }

    private static int rank(Network.Role role) {
        return role.isWake() ? 3 : role == Network.Role.SHEET ? 2 : 1;
    }

    /** Adds doublet matching at a segment's start (0), middle (1) or end (2), if it has a parameter there. */
    private void match(Segment segment, int position) {
        OptionalInt own = spline(segment).parameter(segment, position);
        if (own.isEmpty()) {
            return;
        }
        Vec3 point = segment.start().towards(segment.end(), position / 2.0);
        Form[] sums = {spline(segment).doublet(segment, position / 2.0), Form.ZERO};
        Set<Integer> here = new TreeSet<>(List.of(own.getAsInt()));
        for (Partner partner : segment.partners()) {
            Partner nearest = abutments.nearest(partner, point);
            Segment other = nearest.segment();
            double t = nearest.fraction(point);
            double snap = AT_END * Math.min(1, segment.length() / other.length());
            t = t < snap ? 0 : t > 1 - snap ? 1 : Math.abs(t - 0.5) < snap ? 0.5 : t;
            if (t == 0 || t == 1) {
                spline(other).parameter(other, (int) (2 * t)).ifPresent(here::add);
            }
            int half = partner.image() ? 1 : 0;
            sums[half] = sums[half].plus(partner.sense(segment), spline(other).doublet(other, t));
        }
        model.add(new Constraint(sums[0], sums[1], position == 1 ? List.of(own.getAsInt()) : pivotsAt(point, segment, here)));
    }

    /** Returns the given parameters and any others at a point, those of wakes first. */
    private List<Integer> pivotsAt(Vec3 point, Segment segment, Set<Integer> known) {
        for (int variable : pointParameters) {
            Parameter parameter = model.parameter(variable);
            if (parameter.place().distance(point) <= Math.min(parameter.reach(), segment.size())) {
                known.add(variable);
            }
        }
        List<Integer> pivots = new ArrayList<>(known);
        pivots.sort(Comparator.comparingInt(variable -> -rank(model.parameter(variable).owner().role())));
        return pivots;
    }

    private void addKutta(Segment segment) {
        Optional<Partner> wake = segment.partners().stream()
                .filter(partner -> partner.segment().startsWake() && partner.segment().network().role() == Network.Role.WAKE)
                .findFirst();
        List<Partner> surfaces = segment.partners().stream().filter(partner -> !partner.segment().network().role().isWake()).toList();
        if (wake.isEmpty() || segment.network().role().isWake() || !hosts(segment, surfaces) || !isSharp(segment, surfaces)) {
            return;
        }
        Vec3 along = wakeDirection(segment, surfaces, wake.get());
        Form[] sums = {velocity(segment, 0.5, along), Form.ZERO};
        for (Partner partner : surfaces) {
            int half = partner.image() ? 1 : 0;
            double t = Math.max(0, Math.min(1, partner.fraction(segment.middle())));
            sums[half] = sums[half].plus(partner.sense(segment), velocity(partner.segment(), t, partner.image() ? along.mirrored() : along));
        }
        int own = spline(segment).parameter(segment, 1).orElseThrow();
        double scale = 1 / sums[0].weightOf(own);
        if (Double.isFinite(scale)) {
            model.add(new Constraint(sums[0].times(scale), sums[1].times(scale), List.of(own)));
        }
    }

    /** Tells whether the surfaces end in a wedge or a single sheet. A wake may also leave a smooth wall or a base. */
    private boolean isSharp(Segment segment, List<Partner> surfaces) {
        return surfaces.stream()
                .allMatch(partner -> partner.segment().network().role() != Network.Role.BASE && outward(partner).dot(outward(new Partner(segment, false))) > 0);
    }

    /** Returns the unit vector that continues a surface beyond its edge, at right angles to the edge. */
    private Vec3 outward(Partner partner) {
        Segment segment = partner.segment();
        Vec3 outward = segment.end().minus(segment.start()).cross(spline(segment).patch(segment).shape().frame().normal()).unit();
        return partner.image() ? outward.mirrored() : outward;
    }

    /** Returns the direction of the wake's columns, turned into the plane that bisects the trailing edge. */
    private Vec3 wakeDirection(Segment segment, List<Partner> surfaces, Partner wake) {
        Vec3 bisector = outward(new Partner(segment, false));
        for (Partner partner : surfaces) {
            bisector = bisector.plus(outward(partner));
        }
        PointGrid grid = wake.segment().network().grid();
        int column = wake.segment().index();
        Vec3 trailing = grid.point(1, column).towards(grid.point(1, column + 1), 0.5).minus(wake.segment().middle()).unit();
        Vec3 edge = segment.end().minus(segment.start()).unit();
        double alongEdge = edge.dot(wake.image() ? trailing.mirrored() : trailing);
        return edge.times(alongEdge).plus(Math.sqrt(Math.max(0, 1 - alongEdge * alongEdge)), bisector.unit());
    }

    /** Returns the jump in perturbation velocity across a surface, ∇μ + σn, at a point of its edge and along a direction. */
    private Form velocity(Segment segment, double t, Vec3 direction) {
        Element element = spline(segment).patch(segment).element();
        double s = 2 * t - 1;
        double[] u = {s, 1, -s, -1};
        Panel.Sample sample = element.panel().sample(u[segment.side()], u[(segment.side() + 3) % 4]);
        Vec3 stretched = model.rule().stretch(direction);
        Form velocity = Form.ZERO;
        for (int node = 0; node < element.doublet().length; node++) {
            velocity = velocity.plus(sample.slope(node, stretched), model.strength(element.doublet()[node]));
        }
        Vec3 local = element.panel().frame().local(sample.point());
        double[] terms = {1, local.x(), local.y()};
        for (int term = 0; term < element.source().length; term++) {
            velocity = velocity.plus(terms[term] * sample.area().unit().dot(stretched), model.strength(element.source()[term]));
        }
        return velocity;
    }
}
