package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;

/**
 * The kinematics of the sheets (NASA CR-3279). At each station the free sheet is a chain of segments in the plane of constant
 * x. Its unknowns are the segments' angles, the logarithm of their total length, and that of the fed sheet's length. The
 * segments are equal, and the fed sheet's direction is fixed.
 */
final class Cuts {
    /** The angle about the core, from outboard, at which the free sheet ends and the fed sheet cuts across to the core. */
    private static final double WRAP = Math.toRadians(80);

    private static final int SAMPLES = 200;

    private final int segments;

    /** 1 if the sheets lie above the wing, and −1 if below. */
    final int sense;

    Cuts(int segments, int sense) {
        this.segments = segments;
        this.sense = sense;
    }

    /** Returns the share of the free sheet's length up to one of its nodes. */
    double arc(int node) {
        return (double) node / segments;
    }

    /** Returns the nodes beyond a point of the edge, of which the last is the core. The unknowns start at an offset. */
    Vec3[] nodes(Vec3 edge, double[] unknowns, int offset) {
        Vec3[] nodes = new Vec3[segments + 1];
        Vec3 node = edge;
        for (int k = 0; k < segments; k++) {
            node = node.plus(
                    Math.exp(unknowns[offset + segments]) * (arc(k + 1) - arc(k)), direction(unknowns[offset + k]));
            nodes[k] = node;
        }
        nodes[segments] = node.plus(-Math.exp(unknowns[offset + segments + 1]), direction(WRAP));
        return nodes;
    }

    private Vec3 direction(double angle) {
        return new Vec3(0, Math.cos(angle), sense * Math.sin(angle));
    }

    /** Returns the semispan of the delta wing whose vortex is like that at a point of an edge. A side edge's grows from its corner. */
    static double equivalentSemispan(Vec3 apex, Vec3 edge, double incidence) {
        return Math.min(edge.y(), Math.hypot(edge.y() - apex.y(), 0.5 * incidence * (edge.x() - apex.x())));
    }

    /**
     * Returns the core's height in conical flow, by a fit to this method's own solutions for slender wings.
     *
     * @param rise the incidence times the distance from the apex; over the semispan it is Smith's similarity parameter
     */
    static double coreHeight(double semispan, double rise) {
        return 0.26 * semispan * Math.pow(rise / semispan, 0.85);
    }

    /** Returns the unknowns of a spiral about the place that the core has in conical flow. */
    double[] conical(double semispan, double rise) {
        double height = coreHeight(semispan, rise);
        double inboard = semispan * 0.34 * Math.tanh(1.1 * Math.sqrt(rise / semispan));
        double first = Math.atan2(-height, inboard);
        double outer = Math.hypot(height, inboard);
        double inner = 0.8 * Math.min(height, 0.6 * semispan);
        List<Vec3> line = new ArrayList<>();
        for (int k = 0; k <= SAMPLES; k++) {
            double t = (double) k / SAMPLES;
            double radius = inner + (outer - inner) * Math.pow(1 - t, 1.2);
            double angle = first + t * (WRAP - first);
            line.add(new Vec3(0, radius * Math.cos(angle), radius * Math.sin(angle)));
        }
        return fitted(line, inner);
    }

    /** Returns the unknowns that follow a line from the edge, with the sheets above the wing. */
    double[] fitted(List<Vec3> line, double fedLength) {
        double[] lengths = new double[line.size()];
        for (int k = 1; k < lengths.length; k++) {
            lengths[k] = lengths[k - 1] + line.get(k).distance(line.get(k - 1));
        }
        double[] unknowns = new double[segments + 2];
        Vec3 before = line.get(0);
        double total = 0;
        for (int k = 0, at = 1; k < segments; k++) {
            double wanted = arc(k + 1) * lengths[lengths.length - 1];
            while (at < lengths.length - 1 && lengths[at] < wanted) {
                at++;
            }
            Vec3 node = line.get(at - 1)
                    .towards(line.get(at), (wanted - lengths[at - 1]) / (lengths[at] - lengths[at - 1]));
            double previous = k == 0 ? 0 : unknowns[k - 1];
            unknowns[k] = previous
                    + Math.IEEEremainder(
                            Math.atan2(node.z() - before.z(), node.y() - before.y()) - previous, 2 * Math.PI);
            total += node.distance(before);
            before = node;
        }
        unknowns[segments] = Math.log(total);
        unknowns[segments + 1] = Math.log(fedLength);
        return unknowns;
    }
}
