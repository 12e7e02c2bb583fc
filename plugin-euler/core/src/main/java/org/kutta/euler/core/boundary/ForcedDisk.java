package org.kutta.euler.core.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Layout;

/** An actuator disk with given force and work (NASA CR-3954, method 1). */
public final class ForcedDisk implements Condition {
    /** The columns of a loading. */
    public static final int AXIAL = 0;

    public static final int RADIAL = 1;
    public static final int TANGENTIAL = 2;
    public static final int WORK = 3;

    /** The whole disk's thrust, clockwise torque on the air, and power, in the units of its loading times m² or m³. */
    public record Totals(double thrust, double torque, double power) {}

    /**
     * Force and work per area.
     *
     * @param totals what the table is scaled to on the grid, if anything
     * @param isIdeal whether the work is that of the force on the passing air, in place of the table's
     */
    public record Loading(PolarTable table, Optional<Totals> totals, boolean isIdeal) {}

    private final Loading loading;
    private final Layout layout;
    private final double forceUnit;
    private final double workUnit;
    private final double gamma;

    /** Takes a loading in SI units. */
    public ForcedDisk(Loading loading, Layout layout, Air air) {
        this.loading = loading;
        this.layout = layout;
        gamma = air.gamma();
        forceUnit = gamma * air.pressure();
        workUnit = forceUnit * air.soundSpeed();
    }

    @Override
    public void prepare(List<BoundaryFace> faces) {
        DiskFrame frame = DiskFrame.of(faces, layout);
        double[][] loads = new double[WORK + 1][];
        Arrays.setAll(
                loads,
                column -> faces.stream()
                        .mapToDouble(face -> frame.sample(loading.table, face, column))
                        .toArray());
        loading.totals.ifPresent(totals -> {
            double sides = 2 * frame.share();
            match(loads[AXIAL], faces, face -> face.area, sides * totals.thrust);
            match(loads[TANGENTIAL], faces, face -> face.area * frame.distance(face), sides * totals.torque);
            match(loads[WORK], faces, face -> face.area, sides * totals.power);
        });
        for (int n = 0; n < faces.size(); n++) {
            BoundaryFace face = faces.get(n);
            Vec3.X
                    .times(loads[AXIAL][n])
                    .plus(loads[RADIAL][n], frame.radial(face))
                    .plus(loads[TANGENTIAL][n], frame.tangential(face))
                    .times(1 / forceUnit)
                    .store(face.given, 0);
            face.given[DiskJump.WORK] = loads[WORK][n] / workUnit;
        }
    }

    /** Makes a weighted sum right, by changing each value in proportion to its size. */
    private static void match(
            double[] values, List<BoundaryFace> faces, ToDoubleFunction<BoundaryFace> weight, double total) {
        double sum = 0;
        double size = 0;
        for (int n = 0; n < values.length; n++) {
            sum += weight.applyAsDouble(faces.get(n)) * values[n];
            size += weight.applyAsDouble(faces.get(n)) * Math.abs(values[n]);
        }
        for (int n = 0; n < values.length && size > 0; n++) {
            values[n] += Math.abs(values[n]) * (total - sum) / size;
        }
    }

    @Override
    public void apply(BoundaryFace face, double[][] cells) {
        DiskJump.apply(face, cells, loading.isIdeal, gamma);
    }

    @Override
    public boolean looksBeyond() {
        return true;
    }

    @Override
    public boolean keepsEnthalpy() {
        return false;
    }
}
