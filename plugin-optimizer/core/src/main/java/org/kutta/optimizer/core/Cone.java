package org.kutta.optimizer.core;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.MatrixUtils;

/** The non-negative combinations of some vectors. */
final class Cone {
    private static final double ROUNDING = 1e-12;

    private Cone() {}

    /**
     * Returns the target less the nearest point of the cone, by Lawson and Hanson's non-negative least squares (<i>Solving
     * Least Squares Problems</i>, chapter 23). The remainder makes an obtuse or right angle with every generator.
     */
    static double[] remainder(List<double[]> generators, double[] target) {
        List<double[]> units = generators.stream().map(Vectors::unit).toList();
        Map<Integer, Double> weights = new TreeMap<>();
        double[] remainder = target;
        for (int pass = 0; pass < 3 * units.size(); pass++) {
            int entering = -1;
            double steepest = ROUNDING * Vectors.norm(target);
            for (int k = 0; k < units.size(); k++) {
                if (!weights.containsKey(k) && Vectors.dot(units.get(k), remainder) > steepest) {
                    steepest = Vectors.dot(units.get(k), remainder);
                    entering = k;
                }
            }
            if (entering < 0) {
                break;
            }
            weights.put(entering, 0.0);
            settle(units, target, weights);
            remainder = target;
            for (Map.Entry<Integer, Double> weight : weights.entrySet()) {
                remainder = Vectors.plus(remainder, -weight.getValue(), units.get(weight.getKey()));
            }
        }
        return remainder;
    }

    /** Moves the weights towards their least-squares values, dropping each that reaches zero on the way. */
    private static void settle(List<double[]> units, double[] target, Map<Integer, Double> weights) {
        while (!weights.isEmpty()) {
            List<Integer> used = List.copyOf(weights.keySet());
            double[] now =
                    weights.values().stream().mapToDouble(Double::doubleValue).toArray();
            double[][] columns = MatrixUtils.createRealMatrix(
                            used.stream().map(units::get).toArray(double[][]::new))
                    .transpose()
                    .getData();
            double[] wanted = Vectors.leastSquares(columns, target);
            double fraction = 1;
            int leaving = -1;
            for (int i = 0; i < now.length; i++) {
                if (wanted[i] < 0 && now[i] / (now[i] - wanted[i]) < fraction) {
                    fraction = now[i] / (now[i] - wanted[i]);
                    leaving = used.get(i);
                }
            }
            for (int i = 0; i < now.length; i++) {
                weights.put(used.get(i), Math.max(0, now[i] + fraction * (wanted[i] - now[i])));
            }
            if (leaving < 0) {
                return;
            }
            weights.remove(leaving);
        }
    }
}
