package org.kutta.api.rotor;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;

/** Sections of a blade between and across its stations. */
final class BladeSections {
    private BladeSections() {}

    static BladeStation between(List<BladeStation> stations, double span) {
        int bay = bay(stations, span);
        BladeStation inner = stations.get(bay);
        BladeStation outer = stations.get(bay + 1);
        double t = Math.max(0, Math.min(1, (span - inner.span()) / (outer.span() - inner.span())));
        Vec3 chordwise = inner.chordwise().towards(outer.chordwise(), t).unit();
        Vec3 upper = inner.upper().towards(outer.upper(), t);
        return new BladeStation(
                span,
                inner.point().towards(outer.point(), t),
                inner.chord() + t * (outer.chord() - inner.chord()),
                chordwise,
                upper.plus(-upper.dot(chordwise), chordwise).unit(),
                blend(inner.outline(), outer.outline(), t));
    }

    /** Blends the tangents at the two nearest stations, so that it varies continuously along the span. */
    static Vec3 tangent(List<BladeStation> stations, double span, double chordFraction) {
        int bay = bay(stations, span);
        double from = stations.get(bay).span();
        double t =
                Math.max(0, Math.min(1, (span - from) / (stations.get(bay + 1).span() - from)));
        return tangentAt(stations, bay, chordFraction)
                .towards(tangentAt(stations, bay + 1, chordFraction), t)
                .unit();
    }

    private static Vec3 tangentAt(List<BladeStation> stations, int index, double chordFraction) {
        Vec3 ahead = stations.get(Math.min(index + 1, stations.size() - 1)).place(chordFraction, 0);
        return ahead.minus(stations.get(Math.max(index - 1, 0)).place(chordFraction, 0))
                .unit();
    }

    static BladeStation cut(List<BladeStation> stations, double span, Vec3 point, Vec3 normal) {
        int bay = bay(stations, span);
        BladeStation near = stations.get(bay);
        Vec3 outward = normal.unit().times(normal.dot(tangent(stations, span, 0.25)) < 0 ? -1 : 1);
        int size = near.outline().size();
        Vec3[] points = new Vec3[size];
        for (int i = 0; i < size; i++) {
            points[i] = crossing(stations, bay, i, point, outward);
        }
        Vec3 nose = points[size / 2];
        Vec3 chord = points[0].towards(points[size - 1], 0.5).minus(nose);
        Vec3 chordwise = chord.unit();
        Vec3 across = outward.cross(chordwise);
        Vec3 upper = across.times(across.dot(near.upper()) < 0 ? -1 : 1);
        double[] x = new double[size];
        double[] z = new double[size];
        for (int i = 0; i < size; i++) {
            x[i] = points[i].minus(nose).dot(chordwise) / chord.length();
            z[i] = points[i].minus(nose).dot(upper) / chord.length();
        }
        Airfoil outline = new Airfoil(near.outline().name(), x, z);
        return new BladeStation(span, nose.plus(0.25, chord), chord.length(), chordwise, upper, outline);
    }

    /** Walks along the line through one point of every outline to where it crosses the plane. */
    private static Vec3 crossing(List<BladeStation> stations, int start, int index, Vec3 point, Vec3 outward) {
        int bay = start;
        while (bay > 0 && stations.get(bay).surface(index).minus(point).dot(outward) > 0) {
            bay--;
        }
        while (bay < stations.size() - 2
                && stations.get(bay + 1).surface(index).minus(point).dot(outward) < 0) {
            bay++;
        }
        Vec3 inner = stations.get(bay).surface(index);
        Vec3 outer = stations.get(bay + 1).surface(index);
        double below = point.minus(inner).dot(outward);
        double rise = outer.minus(inner).dot(outward);
        if (below < 0 || below > rise) {
            // Beyond an end the section is carried on unchanged, because a rounded tip's edges would cross.
            Vec3 end = below < 0 ? inner : outer;
            Vec3 along = tangentAt(stations, below < 0 ? bay : bay + 1, 0.25);
            return end.plus(point.minus(end).dot(outward) / along.dot(outward), along);
        }
        return inner.towards(outer, rise == 0 ? 0 : below / rise);
    }

    private static Airfoil blend(Airfoil inner, Airfoil outer, double t) {
        if (t == 0 || inner.equals(outer)) {
            return inner;
        }
        double[] x = new double[inner.size()];
        double[] z = new double[inner.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = inner.x(i) + t * (outer.x(i) - inner.x(i));
            z[i] = inner.z(i) + t * (outer.z(i) - inner.z(i));
        }
        return new Airfoil((t < 0.5 ? inner : outer).name(), x, z);
    }

    private static int bay(List<BladeStation> stations, double span) {
        int low = 0;
        int high = stations.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (stations.get(middle).span() <= span) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
