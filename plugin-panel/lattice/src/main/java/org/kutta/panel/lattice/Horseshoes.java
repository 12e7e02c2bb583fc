package org.kutta.panel.lattice;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.numerics.vortex.VortexSegments;
import org.kutta.panel.core.flow.Goethert;

/**
 * A sheet's vortices, in Göthert's stretched space. Each horseshoe comes from far downstream to the trailing edge, runs
 * up the strip's left edge, crosses it, and leaves by the right edge.
 */
final class Horseshoes {
    /** In chords and spans: far enough to stand for infinity. */
    static final double WAKE_LENGTH = 2000;

    private final int cells;
    private final VortexSegments bound;
    /** For each edge, a leg from each vortex to the trailing edge, and then one for the wake. */
    private final VortexSegments legs;

    Horseshoes(Sheet sheet, Goethert rule, Vec3 wake) {
        cells = sheet.strips().get(0).cells();
        List<Vec3> starts = new ArrayList<>();
        List<Vec3> ends = new ArrayList<>();
        List<Vec3> vortices = new ArrayList<>();
        for (Strip.Edge edge : sheet.edges()) {
            Vec3 tail = rule.stretch(edge.flat(1));
            for (int k = 0; k < cells; k++) {
                vortices.add(rule.stretch(edge.flat(Spacing.vortex(k, cells))));
                starts.add(vortices.get(vortices.size() - 1));
                ends.add(tail);
            }
            starts.add(tail);
            ends.add(tail.plus(rule.stretch(wake)));
        }
        legs = new VortexSegments(starts, ends);
        bound = new VortexSegments(
                vortices.subList(0, vortices.size() - cells), vortices.subList(cells, vortices.size()));
    }

    /**
     * Adds each horseshoe's velocity at a point to x, y and z arrays.
     *
     * @param core the radius of the trailing legs' cores
     * @param first the index of this sheet's first horseshoe in the arrays
     */
    void addVelocities(Vec3 point, double core, double[][] sums, int first) {
        double[][] ofBound = bound.velocities(point, 0);
        double[][] ofLegs = legs.velocities(point, core);
        for (int axis = 0; axis < 3; axis++) {
            double[] leg = ofLegs[axis];
            for (int strip = 0; strip < bound.count() / cells; strip++) {
                int left = strip * (cells + 1);
                int right = left + cells + 1;
                double wake = leg[right + cells] - leg[left + cells];
                for (int k = 0; k < cells; k++) {
                    sums[axis][first + strip * cells + k] +=
                            ofBound[axis][strip * cells + k] + leg[right + k] - leg[left + k] + wake;
                }
            }
        }
    }
}
