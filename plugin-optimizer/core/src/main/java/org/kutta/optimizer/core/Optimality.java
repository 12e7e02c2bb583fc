package org.kutta.optimizer.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;

/**
 * Measures how far a design is from the Karush-Kuhn-Tucker conditions. No optimizer claims an optimum without passing this
 * test, because small steps alone may only mean slow progress.
 */
public final class Optimality {
    /** How much the tolerance is eased for a design that no search can improve, as noise in the analysis causes. */
    private static final double WHEN_STALLED = 30;
    /** Within this of a bound, in scaled variables or in g, counts as on it. */
    private static final double ON_LIMIT = 5e-3;

    /** An objective below this fraction of what was gained has fallen to zero, and is no measure of size. */
    private static final double VANISHED = 1e-6;

    private final Program program;
    private final Controls controls;
    private final Design start;

    public Optimality(Program program, Controls controls, Design start) {
        this.program = program;
        this.controls = controls;
        this.start = start;
    }

    /**
     * Returns the objective's remaining slope over its size. The slope is the least √(|∇f + Σλ∇g|² + Σ(λg)²) with λ ≥ 0, so a
     * limit may balance the gradient only as far as the design is on it. The size is |f|, unless f is near zero.
     */
    public double slope(Design design, Slopes slopes, boolean stalled) {
        List<Face> faces = Face.all(program, design, slopes);
        int n = program.size();
        double[] sizes = Arrays.stream(design.x()).map(Program::sizeOf).toArray();
        double[] descent = Vectors.times(-1, MathArrays.ebeMultiply(slopes.objective(), sizes));
        List<double[]> generators = new ArrayList<>();
        for (int k = 0; k < faces.size(); k++) {
            double[] generator =
                    Arrays.copyOf(MathArrays.ebeMultiply(faces.get(k).gradient(), sizes), n + faces.size());
            generator[n + k] = faces.get(k).equality() ? 0 : faces.get(k).value();
            generators.add(generator);
        }
        double remaining = Vectors.norm(Cone.remainder(generators, Arrays.copyOf(descent, n + faces.size())));
        double gained = Math.abs(start.objective() - design.objective());
        double size = Math.max(Math.abs(design.objective()), 1e-3 * Vectors.norm(descent));
        if (Math.abs(design.objective()) < VANISHED * gained) {
            size = Math.max(size, (stalled ? 0.01 : VANISHED) * gained);
        }
        return remaining == 0 ? 0 : remaining / size;
    }

    public boolean holds(Design design, Slopes slopes, boolean stalled) {
        return design.violation() <= controls.feasibility()
                && slope(design, slopes, stalled) <= controls.tolerance() * (stalled ? WHEN_STALLED : 1);
    }

    /** Returns the names of the constraints and variables that are at a limit or beyond it. */
    List<String> active(Design design, Optional<Slopes> slopes) {
        Slopes known = slopes.orElse(
                new Slopes(new double[0], new double[program.limits().size()][0]));
        return Face.all(program, design, known).stream()
                .filter(face -> face.value() > -ON_LIMIT || face.clearance() < ON_LIMIT)
                .map(Face::name)
                .distinct()
                .toList();
    }
}
