package org.kutta.numerics.vortex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;

class VortexSegmentsTest {
    @Property(seed = "1", tries = 100)
    void vectorKernelMatchesTheScalarReference(@ForAll long seed, @ForAll boolean withCore) {
        Random random = new Random(seed);
        Supplier<Vec3> points = () -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        List<Vec3> starts =
                Stream.generate(points).limit(1 + random.nextInt(20)).toList();
        List<Vec3> ends = Stream.generate(points).limit(starts.size()).toList();
        Vec3 point = points.get();
        double core = withCore ? 0.7 : 0;
        VortexSegments segments = new VortexSegments(starts, ends);
        double[][] scalar = segments.velocities(point, core);
        double[][] actual = new double[3][scalar[0].length];
        segments.scalarVelocities(point, core, scalar);
        segments.vectorVelocities(point, core, actual);
        for (int i = 0; i < starts.size(); i++) {
            assertEquals(
                    new Vec3(scalar[0][i], scalar[1][i], scalar[2][i]),
                    new Vec3(actual[0][i], actual[1][i], actual[2][i]));
            Vec3 expected = VortexSegments.velocity(starts.get(i), ends.get(i), point, core);
            assertEquals(0, expected.distance(new Vec3(actual[0][i], actual[1][i], actual[2][i])), 1e-11);
        }
    }

    @Test
    void aLongSegmentIsARankineVortex() {
        Vec3 far = Vec3.X.times(1e6);
        assertEquals(
                1 / (2 * Math.PI * 2),
                VortexSegments.velocity(far.times(-1), far, Vec3.Y.times(2), 1).z(),
                1e-9);
        assertEquals(
                0.5 / (2 * Math.PI),
                VortexSegments.velocity(far.times(-1), far, Vec3.Y.times(0.5), 1)
                        .z(),
                1e-9);
    }

    @Test
    void pointsOnTheLineAndEmptySegmentsGetZero() {
        VortexSegments segments = new VortexSegments(List.of(Vec3.ZERO, Vec3.Y), List.of(Vec3.X, Vec3.Y));
        for (double x : new double[] {-1, 0, 0.3, 1, 2}) {
            for (double[] component : segments.velocities(Vec3.X.times(x), 0)) {
                assertArrayEquals(new double[2], Arrays.copyOf(component, 2), 1e-300);
            }
        }
    }
}
