package org.kutta.api.result;

import java.util.List;

/** How an iteration converged: one residual per step. */
public record History(String name, List<Double> residuals) {
    public History {
        residuals = List.copyOf(residuals);
    }
}
