package org.kutta.runtime.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kutta.api.input.Option;
import org.kutta.api.result.ErrorEstimate;
import org.kutta.api.result.Point;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Value;

/** The answer of a run as a table: a line for each value of a lone point, or else a line for each point. */
final class ResultTable {
    /** Methods list their main values first, and this many fit a line. */
    private static final int MOST_COLUMNS = 8;

    private static final double NOISE = 1e-11;

    private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.UP);

    private ResultTable() {}

    /** Returns the table, or an empty string if there is no answer to show. */
    static String of(RunRecord record) {
        if (record.optimization().isPresent()) {
            return OptimizationTable.of(record, record.optimization().get());
        }
        List<Point> points = record.points();
        Set<String> methods = new LinkedHashSet<>();
        boolean answered = false;
        for (Point point : points) {
            answered |= point.result().status() == Status.CONVERGED;
            if (point.result().status() != Status.CANCELLED) {
                methods.add(point.method());
            }
        }
        if (!answered) {
            return "";
        }
        String heading = Terminal.printable(record.title() + " (" + String.join(", ", methods) + ")") + "\n";
        return heading + (points.size() == 1 ? single(points.get(0)) : sweep(points, methods.size() > 1));
    }

    /** A load coefficient that is only rounding noise shows as 0. The files keep it as it is. */
    static double shown(Value value) {
        return value.quantity().frame() == Quantity.Frame.WIND && Math.abs(value.value()) < NOISE ? 0 : value.value();
    }

    static String single(Point point) {
        TextTable table = new TextTable("");
        for (Map.Entry<String, Object> input : point.inputs().entrySet()) {
            table.row(input.getKey(), input.getValue());
        }
        for (Value value : point.result().values().values()) {
            Quantity quantity = value.quantity();
            table.row(
                    quantity.name(),
                    shown(value),
                    error(point, value),
                    quantity.unit(),
                    convergence(point, value),
                    quantity.description());
        }
        return table.toString();
    }

    private static String error(Point point, Value value) {
        ErrorEstimate estimate = point.errors().get(value.quantity().name());
        return estimate == null || estimate.convergence() == ErrorEstimate.Convergence.UNCHANGED
                ? ""
                : "± " + TextTable.number(new BigDecimal(estimate.error(), TWO_DIGITS).doubleValue());
    }

    private static String convergence(Point point, Value value) {
        ErrorEstimate estimate = point.errors().get(value.quantity().name());
        if (estimate == null || estimate.convergence() == ErrorEstimate.Convergence.UNCHANGED) {
            return "";
        }
        return estimate.order().isPresent()
                ? "order " + Math.round(10 * estimate.order().getAsDouble()) / 10.0 + ", towards "
                        + TextTable.number(estimate.extrapolated().orElseThrow())
                : Option.spell(estimate.convergence());
    }

    /** Shares the columns among the steps, whose names begin the keys. */
    private static List<String> leading(Set<String> keys) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> ranks = new HashMap<>();
        for (String key : keys) {
            ranks.put(key, counts.merge(key.substring(0, key.indexOf('.') + 1), 1, Integer::sum));
        }
        List<String> first = keys.stream()
                .sorted(Comparator.comparing(key -> ranks.getOrDefault(key, 0)))
                .limit(MOST_COLUMNS)
                .toList();
        return keys.stream().filter(first::contains).toList();
    }

    private static String sweep(List<Point> points, boolean showMethod) {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> values = new LinkedHashSet<>();
        for (Point point : points) {
            inputs.addAll(point.inputs().keySet());
            leading(point.result().values().keySet()).forEach(values::add);
        }
        List<String> shown = values.stream().limit(MOST_COLUMNS).toList();
        TextTable table = new TextTable("");
        List<Object> header = new ArrayList<>(List.of("point", showMethod ? "method" : ""));
        header.addAll(inputs);
        shown.forEach(name -> Collections.addAll(header, name, ""));
        table.add(header);
        for (int index = 0; index < points.size(); index++) {
            Point point = points.get(index);
            Result result = point.result();
            if (result.status() == Status.CANCELLED) {
                continue;
            }
            List<Object> row = new ArrayList<>(List.of(index + 1, showMethod ? point.method() : ""));
            for (String input : inputs) {
                row.add(point.inputs().getOrDefault(input, "-"));
            }
            for (String name : shown) {
                Value value = result.values().get(name);
                row.add(value == null ? "-" : (Object) shown(value));
                row.add(value == null ? "" : error(point, value));
            }
            row.add(result.status() == Status.CONVERGED ? "" : result.status().label());
            table.add(row);
        }
        return table.toString();
    }
}
