package org.kutta.optimizer.cmaes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.kutta.optimizer.core.Vectors;

/**
 * One search by the (μ/μ_w, λ) evolution strategy, with Hansen's usual constants. A generation is m + σ B D z with z normal,
 * where C = B D² Bᵀ. Its better half moves the mean m, and stretches C along their steps and along the mean's path.
 *
 * <p>It asks for each generation at once, so that cores and workers can share it. Commons Math's asks for one point at a time.
 */
final class Strategy {
    private static final int EVALUATIONS_PER_VARIABLE = 2000;

    /** The search ends after some generations in a row whose least values differ by no more than this. */
    private static final double SETTLED = 1e-11;

    private static final int SETTLED_GENERATIONS = 2;

    /** It also ends when its spread has shrunk or grown by these factors. */
    private static final double LEAST_SPREAD = 1e-10;

    private static final double MOST_SPREAD = 1e3;
    private static final double WORST_CONDITION = 1e14;

    /** How many standard deviations a point may lie beyond a bound before it is ranked lower for that. */
    private static final double FREE_DEVIATIONS = 2;

    private final int n;
    private final int population;
    private final double[] lower;
    private final double[] upper;
    private final double[] weights;
    private final double effective;
    private final double[][] covariance;
    private double[] mean;
    private double sigma = 1;
    private double[] sigmaPath;
    private double[] covariancePath;

    /** Prepares a search whose first generation has the given standard deviations about the start. */
    Strategy(double[] start, double[] spread, double[] lower, double[] upper, int population) {
        this.n = start.length;
        this.population = population;
        this.lower = lower;
        this.upper = upper;
        this.weights = MathArrays.normalizeArray(
                IntStream.rangeClosed(1, population / 2)
                        .mapToDouble(rank -> Math.log((population + 1) / (2.0 * rank)))
                        .toArray(),
                1);
        this.effective = 1 / Vectors.dot(weights, weights);
        this.covariance = new double[n][];
        Arrays.setAll(covariance, i -> Vectors.axis(n, i, spread[i] * spread[i]));
        this.mean = start;
        this.sigmaPath = new double[n];
        this.covariancePath = new double[n];
    }

    /** Searches. The function must take a point beyond the bounds as the nearest within them. */
    void run(Function<List<double[]>, double[]> function, RandomGenerator random) {
        double first = widest();
        int generations = EVALUATIONS_PER_VARIABLE * n / population + 100;
        int settled = 0;
        double before = Double.POSITIVE_INFINITY;
        for (int generation = 1; generation <= generations && settled < SETTLED_GENERATIONS; generation++) {
            EigenDecomposition shape = new EigenDecomposition(new Array2DRowRealMatrix(covariance));
            DoubleSummaryStatistics squares =
                    Arrays.stream(shape.getRealEigenvalues()).summaryStatistics();
            if (!(widest() > LEAST_SPREAD * first
                    && widest() < MOST_SPREAD * first
                    && squares.getMin() * WORST_CONDITION > squares.getMax())) {
                return;
            }
            double least = advance(generation, shape, function, random);
            settled = Math.abs(least - before) <= SETTLED * Math.max(1, Math.abs(least)) ? settled + 1 : 0;
            before = least;
        }
    }

    private double widest() {
        return sigma
                * Math.sqrt(IntStream.range(0, n)
                        .mapToDouble(i -> covariance[i][i])
                        .max()
                        .orElse(0));
    }

    /** Breeds and judges a generation, and returns its least value. */
    private double advance(
            int generation,
            EigenDecomposition shape,
            Function<List<double[]>, double[]> function,
            RandomGenerator random) {
        RealMatrix axes = shape.getV();
        double[] lengths =
                Arrays.stream(shape.getRealEigenvalues()).map(Math::sqrt).toArray();
        double[][] draws = new double[population][n];
        double[][] steps = new double[population][];
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < population; k++) {
            Arrays.setAll(draws[k], i -> random.nextGaussian());
            steps[k] = axes.operate(MathArrays.ebeMultiply(lengths, draws[k]));
            points.add(Vectors.plus(mean, sigma, steps[k]));
        }
        double[] values = function.apply(points);
        DoubleSummaryStatistics seen = Arrays.stream(values).summaryStatistics();
        double range = Math.max(seen.getMax() - seen.getMin(), SETTLED);
        int[] parents = IntStream.range(0, population)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> values[k] + range * trespass(points.get(k))))
                .limit(weights.length)
                .mapToInt(Integer::intValue)
                .toArray();
        double[] step = blend(steps, parents);
        mean = Vectors.plus(mean, sigma, step);
        adaptCovariance(steps, parents, adaptSigma(generation, axes.operate(blend(draws, parents))) ? step : null);
        return seen.getMin();
    }

    /** Returns the mean square of how far a point strays. The first deviations are free, so a search can rest on a bound. */
    private double trespass(double[] point) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double beyond = Math.max(0, Math.max(lower[i] - point[i], point[i] - upper[i]));
            double stray = Math.max(0, beyond / (sigma * Math.sqrt(covariance[i][i])) - FREE_DEVIATIONS);
            sum += stray * stray;
        }
        return sum / n;
    }

    private double[] blend(double[][] vectors, int[] parents) {
        double[] sum = new double[n];
        for (int rank = 0; rank < parents.length; rank++) {
            sum = Vectors.plus(sum, weights[rank], vectors[parents[rank]]);
        }
        return sum;
    }

    /**
     * Lengthens σ if the mean's path is longer than a random walk, and else shortens it.
     *
     * @param whitened the mean's step, times C^(−1/2)
     * @return whether the path is short enough to tell of the shape, and not only that σ is far too small
     */
    private boolean adaptSigma(int generation, double[] whitened) {
        double rate = (effective + 2) / (n + effective + 5);
        double damping = 1 + 2 * Math.max(0, Math.sqrt((effective - 1) / (n + 1)) - 1) + rate;
        double randomWalk = Math.sqrt(n) * (1 - 1.0 / (4 * n) + 1.0 / (21.0 * n * n));
        sigmaPath = extended(sigmaPath, rate, whitened);
        double length = Vectors.norm(sigmaPath) / randomWalk;
        sigma *= Math.exp(Math.min(1, rate / damping * (length - 1)));
        return length / Math.sqrt(1 - Math.pow(1 - rate, 2.0 * generation)) < 1.4 + 2.0 / (n + 1);
    }

    /** Makes the rank-one and rank-μ updates. Without the mean's step, its path only fades. */
    private void adaptCovariance(double[][] steps, int[] parents, double @Nullable [] step) {
        double rate = (4 + effective / n) / (n + 4 + 2 * effective / n);
        double rankOne = 2 / ((n + 1.3) * (n + 1.3) + effective);
        double rankMu = Math.min(1 - rankOne, 2 * (effective - 2 + 1 / effective) / ((n + 2.0) * (n + 2) + effective));
        double kept = 1 - rankOne - rankMu + (step == null ? rankOne * rate * (2 - rate) : 0);
        covariancePath = extended(covariancePath, rate, step == null ? new double[n] : step);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = kept * covariance[i][j] + rankOne * covariancePath[i] * covariancePath[j];
                for (int rank = 0; rank < parents.length; rank++) {
                    sum += rankMu * weights[rank] * steps[parents[rank]][i] * steps[parents[rank]][j];
                }
                covariance[i][j] = sum;
                covariance[j][i] = sum;
            }
        }
    }

    /** Adds a step to a fading path, weighted so that random steps leave the path's distribution as it is. */
    private double[] extended(double[] path, double rate, double[] step) {
        return Vectors.plus(Vectors.times(1 - rate, path), Math.sqrt(rate * (2 - rate) * effective), step);
    }
}
