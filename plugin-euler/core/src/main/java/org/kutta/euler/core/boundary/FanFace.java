package org.kutta.euler.core.boundary;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;
import org.kutta.numerics.gas.Isentropic;

/**
 * An intake that draws air at one velocity. If a mass flow or a mean Mach number is wanted, the velocity starts from its value
 * without losses and is trimmed after each cycle.
 */
public final class FanFace implements Condition {
    /** What is held. */
    public enum Target {
        VELOCITY,
        MACH,
        MASS_FLOW
    }

    /** The share of a miss that one cycle corrects. More makes the duct ring. */
    private static final double GAIN = 0.15;

    private final State free;
    private final double gamma;
    private final Target target;
    private final Layout layout;
    private double wanted;
    private double lossless;
    private double velocity;

    public FanFace(State freeStream, double gamma, Target target, double wanted, Layout layout) {
        this.layout = layout;
        this.free = freeStream;
        this.gamma = gamma;
        this.target = target;
        this.wanted = wanted;
    }

    @Override
    public void prepare(List<BoundaryFace> faces) {
        // The faces of the grid may be a half or a slice of the intake.
        wanted *= target == Target.MASS_FLOW ? DiskFrame.of(faces, layout).share() : 1;
        double area = faces.stream().mapToDouble(face -> face.area).sum();
        double demand = target == Target.VELOCITY ? wanted : target == Target.MACH ? speedAt(wanted) : 0;
        if (demand >= sonic() || (target == Target.MASS_FLOW && wanted >= area * massFlux(sonic()))) {
            throw new InputException(Diagnostic.error(
                            "The fan face chokes: it passes at most "
                                    + Math.round(
                                            100 * (demand > 0 ? sonic() / demand : area * massFlux(sonic()) / wanted))
                                    + "% of the flow that is asked for.",
                            "Ask for less, or enlarge the intake.")
                    .on(faces.get(0).label.part()));
        }
        double low = 0;
        double high = sonic();
        while (target == Target.MASS_FLOW && high - low > 1e-12) {
            demand = 0.5 * (low + high);
            if (area * massFlux(demand) < wanted) {
                low = demand;
            } else {
                high = demand;
            }
        }
        lossless = demand;
        velocity = demand;
    }

    private double speedAt(double mach) {
        return mach * Math.sqrt((gamma - 1) * free.enthalpy / (1 + 0.5 * (gamma - 1) * mach * mach));
    }

    private double sonic() {
        return speedAt(1);
    }

    private double massFlux(double speed) {
        return speed
                * new Isentropic(Math.sqrt(free.speedSquared()), gamma)
                        .densityRatio(1 - speed * speed / free.speedSquared());
    }

    @Override
    public void reset(List<BoundaryFace> faces) {
        velocity = lossless;
    }

    @Override
    public void apply(BoundaryFace face, double[][] cells) {
        face.state.extrapolate(cells, face);
        Waves.leave(face, face.state, velocity, gamma);
        face.setFlux();
    }

    @Override
    public double adjust(List<BoundaryFace> faces) {
        if (target == Target.VELOCITY) {
            return 0;
        }
        double area = 0;
        double sum = 0;
        for (BoundaryFace face : faces) {
            area += face.area;
            sum += target == Target.MACH ? face.area * velocity / face.state.soundSpeed(gamma) : face.flux[0];
        }
        double miss = 1 - (target == Target.MACH ? sum / area : sum) / wanted;
        velocity = Math.min(sonic(), velocity * (1 + GAIN * Math.max(-0.1, Math.min(0.1, miss))));
        return Math.abs(miss);
    }
}
