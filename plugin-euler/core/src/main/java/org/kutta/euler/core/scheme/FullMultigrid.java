package org.kutta.euler.core.scheme;

import java.util.function.BooleanSupplier;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.Mesh;

/** The cycles of a {@link Multigrid}, started from its coarser levels. */
public final class FullMultigrid implements Cycles {
    private static final int WINDOW = 14;

    /** The cycles on each level that only starts a finer one. */
    private static final int STARTING_CYCLES = 20;

    private static final int STARTING_LEVELS = 2;

    /** The residual has stalled if it has not halved in this many cycles at full pace. */
    private static final int PATIENCE = 120;

    /** How much slower one grid is than several. */
    private static final int ONE_GRID = 5;

    private final Mesh mesh;
    private final Multigrid multigrid;
    private final double leastReference;
    private final RunContext run;
    private final WorstCell worst = new WorstCell();
    private Pace pace = Pace.BOLD;
    private double reference;
    private double work;

    public FullMultigrid(Mesh mesh, Multigrid multigrid, Iteration.Limits limits, RunContext run) {
        this.mesh = mesh;
        this.multigrid = multigrid;
        this.run = run;
        leastReference = limits.leastReference();
    }

    @Override
    public boolean start(Pace first, Runnable afterCycle) {
        pace = first;
        int coarsest = Math.max(0, Math.min(STARTING_LEVELS, mesh.levels().size() - 2));
        multigrid.reset(coarsest, pace);
        double impulsive = Iteration.Limits.ROUNDING;
        if (coarsest == 0) {
            measureReference();
        }
        for (int level = coarsest; level > 0; level--) {
            impulsive = Math.max(multigrid.measure(), impulsive);
            for (int cycle = 0; cycle < STARTING_CYCLES * level * Pace.BOLD.courant() / pace.courant(); cycle++) {
                if (!(absoluteCycle() < GROWTH * impulsive)) {
                    return false;
                }
                afterCycle.run();
            }
            if (level == 1) {
                measureReference();
            }
            multigrid.refine();
        }
        return true;
    }

    @Override
    public boolean resume(Pace first, BooleanSupplier load) {
        pace = first;
        multigrid.reset(0, pace);
        measureReference();
        boolean fitted = load.getAsBoolean();
        if (fitted) {
            multigrid.resume();
        }
        return fitted;
    }

    /** Needs the finest level to be uniform still. It is left until late, when the kernels have been compiled. */
    private void measureReference() {
        reference = Math.max(multigrid.measureFinest(), leastReference);
    }

    @Override
    public void setPace(Pace next) {
        pace = next;
        multigrid.setPace(next);
    }

    @Override
    public double cycle() {
        return absoluteCycle() / reference;
    }

    private double absoluteCycle() {
        run.checkCancelled();
        double residual = multigrid.cycle();
        work += multigrid.level().cellCount();
        if (Double.isFinite(residual)) {
            worst.note(multigrid);
        }
        return residual;
    }

    @Override
    public double patience() {
        return PATIENCE * (pace.levels() == 1 ? ONE_GRID : 1) * Pace.BOLD.courant() / pace.courant();
    }

    @Override
    public int window() {
        return WINDOW;
    }

    @Override
    public Border border() {
        return multigrid.level();
    }

    @Override
    public void measure() {
        multigrid.measure();
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public Trouble trouble() {
        return worst.trouble();
    }
}
