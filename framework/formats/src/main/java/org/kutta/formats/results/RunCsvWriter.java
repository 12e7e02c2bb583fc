package org.kutta.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.ErrorEstimate;
import org.kutta.api.result.Point;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Value;
import org.kutta.formats.NamedWriter;
import org.osgi.service.component.annotations.Component;

/** Writes {@code results.csv}: a row for each point, under the keys of {@code result.json}. */
@Component(service = FormatWriter.class)
public final class RunCsvWriter extends NamedWriter<RunRecord> {
    public RunCsvWriter() {
        super("run", RunRecord.class, "csv");
    }

    @Override
    public void write(RunRecord run, OutputStream out) throws IOException {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> values = new LinkedHashSet<>();
        Set<String> errors = new LinkedHashSet<>();
        for (Point point : run.points()) {
            errors.addAll(point.errors().keySet());
            inputs.addAll(point.inputs().keySet());
            values.addAll(point.result().values().keySet());
        }
        inputs.remove("method");
        List<String> headings = new ArrayList<>(inputs);
        headings.addAll(List.of("method", "status"));
        headings.addAll(values);
        errors.forEach(name -> headings.add(name + " error"));
        Csv csv = new Csv(out);
        csv.row(headings);
        for (Point point : run.points()) {
            List<Object> cells = new ArrayList<>();
            for (String input : inputs) {
                cells.add(point.inputs().getOrDefault(input, ""));
            }
            cells.add(point.method());
            cells.add(point.result().status().label());
            for (String name : values) {
                Value value = point.result().values().get(name);
                cells.add(value == null ? "" : (Object) value.value());
            }
            for (String name : errors) {
                ErrorEstimate estimate = point.errors().get(name);
                cells.add(estimate == null ? "" : (Object) estimate.error());
            }
            csv.row(cells);
        }
        csv.finish();
    }
}
