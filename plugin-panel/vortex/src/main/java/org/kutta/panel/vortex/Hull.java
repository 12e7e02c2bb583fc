package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airframe;
import org.kutta.api.geometry.PointGrid;

/** A body on the plane y = 0, and the source panels of its starboard half. */
record Hull(Airframe.Body body) {
    /** Returns the angle at which the skin is level with a point, from −π/2 at the keel to π/2 at the roof. */
    private double angle(Vec3 point) {
        double x = Math.max(body.front(), Math.min(body.back(), point.x()));
        return Planform.bisect(angle -> body.point(x, angle).z() - point.z(), -Math.PI / 2, Math.PI / 2);
    }

    /** Returns the skin's y beside a point. A blunt base counts as carrying on. */
    double halfWidth(Vec3 point) {
        double y = point.x() <= body.front()
                ? 0
                : body.point(Math.min(body.back(), point.x()), angle(point)).y();
        return y > 1e-6 * (body.back() - body.front()) ? y : 0;
    }

    /**
     * Returns the skin, with rows that run aft and columns from the roof to the keel. A column follows the wing's root, and the
     * rows meet its stations. Beyond a blunt base there are further rows, which stand for its dead air.
     */
    PointGrid skin(PointGrid wing, double refinement) {
        List<Double> stations = stations(wing, refinement);
        int quarter = (int) Math.round(7 * refinement);
        return new PointGrid(stations.size(), 2 * quarter + 1, (i, j) -> {
            double x = Math.min(body.back(), stations.get(i));
            int nearest = IntStream.range(0, wing.rows())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            row -> Math.abs(wing.point(row, 0).x() - x)))
                    .orElseThrow();
            Vec3 root = wing.point(nearest, 0);
            double junction = root.y() > 0 ? Math.max(-1.2, Math.min(1.2, angle(root))) : 0;
            double t = 1 - (double) j / quarter;
            Vec3 point = body.point(x, junction * (1 - Math.abs(t)) + t * Math.PI / 2);
            return new Vec3(stations.get(i), Math.abs(t) == 1 ? 0 : point.y(), point.z());
        });
    }

    private List<Double> stations(PointGrid wing, double refinement) {
        double length = body.back() - body.front();
        NavigableMap<Double, Double> stations = new TreeMap<>();
        for (int row = 0; row < wing.rows(); row++) {
            double x = wing.point(row, 0).x();
            if (x > body.front() + 0.02 * length && x < body.back() - 0.02 * length) {
                stations.put(x, x);
            }
        }
        double first = stations.isEmpty() ? body.front() + 0.5 * length : stations.firstKey();
        double last = stations.isEmpty() ? first : stations.lastKey();
        List<Double> all = new ArrayList<>(stations.isEmpty() ? List.of(first) : stations.keySet());
        for (double[] end : new double[][] {{body.front(), first}, {body.back(), last}}) {
            int count = (int) Math.ceil(refinement * (2 + 18 * Math.abs(end[1] - end[0]) / length));
            for (int k = 0; k < count; k++) {
                all.add(end[0] + (end[1] - end[0]) * Math.pow((double) k / count, 1.6));
            }
        }
        double base = body.point(body.back(), 0).y();
        for (int k = 1; k <= 4 && base > 1e-6 * length; k++) {
            all.add(body.back() + 0.4 * base * (Math.pow(2, k) - 1));
        }
        Collections.sort(all);
        return all;
    }
}
