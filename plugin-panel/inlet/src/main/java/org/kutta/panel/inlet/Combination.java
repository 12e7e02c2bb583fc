package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.panel.core.influence.CurvedPanel;

/**
 * Finds how much of each fundamental makes up an operating point: the stream's components, and the suctions and circulations
 * that meet the mass flows and the Kutta condition.
 *
 * <p>The pressures at a trailing edge are equal if (V₁ − V₀ − ΔV)·V̄ = 0, where V̄ is the mean of the two sides and ΔV the jump that
 * a jet's higher total pressure bears. V̄ lags one step and starts along the bisector, which selects the physical root (NASA
 * CR-174975). The report combines a few lifting flows approximately; with a fundamental for each strip the combination is exact.
 */
final class Combination {
    private static final int MOST_STEPS = 60;
    private static final double TOLERANCE = 1e-9;

    /** Where the mean flow does not leave the edge, the condition fades into that on the velocity along the bisector. */
    private static final double LEAVING = 0.3;

    final double[] amounts;

    /** The greatest turn of any V̄ in each step. */
    final List<Double> residuals = new ArrayList<>();

    private final Model model;

    /** By strip and fundamental. */
    private final Vec3[][] jumps;

    private final Vec3[][] means;

    Combination(Fundamentals fundamentals, Vec3 stream) {
        model = fundamentals.model;
        amounts = new double[model.fundamentals()];
        for (int k = 0; k < model.streams.size(); k++) {
            amounts[k] = stream.dot(model.streams.get(k));
        }
        List<Strip> strips = model.circulation.strips;
        jumps = new Vec3[strips.size()][amounts.length];
        means = new Vec3[strips.size()][amounts.length];
        for (int k = 0; k < strips.size(); k++) {
            Strip strip = strips.get(k);
            IntFunction<Vec3> first = atEdge(fundamentals.onSurface, strip, 0, 1);
            IntFunction<Vec3> last = atEdge(fundamentals.onSurface, strip, strip.rows() - 1, -1);
            for (int flow = 0; flow < amounts.length; flow++) {
                jumps[k][flow] = last.apply(flow)
                        .minus(first.apply(flow))
                        .plus(-model.jet(strip).weightOf(flow), strip.bisector());
                means[k][flow] = last.apply(flow).towards(first.apply(flow), 0.5);
            }
        }
    }

    /** Extrapolates each fundamental's velocity to the trailing edge, from the two tiles nearest to it on one side. */
    private IntFunction<Vec3> atEdge(Basis basis, Strip strip, int row, int inward) {
        int nearest = model.surface.tile(strip.wall(), row, strip.column());
        CurvedPanel panel = model.surface.panel(nearest);
        double beyond = panel.point(0, -inward).distance(panel.centre())
                / panel.centre().distance(model.surface.panel(nearest + inward).centre());
        return flow -> basis.at(flow, nearest).towards(basis.at(flow, nearest + inward), -beyond);
    }

    /**
     * Solves, and tells whether that converged.
     *
     * @param fluxes for each pump, each fundamental's mean velocity at its section
     * @param wanted for each pump, the mean velocity to reach
     * @throws InputException if the mass flows cannot be set independently
     */
    boolean solve(List<double[]> fluxes, double[] wanted) {
        List<Strip> strips = model.circulation.strips;
        Vec3[] directions = strips.stream().map(Strip::bisector).toArray(Vec3[]::new);
        for (int step = 0; step < MOST_STEPS; step++) {
            List<double[]> rows = new ArrayList<>(fluxes);
            for (int k = 0; k < strips.size(); k++) {
                rows.add(Arrays.stream(jumps[k]).mapToDouble(directions[k]::dot).toArray());
            }
            solveLinear(rows, Arrays.copyOf(wanted, rows.size()));
            double turn = 0;
            for (int k = 0; k < strips.size(); k++) {
                Vec3 next = direction(sum(means[k]), strips.get(k).bisector());
                turn = Math.max(turn, next.distance(directions[k]));
                directions[k] = directions[k].towards(next, step < 10 ? 1 : 0.5).unit();
            }
            residuals.add(turn);
            if (turn < TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    private static Vec3 direction(Vec3 mean, Vec3 bisector) {
        double leaving = Math.max(0, Math.min(1, mean.unit().dot(bisector) / LEAVING));
        return bisector.towards(mean.unit(), leaving * leaving * (3 - 2 * leaving))
                .unit();
    }

    private Vec3 sum(Vec3[] byFundamental) {
        Vec3 sum = Vec3.ZERO;
        for (int flow = 0; flow < amounts.length; flow++) {
            sum = sum.plus(amounts[flow], byFundamental[flow]);
        }
        return sum;
    }

    private void solveLinear(List<double[]> rows, double[] right) {
        int given = model.streams.size();
        double[][] matrix = new double[rows.size()][];
        for (int row = 0; row < matrix.length; row++) {
            matrix[row] = Arrays.copyOfRange(rows.get(row), given, amounts.length);
            for (int flow = 0; flow < given; flow++) {
                right[row] -= rows.get(row)[flow] * amounts[flow];
            }
        }
        if (!SmallSystem.solve(matrix, right)) {
            throw new InputException(Diagnostic.error(
                    "The mass flows cannot be set independently.",
                    "Give each its own passage, and a duct that bounds it."));
        }
        System.arraycopy(right, 0, amounts, given, right.length);
    }

    /** Returns the greatest difference between the pressures at a trailing edge, as a squared speed. */
    double mismatch() {
        return IntStream.range(0, jumps.length)
                .mapToDouble(k -> Math.abs(2 * sum(jumps[k]).dot(sum(means[k]))))
                .max()
                .orElse(0);
    }

    double of(double[] byFundamental) {
        return IntStream.range(0, amounts.length)
                .mapToDouble(flow -> amounts[flow] * byFundamental[flow])
                .sum();
    }
}
