package org.kutta.panel.core.influence;

import static org.kutta.panel.core.influence.Lanes.BLOCK;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.kutta.api.Vec3;

/**
 * The whole velocity vector of a quadrilateral in subsonic flow, for some sets of its strengths. It uses no multipoles, so it
 * is a smooth function of the shape. As in {@link Influences}, a doublet acts by its vorticity alone, and a point on the panel
 * takes the lower side's value.
 */
public final class PanelVelocity {
    /** A set of strengths is the doublet at the nine nodes, followed by the three source terms. */
    public static final int STRENGTHS = Panel.MOST_NODES + Panel.SOURCE_TERMS;

    private final Panel panel;
    private final List<Facet> facets;
    private final List<double[]> sets;

    /** For each facet, twelve weights on the kernels for each set and component. */
    private final double[][] weights;

    /** Up to {@link #SIZE} points, and the velocities last found at them. It is for one thread. */
    public static final class Block {
        public static final int SIZE = BLOCK;

        private final NearField near = new NearField(Metric.SUBSONIC);
        private final EdgeIntegrals line = new EdgeIntegrals();
        private final double[] velocities = Lanes.rows(3 * STRENGTHS);
        private final int count;

        public Block(List<Vec3> points) {
            count = points.size();
            for (int lane = 0; lane < Lanes.padded(count); lane++) {
                Lanes.store(points.get(Math.min(lane, count - 1)), near.points, lane);
            }
        }

        public Vec3 point(int lane) {
            return new Vec3(near.points[lane], near.points[BLOCK + lane], near.points[2 * BLOCK + lane]);
        }

        public void move(int lane, Vec3 point) {
            Lanes.store(point, near.points, lane);
        }

        public Vec3 velocity(int set, int lane) {
            int at = 3 * set * BLOCK + lane;
            return new Vec3(velocities[at], velocities[at + BLOCK], velocities[at + 2 * BLOCK]);
        }

        public void replace(int set, int lane, Vec3 velocity) {
            Lanes.store(velocity, velocities, 3 * set * BLOCK + lane);
        }

        /** Adds a multiple of a set's velocities, or of their mirror images, to three rows of {@link #SIZE} numbers. */
        public void addTo(double[] rows, int set, double factor, boolean mirrored) {
            for (int axis = 0; axis < 3; axis++) {
                Lanes.addScaled(
                        mirrored && axis == 1 ? -factor : factor,
                        velocities,
                        (3 * set + axis) * BLOCK,
                        rows,
                        axis * BLOCK,
                        Lanes.padded(count));
            }
        }
    }

    /** Takes at most {@link #STRENGTHS} sets. */
    public PanelVelocity(Panel panel, List<double[]> sets) {
        this.panel = panel;
        this.sets = sets;
        facets = panel.facets(Vec3.ZERO);
        weights = new double[facets.size()][36 * sets.size()];
        for (int k = 0; k < weights.length; k++) {
            for (int set = 0; set < sets.size(); set++) {
                weigh(facets.get(k), sets.get(set), weights[k], 36 * set);
            }
        }
    }

    /** A source induces (−X, −Y, h)/R³, and the doublet's slopes (h, 0, X)/R³ and (0, h, Y)/R³. */
    private static void weigh(Facet facet, double[] strengths, double[] weights, int at) {
        double[] mu = facet.polynomial(0, Arrays.copyOf(strengths, Panel.MOST_NODES));
        double[] sigma = facet.polynomial(Panel.MOST_NODES, Arrays.copyOfRange(strengths, Panel.MOST_NODES, STRENGTHS));
        double[] slopeX = {mu[1], 2 * mu[3], mu[4]};
        double[] slopeY = {mu[2], mu[4], 2 * mu[5]};
        Frame frame = facet.frame;
        for (int w = 0; w < 3; w++) {
            store(frame.normal().times(slopeX[w]).plus(-sigma[w], frame.first()), weights, at + w);
            store(frame.normal().times(slopeY[w]).plus(-sigma[w], frame.second()), weights, at + 3 + w);
            store(
                    frame.normal()
                            .times(sigma[w])
                            .plus(slopeX[w], frame.first())
                            .plus(slopeY[w], frame.second()),
                    weights,
                    at + 6 + w);
        }
    }

    private static void store(Vec3 weight, double[] weights, int at) {
        weights[at] = weight.x();
        weights[at + 12] = weight.y();
        weights[at + 24] = weight.z();
    }

    /** Sets a block's velocities. */
    public void evaluate(Block block) {
        int lanes = Lanes.padded(block.count);
        Arrays.fill(block.velocities, 0, 3 * sets.size() * BLOCK, 0);
        for (int k = 0; k < weights.length; k++) {
            double[] kernels = block.near.kernels(facets.get(k), lanes);
            for (int row = 0; row < 3 * sets.size(); row++) {
                Lanes.addSix(weights[k], 12 * row, 0.25 / Math.PI, kernels, 0, block.velocities, row * BLOCK, lanes);
                Lanes.addSix(
                        weights[k],
                        12 * row + 6,
                        0.25 / Math.PI,
                        kernels,
                        6 * BLOCK,
                        block.velocities,
                        row * BLOCK,
                        lanes);
            }
        }
    }

    /** Adds the line vortex that is left where the doublet ends at the edge v = 1. It acts on the chosen points, unless they are on its line. */
    public void addEdgeVortex(Block block, IntPredicate chosen) {
        Vec3 start = panel.node(6);
        Vec3 tangent = panel.node(8).minus(start).unit();
        double length = panel.node(8).distance(start);
        double[] moments = block.line.overCube;
        for (int lane = 0; lane < block.count; lane++) {
            Vec3 offset = block.point(lane).minus(start);
            Vec3 swirl = tangent.cross(offset);
            if (chosen.test(lane) && swirl.dot(swirl) > 1e-20 * offset.dot(offset)) {
                block.line.integrate(length, tangent.dot(offset), swirl.dot(swirl));
                for (int set = 0; set < sets.size(); set++) {
                    double[] nodal = sets.get(set);
                    double bend = 2 * (nodal[6] + nodal[8]) - 4 * nodal[7];
                    double sum = nodal[6] * moments[0] + (nodal[8] - nodal[6] - bend) * moments[1] + bend * moments[2];
                    block.replace(set, lane, block.velocity(set, lane).plus(0.25 / Math.PI * sum, swirl));
                }
            }
        }
    }
}
