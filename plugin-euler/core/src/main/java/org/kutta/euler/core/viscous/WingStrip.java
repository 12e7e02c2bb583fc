package org.kutta.euler.core.viscous;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.layer.Strip;
import org.kutta.api.layer.StripShape;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.numerics.gas.Isentropic;

/** One streamwise row of a wing's faces, with the points of its wake. */
public final class WingStrip {
    /** The wake is followed for this many chords. */
    private static final double WAKE_LENGTH = 1.5;

    /** Faces lean this far sideways, on average, only on the cap of a tip. */
    private static final double CAP = 0.25;

    /** The most that a step changes the blowing by. A layer that separates for a moment could otherwise empty the cells behind it. */
    private static final double GREATEST_STEP = 0.02;

    private final List<BoundaryFace> faces;
    private final List<WakePoint> wake;
    private final double[][] cells;
    private final double[] suction;
    private final double[] blown;
    private final Vec3 nose;
    private final Vec3 tail;

    /** The direction along the span of the leading and the trailing edge. */
    private final Vec3 leading;

    private final Vec3 trailing;

    /**
     * Takes the faces from the upper trailing edge round the nose.
     *
     * @param cells from which the faces take their flow
     * @param behind in order from the trailing edge
     */
    public WingStrip(double[][] cells, List<BoundaryFace> faces, List<WakePoint> behind) {
        this.cells = cells;
        this.faces = faces;
        BoundaryFace first = faces.get(0);
        nose = Collections.min(faces, Comparator.comparingDouble(face -> face.centre.x())).centre;
        tail = first.centre.towards(faces.get(faces.size() - 1).centre, 0.5);
        leading = spanwise(faces.get(faces.size() / 2));
        trailing = spanwise(first);
        suction = faces.stream().mapToDouble(face -> face.given[Wall.BLOWING]).toArray();
        wake = behind.stream()
                .takeWhile(point -> point.centre().distance(tail) <= WAKE_LENGTH * nose.distance(tail))
                .toList();
        blown = new double[faces.size() + wake.size()];
    }

    /** Returns the face's mean edge across the row, towards starboard; a metre of span if the grid is planar. */
    private static Vec3 spanwise(BoundaryFace face) {
        List<Vec3> c = face.corners();
        if (c.size() == 2) {
            return Vec3.Y;
        }
        Vec3 a = c.get(1).minus(c.get(0)).plus(c.get(2).minus(c.get(3))).times(0.5);
        Vec3 b = c.get(3).minus(c.get(0)).plus(c.get(2).minus(c.get(1))).times(0.5);
        Vec3 edge = Math.abs(a.y()) > Math.abs(b.y()) ? a : b;
        return edge.times(Math.signum(edge.y()));
    }

    String part() {
        return faces.get(0).label.part();
    }

    double y() {
        return nose.y();
    }

    double chord() {
        return nose.distance(tail);
    }

    double width() {
        return 0.5 * (Math.hypot(leading.y(), leading.z()) + Math.hypot(trailing.y(), trailing.z()));
    }

    /** Tells whether it is on the rounded end of the wing, where the flow is across the strips. */
    boolean isOnCap() {
        double lean = 0;
        double area = 0;
        for (int n = 0; n < faces.size(); n++) {
            // The two surfaces lean opposite ways with dihedral, and the same way on a cap.
            lean += faces.get(n).area * Math.abs(faces.get(n).ny + faces.get(faces.size() - 1 - n).ny) / 2;
            area += faces.get(n).area;
        }
        return lean > CAP * area;
    }

    StripShape shape(double mach) {
        return StripShape.of(
                        faces.stream().mapToDouble(face -> face.centre.x()).toArray(),
                        faces.stream().mapToDouble(face -> face.centre.z()).toArray(),
                        wake.stream()
                                .mapToDouble(point -> point.centre().distance(tail))
                                .toArray())
                .withSweep(sweep(leading), sweep(trailing))
                .withWallFlow(Arrays.stream(suction).map(flux -> flux / mach).toArray());
    }

    private static double sweep(Vec3 edge) {
        return Math.atan2(edge.x(), Math.hypot(edge.y(), edge.z()));
    }

    /** Returns the speeds that the pressures give without loss, as {@link Strip} wants them. */
    double[] speeds(Isentropic gas) {

        double[] speeds = new double[faces.size() + wake.size()];
        for (int n = 0; n < faces.size(); n++) {
            BoundaryFace face = faces.get(n);
            Vec3 along =
                    faces.get(Math.min(n + 1, faces.size() - 1)).centre.minus(faces.get(Math.max(n - 1, 0)).centre);
            // Air that runs along a swept edge goes neither way round the section.
            Vec3 across = along.plus(-along.dot(leading) / leading.dot(leading), leading);
            Vec3 momentum = new Vec3(cells[1][face.cell], cells[2][face.cell], cells[3][face.cell]);
            speeds[n] = Math.copySign(speed(gas, face.state.pressure), momentum.dot(across));
        }
        for (int n = 0; n < wake.size(); n++) {
            speeds[faces.size() + n] = speed(gas, wake.get(n).pressure());
        }
        return speeds;
    }

    private static double speed(Isentropic gas, double pressure) {
        double cp = 2 * (pressure - 1 / gas.gamma()) / (gas.mach() * gas.mach());
        return Math.sqrt(Math.max(0, 1 - gas.deficit(cp)));
    }

    /**
     * Steps towards blowing mass fluxes, in units of the free stream's, through the wall and into the wake's cells.
     *
     * @return whether it reached them
     */
    boolean blow(double[] transpiration, double mach) {
        boolean isReached = true;
        for (int n = 0; n < blown.length; n++) {
            isReached &= Math.abs(transpiration[n] - blown[n]) <= GREATEST_STEP;
            blown[n] += Math.max(-GREATEST_STEP, Math.min(GREATEST_STEP, transpiration[n] - blown[n]));
        }
        for (int n = 0; n < faces.size(); n++) {
            faces.get(n).given[Wall.BLOWING] = suction[n] + mach * blown[n];
        }
        for (int n = 0; n < wake.size(); n++) {
            wake.get(n).blow(mach * blown[faces.size() + n] * wake.get(n).area());
        }
        return isReached;
    }

    /** Returns the mass that it adds to its wake in unit time. */
    double wakeSource(double mach) {
        return IntStream.range(0, wake.size())
                .mapToDouble(n -> mach * blown[faces.size() + n] * wake.get(n).area())
                .sum();
    }

    /** Takes the layer's blowing off the wall. */
    void clear() {
        Arrays.fill(blown, 0);
        for (int n = 0; n < faces.size(); n++) {
            faces.get(n).given[Wall.BLOWING] = suction[n];
        }
    }
}
