package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.List;
import org.kutta.geometry.assembly.Root;

/**
 * How far along its host a root reaches.
 *
 * @param nose the wrap parameter of its foremost point
 * @param front that point's station: x on a body, the chord fraction on a lifting surface
 * @param back the trailing edge's station
 */
record Footprint(Root root, double nose, double front, double back) {
    static Footprint of(Root root) {
        double nose = root.nose();
        return new Footprint(root, nose, root.station(root.point(nose)), root.station(root.point(1)));
    }

    double length() {
        return back - front;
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
            double even = Math.copySign(wraps[Math.abs(i)], i);
            double wrap = even + nose * Math.pow(1 - even * even, 4);
            nodes.add(Rib.Node.on(root.guest().loft(), wrap, root.span(wrap)));
        }
        return new Rib(nodes);
    }
}
