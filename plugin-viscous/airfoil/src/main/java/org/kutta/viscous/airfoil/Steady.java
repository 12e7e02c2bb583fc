package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kutta.api.solver.RunContext;

/** Converges a steady flow on one mesh, with steps in pseudo-time that grow until they hardly restrain it. */
final class Steady {
    // Courant numbers.
    static final double COLD = 3;
    static final double WARM = 20;
    private static final double ACCELERATED = 100;
    private static final double GREATEST = 1e4;
    private static final double GROWTH = 1.5;

    /** A correction that had to be cut to less than this shortens the step, and one cut to less than twice this holds it. */
    private static final double SHORTENED = 0.3;

    /** One that had to be cut to less than this is taken back. */
    private static final double REJECTED = 0.02;

    /** The iteration has stalled if its correction does not halve in so many iterations. */
    private static final int PATIENCE = 25;

    /** Each stall takes the next of these, since separated flow may need damping that slows attached flow. */
    private static final double[] RELAXATIONS = {1, 0.6, 0.35};

    /** A stall at a smaller correction than this holds transition in its place. */
    private static final double NEARLY = 0.01;

    // A model's switches can keep a small correction alive. It is accepted if the loads vary by less than these.
    private static final double LINGERING = 1e-3;
    private static final double SETTLED_LIFT = 2e-4;
    private static final double SETTLED_DRAG = 2e-5;

    /** The size of each correction. */
    final List<Double> history = new ArrayList<>();

    private final List<Loads> loads = new ArrayList<>();
    private final Iteration iteration;
    private final State flow;
    private final RunContext run;
    private final Acceleration acceleration;
    private final TimeDerivative time;
    private double courant;
    private int stalls;

    Steady(Iteration iteration, double firstCourant, RunContext run) {
        this.iteration = iteration;
        this.run = run;
        flow = iteration.flow;
        courant = firstCourant;
        acceleration = new Acceleration(flow);
        time = TimeDerivative.steady(flow);
        iteration.turbulence.holdsTransition = false;
    }

    /** Iterates until the correction is below a tolerance, and tells whether it got there. The flow stays finite. */
    boolean solve(double tolerance, int mostIterations) {
        return solve(tolerance, mostIterations, () -> {});
    }

    /** The same, with something to do after each step. */
    boolean solve(double tolerance, int mostIterations, Runnable afterStep) {
        iteration.refresh();
        double mark = Double.POSITIVE_INFINITY;
        int waited = 0;
        for (int n = 0; n < mostIterations && courant > 0.01; n++) {
            boolean isFree = courant >= GREATEST;
            double size = step();
            afterStep.run();
            if (isFree && size < tolerance) {
                return true;
            }
            if (size < 0.5 * mark) {
                mark = size;
                waited = 0;
            } else if (++waited == PATIENCE) {
                if (isFree && size < LINGERING * tolerance / Keys.TOLERANCE && hasSettled(tolerance / Keys.TOLERANCE)) {
                    return true;
                }
                iteration.turbulence.holdsTransition = size < NEARLY;
                stalls++;
                acceleration.clear();
                mark = size;
                waited = 0;
            }
        }
        return false;
    }

    /** Returns how much a load has varied over the last iterations. */
    double variation(ToDoubleFunction<Loads> load) {
        DoubleSummaryStatistics range = loads.subList(Math.max(0, loads.size() - PATIENCE), loads.size()).stream()
                .mapToDouble(load)
                .summaryStatistics();
        return loads.isEmpty() ? 0 : range.getMax() - range.getMin();
    }

    private boolean hasSettled(double scale) {
        return variation(Loads::lift) < scale * SETTLED_LIFT && variation(Loads::drag) < scale * SETTLED_DRAG;
    }

    private double step() {
        List<double[]> before = flow.save();
        iteration.linearise(time, courant);
        Iteration.Change change = iteration.correct(time, RELAXATIONS[stalls % RELAXATIONS.length]);
        if (!(change.fraction() > REJECTED) || !flow.isFinite()) {
            flow.load(before);
            acceleration.clear();
            iteration.refresh();
            courant /= 10;
            return Double.POSITIVE_INFINITY;
        }
        Loads latest = Loads.of(iteration, flow.metrics.pivot);
        loads.add(latest);
        history.add(change.size());
        run.residual("correction", change.size());
        if (courant >= ACCELERATED && change.fraction() >= SHORTENED) {
            acceleration.improve(before);
        } else {
            acceleration.clear();
        }
        flow.circulation = 0.5 * latest.lift();
        iteration.refresh();
        if (change.fraction() < SHORTENED) {
            courant = Math.max(Math.min(COLD, courant), courant / 2);
        } else if (change.fraction() > 2 * SHORTENED) {
            courant = Math.min(GREATEST, GROWTH * courant);
        }
        return change.size();
    }
}
