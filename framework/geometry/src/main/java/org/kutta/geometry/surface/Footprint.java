package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.List;
import org.kutta.geometry.assembly.Root;
import org.kutta.geometry.math.Scalars;

/**
 * How far along its host a root reaches.
 *
 * @param nose the wrap parameter of its foremost point
 * @param front that point's station: x on a body, the chord fraction on a lifting surface
 * @param back the trailing edge's station
 */
record Footprint(Root root, double nose, double front, double back) {
    private static final double LONGEST_FIRST_CELL = 0.25;

    static Footprint of(Root root) {
        double nose = root.nose();
        return new Footprint(root, nose, root.station(root.point(nose)), root.station(root.point(1)));
    }

    double length() {
        return back - front;
    }

    /**
     * Returns the guest's rib with cosine spacing. The grid lines of a swept host would cut across a finely divided
     * round nose, so the first cell is lengthened until it leads aft of them.
     */
    Rib rib(int cells) {
        double first = 1.0 / cells;
        while (first < LONGEST_FIRST_CELL && !(leadsAft(first) && leadsAft(-first))) {
            first *= 1.1;
        }
        double start = first;
        return rib(Scalars.tabulate(cells, i -> i == 0 ? 0 : Scalars.lerp(1, start, (cells - i) / (cells - 1.0))));
    }

    private boolean leadsAft(double even) {
        return root.station(root.point(shifted(even))) - front > 0.3 * length() * Scalars.cosine(even);
    }

    private double shifted(double even) {
        return even + nose * Math.pow(1 - even * even, 4);
    }

    /**
     * Returns the guest's rib on the root curve. Its middle node is moved to the foremost point, so that both sides
     * run steadily aft and the host's panels cannot fold there.
     *
     * @param wraps the wrap parameters of one side, from 0 to 1
     */
    Rib rib(double[] wraps) {
        int cells = wraps.length - 1;
        List<Rib.Node> nodes = new ArrayList<>();
        for (int i = cells; i >= -cells; i--) {
            double wrap = shifted(Math.copySign(wraps[Math.abs(i)], i));
            nodes.add(Rib.Node.on(root.guest().loft(), wrap, root.span(wrap)));
        }
        return new Rib(nodes);
    }
}
