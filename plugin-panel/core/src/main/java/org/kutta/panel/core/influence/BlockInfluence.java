package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.Vec3;

/** One thread's work space: sums the influence of all elements on one block of probes. */
final class BlockInfluence {
    /** Multipoles serve beyond this many panel radii, as in NASA CR-3079. */
    private static final double FAR_RADII = 5;

    private static final double KERNEL_FACTOR = 1 / (4 * Math.PI);

    /** An element with what the kernels need of it. */
    record Prepared(Element element, List<Facet> facets, Moments moments) {}

    /** A row per variable: its influence on each probe. */
    final double[] variables;

    private final List<Prepared> elements;
    private final Schedule schedule;
    private final List<Image> images;
    private final double[] strengths;
    private final double[][] points;
    private final double[][] directions;
    private final FarField far = new FarField();
    private final NearField near = new NearField();
    private final int[] nearLanes = new int[BLOCK];
    private boolean velocity;
    private int count;

    BlockInfluence(List<Prepared> elements, Schedule schedule, List<Image> images, int variableCount) {
        this.elements = elements;
        this.schedule = schedule;
        this.images = images;
        variables = Lanes.rows(variableCount);
        strengths = Lanes.rows(schedule.rows());
        points = new double[images.size()][3 * BLOCK];
        directions = new double[images.size()][3 * BLOCK];
    }

    /** Fills {@link #variables} for probes of one kind. */
    void evaluate(List<Probe> probes, Form[] strengthForms) {
        load(probes);
        Arrays.fill(variables, 0);
        Arrays.fill(strengths, 0, BLOCK, 0);
        for (int e = 0; e < elements.size(); e++) {
            addElement(e, strengthForms);
        }
    }

    /** Returns the potential at a probe of a unit doublet on all closed surfaces. */
    double enclosure(int lane) {
        return strengths[Schedule.ENCLOSURE[0] + lane];
    }

    private void load(List<Probe> probes) {
        velocity = probes.get(0).wantsVelocity();
        count = probes.size();
        for (int k = 0; k < images.size(); k++) {
            for (int lane = 0; lane < BLOCK; lane++) {
                Probe probe = probes.get(Math.min(lane, count - 1));
                store(images.get(k).point(probe.point()), points[k], lane);
                store(images.get(k).direction(probe.direction()), directions[k], lane);
            }
        }
    }

    private static void store(Vec3 vector, double[] rows, int lane) {
        rows[lane] = vector.x();
        rows[BLOCK + lane] = vector.y();
        rows[2 * BLOCK + lane] = vector.z();
    }

    private void addElement(int e, Form[] strengthForms) {
        for (int k = 0; k < images.size(); k++) {
            if (!(images.get(k).mirrored() && elements.get(e).element().inSymmetryPlane())) {
                addFar(e, k);
                addNear(e, k);
            }
        }
        for (int strength : schedule.finished[e]) {
            spread(schedule.rowOfStrength[strength], strengthForms[strength]);
        }
    }

    /** Passes a finished strength's influence on to its variables, and frees its row. */
    private void spread(int row, Form form) {
        for (int term = 0; term < form.size(); term++) {
            Lanes.addScaled(form.weight(term), strengths, row, variables, form.variable(term) * BLOCK);
        }
        Arrays.fill(strengths, row, row + BLOCK, 0);
    }

    private void addFar(int e, int image) {
        Element element = elements.get(e).element();
        Moments moments = elements.get(e).moments();
        Frame frame = element.panel().frame();
        double factor = KERNEL_FACTOR * images.get(image).sign();
        int lanes = Lanes.padded(count);
        Lanes.resolve(frame, frame.origin(), points[image], far.points, lanes);
        far.measure(FAR_RADII * element.panel().radius(), lanes);
        int[] rows = schedule.doubletRows[e];
        if (velocity) {
            Lanes.resolve(frame, Vec3.ZERO, directions[image], far.directions, lanes);
            far.velocity(lanes);
            Lanes.addSix(moments.slopeX, 0, factor, far.terms, FarField.DOUBLET, strengths, rows, lanes);
            Lanes.addSix(moments.slopeY, 0, factor, far.terms, FarField.DOUBLET_Y, strengths, rows, lanes);
        } else {
            far.potential(lanes);
            Lanes.addSix(moments.doublet, 0, factor, far.terms, FarField.DOUBLET, strengths, rows, lanes);
            if (element.encloses()) {
                Lanes.addSix(
                        moments.source,
                        0,
                        KERNEL_FACTOR,
                        far.terms,
                        FarField.DOUBLET,
                        strengths,
                        Schedule.ENCLOSURE,
                        lanes);
            }
        }
        Lanes.addSix(moments.source, 0, factor, far.terms, FarField.SOURCE, strengths, schedule.sourceRows[e], lanes);
    }

    private void addNear(int e, int image) {
        int found = findNear();
        if (found == 0) {
            return;
        }
        Prepared prepared = elements.get(e);
        gather(points[image], near.points, found);
        if (velocity) {
            gather(directions[image], near.directions, found);
        }
        int[] doubletRows = schedule.doubletRows[e];
        near.evaluate(prepared.facets(), doubletRows.length, velocity, Lanes.padded(found));
        double factor = KERNEL_FACTOR * images.get(image).sign();
        for (int node = 0; node < doubletRows.length; node++) {
            scatter(node, factor, doubletRows[node], found);
            if (!velocity && prepared.element().encloses()) {
                scatter(node, KERNEL_FACTOR, Schedule.ENCLOSURE[0], found);
            }
        }
        int[] sourceRows = schedule.sourceRows[e];
        for (int term = 0; term < sourceRows.length; term++) {
            scatter(NearField.SOURCE_ROW + term, factor, sourceRows[term], found);
        }
    }

    private int findNear() {
        int found = 0;
        for (int lane = 0; lane < count; lane++) {
            if (far.inverse[lane] == 0) {
                nearLanes[found++] = lane;
            }
        }
        return found;
    }

    /** Packs the near lanes together, and repeats the last to fill a vector. */
    private void gather(double[] all, double[] packed, int found) {
        for (int i = 0; i < Lanes.padded(found); i++) {
            int lane = nearLanes[Math.min(i, found - 1)];
            packed[i] = all[lane];
            packed[BLOCK + i] = all[BLOCK + lane];
            packed[2 * BLOCK + i] = all[2 * BLOCK + lane];
        }
    }

    private void scatter(int nearRow, double factor, int target, int found) {
        for (int i = 0; i < found; i++) {
            strengths[target + nearLanes[i]] += factor * near.influence[nearRow * BLOCK + i];
        }
    }
}
