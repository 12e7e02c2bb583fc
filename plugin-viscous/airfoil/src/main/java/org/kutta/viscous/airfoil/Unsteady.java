package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.solver.RunContext;

/** Follows a flow in time on the turning mesh, by backward differences of second order that are converged at each step. */
final class Unsteady {
    /** The loads at one time. */
    record Sample(double time, Loads loads) {}

    /** The saved fields of the flow at one time. */
    record Instant(double time, List<double[]> fields) {}

    // At medium resolution.
    private static final double STEPS_IN_RISE = 32;
    private static final double LONGEST_AT_REST = 0.1;

    /** What a step aims for: the root-mean-square departure of the wall's Cp from its linear forecast. */
    private static final double DEPARTURE = 0.02;

    /** The error control keeps steps above this, in chords travelled. Only a failed step goes lower. */
    private static final double SHORTEST = 0.01;

    private static final double HOPELESS = 1e-4;
    private static final double GROWTH = 1.25;

    /** A step is abandoned if a correction has to be cut to less than this. */
    private static final double HOPELESS_FRACTION = 0.1;

    private static final int MOST_ITERATIONS = 20;

    /** A step has converged when its correction is this fraction of its first, or is negligible. */
    private static final double REDUCTION = 0.05;

    private static final double NEGLIGIBLE = 1e-5;
    /** So many iterations share a matrix. */
    private static final int MATRIX_LIFE = 5;

    // Courant numbers in pseudo-time. A step that failed is tried again with the lower, which steadies the
    // factorisation.
    private static final double COURANT = 1e4;
    private static final double CAUTIOUS_COURANT = 300;

    final List<Sample> samples = new ArrayList<>();

    /** The last correction of each step. */
    final List<Double> history = new ArrayList<>();

    Instant now;
    Instant before;

    /** Where the nose-down moment was greatest, in the last cycle if there are cycles. */
    Instant stall;

    /** The length of the next step. */
    double wanted;

    private final Iteration iteration;
    private final State flow;
    private final Setup setup;
    private final Motion motion;
    private final RunContext run;
    private final Acceleration acceleration;

    /** Starts from the present flow, as one that has always been steady. */
    Unsteady(Iteration iteration, Setup setup, RunContext run) {
        this.iteration = iteration;
        this.setup = setup;
        this.run = run;
        flow = iteration.flow;
        motion = setup.motion();
        acceleration = new Acceleration(flow);
        iteration.turbulence.holdsTransition = false;
        wanted = longest(0) / 4;
        now = new Instant(0, flow.save());
        before = new Instant(-wanted, now.fields);
        stall = now;
        samples.add(new Sample(0, loads()));
    }

    /** Marches to the end, and tells whether it got there. The callback follows each step. */
    boolean solve(Runnable stepped) {
        while (now.time < motion.duration()) {
            run.progress("Marching in time", now.time / motion.duration());
            double stop = motion.nextStop(now.time);
            double left = stop - now.time;
            double time = left <= wanted * (1 + 1e-9) ? stop : now.time + Math.min(wanted, left / 2);
            if (advance(time, COURANT) || advance(time, CAUTIOUS_COURANT)) {
                accept(time);
                stepped.run();
            } else {
                wanted = (time - now.time) / 2;
                if (wanted < HOPELESS) {
                    show(now);
                    return false;
                }
            }
        }
        show(now);
        return true;
    }

    /** Puts the mesh and the flow as they were at an instant. */
    void show(Instant instant) {
        flow.metrics.turn(motion.angle(instant.time), motion.rate(instant.time));
        flow.load(instant.fields);
        flow.refresh();
    }

    private boolean advance(double time, double courant) {
        double step = time - now.time;
        double previous = now.time - before.time;
        TimeDerivative derivative = TimeDerivative.of(flow, step, previous, now.fields, before.fields);
        flow.metrics.turn(motion.angle(time), motion.rate(time));
        forecast(step / previous);
        iteration.refresh();
        acceleration.clear();
        double first = 0;
        for (int n = 0; n < MOST_ITERATIONS; n++) {
            if (n % MATRIX_LIFE == 0) {
                iteration.linearise(derivative, courant);
            }
            List<double[]> saved = flow.save();
            Iteration.Change change = iteration.correct(derivative, 1);
            if (!(change.fraction() > HOPELESS_FRACTION) || !flow.isFinite()) {
                return false;
            }
            acceleration.improve(saved);
            iteration.refresh();
            first = n == 0 ? change.size() : first;
            if (change.fraction() == 1 && change.size() < Math.max(REDUCTION * first, NEGLIGIBLE)) {
                history.add(change.size());
                run.residual("correction", change.size());
                return true;
            }
        }
        return false;
    }

    /** Extrapolates the last two levels, but lets nothing that must be positive fall by more than half. */
    private void forecast(double ratio) {
        List<double[]> fields = flow.fields();
        for (int n = 0; n < fields.size(); n++) {
            double[] last = now.fields.get(n);
            double[] earlier = before.fields.get(n);
            double[] next = fields.get(n);
            for (int k = 0; k < next.length; k++) {
                double value = last[k] + ratio * (last[k] - earlier[k]);
                next[k] = n == 0 && (k % 4 == 1 || k % 4 == 2) ? value : Math.max(value, 0.5 * last[k]);
            }
        }
    }

    private void accept(double time) {
        Sample sample = new Sample(time, loads());
        double step = time - now.time;
        double tolerance = DEPARTURE / (setup.refinement() * setup.refinement());
        double ideal = Math.max(SHORTEST / setup.refinement(), step * Math.sqrt(tolerance / departure(sample)));
        wanted = Math.min(Math.min(longest(time), GROWTH * step), Math.max(step / 2, ideal));
        before = now;
        now = new Instant(time, flow.save());
        if (isDeepest(sample)) {
            stall = now;
        }
        samples.add(sample);
    }

    private boolean isDeepest(Sample sample) {
        return samples.stream()
                .filter(earlier -> earlier.time >= motion.lastCycle())
                .allMatch(earlier -> earlier.loads.moment() > sample.loads.moment());
    }

    private double departure(Sample sample) {
        double[] last = samples.get(samples.size() - 1).loads.pressures();
        double[] earlier = samples.get(Math.max(0, samples.size() - 2)).loads.pressures();
        double ratio = (sample.time - now.time) / (now.time - before.time);
        double squares = Double.MIN_NORMAL;
        for (int n = 0; n < last.length; n++) {
            squares += Math.pow(sample.loads.pressures()[n] - last[n] - ratio * (last[n] - earlier[n]), 2);
        }
        return Math.sqrt(squares / last.length);
    }

    private double longest(double time) {
        double automatic = motion.isMoving(time) ? motion.rise() / STEPS_IN_RISE : LONGEST_AT_REST;
        return setup.timeStep().orElse(automatic / setup.refinement());
    }

    private Loads loads() {
        iteration.equations.refreshWall();
        return Loads.of(iteration, setup.reference().point());
    }
}
