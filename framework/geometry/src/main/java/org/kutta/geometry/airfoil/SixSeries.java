package org.kutta.geometry.airfoil;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.kutta.geometry.math.Scalars;

/**
 * The 6- and 6A-series thickness forms, which have no equation. Each family is a pair of Theodorsen's mapping functions
 * ε(φ) and ψ(φ), and both are scaled by the one factor that gives the thickness (NASA TM-4741).
 */
final class SixSeries {
    static final List<String> FAMILIES = List.of("63", "64", "65", "66", "67", "63a", "64a", "65a");

    private static final int STEPS = 200;
    private static final double TABLE_UNIT = 1e-5;

    private final double[] epsilon;
    private final double[] psi;

    private SixSeries(int family) {
        List<double[]> table = table();
        epsilon = column(table, 1 + 2 * family);
        psi = column(table, 2 + 2 * family);
    }

    /** Returns half the thickness as a function of x. */
    static DoubleUnaryOperator form(String family, double thickness) {
        if (thickness == 0) {
            return x -> 0;
        }
        SixSeries series = new SixSeries(FAMILIES.indexOf(family));
        double scale = Scalars.root(
                trial -> 2 * Arrays.stream(series.mapped(trial)[1]).max().orElseThrow() - thickness, 0, 10 * thickness);
        double[][] shape = series.mapped(scale);
        PolynomialSplineFunction spline =
                new SplineInterpolator().interpolate(Scalars.tabulate(STEPS, i -> Math.sqrt(shape[0][i])), shape[1]);
        return x -> spline.value(Math.sqrt(x));
    }

    /** Returns x and z of the Joukowski image of the near-circle exp(ψ + i(φ − ε)), at unit chord. */
    private double[][] mapped(double scale) {
        double nose = Math.cosh(scale * psi[0]);
        double chord = nose + Math.cosh(scale * psi[STEPS]);
        IntToDoubleFunction angle = i -> Math.PI * i / STEPS - scale * epsilon[i];
        return new double[][] {
            Scalars.tabulate(STEPS, i -> (nose - Math.cosh(scale * psi[i]) * Math.cos(angle.applyAsDouble(i))) / chord),
            Scalars.tabulate(STEPS, i -> Math.sinh(scale * psi[i]) * Math.sin(angle.applyAsDouble(i)) / chord)
        };
    }

    private static double[] column(List<double[]> table, int column) {
        PolynomialSplineFunction spline = new SplineInterpolator()
                .interpolate(
                        table.stream().mapToDouble(row -> row[0]).toArray(),
                        table.stream().mapToDouble(row -> row[column]).toArray());
        // Rounding to the table's unit makes the end values exact.
        return Scalars.tabulate(STEPS, i -> TABLE_UNIT * (i == STEPS ? Math.rint(spline.value(i)) : spline.value(i)));
    }

    private static List<double[]> table() {
        try (InputStream in = Objects.requireNonNull(SixSeries.class.getResourceAsStream("six-series.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.strip().split(" +", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
