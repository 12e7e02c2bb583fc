package org.kutta.optimizer.copes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.Limit;

/** A table with a row for each analysed design, labelled by what was set for it. */
final class Survey {
    private static final Quantity STATUS = Quantity.of("status", "", "How the analysis ended");
    private static final Quantity FEASIBLE = Quantity.of("feasible", "", "Whether every constraint holds");

    private final Study study;
    private final List<Quantity> labels;
    private final double feasibility;
    private final List<Row> rows = new ArrayList<>();
    private final List<Diagnostic> faults = new ArrayList<>();

    private record Row(List<Object> labels, Status status, Map<String, Object> cells) {}

    Survey(Study study, List<Quantity> labels, double feasibility) {
        this.feasibility = feasibility;
        this.study = study;
        this.labels = labels;
    }

    /** Adds a row. It has no numbers unless the analysis or optimization converged. */
    void add(List<Object> labelCells, Conclusion conclusion) {
        Status status = conclusion.status();
        Map<String, Object> cells = new LinkedHashMap<>();
        if (status == Status.CONVERGED) {
            Evaluation found = conclusion.best().orElseThrow();
            study.objective().ifPresent(objective -> cells.put(objective.name(), found.objective()));
            for (int k = 0; k < study.constraints().size(); k++) {
                cells.put(study.constraints().get(k).name(), found.constraints()[k]);
            }
            if (!study.constraints().isEmpty()) {
                cells.put(
                        FEASIBLE.name(),
                        Limit.violation(study.constraints(), found.constraints()) <= feasibility ? "yes" : "no");
            }
            found.values().forEach(cells::putIfAbsent);
            labels.forEach(label -> cells.remove(label.name()));
            cells.remove(STATUS.name());
        } else {
            String cause = conclusion.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .map(Diagnostic::message)
                    .orElse("");
            faults.add(Diagnostic.warning(
                    "There is no answer for " + labelCells + ". " + cause, "Its row is left empty."));
        }
        rows.add(new Row(labelCells, status, cells));
    }

    /** Returns the study's conclusion: this table, with a plot of its first result against a label. */
    Conclusion conclude(String name, String title, String x, String group) {
        return conclude(name, title, (table, result) -> table.plot(new Table.Plot(title, x, result, group, false)));
    }

    Conclusion conclude(String name, String title) {
        return conclude(name, title, (table, result) -> {});
    }

    private Conclusion conclude(String name, String title, BiConsumer<Table.Builder, String> plot) {
        List<String> results = rows.stream()
                .flatMap(row -> row.cells().keySet().stream())
                .distinct()
                .toList();
        if (results.isEmpty()) {
            faults.add(
                    Diagnostic.error("No analysis of the study gave an answer.", "See the warnings for the causes."));
            return new Conclusion(Status.NOT_CONVERGED, Optional.empty(), List.of(), List.of(), List.of(), faults);
        }
        List<Quantity> columns = new ArrayList<>(labels);
        columns.add(STATUS);
        results.forEach(
                result -> columns.add(result.equals(FEASIBLE.name()) ? FEASIBLE : Quantity.of(result, "", result)));
        Table.Builder table = Table.builder(name, title, columns);
        plot.accept(table, results.get(0));
        for (Row row : rows) {
            List<Object> cells = new ArrayList<>(row.labels());
            cells.add(row.status().label());
            results.forEach(result -> cells.add(row.cells().getOrDefault(result, "")));
            table.row(cells.toArray());
        }
        return new Conclusion(Status.CONVERGED, Optional.empty(), List.of(), List.of(), List.of(table.build()), faults);
    }
}
