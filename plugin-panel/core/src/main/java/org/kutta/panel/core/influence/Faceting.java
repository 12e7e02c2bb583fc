package org.kutta.panel.core.influence;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;

/**
 * Splits panels into facets and spreads the nodal doublet values over them, without jumps in shape or strength.
 *
 * <p>A quadrilateral's edge midpoints span a flat parallelogram, which leaves four flat corner triangles (NASA CR-3252).
 * Each triangle carries a Bernstein quadratic Σ fᵢλᵢ² + 2Σ κᵢⱼλᵢλⱼ. Along a panel edge that is the parabola through
 * the edge's three nodes, so neighbours agree. On a flat panel every quadratic is reproduced exactly.
 */
final class Faceting {
    private static final int CENTRE = 4;
    /** The edge midpoints, counter-clockwise from v = −1. */
    private static final int[] MIDPOINTS = {1, 5, 7, 3};
    /** The corner that precedes each midpoint. */
    private static final int[] CORNERS = {0, 2, 8, 6};

    private static final double[] ONE = {1, 0, 0};
    /** A corner triangle this small, relative to the parallelogram, belongs to a collapsed edge. */
    private static final double DEGENERATE = 1e-9;

    private Faceting() {}

    static List<Facet> ofTriangle(Vec3[] nodes, Frame frame, Vec3 lead) {
        Facet facet = new Facet(nodes, new int[] {0, 1, 2}, frame, lead);
        for (int node = 0; node < 3; node++) {
            double[] weights = new double[3];
            weights[node] = 1;
            facet.addProduct(facet.barycentric(node), ONE, 1, weights);
        }
        return List.of(facet);
    }

    /** Takes a flat panel with parallel sides, whose doublet is the parabola across it through its first three nodes. */
    static List<Facet> ofStrip(Vec3[] nodes, Frame frame, Vec3 lead, boolean parallelogram) {
        List<Facet> facets = new ArrayList<>();
        for (int[] corners :
                parallelogram ? List.<int[]>of(CORNERS) : List.of(new int[] {0, 2, 8}, new int[] {8, 6, 0})) {
            Facet facet = new Facet(nodes, corners, frame, lead);
            // Of the first three corners, the first is alone on its side, where u is −1 or 1.
            double[] first = facet.barycentric(0);
            double side = corners[0] == 0 ? -1 : 1;
            double[] u = {side * (2 * first[0] - 1), side * 2 * first[1], side * 2 * first[2]};
            facet.addProduct(ONE, ONE, 1, unit(1));
            facet.addProduct(u, ONE, 0.5, new double[] {-1, 0, 1});
            facet.addProduct(u, u, 0.5, new double[] {1, -2, 1});
            facets.add(facet);
        }
        return facets;
    }

    /** Returns the corner node that acts on a facet of a quadrilateral through the uv term alone. */
    static int twistNode(Facet facet) {
        return facet.corners.length == 4 ? 0 : 8 - facet.corners[0];
    }

    static List<Facet> ofQuadrilateral(Vec3[] nodes, Frame frame, Vec3 lead) {
        Facet middle = new Facet(nodes, MIDPOINTS, frame, lead);
        double[] twist = twist(nodes);
        // u = ±1 at nodes 5 and 3, v = ±1 at nodes 7 and 1, and node 3 is node 1 + node 7 − node 5.
        double[] u = middle.barycentric(1);
        double[] first = middle.barycentric(0);
        double[] third = middle.barycentric(2);
        double[] v = {third[0] - first[0], third[1] - first[1], third[2] - first[2]};
        middle.addProduct(ONE, ONE, 1, unit(CENTRE));
        middle.addProduct(u, ONE, 0.5, new double[] {0, 0, 0, -1, 0, 1, 0, 0, 0});
        middle.addProduct(v, ONE, 0.5, new double[] {0, -1, 0, 0, 0, 0, 0, 1, 0});
        middle.addProduct(u, u, 0.5, new double[] {0, 0, 0, 1, -2, 1, 0, 0, 0});
        middle.addProduct(v, v, 0.5, new double[] {0, 1, 0, 0, -2, 0, 0, 1, 0});
        middle.addProduct(u, v, 1, twist);
        List<Facet> facets = new ArrayList<>(List.of(middle));
        for (int k = 0; k < 4; k++) {
            int[] corners = {CORNERS[k], MIDPOINTS[k], MIDPOINTS[(k + 3) % 4]};
            Vec3 apex = nodes[corners[0]];
            if (nodes[corners[1]]
                            .minus(apex)
                            .cross(nodes[corners[2]].minus(apex))
                            .length()
                    > DEGENERATE * middle.span) {
                facets.add(cornerTriangle(new Facet(nodes, corners, frame, lead), twist));
            }
        }
        return facets;
    }

    /**
     * Returns the weights of the uv term on the parallelogram. The bilinear map x₀ + au + bv + c uv adds c·∇μ to the
     * mixed difference of the corners; with c = αa + βb that part is α μ_u + β μ_v, and is taken away.
     */
    private static double[] twist(Vec3[] nodes) {
        Vec3 a = nodes[5].minus(nodes[CENTRE]);
        Vec3 b = nodes[7].minus(nodes[CENTRE]);
        Vec3 c = nodes[8].minus(nodes[5]).minus(b);
        Vec3 normal = a.cross(b);
        double alpha = c.cross(b).dot(normal) / normal.dot(normal);
        double beta = a.cross(c).dot(normal) / normal.dot(normal);
        return new double[] {0.25, beta / 2, -0.25, alpha / 2, 0, -alpha / 2, -0.25, -beta / 2, 0.25};
    }

    private static Facet cornerTriangle(Facet facet, double[] twist) {
        int apex = facet.corners[0];
        double[][] lambda = {facet.barycentric(0), facet.barycentric(1), facet.barycentric(2)};
        double[] inner = unit(CENTRE);
        for (int k = 0; k < 3; k++) {
            facet.addProduct(lambda[k], lambda[k], 1, unit(facet.corners[k]));
        }
        for (int k = 1; k < 3; k++) {
            int midpoint = facet.corners[k];
            // The parabola's control value on this half edge: the midpoint's value, moved along its slope.
            double[] outer = unit(midpoint);
            outer[apex] += 0.25;
            outer[2 * midpoint - apex] -= 0.25;
            facet.addProduct(lambda[0], lambda[k], 2, outer);
            inner[midpoint] += 0.25;
            inner[2 * CENTRE - midpoint] -= 0.25;
        }
        facet.addProduct(lambda[1], lambda[2], 2, inner);
        facet.addProduct(lambda[1], lambda[2], apex == 0 || apex == 8 ? 1 : -1, twist);
        return facet;
    }

    static double[] unit(int node) {
        double[] weights = new double[9];
        weights[node] = 1;
        return weights;
    }
}
