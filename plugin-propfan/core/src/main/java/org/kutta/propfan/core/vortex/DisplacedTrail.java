package org.kutta.propfan.core.vortex;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.WakeModel;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.math.Scalars;

/**
 * A wake model's trail, moved on to a nacelle's streamlines (NASA CR-4199). The model's own convection by the stream is taken
 * out, so the nacelle is never counted twice, and what the rotor induces is kept.
 */
final class DisplacedTrail implements WakeModel.Trail {
    private final WakeModel.Trail trail;
    private final WakeModel model;
    private final WakeModel.Conditions conditions;

    // By path and point, in tip radii.
    private final double[] starts;
    private final double[][] times;
    private final double[][] lags;

    /** The growth of r², which unlike that of r is nearly the same on neighbouring streamlines. */
    private final double[][] spreads;

    private DisplacedTrail(Row row, WakeModel.Trail trail, WakeModel model, WakeModel.Conditions conditions) {
        this.trail = trail;
        this.model = model;
        this.conditions = conditions;
        double tip = row.rotor().radius();
        List<DiskInflow.Path> paths = row.inflow().disk().paths();
        starts = scaled(row.inflow().disk().radii(), tip);
        times = new double[paths.size()][];
        lags = new double[paths.size()][];
        spreads = new double[paths.size()][];
        for (int k = 0; k < paths.size(); k++) {
            double start = starts[k];
            times[k] = scaled(paths.get(k).times(), tip);
            lags[k] = scaled(paths.get(k).depths(), tip);
            SmallSystem.add(lags[k], -1, times[k], 0, times[k].length);
            spreads[k] = Arrays.stream(scaled(paths.get(k).radii(), tip))
                    .map(radius -> radius * radius - start * start)
                    .toArray();
        }
    }

    /** Returns the model's trail, displaced if the row's inflow has paths. */
    static WakeModel.Trail of(Row row, WakeModel model, WakeModel.Conditions conditions, double excess) {
        WakeModel.Trail trail = model.trail(conditions, excess);
        return row.inflow().disk().paths().size() < 2
                        || conditions.advance() <= 0
                        || model.carriage(conditions, 1).isEmpty()
                ? trail
                : new DisplacedTrail(row, trail, model, conditions);
    }

    @Override
    public double depth(double start, double age) {
        return trail.depth(start, age) + shift(start, age);
    }

    @Override
    public double tipDepth(double start, double age) {
        return trail.tipDepth(start, age) + shift(start, age);
    }

    @Override
    public double radius(double start, double age) {
        double radius = trail.radius(start, age);
        // Behind a closed tail the root's vortex comes near the axis, but must not cross it.
        return Math.sqrt(Math.max(0.01 * radius * radius, radius * radius + lookUp(spreads, start, age)));
    }

    private double shift(double start, double age) {
        return (conditions.advance() - model.carriage(conditions, start).orElseThrow()) * age
                + lookUp(lags, start, age);
    }

    /** Interpolates between two paths. Beyond their ends the air goes straight on at the free stream's speed. */
    private double lookUp(double[][] values, double start, double age) {
        int k = interval(starts, start);
        double time = conditions.advance() * age;
        return Scalars.lerp(
                along(times[k], values[k], time), along(times[k + 1], values[k + 1], time), fraction(starts, k, start));
    }

    private static double along(double[] knots, double[] values, double at) {
        int i = interval(knots, at);
        return Scalars.lerp(values[i], values[i + 1], fraction(knots, i, at));
    }

    private static int interval(double[] knots, double at) {
        int i = 0;
        while (i < knots.length - 2 && knots[i + 1] < at) {
            i++;
        }
        return i;
    }

    private static double fraction(double[] knots, int i, double at) {
        return Scalars.clamp((at - knots[i]) / (knots[i + 1] - knots[i]), 0, 1);
    }

    private static double[] scaled(List<Double> lengths, double tip) {
        return lengths.stream().mapToDouble(length -> length / tip).toArray();
    }
}
