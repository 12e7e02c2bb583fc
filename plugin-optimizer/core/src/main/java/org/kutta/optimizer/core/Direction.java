package org.kutta.optimizer.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Zoutendijk's direction-finding problem, as CONMIN poses it (Vanderplaats, NASA TM X-62282).
 *
 * <pre>maximize β with ∇f·S + β ≤ 0, ∇gⱼ·S + θⱼβ ≤ 0 and S·S + β² ≤ 1</pre>
 *
 * <p>The gradients have unit length. The push-off factor θⱼ turns S away from a curved limit, the more the nearer it is. From
 * an infeasible design the aim is instead Φβ − ∇f·S. Either way the answer is the aim's projection on a cone.
 *
 * @param step S
 * @param merit β, which falls to zero at an optimum
 * @param tangent whether S is the steepest descent along flat limits alone, so that conjugate steps may follow it
 */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
record Direction(double[] step, double merit, boolean tangent) {
    private static final double LARGEST_PUSH_OFF = 50;

    /**
     * Finds the direction from a feasible design.
     *
     * @param thickness the clearance within which a limit is active: CONMIN's |CT|
     * @param pushOff θ on a limit
     */
    static Direction usable(double[] objective, List<Face> active, double thickness, double pushOff) {
        if (active.stream().allMatch(face -> face.flat() || face.equality())) {
            double[] step = Cone.remainder(active.stream().map(Face::gradient).toList(), Vectors.times(-1, objective));
            return new Direction(step, Vectors.norm(step) / Math.max(Vectors.norm(objective), Double.MIN_NORMAL), true);
        }
        List<double[]> rows = new ArrayList<>(List.of(row(objective, 1)));
        active.forEach(face ->
                rows.add(row(face.gradient(), face.flat() || face.equality() ? 0 : pushOff(face, thickness, pushOff))));
        return solve(rows, Vectors.axis(objective.length + 1, objective.length, 1));
    }

    /**
     * Finds the direction from an infeasible design.
     *
     * @param weight Φ, which sets feasibility against the objective
     */
    static Direction restoring(
            double[] objective, List<Face> active, double thickness, double pushOff, double weight, double slack) {
        // Push in proportion to the violations, so that one step can end them all.
        double deepest = active.stream()
                .filter(face -> face.value() > slack)
                .mapToDouble(face -> -face.clearance())
                .max()
                .orElseThrow();
        List<double[]> rows = new ArrayList<>();
        for (Face face : active) {
            double outside = Math.max(0, -face.clearance()) / deepest;
            boolean curved = !face.flat() && !face.equality();
            rows.add(row(
                    face.gradient(),
                    face.value() > slack
                            ? outside + (curved ? 0.1 : 0)
                            : curved ? 0.1 * Math.min(1, pushOff(face, thickness, pushOff)) : 0));
        }
        return solve(rows, row(Vectors.times(-1, objective), weight));
    }

    /** θ = θ₀ (1 − g/CT)². */
    private static double pushOff(Face face, double thickness, double onLimit) {
        double nearness = 1 - Math.max(0, face.clearance()) / thickness;
        return Math.min(LARGEST_PUSH_OFF, onLimit * nearness * nearness);
    }

    private static double[] row(double[] gradient, double last) {
        double[] row = Arrays.copyOf(Vectors.unit(gradient), gradient.length + 1);
        row[gradient.length] = last;
        return row;
    }

    private static Direction solve(List<double[]> rows, double[] aim) {
        double[] best = Cone.remainder(rows, aim);
        int n = best.length - 1;
        return new Direction(Arrays.copyOf(best, n), Math.max(0, best[n]) / Math.max(Vectors.norm(best), 1e-12), false);
    }
}
