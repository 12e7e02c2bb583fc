package org.kutta.transonic.inlet;

import java.util.Arrays;
import java.util.List;
import org.kutta.numerics.dense.Anderson;
import org.kutta.numerics.dense.SmallSystem;

/** Line relaxation of one level's {@link Balance}. */
final class Relaxation {
    /** The least share of its incompressible coupling that a link keeps as its flow nears the speed of sound. */
    private static final double LEAST = 0.15;

    /** The factor on the φst damping that makes the march stable in supersonic flow. */
    private static final double DAMPING = 2.5;

    private final Balance balance;
    private final Level level;
    private final List<Lines> lines;
    private final double[] coupling;
    private final double[] change;
    private int turn;

    /** Prepares lines along each of some axes, which successive sweeps take in turn. */
    Relaxation(Balance balance, int[] axes) {
        this.balance = balance;
        level = balance.level;
        lines = Arrays.stream(axes).mapToObj(d -> new Lines(balance.level, d)).toList();
        coupling = new double[2 * level.links];
        change = new double[level.pieces + 1];
    }

    /**
     * Adds a coarser level's correction, shortened if that lowers the error's energy. Coarse cells that are mostly solid would
     * otherwise overshoot.
     */
    void correct(double[] correction) {
        double energy = Double.MIN_NORMAL;
        for (int link = 0; link < level.links; link++) {
            double step = correction[level.to[link]] - correction[level.from[link]];
            energy += Math.min(coupling[2 * link], coupling[2 * link + 1]) * step * step;
        }
        double factor = Math.min(1, Math.abs(Anderson.dot(correction, balance.residual)) / energy);
        SmallSystem.add(balance.potential, factor, correction, 0, level.pieces);
    }

    /** Takes one sweep from the balance as it was last evaluated. */
    void sweep(double factor) {
        for (int link = 0; link < level.links; link++) {
            double along = balance.normalVelocity(link);
            double share = along * along / (balance.speedSquared[link] + Double.MIN_NORMAL);
            double mach = balance.machSquared[link];
            double plain = level.area[link] * level.reach[link] * balance.density[link];
            double both = plain * Math.max(LEAST, 1 - Math.min(1, mach) * share * share);
            double upwind = mach > 0.8 ? plain * DAMPING * (mach - 0.8) * Math.sqrt(share) : 0;
            coupling[2 * link] = along > 0 ? both : both + upwind;
            coupling[2 * link + 1] = along > 0 ? both + upwind : both;
        }
        Arrays.fill(change, 0);
        lines.get(turn).relax(coupling, balance.residual, change, factor);
        turn = (turn + 1) % lines.size();
        SmallSystem.add(balance.potential, 1, change, 0, level.pieces);
    }
}
