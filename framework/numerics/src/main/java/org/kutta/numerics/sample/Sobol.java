package org.kutta.numerics.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.study.Sampling;
import org.osgi.service.component.annotations.Component;

/**
 * The Sobol sequence from its first point, the origin. A seed other than zero shifts its binary digits at random, which
 * keeps it as even. More points always begin with the same ones.
 */
@Component(service = Sampling.class)
public final class Sobol implements Sampling {
    private static final int MOST_DIMENSIONS = 1000;
    private static final int BITS = 52;

    @Override
    public String id() {
        return "sample.sobol";
    }

    @Override
    public List<double[]> points(int count, int dimensions, int seed) {
        if (dimensions > MOST_DIMENSIONS) {
            throw new InputException(Diagnostic.error(
                    "A Sobol sample has at most " + MOST_DIMENSIONS + " ranges.", "Use a Latin hypercube."));
        }
        Random random = new Random(seed);
        long[] shifts = new long[dimensions];
        Arrays.setAll(shifts, dimension -> seed == 0 ? 0 : random.nextLong() >>> (Long.SIZE - BITS));
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimensions);
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] point = sequence.nextVector();
            Arrays.setAll(
                    point,
                    dimension -> Math.scalb(
                            (double) ((long) Math.scalb(point[dimension], BITS) ^ shifts[dimension]), -BITS));
            points.add(point);
        }
        return points;
    }
}
