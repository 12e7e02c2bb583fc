package org.kutta.kernel.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.result.ErrorEstimate;

class GridConvergenceTest {
    /** The values are 3 + 0.1 h^p, so the exact one is 3. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5001, 1, 1.5, 2, 3})
    void theBarHoldsTheLimitOfAPowerLaw(double order) {
        DoubleUnaryOperator at = h -> 3 + 0.1 * Math.pow(h, order);
        double fine = at.applyAsDouble(1);
        ErrorEstimate estimate = GridConvergence.of(at.applyAsDouble(2.25), at.applyAsDouble(1.5), fine, 1.5, 0);
        assertEquals(order, estimate.order().orElseThrow(), 1e-10);
        assertEquals(3, fine, estimate.error());
        if (order > 0.5 && order <= 2) {
            assertEquals(3, estimate.extrapolated().orElseThrow(), 1e-10);
            assertEquals(1.25 * 0.1, estimate.error(), 1e-10);
        }
    }

    @Test
    void whatIsNotMonotoneGetsNoOrderAndAWideBar() {
        ErrorEstimate oscillating = GridConvergence.of(1, 1.2, 1.1, 1.5, 0);
        assertEquals(ErrorEstimate.Convergence.OSCILLATORY, oscillating.convergence());
        assertEquals(0.6, oscillating.error(), 1e-12);
        assertTrue(oscillating.order().isEmpty());
        assertEquals(
                ErrorEstimate.Convergence.DIVERGENT,
                GridConvergence.of(1, 1.1, 1.3, 1.5, 0).convergence());
        assertEquals(
                ErrorEstimate.Convergence.UNCHANGED,
                GridConvergence.of(1e-17, -1e-16, 0, 1.5, 1e-13).convergence());
    }
}
