package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Vec3;

/** One thread's work space: sums the influence of a schedule's elements on one block of probes. */
final class BlockInfluence {
    /** Multipoles serve beyond this many panel radii, as in NASA CR-3079. */
    static final double FAR_RADII = 5;

    private static final int RECENT = 8000;

    /** A row per variable: its influence on each probe. */
    double[] variables = {};

    private final Metric metric;
    private final double kernelFactor;
    private final List<Image> images;
    private final double[][] points;
    private final double[][] directions;
    private final FarField far;
    private final NearField near;
    private final int[] nearLanes = new int[BLOCK];

    /** The facets of the elements last met, where those do not keep their own. */
    private final Map<Integer, List<Facet>> recent = new LinkedHashMap<>(16, 0.75f, true);

    private double[] strengths = {};
    private List<Panel> anchors = List.of();
    private double[][] anchorPoints = {};
    private boolean velocity;
    private int count;
    private int lanes;

    BlockInfluence(Metric metric, List<Image> images) {
        this.metric = metric;
        this.images = images;
        kernelFactor = 1 / ((metric.isSupersonic() ? 2 : 4) * Math.PI);
        far = new FarField(metric);
        near = new NearField(metric);
        points = new double[images.size()][3 * BLOCK];
        directions = new double[images.size()][3 * BLOCK];
    }

    /**
     * Fills {@link #variables} for probes of one kind.
     *
     * @param forms each strength in terms of the variables
     * @param slots the row of each variable, of {@code rows} in all
     */
    void evaluate(List<Probe> probes, Schedule schedule, Form[] forms, int[] slots, int rows) {
        load(probes);
        variables = variables.length < rows * BLOCK ? Lanes.rows(rows + rows / 8) : variables;
        strengths = strengths.length < schedule.rows() * BLOCK ? Lanes.rows(2 * schedule.rows()) : strengths;
        Arrays.fill(variables, 0, rows * BLOCK, 0);
        Arrays.fill(strengths, 0, BLOCK, 0);
        for (Schedule.Step step : schedule.steps) {
            addElement(step);
            for (int k = 0; k < step.finished.length; k += 2) {
                spread(step.finished[k + 1], forms[step.finished[k]], slots);
            }
        }
    }

    /** Has other places of the elements and of the next block's probes decide which of them are near each other. */
    void anchor(List<Panel> panels, List<Vec3> places) {
        anchors = panels;
        anchorPoints = new double[images.size()][3 * BLOCK];
        for (int k = 0; k < images.size(); k++) {
            for (int lane = 0; lane < Lanes.padded(places.size()); lane++) {
                Lanes.store(images.get(k).point(places.get(Math.min(lane, places.size() - 1))), anchorPoints[k], lane);
            }
        }
    }

    /** Returns the potential at a probe of a unit doublet on the closed surfaces among the elements. */
    double enclosure(int lane) {
        return strengths[Schedule.ENCLOSURE[0] + lane];
    }

    private void load(List<Probe> probes) {
        velocity = probes.get(0).wantsVelocity();
        count = probes.size();
        lanes = Lanes.padded(count);
        for (int k = 0; k < images.size(); k++) {
            for (int lane = 0; lane < lanes; lane++) {
                Probe probe = probes.get(Math.min(lane, count - 1));
                Lanes.store(images.get(k).point(probe.point()), points[k], lane);
                Lanes.store(images.get(k).direction(probe.direction()), directions[k], lane);
            }
        }
    }

    private void addElement(Schedule.Step step) {
        for (int k = 0; k < images.size(); k++) {
            if ((step.images >> k & 1) != 0 && images.get(k).repeats(step.prepared.element())) {
                addFar(step, k);
                addNear(step, k);
            }
        }
    }

    /** Passes a finished strength's influence on to its variables, and frees its row. */
    private void spread(int row, Form form, int[] slots) {
        for (int term = 0; term < form.size(); term++) {
            Lanes.addScaled(form.weight(term), strengths, row, variables, slots[form.variable(term)] * BLOCK, lanes);
        }
        Arrays.fill(strengths, row, row + lanes, 0);
    }

    private void addFar(Schedule.Step step, int image) {
        Element element = step.prepared.element();
        Moments moments = step.prepared.moments();
        Frame frame = element.panel().frame();
        if (!measure(step.prepared, image)) {
            return;
        }
        double factor = kernelFactor * images.get(image).sign();
        double doubletSign = metric.isSupersonic() ? -1 : 1;
        double ofDoublet = doubletSign * factor;
        int[] rows = step.doubletRows;
        if (velocity) {
            Lanes.resolve(frame, Vec3.ZERO, directions[image], far.directions, lanes);
            far.velocity(lanes);
            Lanes.addSix(moments.slopeX, 0, ofDoublet, far.terms, FarField.DOUBLET, strengths, rows, lanes);
            Lanes.addSix(moments.slopeY, 0, ofDoublet, far.terms, FarField.DOUBLET_Y, strengths, rows, lanes);
        } else {
            far.potential(lanes);
            Lanes.addSix(moments.doublet, 0, ofDoublet, far.terms, FarField.DOUBLET, strengths, rows, lanes);
            if (element.encloses()) {
                double unit = doubletSign * kernelFactor;
                Lanes.addSix(
                        moments.source, 0, unit, far.terms, FarField.DOUBLET, strengths, Schedule.ENCLOSURE, lanes);
            }
        }
        Lanes.addSix(moments.source, 0, factor, far.terms, FarField.SOURCE, strengths, step.sourceRows, lanes);
    }

    private boolean measure(Prepared prepared, int image) {
        Panel panel = prepared.element().panel();
        if (anchors.isEmpty()) {
            Lanes.resolve(panel.frame(), panel.frame().origin(), points[image], far.points, lanes);
            return far.measure(panel, FAR_RADII, lanes);
        }
        Panel anchor = anchors.get(prepared.index());
        Lanes.resolve(anchor.frame(), anchor.frame().origin(), anchorPoints[image], far.points, lanes);
        far.measure(anchor, FAR_RADII, lanes);
        Lanes.resolve(panel.frame(), panel.frame().origin(), points[image], far.points, lanes);
        far.remeasure(lanes);
        return true;
    }

    private void addNear(Schedule.Step step, int image) {
        int found = far.findNear(nearLanes, count);
        if (found == 0) {
            return;
        }
        Element element = step.prepared.element();
        gather(points[image], near.points, found);
        if (velocity) {
            gather(directions[image], near.directions, found);
        }
        near.evaluate(facets(step.prepared), element.doublet().length, velocity, found);
        double factor = kernelFactor * images.get(image).sign();
        for (int node = 0; node < step.doubletRows.length; node++) {
            scatter(node, factor, step.doubletRows[node], found);
            if (!velocity && element.encloses()) {
                scatter(node, kernelFactor, Schedule.ENCLOSURE[0], found);
            }
        }
        for (int term = 0; term < step.sourceRows.length; term++) {
            scatter(NearField.SOURCE_ROW + term, factor, step.sourceRows[term], found);
        }
    }

    private List<Facet> facets(Prepared prepared) {
        if (!prepared.facets().isEmpty()) {
            return prepared.facets();
        }
        if (recent.size() > RECENT) {
            recent.remove(recent.keySet().iterator().next());
        }
        return recent.computeIfAbsent(
                prepared.index(), index -> prepared.element().panel().facets(metric.axis()));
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
