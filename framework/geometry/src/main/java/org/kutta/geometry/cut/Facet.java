package org.kutta.geometry.cut;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kutta.api.Vec3;

/** The part of a triangle that bounds one piece of a box, or lies between two. It is a convex polygon. */
public final class Facet {
    /** The piece behind a solid's skin. */
    public static final int SOLID = -1;

    private final double[] polygon;
    private final int triangle;
    private final int front;
    private final int back;
    private final boolean isGap;

    Facet(double[] polygon, int triangle, int front, int back, boolean isGap) {
        this.polygon = polygon;
        this.triangle = triangle;
        this.front = front;
        this.back = back;
        this.isGap = isGap;
    }

    /** Returns the triangle of the {@link CutSurface} on which it lies. */
    public int triangle() {
        return triangle;
    }

    /** Returns the piece that it faces. */
    public int front() {
        return front;
    }

    /** Returns the piece behind a sheet, which at the sheet's edge is the one in front too; or {@link #SOLID}. */
    public int back() {
        return back;
    }

    /** Returns the area times the unit normal towards the front. */
    public Vec3 areaVector() {
        return Polygons.areaVector(polygon);
    }

    public Vec3 centroid() {
        return Polygons.centroid(polygon);
    }

    /** Returns the corners, counter-clockwise as seen from the front. */
    public List<Vec3> corners() {
        Vec3[] corners = new Vec3[polygon.length / 3];
        Arrays.setAll(corners, n -> Vec3.at(polygon, n));
        return List.of(corners);
    }

    /** Tells whether it closes a hole in a solid's skin, and so lies only near its triangle. */
    public boolean isGap() {
        return isGap;
    }

    Facet renumbered(IntUnaryOperator number) {
        return new Facet(
                polygon, triangle, number.applyAsInt(front), back == SOLID ? SOLID : number.applyAsInt(back), isGap);
    }
}
