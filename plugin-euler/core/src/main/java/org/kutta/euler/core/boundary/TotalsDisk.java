package org.kutta.euler.core.boundary;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;

/**
 * An actuator disk with given total pressure, total temperature and swirl behind it (NASA CR-3954, method 2).
 *
 * <p>After each cycle, the force and work that take the arriving air to those totals are found and applied as a {@link
 * DiskJump}. The report imposes the mass flux on the upstream side instead, which reflects sound strongly at high Mach numbers.
 * Air that could not leave at those totals leaves at the speed of sound, with a higher total pressure.
 */
public final class TotalsDisk implements Condition {
    /** The columns of its table: the totals over the free stream's, and the clockwise swirl in degrees. */
    public static final int PRESSURE = 0;

    public static final int TEMPERATURE = 1;
    public static final int SWIRL = 2;

    private static final double RELAXATION = 0.5;
    private static final int HALVINGS = 44;

    /** Misses are measured against a force of at least this share of the free stream's pressure. */
    private static final double LEAST_FORCE = 0.02;

    private final PolarTable table;
    private final Layout layout;
    private final State free;
    private final double gamma;
    private DiskFrame frame = new DiskFrame(Vec3.ZERO, 1, 1, false);

    public TotalsDisk(PolarTable table, Layout layout, State freeStream, double gamma) {
        this.table = table;
        this.layout = layout;
        this.free = freeStream;
        this.gamma = gamma;
    }

    @Override
    public void prepare(List<BoundaryFace> faces) {
        frame = DiskFrame.of(faces, layout);
    }

    @Override
    public void reset(List<BoundaryFace> faces) {
        faces.forEach(face -> System.arraycopy(jump(face, free), 0, face.given, 0, face.given.length));
    }

    @Override
    public void apply(BoundaryFace face, double[][] cells) {
        DiskJump.apply(face, cells, false, gamma);
    }

    @Override
    public double adjust(List<BoundaryFace> faces) {
        double miss = 0;
        double size = 0;
        for (BoundaryFace face : faces) {
            if (DiskFrame.isFront(face)) {
                double[] wanted = jump(face, face.state);
                for (int n = 0; n < wanted.length; n++) {
                    miss += face.area * Math.abs(wanted[n] - face.given[n]);
                    size += face.area * (Math.abs(wanted[n]) + LEAST_FORCE * free.pressure);
                    face.given[n] += RELAXATION * (wanted[n] - face.given[n]);
                }
            }
        }
        return miss / size;
    }

    /** Returns the force and work per area for air that arrives in a state. It keeps its radial velocity. */
    private double[] jump(BoundaryFace face, State ahead) {
        double totalPressure = free.totalPressure(gamma) * frame.sample(table, face, PRESSURE);
        double enthalpy = free.enthalpy * frame.sample(table, face, TEMPERATURE);
        double slope = Math.tan(Math.toRadians(frame.sample(table, face, SWIRL)));
        double mass = Math.max(0, ahead.density * ahead.u);
        double radial = ahead.velocity().dot(frame.radial(face));
        double available = Math.max(0.5 * enthalpy, enthalpy - 0.5 * radial * radial);
        double power = gamma / (gamma - 1);
        double low = 0;
        double high = Math.sqrt(2 * available * (gamma - 1) / ((gamma + 1) * (1 + slope * slope)));
        double heat = available;
        double pressure = totalPressure;
        for (int n = 0; n < HALVINGS; n++) {
            double axial = 0.5 * (low + high);
            heat = available - 0.5 * axial * axial * (1 + slope * slope);
            pressure = totalPressure * Math.pow(heat / enthalpy, power);
            if (power * pressure / heat * axial < mass) {
                low = axial;
            } else {
                high = axial;
            }
        }
        pressure = Math.max(pressure, mass * heat / (power * high));
        Vec3 tangential = frame.tangential(face);
        double[] jump = new double[DiskJump.WORK + 1];
        Vec3.X
                .times(pressure - ahead.pressure + mass * (high - ahead.u))
                .plus(mass * (high * slope - ahead.velocity().dot(tangential)), tangential)
                .store(jump, 0);
        jump[DiskJump.WORK] = mass * (enthalpy - ahead.enthalpy);
        return jump;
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
