package org.kutta.panel.inlet;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.numerics.dense.SmallSystem;

/** The velocity of each fundamental flow at some points. */
final class Basis {
    /** By fundamental: x, y and z triples. */
    final List<double[]> velocities;

    Basis(List<double[]> velocities) {
        this.velocities = velocities;
    }

    Vec3 at(int fundamental, int point) {
        return Vec3.at(velocities.get(fundamental), point);
    }

    /** Returns the velocities of the flow that has given amounts of the fundamentals. */
    List<Vec3> combined(double[] amounts) {
        double[] sum = new double[velocities.get(0).length];
        for (int k = 0; k < amounts.length; k++) {
            SmallSystem.add(sum, amounts[k], velocities.get(k), 0, sum.length);
        }
        return IntStream.range(0, sum.length / 3)
                .mapToObj(point -> Vec3.at(sum, point))
                .toList();
    }
}
