package org.kutta.structures.core.beam;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.kutta.api.solver.RunContext;

/** Finds a beam's stable equilibrium by Newton's method, raising the loads in steps if it must. */
public final class Statics {
    private static final double TOLERANCE = 1e-9;

    /** Rotations this small are rounding, which may outweigh all the strain of a very stiff beam. */
    private static final double ROUNDING = 1e-15;

    private static final int MOST_ITERATIONS = 20;
    private static final int MOST_STEPS = 400;

    /** The smallest step, as a fraction of the load that has been reached; and of the full load, at the start. */
    private static final double LEAST_STEP = 2e-4, LEAST_START = 1e-9;

    /** One iteration may turn a section by this many radians, so that it cannot leap to another branch. */
    private static final double GREATEST_TURN = 0.6;

    /** Beyond this extension no structural material is still elastic. */
    private static final double GREATEST_STRAIN = 0.2;

    private final Beam beam;
    private final RunContext run;
    private final List<Double> residuals = new ArrayList<>();
    private boolean unstable;

    public Statics(Beam beam, RunContext run) {
        this.beam = beam;
        this.run = run;
    }

    /**
     * Loads the unloaded beam.
     *
     * @throws StructuralFailure if it buckles, or no equilibrium is found
     */
    public State solve(Loading loading) {
        double[] coordinates = new double[beam.size()];
        double reached = 0;
        double step = 1;
        for (int count = 0; count < MOST_STEPS && step > Math.max(LEAST_STEP * reached, LEAST_START); count++) {
            double factor = Math.min(1, reached + step);
            Optional<State> found = iterate(loading.times(factor), coordinates);
            if (found.isEmpty()) {
                step = (factor - reached) / 2;
                continue;
            }
            coordinates = found.get().coordinates();
            requireElastic(coordinates, factor);
            if (factor == 1) {
                return found.get();
            }
            reached = factor;
            step *= 1.5;
        }
        throw failure(reached);
    }

    /** The same, from the equilibrium under nearby loads if that is close enough. */
    public State solve(Loading loading, State nearby) {
        return iterate(loading, nearby.coordinates()).orElseGet(() -> solve(loading));
    }

    /** Returns the relative size of each Newton step so far. */
    public List<Double> residuals() {
        return List.copyOf(residuals);
    }

    private Optional<State> iterate(Loading loading, double[] start) {
        double[] coordinates = start.clone();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            run.checkCancelled();
            State state = new State(beam, loading, coordinates);
            double[][] stiffness = state.stiffness();
            // Only the start and the end must be stable: iterates between them are far from equilibrium.
            boolean stable = Matrices.cholesky(stiffness).isPresent();
            var solver = new LUDecomposition(new Array2DRowRealMatrix(stiffness, false), 1e-300).getSolver();
            unstable = !stable && iteration == 0;
            if (unstable || !solver.isNonSingular()) {
                break;
            }
            double[] change =
                    solver.solve(new ArrayRealVector(state.residual(), false)).toArray();
            double turn = Arrays.stream(state.motions(change))
                    .mapToDouble(motion -> motion.angular().length())
                    .max()
                    .orElseThrow();
            if (!(turn < GREATEST_TURN)) {
                break;
            }
            Matrices.add(coordinates, 1, change);
            double size = Math.sqrt(
                    Matrices.dot(change, change) / Math.max(Double.MIN_NORMAL, Matrices.dot(coordinates, coordinates)));
            residuals.add(size);
            if (size < TOLERANCE || (iteration > 1 && turn < ROUNDING)) {
                unstable = !stable;
                return stable ? Optional.of(new State(beam, loading, coordinates)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private void requireElastic(double[] coordinates, double factor) {
        for (int k = 1; k <= beam.tip(); k++) {
            double strain = beam.joint(k).strains(coordinates)[Properties.EXTENSION];
            if (Math.abs(strain) > GREATEST_STRAIN) {
                throw new StructuralFailure(
                        "At " + percent(factor) + " of the load the axis is strained by " + percent(Math.abs(strain))
                                + " near " + beam.node(k).point() + ", which is beyond this theory.",
                        "Check the units of the stiffness and the loads, or lower the rpm.");
            }
        }
    }

    private StructuralFailure failure(double reached) {
        if (unstable && reached == 0) {
            return new StructuralFailure(
                    "Nothing holds the beam in place about its hinges.",
                    "Spin it, set the hinges off the axis, or clamp the root.");
        }
        if (unstable) {
            return new StructuralFailure(
                    "The beam buckles at " + percent(reached) + " of the load, centrifugal forces included.",
                    "Stiffen it, or lower the load.");
        }
        return new StructuralFailure(
                "No equilibrium was found beyond " + percent(reached)
                        + " of the load; the beam may snap through there.",
                "Stiffen it, lower the load, or check the units of both.");
    }

    private static String percent(double fraction) {
        return new BigDecimal(100 * fraction)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
