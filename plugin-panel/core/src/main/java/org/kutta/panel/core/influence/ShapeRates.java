package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;

/**
 * The analytic derivative of the subsonic potential of quadrilaterals with respect to their shape, at points that move too
 * (NASA CR-3528). The nodal doublets are held. It is summed panel by panel, so no derivative of a matrix is ever formed, and it
 * is that of {@link Influences} to rounding: the same pairs use multipoles.
 */
public final class ShapeRates {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** The elements are summed in so many parts, whatever the number of threads, so that the rounding does not depend on it. */
    private static final int PARTS = 8;

    private final List<Element> elements;
    private final List<double[]> flows;
    private final List<Motion> motions;
    private final int rows;

    /** One way in which the shape changes. */
    public interface Motion {
        /** Returns the velocity of one of an element's four corners. */
        Vec3 corner(int element, int corner);

        Vec3 point(int point);

        /** Returns the derivative of a source's strength in a flow. */
        double source(int flow, int strength);
    }

    /** Takes the value of every strength in each of some flows. */
    public ShapeRates(List<Element> elements, List<double[]> flows, List<Motion> motions) {
        this.elements = elements;
        this.flows = flows;
        this.motions = motions;
        rows = flows.size() * (motions.size() + AXES.size());
    }

    /** Returns the derivative of the potential by motion, flow and point. */
    public double[][][] at(List<Vec3> points, List<Image> images, RunContext run) {
        int count = points.size() * images.size();
        double[][] blocks = new double[(count + BLOCK - 1) / BLOCK][3 * BLOCK];
        for (int i = 0; i < blocks.length * BLOCK; i++) {
            int k = Math.min(i, count - 1);
            Lanes.store(
                    images.get(k / points.size()).point(points.get(k % points.size())), blocks[i / BLOCK], i % BLOCK);
        }
        double[][][] parts = new double[PARTS][][];
        AtomicInteger done = new AtomicInteger();
        run.parallel(PARTS, part -> {
            Work work = new Work(blocks, count);
            for (int e = part; e < elements.size(); e += PARTS) {
                run.checkCancelled();
                work.add(moving(e));
            }
            parts[part] = work.sums;
            run.progress("derivatives", done.incrementAndGet() / (double) PARTS);
        });
        for (int part = 1; part < PARTS; part++) {
            for (int b = 0; b < blocks.length; b++) {
                SmallSystem.add(parts[0][b], 1, parts[part][b], 0, rows * BLOCK);
            }
        }
        return collected(parts[0], points.size(), images);
    }

    /** A point that moves meets the change that the opposite translation of all panels would bring. */
    private double[][][] collected(double[][] sums, int points, List<Image> images) {
        double[][][] rates = new double[motions.size()][flows.size()][points];
        for (int i = 0; i < points * images.size(); i++) {
            Image image = images.get(i / points);
            double[] block = sums[i / BLOCK];
            for (int m = 0; m < motions.size(); m++) {
                Vec3 velocity = image.direction(motions.get(m).point(i % points));
                for (int flow = 0; flow < flows.size(); flow++) {
                    double rate = block[row(m, flow) * BLOCK + i % BLOCK];
                    for (int axis = 0; axis < AXES.size(); axis++) {
                        rate -= velocity.dot(AXES.get(axis))
                                * block[row(motions.size() + axis, flow) * BLOCK + i % BLOCK];
                    }
                    rates[m][flow][i % points] += image.sign() * rate / (4 * Math.PI);
                }
            }
        }
        return rates;
    }

    private int row(int motion, int flow) {
        return motion * flows.size() + flow;
    }

    private MovingPanel moving(int index) {
        Element element = elements.get(index);
        Panel panel = element.panel();
        List<MovingPanel.Column> columns = new ArrayList<>();
        for (int m = 0; m < motions.size(); m++) {
            Motion motion = motions.get(m);
            Vec3[] corners = new Vec3[4];
            Arrays.setAll(corners, corner -> motion.corner(index, corner));
            boolean moves = Arrays.stream(corners).anyMatch(corner -> corner.length() > 0);
            PanelMotion own = new PanelMotion(panel, corners[0], corners[1], corners[2], corners[3]);
            for (int flow = 0; flow < flows.size(); flow++) {
                double[] rate = new double[Panel.SOURCE_TERMS];
                for (int term = 0; term < element.source().length; term++) {
                    rate[term] = motion.source(flow, element.source()[term]);
                }
                if (moves || Vec3.at(rate, 0).length() > 0) {
                    columns.add(new MovingPanel.Column(row(m, flow), flow, own, Vec3.at(rate, 0)));
                }
            }
        }
        for (int axis = 0; axis < AXES.size(); axis++) {
            Vec3 along = AXES.get(axis);
            PanelMotion translation = new PanelMotion(panel, along, along, along, along);
            for (int flow = 0; flow < flows.size(); flow++) {
                columns.add(new MovingPanel.Column(row(motions.size() + axis, flow), flow, translation, Vec3.ZERO));
            }
        }
        return new MovingPanel(
                panel, values(element.doublet(), 9), values(element.source(), Panel.SOURCE_TERMS), columns);
    }

    private double[][] values(int[] strengths, int size) {
        double[][] values = new double[flows.size()][size];
        for (int flow = 0; flow < values.length; flow++) {
            for (int k = 0; k < strengths.length; k++) {
                values[flow][k] = flows.get(flow)[strengths[k]];
            }
        }
        return values;
    }

    /** One part's sums: for each block of points, a row per motion and flow. */
    private final class Work {
        private final double[][] sums;
        private final double[][] blocks;
        private final int count;
        private final FarRates far = new FarRates(flows.size());
        private final NearRates near = new NearRates();
        private final int[] lanes = new int[BLOCK];
        private final int[] nearPoints;
        private final double[] nearSums = Lanes.rows(rows);

        Work(double[][] blocks, int count) {
            this.blocks = blocks;
            this.count = count;
            sums = new double[blocks.length][rows * BLOCK];
            nearPoints = new int[count];
        }

        void add(MovingPanel moving) {
            far.prepare(moving);
            near.prepare(moving);
            int found = 0;
            for (int b = 0; b < blocks.length; b++) {
                int own = far.add(moving, blocks[b], Math.min(BLOCK, count - b * BLOCK), sums[b], lanes);
                for (int i = 0; i < own; i++) {
                    nearPoints[found++] = b * BLOCK + lanes[i];
                }
            }
            for (int from = 0; from < found; from += BLOCK) {
                addNear(moving, from, Math.min(BLOCK, found - from));
            }
        }

        private void addNear(MovingPanel moving, int from, int found) {
            for (int i = 0; i < Lanes.padded(found); i++) {
                int point = nearPoints[from + Math.min(i, found - 1)];
                for (int row = 0; row < 3 * BLOCK; row += BLOCK) {
                    near.points()[row + i] = blocks[point / BLOCK][row + point % BLOCK];
                }
            }
            int[] targets = moving.targets();
            Arrays.fill(nearSums, 0, targets.length * BLOCK, 0);
            near.add(moving, found, nearSums);
            for (int c = 0; c < targets.length; c++) {
                for (int i = 0; i < found; i++) {
                    int point = nearPoints[from + i];
                    sums[point / BLOCK][targets[c] + point % BLOCK] += nearSums[c * BLOCK + i];
                }
            }
        }
    }
}
