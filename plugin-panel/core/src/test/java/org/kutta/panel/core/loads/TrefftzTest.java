package org.kutta.panel.core.loads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.panel.core.flow.Surroundings;
import org.kutta.panel.core.influence.Image;

class TrefftzTest {
    private static final Surroundings FREE_AIR = new Surroundings(Vec3.X, Optional.empty());

    @Test
    void ellipticLoadingHasPrandtlsDrag() {
        // Γ = sin θ on a span of 2: L/q = π and D/q = π/4.
        Trefftz.Forces forces = Trefftz.of(trace(angle -> new Vec3(0, Math.cos(angle), 0), Math.PI), FREE_AIR);
        assertEquals(Math.PI, forces.lift(), 3e-4);
        assertEquals(Math.PI / 4, forces.drag(), 2e-4);
    }

    @Test
    void aRingWingHasHalfTheDragOfAFlatOne() {
        Trefftz.Forces forces =
                Trefftz.of(trace(angle -> new Vec3(0, Math.cos(angle), Math.sin(angle)), 2 * Math.PI), FREE_AIR);
        assertEquals(2, forces.lift() * forces.lift() / (4 * Math.PI * forces.drag()), 1e-3);
    }

    @Test
    void aDistantGroundRemovesTheDragOfADipoleImage() {
        // Prandtl's biplane factor tends to (b/gap)²/8, and the image lies at twice the height.
        List<Trefftz.Piece> trace = trace(angle -> new Vec3(0, Math.cos(angle), 0), Math.PI);
        double near = Trefftz.of(trace, new Surroundings(Vec3.X, Optional.of(new Image.Plane(Vec3.Z, -10))))
                .drag();
        assertEquals(0.01 / 8, 1 - near / Trefftz.of(trace, FREE_AIR).drag(), 1e-5);
    }

    private static List<Trefftz.Piece> trace(DoubleFunction<Vec3> curve, double end) {
        double step = end / 200;
        return IntStream.range(0, 200)
                .mapToObj(i -> new Trefftz.Piece(
                        curve.apply(i * step),
                        curve.apply((i + 1) * step),
                        Math.sin(i * step),
                        Math.sin((i + 1) * step)))
                .toList();
    }
}
