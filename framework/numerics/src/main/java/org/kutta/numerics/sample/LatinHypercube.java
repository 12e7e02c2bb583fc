package org.kutta.numerics.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.kutta.api.study.Sampling;
import org.osgi.service.component.annotations.Component;

/** Divides each range into as many equal parts as there are points, and puts one point at random in each part. */
@Component(service = Sampling.class)
public final class LatinHypercube implements Sampling {
    @Override
    public String id() {
        return "sample.latin-hypercube";
    }

    @Override
    public List<double[]> points(int count, int dimensions, int seed) {
        Random random = new Random(seed); // its sequence is fixed by the Java specification
        double[][] points = new double[count][dimensions];
        for (int dimension = 0; dimension < dimensions; dimension++) {
            List<Integer> parts =
                    new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(parts, random);
            for (int i = 0; i < count; i++) {
                points[i][dimension] = (parts.get(i) + random.nextDouble()) / count;
            }
        }
        return List.of(points);
    }
}
