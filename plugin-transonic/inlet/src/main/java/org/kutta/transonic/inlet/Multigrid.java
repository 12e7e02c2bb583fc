package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Gas;

/** Nonlinear multigrid by full approximation storage (NASA CR-3814, section 4.3). */
final class Multigrid {
    /** A level with fewer pieces is not coarsened. */
    private static final int SMALL = 60;

    private static final int COARSEST_SWEEPS = 12;

    /**
     * How the levels are made and relaxed.
     *
     * @param axes along which lines are relaxed in turn
     * @param factor of over-relaxation on the coarsest level
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Controls(int levels, int[] axes, double factor, boolean coarsensAngles) {}

    private final List<Balance> balances = new ArrayList<>();
    private final List<Relaxation> relaxations = new ArrayList<>();
    private final List<Coarsening> coarsenings = new ArrayList<>();
    private final int[] sweeps;
    private final Controls controls;
    private final RunContext run;

    Multigrid(Balance finest, Controls controls, RunContext run) {
        this.controls = controls;
        this.run = run;
        Level level = finest.level;
        balances.add(finest);
        while (balances.size() < controls.levels() && level.pieces > SMALL) {
            run.checkCancelled();
            Optional<Coarsening> next = Coarsening.of(level, controls.coarsensAngles());
            if (next.isEmpty()) {
                break;
            }
            coarsenings.add(next.get());
            level = next.get().coarse;
            balances.add(new Balance(level));
        }
        balances.forEach(balance -> relaxations.add(new Relaxation(balance, controls.axes())));
        sweeps = new int[balances.size()];
    }

    /** Takes one V cycle, whose corrections are scaled by {@code damping}. */
    void cycle(Gas gas, double damping) {
        balances.get(0).evaluate(gas, run);
        visit(0, gas, damping);
    }

    /** Returns the sweeps so far, each counted by its level's size over the finest's. */
    double workUnits() {
        double work = 0;
        for (int n = 0; n < sweeps.length; n++) {
            work += (double) sweeps[n] * balances.get(n).level.pieces / balances.get(0).level.pieces;
        }
        return work;
    }

    Table table() {
        Table.Builder table = Table.builder(
                "mesh-levels",
                "Mesh levels",
                List.of(
                        Quantity.of("level", "", "From the finest"),
                        Quantity.of("lines", "", "Mesh lines in the three directions"),
                        Quantity.of("unknowns", "", "Pieces of cells in the flow"),
                        Quantity.of("sweeps", "", "Sweeps of line relaxation")));
        for (int n = 0; n < sweeps.length; n++) {
            Level level = balances.get(n).level;
            String lines = Arrays.stream(level.mesh.lines)
                    .map(list -> String.valueOf(list.length))
                    .collect(Collectors.joining(" x "));
            table.row(n + 1.0, lines, (double) level.pieces, (double) sweeps[n]);
        }
        return table.build();
    }

    /** Visits a level whose balance is up to date. */
    private void visit(int n, Gas gas, double damping) {
        run.checkCancelled();
        Balance balance = balances.get(n);
        boolean isCoarsest = n == coarsenings.size();
        sweep(n, damping);
        balance.evaluate(gas, run);
        if (isCoarsest) {
            for (int count = 1; count < COARSEST_SWEEPS; count++) {
                sweep(n, damping * controls.factor());
                balance.evaluate(gas, run);
            }
            return;
        }
        coarsenings.get(n).restrict(balance, balances.get(n + 1), gas, run);
        visit(n + 1, gas, damping);
        relaxations.get(n).correct(coarsenings.get(n).prolong(balances.get(n + 1)));
        balance.evaluate(gas, run);
        sweep(n, damping);
    }

    private void sweep(int n, double factor) {
        relaxations.get(n).sweep(factor);
        sweeps[n]++;
    }
}
