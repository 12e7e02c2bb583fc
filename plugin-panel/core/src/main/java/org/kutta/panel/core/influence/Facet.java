package org.kutta.panel.core.influence;

import org.kutta.api.Vec3;

/**
 * A flat triangle or parallelogram of a {@link Panel}, on which the doublet is one quadratic and the source is linear.
 *
 * <p>Polynomials are coefficients of 1, ξ, η, ξ², ξη, η² in the facet's frame.
 */
final class Facet {
    static final int TERMS = 6;

    /** Offsets in an edge's entry of {@link #edges}. Its outward normal is (tangent η, −tangent ξ). */
    static final int START_X = 0, START_Y = 1, TANGENT_X = 2, TANGENT_Y = 3, LENGTH = 4, EDGE_SIZE = 5;

    final Frame frame;
    /** The panel's nodes at its corners, counter-clockwise. */
    final int[] corners;

    final double[] edges;
    /** Twice the area of the triangle of any three corners. */
    final double span;
    /** The polynomial of each of the panel's doublet nodes, then of each of its three source terms. */
    final double[] polynomials;

    /** Creates a facet whose doublet polynomials are still zero. Its ξ follows {@code lead}, as far as that can be. */
    Facet(Vec3[] nodes, int[] corners, Frame panelFrame, Vec3 lead) {
        this.corners = corners;
        Vec3 centre = Vec3.ZERO;
        for (int corner : corners) {
            centre = centre.plus(1.0 / corners.length, nodes[corner]);
        }
        Vec3 along = nodes[corners[1]].minus(nodes[corners[0]]);
        Vec3 across = nodes[corners[2]].minus(nodes[corners[0]]);
        frame = Frame.spanning(centre, along, across).turnedTowards(lead);
        span = along.cross(across).length();
        edges = new double[EDGE_SIZE * corners.length];
        for (int k = 0; k < corners.length; k++) {
            Vec3 start = frame.local(nodes[corners[k]]);
            Vec3 edge = frame.resolve(nodes[corners[(k + 1) % corners.length]].minus(nodes[corners[k]]));
            double length = edge.length();
            edges[EDGE_SIZE * k + START_X] = start.x();
            edges[EDGE_SIZE * k + START_Y] = start.y();
            edges[EDGE_SIZE * k + TANGENT_X] = edge.x() / length;
            edges[EDGE_SIZE * k + TANGENT_Y] = edge.y() / length;
            edges[EDGE_SIZE * k + LENGTH] = length;
        }
        polynomials = new double[TERMS * (nodes.length + Panel.SOURCE_TERMS)];
        Vec3 offset = panelFrame.local(centre);
        setLinear(nodes.length, 1, Vec3.ZERO);
        setLinear(nodes.length + 1, offset.x(), frame.resolve(panelFrame.first()));
        setLinear(nodes.length + 2, offset.y(), frame.resolve(panelFrame.second()));
    }

    private void setLinear(int row, double value, Vec3 slope) {
        polynomials[TERMS * row] = value;
        polynomials[TERMS * row + 1] = slope.x();
        polynomials[TERMS * row + 2] = slope.y();
    }

    /** Returns 1, ξ, η coefficients of the barycentric coordinate of one corner of the first three. */
    double[] barycentric(int corner) {
        int from = EDGE_SIZE * ((corner + 1) % 3);
        int to = EDGE_SIZE * ((corner + 2) % 3);
        double slopeX = (edges[from + START_Y] - edges[to + START_Y]) / span;
        double slopeY = (edges[to + START_X] - edges[from + START_X]) / span;
        return new double[] {-slopeX * edges[from + START_X] - slopeY * edges[from + START_Y], slopeX, slopeY};
    }

    /** Returns the sum of some consecutive rows of {@link #polynomials}, each times its value. */
    double[] polynomial(int firstRow, double[] values) {
        double[] sum = new double[TERMS];
        for (int row = 0; row < values.length; row++) {
            for (int term = 0; values[row] != 0 && term < TERMS; term++) {
                sum[term] += values[row] * polynomials[TERMS * (firstRow + row) + term];
            }
        }
        return sum;
    }

    /** Adds the product of two linear functions to each node's polynomial, with that node's weight. */
    void addProduct(double[] p, double[] q, double factor, double[] nodeWeights) {
        double[] product = {
            p[0] * q[0],
            p[0] * q[1] + p[1] * q[0],
            p[0] * q[2] + p[2] * q[0],
            p[1] * q[1],
            p[1] * q[2] + p[2] * q[1],
            p[2] * q[2]
        };
        for (int node = 0; node < nodeWeights.length; node++) {
            double weight = factor * nodeWeights[node];
            for (int term = 0; weight != 0 && term < TERMS; term++) {
                polynomials[TERMS * node + term] += weight * product[term];
            }
        }
    }
}
