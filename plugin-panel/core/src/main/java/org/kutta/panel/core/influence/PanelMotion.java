package org.kutta.panel.core.influence;

import org.kutta.api.Vec3;

/** The derivatives of a quadrilateral's geometry, when its corners move at given velocities. */
public final class PanelMotion {
    private final Panel panel;
    private final Vec3 centre;
    private final Vec3 alongU;
    private final Vec3 alongV;
    private final Vec3 warp;
    private final Frame frame;

    /** Of α and β in the panel's warp = α alongU + β alongV, which place its centroid and correct its doublet's uv term. */
    private final double alpha;

    private final double beta;

    /** Takes the corners' velocities in the order of {@link Panel#corners()}. */
    public PanelMotion(Panel panel, Vec3 v0, Vec3 v1, Vec3 v2, Vec3 v3) {
        this.panel = panel;
        centre = v0.plus(v2).plus(v1.plus(v3)).times(0.25);
        alongU = v1.minus(v0).plus(v2.minus(v3)).times(0.25);
        alongV = v3.minus(v0).plus(v2.minus(v1)).times(0.25);
        warp = v0.minus(v1).plus(v2.minus(v3)).times(0.25);
        Vec3 area = panel.alongU.cross(panel.alongV);
        Vec3 areaRate = alongU.cross(panel.alongV).plus(panel.alongU.cross(alongV));
        Vec3 dual = area.times(1 / area.dot(area));
        Vec3 dualRate = areaRate.times(1 / area.dot(area)).plus(-2 * dual.dot(areaRate), dual);
        Vec3 ofAlpha = panel.warp.cross(panel.alongV);
        Vec3 ofBeta = panel.alongU.cross(panel.warp);
        alpha = warp.cross(panel.alongV).plus(panel.warp.cross(alongV)).dot(dual) + ofAlpha.dot(dualRate);
        beta = alongU.cross(panel.warp).plus(panel.alongU.cross(warp)).dot(dual) + ofBeta.dot(dualRate);
        Vec3 origin = centre.plus(beta / 3, panel.alongU)
                .plus(ofBeta.dot(dual) / 3, alongU)
                .plus(alpha / 3, panel.alongV)
                .plus(ofAlpha.dot(dual) / 3, alongV);
        Vec3 normal = unitRate(area, areaRate);
        Vec3 first = unitRate(panel.alongU, alongU);
        frame = new Frame(
                origin,
                first,
                normal.cross(panel.frame().first()).plus(panel.frame().normal().cross(first)),
                normal);
    }

    /** Returns the derivative of a vector's direction. */
    public static Vec3 unitRate(Vec3 vector, Vec3 rate) {
        double squared = vector.dot(vector);
        return rate.plus(-vector.dot(rate) / squared, vector).times(1 / Math.sqrt(squared));
    }

    /** Returns the derivatives of the origin and axes of the panel's frame. */
    public Frame frame() {
        return frame;
    }

    public Vec3 velocity(double u, double v) {
        return centre.plus(u, alongU).plus(v, alongV).plus(u * v, warp);
    }

    /** Returns the derivative of the tangent x_u. */
    public Vec3 tangentU(double v) {
        return alongU.plus(v, warp);
    }

    public Vec3 tangentV(double u) {
        return alongV.plus(u, warp);
    }

    /** Returns the derivative of {@link Panel#area(double, double)}. */
    public Vec3 area(double u, double v) {
        return tangentU(v)
                .cross(panel.alongV.plus(u, panel.warp))
                .plus(panel.alongU.plus(v, panel.warp).cross(tangentV(u)));
    }

    /** Returns the derivative of {@link Frame#local} at a point that moves. */
    public Vec3 local(Vec3 point, Vec3 velocity) {
        return panel.frame()
                .resolve(velocity.minus(frame.origin()))
                .plus(frame.resolve(point.minus(panel.frame().origin())));
    }

    Vec3 node(int node) {
        int row = node / 3;
        return velocity(node % 3 - 1, row - 1);
    }

    /** Returns the frame's angular velocity, in its own axes. */
    Vec3 spin() {
        Frame axes = panel.frame();
        return new Vec3(
                -frame.normal().dot(axes.second()),
                frame.normal().dot(axes.first()),
                frame.first().dot(axes.second()));
    }

    /** Returns the derivative of the facets' uv coefficient, for fixed nodal values. */
    double twist(double[] nodal) {
        return 0.5 * (beta * (nodal[1] - nodal[7]) + alpha * (nodal[3] - nodal[5]));
    }
}
