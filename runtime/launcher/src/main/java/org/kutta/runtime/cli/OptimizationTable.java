package org.kutta.runtime.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.kutta.api.result.Optimization;
import org.kutta.api.result.Point;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.result.Value;
import org.kutta.api.study.Evaluation;

/** The answer of a driver: the start beside the optimum, and the driver's own tables. */
final class OptimizationTable {
    private static final int MOST_ROWS = 40;

    private OptimizationTable() {}

    static String of(RunRecord record, Optimization optimization) {
        if (record.status() != Status.CONVERGED) {
            return "";
        }
        StringBuilder text = new StringBuilder(Terminal.printable(record.title() + " (" + optimization.method() + ", "
                        + optimization.evaluations() + " analyses)")
                + "\n");
        if (record.points().size() > 1) {
            text.append(comparison(record.points().get(0), record.points().get(1), optimization));
        } else if (optimization.tables().isEmpty()) {
            text.append(ResultTable.single(record.points().get(0)));
        }
        for (Table table : optimization.tables()) {
            text.append('\n')
                    .append(Terminal.printable(table.title()))
                    .append('\n')
                    .append(rows(table));
        }
        return text.toString();
    }

    private static TextTable comparison(Point start, Point best, Optimization optimization) {
        TextTable table = new TextTable("");
        table.row("", "start", "optimum");
        best.inputs()
                .forEach((path, value) ->
                        table.row(path, start.inputs().getOrDefault(path, "-"), value, remark(path, optimization)));
        for (Value value : best.result().values().values()) {
            String name = value.quantity().name();
            Value first = start.result().values().get(name);
            table.row(
                    name,
                    first == null ? "-" : (Object) ResultTable.shown(first),
                    ResultTable.shown(value),
                    remark(name, optimization));
        }
        Evaluation optimum = optimization.best().orElseThrow();
        Map<String, Double> expressions = new LinkedHashMap<>();
        optimization.objective().ifPresent(aim -> expressions.put(aim.name(), optimum.objective()));
        for (int i = 0; i < optimization.constraints().size(); i++) {
            expressions.put(optimization.constraints().get(i).name(), optimum.constraints()[i]);
        }
        expressions.keySet().removeAll(best.result().values().keySet());
        expressions.forEach((name, value) -> table.row(name, "", value, remark(name, optimization)));
        return table;
    }

    private static String remark(String name, Optimization optimization) {
        return optimization
                .objective()
                .filter(aim -> aim.name().equals(name))
                .map(aim -> aim.maximize() ? "maximized" : "minimized")
                .orElse(optimization.active().contains(name) ? "at its limit" : "");
    }

    private static String rows(Table table) {
        TextTable text = new TextTable("");
        text.add(table.columns().stream().map(Quantity::name).toList());
        table.rows().stream().limit(MOST_ROWS).forEach(text::add);
        int more = table.rows().size() - MOST_ROWS;
        return text + (more > 0 ? "... and " + more + " more rows, in the results.\n" : "");
    }
}
