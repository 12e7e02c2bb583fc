package org.kutta.propfan.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.geometry.Resolution;
import org.kutta.propfan.core.blade.Cascade;
import org.kutta.propfan.core.validation.Goldstein;
import org.kutta.propfan.core.vortex.Supersonic;

class TheoryTest {
    @Test
    void bothVortexLayoutsGiveGoldsteinsCirculation() {
        for (boolean lattice : new boolean[] {false, true}) {
            for (int blades : new int[] {2, 4}) {
                Goldstein.checks(blades, lattice, Resolution.MEDIUM)
                        .forEach(check -> assertTrue(check.passed(), check::toString));
            }
        }
    }

    /** Weinig's closed forms: (2/πσ) tanh(πσ/2) without stagger, and (2/πσ) tan(πσ/2) for plates in line. */
    @Test
    void theCascadeFactorMeetsItsClosedForms() {
        assertEquals(0.584, Cascade.factor(1, 0), 5e-4);
        assertEquals(4 / Math.PI, Cascade.factor(0.5, Math.PI / 2), 1e-6);
        assertEquals(1, Cascade.factor(1e-4, 1), 1e-6);
    }

    /** Evvard: a rectangular tip keeps half its lift inside the cone, a triangle of area 1/2β, so it loses 1/4β. */
    @Test
    void aSupersonicTipLosesHalfTheLiftInsideItsCone() {
        double beta = Math.sqrt(1.5 * 1.5 - 1);
        double lost = IntStream.range(0, 2000)
                .mapToDouble(i -> (1 - Supersonic.tipRelief(1.5, (i + 0.5) / 1000)) / 1000)
                .sum();
        assertEquals(1 / (4 * beta), lost, 1e-3);
        assertEquals(1, Supersonic.tipRelief(0.99, 0.01));
    }
}
