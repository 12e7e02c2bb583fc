package org.kutta.coupling.schemes;

import java.util.List;
import org.kutta.api.coupling.Scheme;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.osgi.service.component.annotations.Component;

/** x ← x + ω r. It converges if every eigenvalue λ of G's Jacobian has |1 + ω(λ − 1)| below one. */
@Component(service = Scheme.class)
public final class FixedPoint implements Scheme {
    static final String ID = "coupling.fixed-point";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "Converges a weak coupling by repeating its steps, with constant relaxation.";
    }

    @Override
    public List<Option> options() {
        return List.of(Relaxation.option("The share of the change that each step takes.", 1));
    }

    @Override
    public Iteration start(Settings options) {
        double relaxation = Relaxation.of(options);
        return (input, output) -> Vectors.plus(input, relaxation, Vectors.minus(output, input));
    }
}
