package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.U;
import static org.kutta.viscous.duct.Station.UNKNOWNS;
import static org.kutta.viscous.duct.Station.W;

import java.util.Arrays;
import java.util.Optional;
import org.kutta.viscous.core.BlockTridiagonal;

/** Solves one step by Newton's method, with the turbulence model updated between iterations. */
final class Stepper {
    /**
     * A solved step.
     *
     * @param error the root-mean-square departure of the velocity from its linear forecast, over the inlet's speed
     */
    record Step(Station station, double error) {}

    private static final int ITERATIONS = 40;
    /** After so many iterations the eddy viscosity is held, since a model's switches can keep it from settling. */
    private static final int MODEL_ITERATIONS = 12;

    private static final double TOLERANCE = 1e-8;
    private static final double MODEL_TOLERANCE = 1e-5;
    private static final double PERTURBATION = 1e-7;

    private final Channel channel;
    private final BlockTridiagonal jacobian;
    private final double[] residual;
    private final double[] perturbed;
    private final double[] scales;

    Stepper(Channel channel, Station inlet) {
        this.channel = channel;
        jacobian = new BlockTridiagonal(inlet.cells(), UNKNOWNS);
        residual = new double[inlet.q.length];
        perturbed = new double[inlet.q.length];
        double speed = channel.stream.speed();
        double enthalpy = Math.max(speed * speed, 1e-2 * channel.stream.heatCapacity() * channel.stream.temperature());
        scales = new double[] {speed, speed, enthalpy, 2 * channel.stream.dynamicPressure(), 1e-2 * inlet.massFlow()};
    }

    /** Returns the flow at s, or nothing if the iteration fails. With {@code before == last} it is of first order. */
    Optional<Step> advance(double s, Station last, Station before) {
        Station now = new Station(channel.cut(s), channel.stream);
        double ratio = before.cut.s == last.cut.s ? 0 : (s - last.cut.s) / (last.cut.s - before.cut.s);
        Arrays.setAll(now.q, i -> last.q[i] + ratio * (last.q[i] - before.q[i]));
        double[] forecast = now.q.clone();
        System.arraycopy(last.eddy, 0, now.eddy, 0, now.eddy.length);
        now.turbulence = Arrays.stream(last.turbulence).map(double[]::clone).toArray(double[][]::new);
        Equations equations = new Equations(channel, now, last, before);
        if (!iterate(equations, now)) {
            return Optional.empty();
        }
        equations.accumulate();
        double squares = now.sum(j -> Math.pow(now.get(U, j) - forecast[UNKNOWNS * j + U], 2)
                + Math.pow(now.get(W, j) - forecast[UNKNOWNS * j + W], 2));
        return Optional.of(new Step(now, Math.sqrt(squares / now.cells()) / channel.stream.speed()));
    }

    private boolean iterate(Equations equations, Station now) {
        double change = 1;
        boolean refactor = true;
        boolean settled = false;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            settled |= iteration > MODEL_ITERATIONS || (iteration > 2 && change < MODEL_TOLERANCE);
            if (iteration > 0 && !settled) {
                equations.updateTurbulence(channel.model);
            }
            equations.updateDiffusion();
            equations.residual(residual);
            if (refactor && !factor(equations, now)) {
                return false;
            }
            double previous = change;
            change = correct(now);
            if (!Double.isFinite(change) || !(now.sum(j -> now.density(j) > 0 ? 0 : 1) == 0)) {
                return false;
            }
            if (change < TOLERANCE && iteration > 1) {
                return true;
            }
            refactor = change > 1e-2 || (settled && change > 0.3 * previous) || iteration % 5 == 4;
        }
        return false;
    }

    /** Applies Newton's correction, shortened if it is large, and returns its size in the velocity and enthalpy. */
    private double correct(Station now) {
        jacobian.solve(residual);
        double change = 0;
        for (int i = 0; i < residual.length; i++) {
            if (i % UNKNOWNS <= Station.H) {
                change = Math.max(change, Math.abs(residual[i]) / (scales[i % UNKNOWNS] + Math.abs(now.q[i])));
            }
        }
        double fraction = Math.min(1, 0.5 / change);
        for (int i = 0; i < residual.length; i++) {
            now.q[i] -= fraction * residual[i];
        }
        return change;
    }

    /** Differences the residual. A cell affects only its neighbours, so every third can be perturbed at once. */
    private boolean factor(Equations equations, Station now) {
        double[] held = now.q.clone();
        jacobian.clear();
        for (int first = 0; first < 3 * UNKNOWNS; first++) {
            double delta = PERTURBATION * scales[first % UNKNOWNS];
            for (int i = first; i < held.length; i += 3 * UNKNOWNS) {
                now.q[i] += delta;
            }
            equations.residual(perturbed);
            for (int i = first; i < held.length; i += 3 * UNKNOWNS) {
                now.q[i] = held[i];
                int cell = i - i % UNKNOWNS;
                for (int k = Math.max(0, cell - UNKNOWNS); k < Math.min(held.length, cell + 2 * UNKNOWNS); k++) {
                    jacobian.add(k, i, (perturbed[k] - residual[k]) / delta);
                }
            }
        }
        return jacobian.factor();
    }
}
