package org.kutta.panel.core.influence;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A piece of surface with a doublet given at its nodes and a linear source.
 *
 * <p>Parameters u and v run from −1 to 1, and the normal lies along x_u × x_v. A quadrilateral, which may be warped or
 * have a collapsed edge, has nine nodes: number 3j + i lies at u = i − 1, v = j − 1. A triangle has its three corners
 * as nodes, and so a linear doublet; its edge v = 1 is collapsed. The source terms are 1, ξ and η in {@link #frame()}.
 */
public final class Panel {
    public static final int SOURCE_TERMS = 3;
    static final int MOST_NODES = 9;

    private final Vec3[] nodes;
    // The bilinear map: centre + alongU u + alongV v + warp uv.
    final Vec3 centre;
    final Vec3 alongU;
    final Vec3 alongV;
    final Vec3 warp;
    private final Frame frame;
    private final double area;
    private final double radius;
    private final Vec3 box;
    private final boolean trails;

    /**
     * The doublet and its gradient at a point of the panel, as weights on the nodes.
     *
     * @param area the normal times the area per unit of u and v
     * @param gradientU the surface gradient of u
     */
    @SuppressWarnings("ArrayRecordComponent") // short-lived and never compared
    public record Sample(
            Vec3 point, Vec3 area, Vec3 gradientU, Vec3 gradientV, double[] value, double[] slopeU, double[] slopeV) {
        /** Returns the weight of a node in the doublet's derivative along a vector. */
        public double slope(int node, Vec3 direction) {
            return slopeU[node] * gradientU.dot(direction) + slopeV[node] * gradientV.dot(direction);
        }

        /** Returns the surface gradient of a doublet with the given nodal values. */
        public Vec3 gradient(double[] nodal) {
            double byU = 0;
            double byV = 0;
            for (int node = 0; node < value.length; node++) {
                byU += slopeU[node] * nodal[node];
                byV += slopeV[node] * nodal[node];
            }
            return gradientU.times(byU).plus(byV, gradientV);
        }
    }

    private Panel(Vec3 p0, Vec3 p1, Vec3 p2, Vec3 p3, boolean triangle, boolean trails) {
        this.trails = trails;
        centre = p0.plus(p2).plus(p1.plus(p3)).times(0.25);
        alongU = p1.minus(p0).plus(p2.minus(p3)).times(0.25);
        alongV = p3.minus(p0).plus(p2.minus(p1)).times(0.25);
        warp = p0.minus(p1).plus(p2.minus(p3)).times(0.25);
        nodes = triangle
                ? new Vec3[] {p0, p1, p2}
                : new Vec3[] {p0, middle(p0, p1), p1, middle(p0, p3), centre, middle(p1, p2), p3, middle(p3, p2), p2};
        Vec3 normal = alongU.cross(alongV);
        area = 4 * normal.length();
        // The area element grows linearly in u and v, which moves the centroid off the centre.
        double shiftU = alongU.cross(warp).dot(normal) / (3 * normal.dot(normal));
        double shiftV = warp.cross(alongV).dot(normal) / (3 * normal.dot(normal));
        Vec3 centroid = centre.plus(shiftU, alongU).plus(shiftV, alongV);
        frame = Frame.spanning(centroid, alongU, alongV);
        radius = Math.max(
                Math.max(p0.distance(centroid), p1.distance(centroid)),
                Math.max(p2.distance(centroid), p3.distance(centroid)));
        box = widened(widened(widened(widened(Vec3.ZERO, p0), p1), p2), p3);
    }

    private Vec3 widened(Vec3 extent, Vec3 corner) {
        Vec3 at = frame.local(corner);
        return new Vec3(
                Math.max(extent.x(), Math.abs(at.x())),
                Math.max(extent.y(), Math.abs(at.y())),
                Math.max(extent.z(), Math.abs(at.z())));
    }

    /** Creates a panel from its corners, counter-clockwise from u = v = −1. */
    public static Panel quadrilateral(Vec3 p0, Vec3 p1, Vec3 p2, Vec3 p3) {
        return new Panel(p0, p1, p2, p3, false, false);
    }

    public static Panel triangle(Vec3 p0, Vec3 p1, Vec3 p2) {
        return new Panel(p0, p1, p2, p2, true, false);
    }

    /** Returns the same quadrilateral, for a doublet that does not vary with v, as on a wake. That is quicker to integrate. */
    public Panel trailing() {
        return new Panel(nodes[0], nodes[2], nodes[8], nodes[6], false, true);
    }

    /** Returns the same quadrilateral for any doublet. */
    Panel untrailed() {
        return trails ? quadrilateral(nodes[0], nodes[2], nodes[8], nodes[6]) : this;
    }

    /** Returns a quadrilateral of the same kind with other corners. */
    public Panel movedTo(Vec3 p0, Vec3 p1, Vec3 p2, Vec3 p3) {
        return new Panel(p0, p1, p2, p3, false, trails);
    }

    private static Vec3 middle(Vec3 a, Vec3 b) {
        return a.plus(b).times(0.5);
    }

    public int nodes() {
        return nodes.length;
    }

    public Vec3 node(int index) {
        return nodes[index];
    }

    public boolean isTriangle() {
        return nodes.length == 3;
    }

    /** Returns the corners, counter-clockwise. */
    public List<Vec3> corners() {
        return isTriangle() ? List.of(nodes) : List.of(nodes[0], nodes[2], nodes[8], nodes[6]);
    }

    /** Returns the mean plane, with its origin at the centroid. */
    public Frame frame() {
        return frame;
    }

    /** Returns the area projected on the mean plane. */
    public double area() {
        return area;
    }

    /** Returns the distance from the centroid to the farthest corner. */
    public double radius() {
        return radius;
    }

    /** Returns its greatest extent from the centroid along each axis of its frame. */
    Vec3 box() {
        return box;
    }

    /** Returns the distance between the two opposite edges that are closer together. */
    public double width() {
        return area / (2 * Math.max(alongU.length(), alongV.length()));
    }

    public Vec3 point(double u, double v) {
        return centre.plus(u, alongU).plus(v, alongV).plus(u * v, warp);
    }

    /** Returns the normal times the area per unit of u and v. */
    public Vec3 area(double u, double v) {
        return alongU.plus(v, warp).cross(alongV.plus(u, warp));
    }

    /** Returns the smooth interpolant of the nodes at a point, which must not be on a collapsed edge. */
    public Sample sample(double u, double v) {
        Vec3 tangentU = alongU.plus(v, warp);
        Vec3 tangentV = alongV.plus(u, warp);
        Vec3 element = tangentU.cross(tangentV);
        Vec3 dual = element.times(1 / element.dot(element));
        double[][] weights = isTriangle() ? linearWeights(u, v) : biquadraticWeights(u, v);
        return new Sample(
                point(u, v), element, tangentV.cross(dual), dual.cross(tangentU), weights[0], weights[1], weights[2]);
    }

    /** Returns the surface gradient of the smooth interpolant of nodal values, as {@link Sample#gradient} does. */
    public Vec3 gradient(double u, double v, double[] nodal) {
        if (isTriangle()) {
            return sample(u, v).gradient(nodal);
        }
        double byU = parabola(
                v,
                slope(u, nodal[0], nodal[1], nodal[2]),
                slope(u, nodal[3], nodal[4], nodal[5]),
                slope(u, nodal[6], nodal[7], nodal[8]));
        double byV = parabola(
                u,
                slope(v, nodal[0], nodal[3], nodal[6]),
                slope(v, nodal[1], nodal[4], nodal[7]),
                slope(v, nodal[2], nodal[5], nodal[8]));
        Vec3 element = area(u, v);
        return alongV.plus(u, warp)
                .times(byU)
                .plus(-byV, alongU.plus(v, warp))
                .cross(element)
                .times(1 / element.dot(element));
    }

    private static double parabola(double t, double before, double middle, double after) {
        return middle + 0.5 * t * (after - before + t * (after - 2 * middle + before));
    }

    private static double slope(double t, double before, double middle, double after) {
        return 0.5 * (after - before) + t * (after - 2 * middle + before);
    }

    /** Returns its flat pieces, each with its first axis towards a direction, which may be zero. */
    List<Facet> facets(Vec3 lead) {
        if (trails && warp.cross(alongV).length() < 1e-10 * area && warp.length() < 0.9 * alongV.length()) {
            return Faceting.ofStrip(nodes, frame, lead, warp.length() < 1e-10 * width());
        }
        return isTriangle() ? Faceting.ofTriangle(nodes, frame, lead) : Faceting.ofQuadrilateral(nodes, frame, lead);
    }

    /** Returns the unit normals of its flat pieces. */
    public List<Vec3> facetNormals() {
        return facets(Vec3.ZERO).stream().map(facet -> facet.frame.normal()).toList();
    }

    private static double[][] linearWeights(double u, double v) {
        return new double[][] {
            {(1 - u) * (1 - v) / 4, (1 + u) * (1 - v) / 4, (1 + v) / 2},
            {(v - 1) / 4, (1 - v) / 4, 0},
            {(u - 1) / 4, -(1 + u) / 4, 0.5}
        };
    }

    private static double[][] biquadraticWeights(double u, double v) {
        double[] inU = {u * (u - 1) / 2, 1 - u * u, u * (u + 1) / 2};
        double[] inV = {v * (v - 1) / 2, 1 - v * v, v * (v + 1) / 2};
        double[] slopeU = {u - 0.5, -2 * u, u + 0.5};
        double[] slopeV = {v - 0.5, -2 * v, v + 0.5};
        double[][] weights = {new double[9], new double[9], new double[9]};
        for (int node = 0; node < 9; node++) {
            weights[0][node] = inU[node % 3] * inV[node / 3];
            weights[1][node] = slopeU[node % 3] * inV[node / 3];
            weights[2][node] = inU[node % 3] * slopeV[node / 3];
        }
        return weights;
    }
}
