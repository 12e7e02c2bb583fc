package org.kutta.transonic.smalldisturbance;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airframe;

/**
 * A body, and the endless prism on which its boundary condition is applied. By slender-body theory the two disturb the
 * flow alike if they have the same source and the same cross-flow doublet at each x.
 */
final class Fuselage {
    private static final int AROUND = 32;
    private static final int ALONG = 100;

    /** The doublet of a square in cross flow, over that of a circle of the same area. */
    private static final double SQUARE_DOUBLET = 1.094;

    /** A cross-section. */
    record Slice(double area, double perimeter, double halfWidth, double top, double bottom) {
        double centre() {
            return 0.5 * (top + bottom);
        }

        /** Returns its area plus its apparent area in upward flow, which is that of the circle on its width. */
        double doublet() {
            return area + Math.PI * halfWidth * halfWidth;
        }
    }

    final String part;
    final double front;
    final double back;
    final double halfWidth;
    final double top;
    final double bottom;

    private final Airframe.Body body;

    /** Gives the prism the body's width and area where the largest surface meets it. */
    Fuselage(Airframe.Body body, Planform wing) {
        this.body = body;
        part = body.part();
        front = body.front();
        back = body.back();
        Slice widest = widest(front, back);
        Slice atWing = widest(wing.leadingEdge(widest.halfWidth()), wing.trailingEdge(widest.halfWidth()));
        Slice model = atWing.area() > 0.5 * widest.area() ? atWing : widest;
        halfWidth = model.halfWidth();
        top = model.centre() + model.area() / (4 * halfWidth);
        bottom = model.centre() - model.area() / (4 * halfWidth);
    }

    double length() {
        return back - front;
    }

    /** Returns the cross-section at x. A blunt base carries on downstream, as its wake does. */
    Slice slice(double x) {
        double at = Math.max(front, Math.min(back, x));
        List<Vec3> points = IntStream.rangeClosed(0, AROUND)
                .mapToObj(i -> body.point(at, Math.PI * ((double) i / AROUND - 0.5)))
                .toList();
        double area = 0;
        double perimeter = 0;
        for (int i = 1; i <= AROUND; i++) {
            Vec3 a = points.get(i - 1);
            Vec3 b = points.get(i);
            area += (a.y() + b.y()) * (b.z() - a.z());
            perimeter += 2 * a.distance(b);
        }
        double present = x < front ? 0 : 1;
        return new Slice(
                present * area,
                present * perimeter,
                present * points.get(AROUND / 2).y(),
                points.get(AROUND).z(),
                points.get(0).z());
    }

    /** Returns the doublet, as in {@link Slice#doublet}, of a prism of a given height. */
    double prismDoublet(double height) {
        // A rectangle's apparent area is within a few per cent of this from a square to a plate.
        double fullness = Math.sqrt(Math.min(1, height / (2 * halfWidth)));
        double square = 8 * SQUARE_DOUBLET - 4;
        return 2 * halfWidth * height + halfWidth * halfWidth * (Math.PI + (square - Math.PI) * fullness);
    }

    private Slice widest(double from, double to) {
        return IntStream.rangeClosed(0, ALONG)
                .mapToObj(i -> slice(from + (to - from) * i / ALONG))
                .reduce((a, b) -> b.area() > a.area() ? b : a)
                .orElseThrow();
    }
}
