package org.kutta.numerics.vortex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;

class VortexFilamentsTest {
    @Property(tries = 50, seed = "1")
    void lanesAgreeWithTheScalarReference(@ForAll long seed) {
        Random random = new Random(seed);
        VortexFilaments filaments = new VortexFilaments(1 + random.nextInt(20), new double[] {0, 0, 1, 0.5, 1});
        for (int i = 0; i < filaments.count(); i++) {
            for (int node = 0; node < filaments.nodes(); node++) {
                filaments.set(i, node, random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            }
        }
        Vec3 onFirstSegment = filaments.node(0, 0).towards(filaments.node(0, 1), 0.3);
        for (Vec3 point : List.of(new Vec3(random.nextGaussian(), 0.2, 0), onFirstSegment, filaments.node(0, 2))) {
            double[][] reference = filaments.velocities(point, 0.4, (node, distance) -> 1);
            double[][] lanes = filaments.velocities(point, 0.4);
            for (int axis = 0; axis < 3; axis++) {
                assertArrayEquals(reference[axis], Arrays.copyOf(lanes[axis], filaments.count()), 1e-5);
            }
        }
    }

    @Test
    void aRingInducesHalfItsCirculationOverItsRadiusAtItsCentre() {
        VortexFilaments ring = new VortexFilaments(1, new double[721]);
        for (int node = 0; node <= 720; node++) {
            ring.set(0, node, 0, 2 * Math.cos(node * Math.PI / 360), 2 * Math.sin(node * Math.PI / 360));
        }
        assertEquals(0.25, ring.velocities(Vec3.ZERO, 0)[0][0], 1e-5);
    }
}
