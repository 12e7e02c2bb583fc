package org.kutta.viscous.duct;

import java.util.List;
import org.kutta.viscous.core.Tables;
import org.kutta.viscous.core.WallLayer;

/**
 * The mass flow that a nacelle's layer keeps from the stream. The march takes its curvature from the potential flow, so without
 * this as a source on the wall there would be no form drag.
 */
final class Displacement {
    static final Displacement NONE = new Displacement(List.of());

    /** Behind the last attached station the layer's growth dies away, over this fraction of the length marched. */
    private static final double FADING = 0.1;

    private final double[] s;

    /** Over the free stream's mass flux. */
    private final double[] areas;

    /** Takes the stations of a march, up to any separation. */
    Displacement(List<Station> stations) {
        List<Station> attached =
                stations.stream().takeWhile(at -> !at.isSeparated()).toList();
        s = attached.stream().mapToDouble(at -> at.cut.s).toArray();
        areas = attached.stream()
                .mapToDouble(
                        at -> (defect(at) - at.total(Station.Total.BLEED)) / (at.stream.density() * at.stream.speed()))
                .toArray();
    }

    /** Returns the mass added to the potential's cells, by node and cell. */
    double[] sources(PotentialGrid grid) {
        double[] added = new double[grid.nodes.length * grid.cells];
        for (int i = 1; i < grid.s.length && s.length > 1; i++) {
            added[i * grid.cells] = area(grid.s[i]) - area(grid.s[i - 1]);
        }
        return added;
    }

    private double area(double at) {
        double end = s[s.length - 1];
        double slope = (areas[s.length - 1] - Tables.linear(s, areas, (1 - FADING) * end));
        return Tables.linear(s, areas, at) - slope * Math.expm1(-Math.max(0, at - end) / (FADING * end));
    }

    /** The flow that the layer replaces is the one at its edge, continued to the wall without vorticity. */
    private static double defect(Station at) {
        if (!at.isWall(0)) {
            return 0;
        }
        // Well outside the layer, a jump of the edge from one cell to the next changes nothing.
        int edge = Tables.interval(at.cut.y, 2 * at.position(WallLayer.of(at, 0).edge()));
        double speed = at.get(Station.U, edge);
        double defect = 0;
        for (int j = edge - 1; j >= 0; j--) {
            speed *= Math.exp(at.cut.bend[j + 1]);
            double density = at.stream.density(at.get(Station.P, j), at.get(Station.H, edge) - 0.5 * speed * speed);
            defect += density * speed * at.cut.area[j] - at.mass(j);
        }
        return defect;
    }
}
