package org.kutta.numerics.layer;

import java.util.List;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.layer.Station.Regime;

/**
 * Solves a layer station by station. An instance serves one thread.
 *
 * <p>With a {@code stiffness} of zero the stations' speeds are prescribed (the direct mode), and where the layer would
 * separate its shape factor is prescribed instead (the inverse mode). Otherwise each station obeys the interaction law
 * u − u₀ = k (δ* − δ*₀) about the state that it came with. This is Carter's update made implicit (A. Veldman, AIAA Journal
 * 19(1), 1981): it is direct where the layer is thin, inverse where it is thick, and singular nowhere.
 */
public final class Marcher {
    private static final int ITERATIONS = 30;
    private static final double TOLERANCE = 1e-5;
    private static final double LAMINAR_SEPARATION = 3.8;
    private static final double TURBULENT_SEPARATION = 2.5;

    /** Poll's Reθ above which turbulence spreads along an attachment line. */
    private static final double CONTAMINATION = 100;

    /** The least d(ln u)/d(ln δ*) of the interaction law, which keeps it clear of a separated layer's own. */
    private static final double LEAST_SLOPE = 0.03;

    /** Another method, which takes over a stretch of the turbulent layer on a wall. */
    public interface FieldMethod {
        /**
         * Solves and closes the stations after a turbulent one, as far as it can.
         *
         * @return the last that it solved, or {@code from} if it does not start there
         */
        int march(List<Station> side, int from, double stiffness);
    }

    /** The fourth equation at a station. */
    private interface Condition {
        double residual(Station p);
    }

    /** The other three. */
    private interface Balance {
        void residuals(Station p, double[] into);
    }

    private final Closure closure;
    private final FieldMethod field;
    private final Equations equations;
    private final Station probe = new Station();
    private final double[] residual = new double[Station.UNKNOWNS];
    private final double[] shifted = new double[Station.UNKNOWNS];
    private final double[][] jacobian = new double[Station.UNKNOWNS][Station.UNKNOWNS];
    private int failures;
    private boolean endsShortBubbles;

    public Marcher(Closure closure) {
        this(closure, (side, from, stiffness) -> from);
    }

    public Marcher(Closure closure, FieldMethod field) {
        this.field = field;
        this.closure = closure;
        equations = new Equations(closure);
    }

    /** Has a coupled laminar layer turn turbulent where it separates, if its steps are too long to hold the bubble. */
    public void endShortBubbles() {
        endsShortBubbles = true;
    }

    /** Returns the number of stations that had no solution, and were extrapolated, since this was last called. */
    public int takeFailures() {
        int count = failures;
        failures = 0;
        return count;
    }

    /** Solves the first station behind a stagnation point, where the speed has the given gradient. */
    public void stagnate(Station p, double gradient) {
        double speed = p.speed;
        p.regime = Regime.LAMINAR;
        p.theta = 0.29 / Math.sqrt(closure.conditions().unitReynolds() * gradient);
        p.disturbance = 0;
        closure.setKinematic(p, 2.23);
        if (!solve(p, (q, into) -> equations.stagnation(q, gradient, into), q -> q.speed / speed - 1)) {
            p.theta = 0.29 / Math.sqrt(closure.conditions().unitReynolds() * gradient);
            p.speed = speed;
            closure.setKinematic(p, 2.23);
            closure.close(p);
        }
    }

    /**
     * Solves the stations after the first, which is closed.
     *
     * @param trip the arc at which transition is forced
     * @param stiffness k times the spacing of the stations, or zero
     * @return the arc of transition; that of the last station if there is none
     */
    public double march(List<Station> side, double trip, double stiffness) {
        Station first = side.get(0);
        boolean contaminated =
                first.sinSweep != 0 && first.reynolds * Math.abs(first.sinSweep) / first.edgeSpeed > CONTAMINATION;
        double transition = side.get(side.size() - 1).arc;
        boolean offered = false;
        int i = 1;
        while (i < side.size()) {
            Station a = side.get(i - 1);
            Station b = side.get(i);
            double forced = contaminated ? 0 : tripFraction(a, b, trip, i);
            Regime regime = a.regime;
            if (endsShortBubbles && regime == Regime.LAMINAR && stiffness > 0 && i > 1) {
                forced = Math.min(forced, equations.shortBubble(a, b));
            }
            if (regime == Regime.LAMINAR && equations.transition(a, b, forced) <= 1) {
                regime = Regime.TURBULENT;
                transition = a.arc + equations.transition(a, b, forced) * (b.arc - a.arc);
            }
            advance(a, b, regime, forced, stiffness);
            int reached = regime == Regime.TURBULENT && !offered ? field.march(side, i, stiffness) : i;
            offered |= reached > i;
            i = reached + 1;
        }
        return transition;
    }

    /** Starts a wake from the layers at a trailing edge. Its speed is left as it is. */
    public void join(Station upper, Station lower, Station wake) {
        wake.regime = Regime.WAKE;
        wake.theta = upper.theta + lower.theta;
        wake.displacement = upper.displacement + lower.displacement;
        wake.disturbance = (stress(upper) * upper.theta + stress(lower) * lower.theta) / wake.theta;
        closure.close(wake);
    }

    /** Returns d(ln u)/d(ln δ*) of the interaction law at a station that has yet to be solved. */
    public static double lawSlope(Station before, Station p, double stiffness) {
        double length = Math.max(Math.abs(p.arc - before.arc), 2 * before.theta);
        return Math.max(LEAST_SLOPE, stiffness * p.displacement / length);
    }

    /** Returns where a trip lies in an interval. One that the flow never passes acts just behind the stagnation point. */
    static double tripFraction(Station a, Station b, double trip, int interval) {
        return interval < 2 ? 2 : (trip - a.arc) / (b.arc - a.arc);
    }

    private double stress(Station p) {
        if (p.regime != Regime.LAMINAR) {
            return p.disturbance;
        }
        probe.copy(p);
        equations.makeTurbulent(probe);
        return probe.disturbance;
    }

    private void advance(Station a, Station b, Regime regime, double trip, double stiffness) {
        Balance balance = (p, into) -> equations.interval(a, p, trip, into);
        double speed = b.speed;
        if (stiffness > 0) {
            double displacement = b.displacement;
            double slope = lawSlope(a, b, stiffness);
            Condition law = p -> p.speed / speed - 1 - slope * (p.displacement / displacement - 1);
            if (b.regime == regime && solve(b, balance, law)) {
                return;
            }
            guess(a, b, regime, speed);
            if (solve(b, balance, law)) {
                return;
            }
        }
        double limit = regime == Regime.LAMINAR ? LAMINAR_SEPARATION : TURBULENT_SEPARATION;
        guess(a, b, regime, speed);
        boolean solved = solve(b, balance, p -> p.speed / speed - 1);
        if (solved && b.kinematic <= limit) {
            return;
        }
        double target = !solved && speed > a.speed ? Math.min(a.kinematic, limit) : separatedShape(a, b, limit);
        guess(a, b, regime, a.speed);
        closure.setKinematic(b, target);
        if (!solve(b, balance, p -> p.kinematic - target)) {
            failures++;
            guess(a, b, regime, a.speed);
            closure.close(b);
        }
    }

    /** Returns a shape factor that grows along a laminar bubble, and falls back once the layer is turbulent. */
    private static double separatedShape(Station a, Station b, double limit) {
        double thicknesses = Math.abs(b.arc - a.arc) / a.theta;
        return switch (b.regime) {
            case LAMINAR -> Math.max(limit, Math.min(a.kinematic + 0.03 * thicknesses, a.kinematic + 2));
            case TURBULENT -> Math.max(limit, a.kinematic - 0.15 * thicknesses);
            case WAKE -> 1 + (a.kinematic - 1) / Math.sqrt(1 + 0.06 * thicknesses * Math.pow(a.kinematic - 1, 2));
        };
    }

    private void guess(Station a, Station b, Regime regime, double speed) {
        b.copyState(a);
        b.speed = speed;
        if (regime != a.regime) {
            closure.setKinematic(b, Math.min(a.kinematic, 2));
            equations.makeTurbulent(b);
            b.disturbance = Math.max(b.disturbance, 0.03);
        }
    }

    /** Newton's method on one station, which it leaves closed. */
    private boolean solve(Station p, Balance balance, Condition condition) {
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            closure.limitShape(p);
            evaluate(p, balance, condition, residual);
            double error = 0;
            for (double r : residual) {
                error += Math.abs(r);
            }
            if (error < 0.1 * TOLERANCE) {
                return true;
            }
            for (int k = 0; k < Station.UNKNOWNS; k++) {
                probe.copy(p);
                probe.change(k, Equations.STEP);
                evaluate(probe, balance, condition, shifted);
                for (int row = 0; row < Station.UNKNOWNS; row++) {
                    jacobian[row][k] = (residual[row] - shifted[row]) / Equations.STEP;
                }
            }
            if (!SmallSystem.solve(jacobian, residual)) {
                return false;
            }
            step(p, residual);
        }
        return false;
    }

    private void evaluate(Station p, Balance balance, Condition condition, double[] into) {
        closure.close(p);
        balance.residuals(p, into);
        into[Equations.COUNT] = condition.residual(p);
    }

    /** Applies as much of a Newton step as changes no thickness, nor the shape factor's excess over one, by half. */
    private static void step(Station p, double[] change) {
        boolean laminar = p.regime == Regime.LAMINAR;
        double largest = (change[Station.THETA] - change[Station.DISPLACEMENT]) * p.kinematic / (p.kinematic - 1) * 0.6;
        for (int k = 0; k < Station.UNKNOWNS; k++) {
            if (k != Station.DISTURBANCE || !laminar) {
                largest = Math.max(largest, change[k] > 0 ? 0.5 * change[k] : -change[k]);
            }
        }
        double relaxation = Math.min(1, 0.4 / largest);
        for (int k = 0; k < Station.UNKNOWNS; k++) {
            p.change(k, (largest > 0 ? relaxation : 1) * change[k]);
        }
    }
}
