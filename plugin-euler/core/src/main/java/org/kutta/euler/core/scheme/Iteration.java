package org.kutta.euler.core.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Condition;

/**
 * Runs {@link Cycles} until the residual has fallen and the watched values have settled, and on trouble tries again at a gentler
 * {@link Pace}.
 */
public final class Iteration {
    /** Follows a solve from the faces of the grid being solved. */
    public interface Watcher {
        /** Returns the values that must settle, each in units of the change that the default tolerance allows. */
        default double[] read(Border border) {
            return new double[0];
        }

        /**
         * Updates whatever is coupled to the flow.
         *
         * @return the change that remains, in the same units
         */
        default double couple(int cycle) {
            return 0;
        }

        /** Forgets what it has coupled. */
        default void reset() {}
    }

    /**
     * When to stop.
     *
     * @param tolerance the residual over that of the impulsive start. The watched values must settle in proportion.
     */
    public record Limits(double tolerance, int cycles) {
        public static final double USUAL_TOLERANCE = 5e-3;

        /** A residual this small is rounding error. */
        static final double ROUNDING = 1e-13;

        /** Returns the least that the residual of the impulsive start may be taken as. */
        public double leastReference() {
            return ROUNDING / tolerance;
        }
    }

    /** How an attempt ended. */
    public enum Ending {
        CONVERGED,
        DIVERGED,
        STALLED,
        OUT_OF_CYCLES
    }

    private final Cycles cycles;
    private final List<Watcher> watchers;
    private final Limits limits;
    private final List<Pace> paces;
    private final RunContext run;
    private final List<Double> residuals = new ArrayList<>();
    private int retreats;

    /** Takes the paces to try in turn. The last is too slow to cure a stall, and is tried only after divergence. */
    public Iteration(Cycles cycles, List<Watcher> watchers, Limits limits, List<Pace> paces, RunContext run) {
        this.cycles = cycles;
        this.watchers = List.copyOf(watchers);
        this.limits = limits;
        this.paces = List.copyOf(paces);
        this.run = run;
    }

    /**
     * Solves.
     *
     * @param start if there may be a flow to start from: writes it to the mesh, and tells whether it fitted
     */
    public Ending solve(Optional<BooleanSupplier> start) {
        boolean resumes = start.isPresent() && cycles.resume(paces.get(0), start.get());
        return retreat(resumes ? iterate() : Ending.DIVERGED, 0);
    }

    /** Goes on from the present flow until it converges again. */
    public Ending settle() {
        return retreat(iterate(), retreats + 1);
    }

    private Ending retreat(Ending first, int from) {
        Ending ending = first;
        for (int n = from;
                n < (ending == Ending.DIVERGED ? paces.size() : ending == Ending.STALLED ? paces.size() - 1 : 0);
                n++) {
            retreats = n;
            if (ending == Ending.STALLED) {
                cycles.setPace(paces.get(n));
                ending = iterate();
            } else {
                watchers.forEach(Watcher::reset);
                ending = cycles.start(paces.get(n), this::follow) ? iterate() : Ending.DIVERGED;
            }
        }
        return ending;
    }

    /**
     * Runs some cycles, and tells whether the flow stayed sane.
     *
     * @param near the faces round which it will do to update the flow; none for all of it
     */
    public boolean advance(int count, List<BoundaryFace> near) {
        for (int cycle = 0; cycle < count; cycle++) {
            if (!note(near.isEmpty() ? cycles.cycle() : cycles.cycleNear(near))) {
                return false;
            }
            follow();
            couple();
        }
        return true;
    }

    private Ending iterate() {
        double[][] recent = new double[cycles.window()][];
        double allowed = limits.tolerance / Limits.USUAL_TOLERANCE;
        double best = Double.POSITIVE_INFINITY;
        double leastChange = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        for (int cycle = 0; residuals.size() < limits.cycles; cycle++) {
            double residual = cycles.cycle();
            if (!note(residual)) {
                return Ending.DIVERGED;
            }
            double miss = adjustConditions();
            recent[cycle % recent.length] = read();
            double change = couple();
            boolean settled = cycle >= recent.length && spread(recent) <= allowed && miss <= 0.1 * limits.tolerance;
            if (change <= allowed && settled && residual <= limits.tolerance) {
                return Ending.CONVERGED;
            }
            run.progress(
                    "Euler cycles", Math.max(0, Math.min(1, Math.log(residual) / Math.log(0.1 * limits.tolerance))));
            // Whatever is coupled to the flow may still be converging while the residual stays level.
            if (residual < 0.5 * best || (change > allowed && change < 0.7 * leastChange)) {
                best = Math.min(best, residual);
                leastChange = change;
                lastGain = cycle;
            } else if (cycle - lastGain > cycles.patience()) {
                return Ending.STALLED;
            }
        }
        return Ending.OUT_OF_CYCLES;
    }

    private boolean note(double residual) {
        if (residual < Cycles.GROWTH) {
            residuals.add(residual);
            run.residual("Euler residual", residual);
        }
        return residual < Cycles.GROWTH;
    }

    private void follow() {
        adjustConditions();
        read();
    }

    private double couple() {
        double change = 0;
        for (Watcher watcher : watchers) {
            change = Math.max(change, watcher.couple(residuals.size()));
        }
        return change;
    }

    private double[] read() {
        return watchers.stream()
                .flatMapToDouble(watcher -> Arrays.stream(watcher.read(cycles.border())))
                .toArray();
    }

    private double adjustConditions() {
        double miss = 0;
        for (Map.Entry<Condition, List<BoundaryFace>> entry :
                cycles.border().facesByCondition().entrySet()) {
            miss = Math.max(miss, entry.getKey().adjust(entry.getValue()));
        }
        return miss;
    }

    private static double spread(double[][] recent) {
        double widest = 0;
        for (int n = 0; n < recent[0].length; n++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (double[] values : recent) {
                low = Math.min(low, values[n]);
                high = Math.max(high, values[n]);
            }
            widest = Math.max(widest, high - low);
        }
        return widest;
    }

    /** Returns the residual after each cycle on the finest level, over that of the impulsive start. */
    public List<Double> residuals() {
        return Collections.unmodifiableList(residuals);
    }

    /** Counts how often it has backed off. */
    public int retreats() {
        return retreats;
    }

    public Trouble trouble() {
        return cycles.trouble();
    }
}
