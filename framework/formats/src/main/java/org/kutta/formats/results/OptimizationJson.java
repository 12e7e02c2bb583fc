package org.kutta.formats.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.result.Optimization;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.api.study.Constraint;

/** The {@code optimization} of {@code result.json}: how a driver fared, and its tables. */
final class OptimizationJson {
    private OptimizationJson() {}

    static Map<String, Object> of(Optimization optimization) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("method", optimization.method());
        json.put("status", optimization.status().label());
        json.put("evaluations", optimization.evaluations());
        optimization.objective().ifPresent(aim -> {
            Map<String, Object> objective = new LinkedHashMap<>();
            objective.put(aim.maximize() ? "maximize" : "minimize", aim.name());
            optimization.best().ifPresent(best -> putFinite(objective, "value", best.objective()));
            json.put("objective", objective);
        });
        List<Object> constraints = new ArrayList<>();
        for (Constraint constraint : optimization.constraints()) {
            Map<String, Object> one = new LinkedHashMap<>();
            one.put("name", constraint.name());
            putFinite(one, "lower", constraint.lower());
            putFinite(one, "upper", constraint.upper());
            optimization.best().ifPresent(best -> putFinite(one, "value", best.constraints()[constraints.size()]));
            constraints.add(one);
        }
        json.put("constraints", constraints);
        json.put("active", optimization.active());
        json.put("history", table(optimization.history()));
        json.put(
                "tables",
                optimization.tables().stream().map(OptimizationJson::table).toList());
        return json;
    }

    private static void putFinite(Map<String, Object> json, String key, double number) {
        if (Double.isFinite(number)) {
            json.put(key, number);
        }
    }

    private static Map<String, Object> table(Table table) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", table.name());
        json.put("title", table.title());
        json.put("columns", table.columns().stream().map(Quantity::name).toList());
        json.put("rows", table.rows());
        return json;
    }
}
