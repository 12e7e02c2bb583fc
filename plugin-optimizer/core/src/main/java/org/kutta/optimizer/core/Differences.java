package org.kutta.optimizer.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;

/** Gradients: the method's own, or finite differences whose analyses run in parallel. */
public final class Differences {
    /** The largest relative difference between the two kinds of gradient that the checker passes. */
    private static final double AGREEMENT = 0.01;

    private final Program program;
    private final Controls controls;

    public Differences(Program program, Controls controls) {
        this.program = program;
        this.controls = controls;
    }

    /**
     * Returns the gradients at a design, or nothing if the analysis fails on both sides of it.
     *
     * @param central whether differences should be of second order, at twice the cost
     */
    public Optional<Slopes> at(Design design, boolean central) {
        Optional<Slopes> exact = controls.exactGradients() ? program.exactSlopes(design) : Optional.empty();
        return exact.or(() -> differences(design, central));
    }

    /** Returns the designs one step from a design along each variable: forward, or back where a bound is in the way. */
    public List<Design> neighbours(Design design, double step) {
        return program.evaluate(IntStream.range(0, program.size())
                .mapToObj(i -> moved(design, i, room(design, i, step * Program.sizeOf(design.x()[i]))))
                .toList());
    }

    /** Compares the method's gradients with central differences, in a table and with a verdict. */
    public void check(Design design, Consumer<Table> tables, Consumer<Diagnostic> verdict) {
        Optional<Slopes> exact = program.exactSlopes(design);
        Optional<Slopes> differenced = exact.flatMap(slopes -> differences(design, true));
        if (differenced.isEmpty()) {
            verdict.accept(Diagnostic.note(
                    "There are no gradients to check: the method offers none, or fails beside the start."));
            return;
        }
        Table.Builder table = Table.builder(
                "gradient-check",
                "Gradient check at the start",
                List.of(
                        Quantity.of("function", "", "Objective or constraint"),
                        Quantity.of("variable", "", "Path"),
                        Quantity.of("method", "", "The method's derivative, scaled"),
                        Quantity.of("differences", "", "Central difference, scaled"),
                        Quantity.of("error", "", "Their difference over the gradient's length")));
        double worst =
                compare("objective", exact.get().objective(), differenced.get().objective(), table);
        for (int j = 0; j < program.limits().size(); j++) {
            worst = Math.max(
                    worst,
                    compare(
                            program.limits().get(j).constraint().name(),
                            exact.get().limits()[j],
                            differenced.get().limits()[j],
                            table));
        }
        tables.accept(table.build());
        String message = "The method's gradients and central differences differ by up to "
                + Diagnostic.number(100 * worst) + "%.";
        verdict.accept(
                worst <= AGREEMENT
                        ? Diagnostic.note(message)
                        : Diagnostic.warning(
                                message,
                                "See the table gradient-check. Set exactGradients to false if the method's are wrong."));
    }

    private double compare(String function, double[] exact, double[] differenced, Table.Builder table) {
        double length = Math.max(Math.max(Vectors.norm(exact), Vectors.norm(differenced)), Double.MIN_NORMAL);
        double worst = 0;
        for (int i = 0; i < exact.length; i++) {
            double error = Math.abs(exact[i] - differenced[i]) / length;
            table.row(function, program.study().variables().get(i).path(), exact[i], differenced[i], error);
            worst = Math.max(worst, error);
        }
        return worst;
    }

    private Optional<Slopes> differences(Design design, boolean central) {
        List<Design> first = neighbours(design, controls.step());
        // The second point is on the other side, or else twice as far on the same one. It also replaces a first that
        // failed.
        int[] wanted = IntStream.range(0, program.size())
                .filter(i -> central || !first.get(i).succeeded())
                .toArray();
        List<Design> second = program.evaluate(Arrays.stream(wanted)
                .mapToObj(i ->
                        moved(design, i, secondStep(design, i, first.get(i).x()[i] - design.x()[i])))
                .toList());
        Slopes slopes = new Slopes(
                new double[program.size()], new double[program.limits().size()][program.size()]);
        for (int i = 0; i < program.size(); i++) {
            int k = Arrays.binarySearch(wanted, i);
            List<Design> near = (k < 0 ? Stream.of(first.get(i)) : Stream.of(first.get(i), second.get(k)))
                    .filter(Design::succeeded)
                    .toList();
            if (near.isEmpty()) {
                return Optional.empty();
            }
            slopes.objective()[i] = derivative(design, near, i, Design::objective);
            for (int j = 0; j < slopes.limits().length; j++) {
                int limit = j;
                slopes.limits()[j][i] = derivative(design, near, i, other -> other.limits()[limit]);
            }
        }
        return Optional.of(slopes);
    }

    /** Differentiates the line or parabola through a design and one or two others. */
    private static double derivative(Design design, List<Design> near, int i, ToDoubleFunction<Design> function) {
        Design last = near.get(near.size() - 1);
        double a = near.get(0).x()[i] - design.x()[i];
        double b = last.x()[i] - design.x()[i];
        if (a == 0) {
            return 0; // its bounds are equal
        }
        double slopeA = (function.applyAsDouble(near.get(0)) - function.applyAsDouble(design)) / a;
        if (b == a || b == 0) {
            return slopeA;
        }
        double slopeB = (function.applyAsDouble(last) - function.applyAsDouble(design)) / b;
        return (b * slopeA - a * slopeB) / (b - a);
    }

    private double room(Design design, int i, double step) {
        double ahead = program.upper()[i] - design.x()[i];
        return ahead >= Math.min(step, design.x()[i] - program.lower()[i]) ? step : -step;
    }

    private double secondStep(Design design, int i, double firstStep) {
        double opposite = design.x()[i] - firstStep;
        return opposite >= program.lower()[i] && opposite <= program.upper()[i] ? -firstStep : 2 * firstStep;
    }

    private static double[] moved(Design design, int i, double step) {
        return Vectors.plus(design.x(), 1, Vectors.axis(design.x().length, i, step));
    }
}
