package org.kutta.coupling.schemes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.api.coupling.Scheme;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.osgi.service.component.annotations.Component;

/**
 * Aitken's dynamic relaxation in the form of Irons and Tuck: x ← x + ω r, with ω ← −ω r₀·(r − r₀) / |r − r₀|², where r₀ is
 * the residual before. For one unknown this is the secant method.
 */
@Component(service = Scheme.class)
public final class Aitken implements Scheme {
    static final String ID = "coupling.aitken";

    private static final class State implements Iteration {
        private final double first;
        private double relaxation;
        private double @Nullable [] before;

        State(double first) {
            this.first = first;
            this.relaxation = first;
        }

        @Override
        public double[] next(double[] input, double[] output) {
            double[] residual = Vectors.minus(output, input);
            if (before != null) {
                double[] change = Vectors.minus(residual, before);
                double updated = -relaxation * Vectors.dot(before, change) / Vectors.dot(change, change);
                relaxation = Double.isFinite(updated) && updated != 0 ? updated : first; // it could never leave zero
            }
            before = residual;
            return Vectors.plus(input, relaxation, residual);
        }
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "Converges a coupling that one mode dominates, by Aitken's dynamic relaxation.";
    }

    @Override
    public List<Option> options() {
        return List.of(Relaxation.FIRST);
    }

    @Override
    public int rank() {
        return 1;
    }

    @Override
    public Iteration start(Settings options) {
        return new State(Relaxation.of(options));
    }
}
