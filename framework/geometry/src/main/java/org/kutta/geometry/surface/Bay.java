package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Loft;

/** Fills the stretch of a loft between two ribs with further ribs. */
final class Bay {
    private Bay() {}

    /**
     * Returns the ribs, in groups that each make one network. Neighbouring groups share a rib.
     *
     * @param density spanwise cells per unit of span parameter
     */
    static List<List<Rib>> fill(Loft loft, Rib first, Rib last, DoubleUnaryOperator density) {
        double from = first.meanSpan();
        double to = last.meanSpan();
        // A kink in or just beside a junction would leave a sliver.
        double clearFrom = first.greatestSpan() + 0.3 * (first.greatestSpan() - first.leastSpan()) + 1e-9;
        double clearTo = last.leastSpan() - 0.3 * (last.greatestSpan() - last.leastSpan()) - 1e-9;
        List<Kink> stops = new ArrayList<>();
        int laps = loft.closed() ? 1 : 0;
        for (int lap = -laps; lap <= laps; lap++) {
            for (Kink kink : Kink.of(loft)) {
                double span = kink.span() + lap;
                double cell = 1 / density.applyAsDouble(span);
                if (span > clearFrom && span < clearTo && Math.min(span - from, to - span) > 0.3 * cell) {
                    stops.add(new Kink(span, kink.fold(), kink.crease()));
                }
            }
        }
        stops.add(new Kink(to, 0, true));

        List<List<Rib>> groups = new ArrayList<>();
        List<Rib> group = new ArrayList<>(List.of(first));
        Rib start = first;
        for (Kink stop : stops) {
            Rib end = stop.span() == to ? last : across(loft, first, last, stop.span());
            double[] spans =
                    Spacing.divide(start.meanSpan(), stop.span(), density, stop.crease() && group.size() == 1 ? 2 : 1);
            for (int i = 1; i < spans.length - 1; i++) {
                group.add(between(loft, start, end, (spans[i] - spans[0]) / (stop.span() - spans[0])));
            }
            group.add(end);
            if (stop.crease()) {
                groups.add(group);
                group = new ArrayList<>(List.of(end));
            }
            start = end;
        }
        return groups;
    }

    /** Returns a plane section whose chordwise spacing lies between that of two ribs. */
    private static Rib across(Loft loft, Rib first, Rib last, double span) {
        Rib blend = between(loft, first, last, (span - first.meanSpan()) / (last.meanSpan() - first.meanSpan()));
        return new Rib(blend.nodes().stream()
                .map(node -> Rib.Node.on(loft, node.wrap(), span))
                .toList());
    }

    private static Rib between(Loft loft, Rib a, Rib b, double fraction) {
        List<Rib.Node> nodes = new ArrayList<>();
        for (int i = 0; i < a.nodes().size(); i++) {
            Rib.Node from = a.nodes().get(i);
            Rib.Node to = b.nodes().get(i);
            nodes.add(Rib.Node.on(
                    loft,
                    Scalars.lerp(from.wrap(), to.wrap(), fraction),
                    Scalars.lerp(from.span(), to.span(), fraction)));
        }
        return new Rib(nodes);
    }
}
