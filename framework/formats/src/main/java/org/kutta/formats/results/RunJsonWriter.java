package org.kutta.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Option;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.ErrorEstimate;
import org.kutta.api.result.Point;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Status;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.text.Json;
import org.osgi.service.component.annotations.Component;

/** Writes {@code result.json}. */
@Component(service = FormatWriter.class)
public final class RunJsonWriter extends NamedWriter<RunRecord> {
    private static final int FORMAT = 1;

    public RunJsonWriter() {
        super("run", RunRecord.class, "json");
    }

    @Override
    public void write(RunRecord run, OutputStream out) throws IOException {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("format", FORMAT);
        root.put("title", run.title());
        root.put("status", run.status().label());
        root.put("points", points(run.points()));
        if (run.optimization().isPresent()) {
            if (run.status() == Status.CONVERGED && run.points().size() > 1) {
                Map<String, Object> optimum = point(run.points().get(1));
                optimum.keySet().retainAll(List.of("inputs", "values", "errors"));
                root.put("optimum", optimum);
            }
            root.put("optimization", OptimizationJson.of(run.optimization().get()));
        }
        root.put("quantities", quantities(run.points()));
        putDiagnostics(root, run.diagnostics());
        Map<String, Object> provenance = new LinkedHashMap<>();
        provenance.put("bundles", run.provenance().bundles());
        provenance.put("inputs", run.provenance().inputs());
        provenance.put("environment", run.provenance().environment());
        root.put("provenance", provenance);
        Json.write(root, out);
    }

    /** Each is made as it is written, since a long sweep's would not fit in memory together. */
    private static List<Object> points(List<Point> points) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return point(points.get(index));
            }

            @Override
            public int size() {
                return points.size();
            }
        };
    }

    private static Map<String, Object> quantities(List<Point> points) {
        Map<String, Object> quantities = new LinkedHashMap<>();
        for (Point point : points) {
            point.result()
                    .values()
                    .forEach((name, value) -> quantities.computeIfAbsent(name, added -> meaning(value.quantity())));
        }
        return quantities;
    }

    private static Map<String, Object> point(Point point) {
        Map<String, Object> values = new LinkedHashMap<>();
        point.result().values().forEach((name, value) -> values.put(name, value.value()));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("inputs", point.inputs());
        json.put("method", point.method());
        json.put("status", point.result().status().label());
        json.put("values", values);
        if (!point.errors().isEmpty()) {
            Map<String, Object> errors = new LinkedHashMap<>();
            Map<String, Object> convergence = new LinkedHashMap<>();
            point.errors().forEach((name, estimate) -> {
                errors.put(name, estimate.error());
                convergence.put(name, convergence(estimate));
            });
            json.put("errors", errors);
            json.put("convergence", convergence);
        }
        putDiagnostics(json, point.result().diagnostics());
        return json;
    }

    private static Map<String, Object> convergence(ErrorEstimate estimate) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", Option.spell(estimate.convergence()));
        json.put("levels", estimate.levels());
        estimate.order().ifPresent(order -> json.put("order", order));
        estimate.extrapolated().ifPresent(limit -> json.put("extrapolated", limit));
        return json;
    }

    private static Map<String, Object> meaning(Quantity quantity) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("unit", quantity.unit());
        json.put("frame", Option.spell(quantity.frame()));
        json.put("description", quantity.description());
        return json;
    }

    private static void putDiagnostics(Map<String, Object> parent, List<Diagnostic> diagnostics) {
        List<Object> warnings = new ArrayList<>();
        List<Object> structured = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
                warnings.add(diagnostic.toString());
            }
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("severity", Option.spell(diagnostic.severity()));
            json.put("message", diagnostic.message());
            json.put("remedy", diagnostic.remedy());
            json.put("component", diagnostic.component());
            json.put("file", diagnostic.origin().file());
            json.put("line", diagnostic.origin().line());
            structured.add(json);
        }
        parent.put("warnings", warnings);
        parent.put("diagnostics", structured);
    }
}
