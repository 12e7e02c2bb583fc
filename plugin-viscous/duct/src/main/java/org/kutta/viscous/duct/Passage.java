package org.kutta.viscous.duct;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.duct.Duct;
import org.kutta.api.input.Settings;
import org.kutta.viscous.core.StripMap;
import org.kutta.viscous.core.WallLine;

/** A duct with both its sides, real or supplied, and the map between them. Side 0 is the inner and side 1 the outer. */
final class Passage {
    /** A hub thinner than this fraction of its greatest radius has ended on the axis. */
    private static final double VANISHED = 0.01;

    /** A nacelle's closed ends are continued as needles of this fraction of its radius, for this fraction of its length. */
    private static final double NEEDLE = 0.02;

    private static final double LEAD = 0.25;

    final Duct duct;
    final StripMap map;
    final double inletHeight;
    /** The s of the exit. */
    final double end;

    /** The s at which a nacelle's layer begins, behind the rounded corner at its nose; otherwise zero. */
    final double nose;

    private final double thinnestHub;

    Passage(Duct duct, Settings options, Runnable checkCancelled) {
        this.duct = duct;
        List<Vec3> inner = duct.inner().isEmpty() ? level(duct.outer(), 0) : duct.inner();
        double highest = inner.stream().mapToDouble(Vec3::z).max().orElseThrow();
        double lowest =
                duct.planar() ? inner.stream().mapToDouble(Vec3::z).min().orElseThrow() : 0;
        double length = inner.get(inner.size() - 1).x() - inner.get(0).x();
        boolean pointed = isNacelle() && inner.get(0).z() < NEEDLE * highest;
        if (isNacelle()) {
            inner = withNeedles(inner, NEEDLE * highest, LEAD * length);
        }
        // The far side is a slip wall, at a distance that leaves the body 0.5% of the area, or 0.06% round an axis.
        double far = highest + Math.max(length, (duct.planar() ? 200 : 40) * (highest - lowest));
        List<Vec3> outer = isExternal() ? level(inner, far) : duct.outer();
        thinnestHub = VANISHED * highest;
        if (isExternal() && !duct.planar() && highest == 0) {
            throw new InputException(Diagnostic.error("The only wall lies on the axis.", "Give it a radius."));
        }
        inletHeight = Math.hypot(
                outer.get(0).x() - inner.get(0).x(),
                outer.get(0).z() - inner.get(0).z());
        double smoothing = Keys.number(options, "smoothing", isExternal() ? 0.01 * length : 0.1 * inletHeight);
        WallLine innerLine = new WallLine(inner, 0);
        map = new StripMap(
                innerLine,
                new WallLine(outer, innerLine.angle(0)),
                Math.min(1, smoothing / inletHeight),
                checkCancelled);
        end = hasWall(0) && hasWall(1) ? 0.5 * (map.end(0) + map.end(1)) : map.end(mainSide());
        nose = pointed ? map.station(0, inner.get(0).distance(inner.get(1)) + map.rounding() * inletHeight) : 0;
    }

    /** Keeps a wall off the axis, where the coordinates would have no girth. */
    private static List<Vec3> withNeedles(List<Vec3> wall, double radius, double lead) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < wall.size(); i++) {
            Vec3 point = wall.get(i);
            Vec3 previous = wall.get(Math.max(0, i - 1));
            if ((previous.z() < radius) != (point.z() < radius)) {
                points.add(previous.towards(point, (radius - previous.z()) / (point.z() - previous.z())));
            }
            if (point.z() > radius || (point.z() == radius && previous.z() == radius)) {
                points.add(point);
            }
        }
        if (wall.get(0).z() < radius) {
            points.add(0, points.get(0).plus(-lead, Vec3.X));
        }
        if (wall.get(wall.size() - 1).z() < radius) {
            points.add(points.get(points.size() - 1).plus(lead, Vec3.X));
        }
        return points;
    }

    private static List<Vec3> level(List<Vec3> wall, double r) {
        return List.of(
                new Vec3(wall.get(0).x(), 0, r),
                new Vec3(wall.get(wall.size() - 1).x(), 0, r));
    }

    boolean isExternal() {
        return duct.outer().isEmpty();
    }

    /** Tells whether the flow is that outside a body of revolution. */
    boolean isNacelle() {
        return isExternal() && !duct.planar();
    }

    boolean hasWall(int side) {
        return side == 0 ? !duct.inner().isEmpty() && (duct.planar() || thinnestHub > 0) : !isExternal();
    }

    /** Tells whether a side is a wall where it has this radius. */
    boolean isWall(int side, double radius) {
        return hasWall(side) && (side == 1 || duct.planar() || radius > thinnestHub);
    }

    /** Returns the side on which positions are measured. */
    int mainSide() {
        return isExternal() ? 0 : 1;
    }

    /** Returns the length of the ring, or the strip, through a point. */
    double girth(double radius) {
        return duct.planar() ? duct.width() : 2 * Math.PI * Math.max(0, radius);
    }

    /** Returns s where a side first reaches an x, which the user gave under a key. */
    double station(int side, double x, Settings settings, String key) {
        double arc = map.wall(side)
                .arcAt(x)
                .orElseThrow(() -> new InputException(settings.fault(
                        key,
                        "The " + Keys.SIDES.get(side) + " wall never reaches x = " + Diagnostic.number(x) + " m.",
                        "Give a position within the duct.")));
        return Math.max(0, Math.min(end, map.station(side, arc)));
    }

    double station(Settings settings, String key) {
        return station(mainSide(), settings.number(key), settings, key);
    }
}
