package org.kutta.transonic.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;

class VelocityFitTest {
    private static Vec3 exact(Vec3 p) {
        return new Vec3(1 + 2 * p.x() + p.y(), 0.5 + p.x() - 3 * p.y() + p.z(), p.y() + p.z() - 1);
    }

    @Test
    void recoversAQuadraticPotentialFromSingleComponents() {
        Random random = new Random(1);
        VelocityFit fit = new VelocityFit(Vec3.X, 0.5);
        for (int n = 0; n < 40; n++) {
            Vec3 point = new Vec3(1 + random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            fit.add(point, Bounds.unit(n % 3), Bounds.along(exact(point), n % 3), 1);
        }
        Vec3 point = new Vec3(1.2, 0.3, -0.4);
        assertEquals(0, fit.solve().apply(point).distance(exact(point)), 1e-3);
    }
}
