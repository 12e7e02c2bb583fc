package org.kutta.report;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Option;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.History;
import org.kutta.api.result.Optimization;
import org.kutta.api.result.Point;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.RunRecord;
import org.kutta.api.result.Table;
import org.kutta.api.result.Value;
import org.kutta.api.study.Objective;

/** Turns a run into the data that {@code data.js} describes, within a bounded size. */
final class RunData {
    static final int MOST_POINTS = 5000;

    /** No further point's tables and histories go in once this many bytes are stored. */
    private static final long TABLE_BUDGET = 3 << 20;

    /** No further point's surfaces go in once this many bytes are stored, tables included. */
    private static final long SURFACE_BUDGET = 9 << 20;

    private static final int MOST_CELLS = 500_000;
    private static final int MOST_ROWS = 50_000;

    private final RunRecord run;
    private final Blobs blobs;
    private final Pool quantities = new Pool();
    private final Pool diagnostics = new Pool();

    /** Values that many points share, stored once and referred to by number. */
    private static final class Pool {
        private final Map<String, Integer> numbers = new HashMap<>();
        private final PageJson list = new PageJson().open('[');

        int number(PageJson value) {
            Integer known = numbers.putIfAbsent(value.toString(), numbers.size());
            if (known != null) {
                return known;
            }
            list.add(value);
            return numbers.size() - 1;
        }
    }

    RunData(RunRecord run, Blobs blobs) {
        this.run = run;
        this.blobs = blobs;
    }

    String json() {
        List<Point> points =
                run.points().subList(0, Math.min(MOST_POINTS, run.points().size()));
        PageJson[] parts = new PageJson[points.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = summary(points.get(i));
        }
        Set<Integer> order = spreadOrder(parts.length);
        long text = 0;
        for (int i : order) {
            if (blobs.size() + text < TABLE_BUDGET) {
                int before = parts[i].length();
                addTables(parts[i], points.get(i).result());
                text += parts[i].length() - before;
            }
        }
        for (int i : order) {
            if (blobs.size() < SURFACE_BUDGET) {
                addMeshes(parts[i], points.get(i).result());
            }
        }
        PageJson json = new PageJson().open('{');
        json.key("status").string(run.status().label());
        json.key("pointCount").literal(run.points().size());
        json.key("points").open('[');
        for (PageJson part : parts) {
            json.add(part.close('}'));
        }
        json.close(']');
        run.optimization().ifPresent(optimization -> addOptimization(json, optimization));
        json.key("measurements").open('[');
        run.measurements().forEach(table -> addTable(json, table));
        addDiagnostics(json.close(']'), run.diagnostics());
        json.key("quantities").add(quantities.list.close(']'));
        json.key("messages").add(diagnostics.list.close(']'));
        json.key("bundles").pairs(run.provenance().bundles());
        json.key("files").pairs(run.provenance().inputs());
        json.key("environment").pairs(run.provenance().environment());
        return json.close('}').toString();
    }

    /** Returns the first and last, then ever finer steps between, so that any prefix samples the whole sweep. */
    private static Set<Integer> spreadOrder(int count) {
        Set<Integer> order = new LinkedHashSet<>();
        for (long steps = 1; order.size() < count; steps *= 2) {
            for (long step = 0; step <= steps; step++) {
                order.add((int) (step * (count - 1) / steps));
            }
        }
        return order;
    }

    private PageJson summary(Point point) {
        Result result = point.result();
        PageJson json = new PageJson().open('{');
        json.key("inputs").pairs(point.inputs());
        json.key("method").string(point.method());
        json.key("status").string(result.status().label());
        json.key("values").open('[');
        for (Value value : result.values().values()) {
            json.open('[')
                    .literal(quantity(value.quantity()))
                    .literal(value.value())
                    .close(']');
        }
        json.close(']').key("errors").open('[');
        point.errors()
                .forEach((name, estimate) ->
                        json.open('[').string(name).literal(estimate.error()).close(']'));
        json.close(']');
        addDiagnostics(json, result.diagnostics());
        json.key("hasTables")
                .literal(!result.tables().isEmpty() || !result.histories().isEmpty());
        return json.key("hasMeshes").literal(!result.meshes().isEmpty());
    }

    private void addOptimization(PageJson json, Optimization study) {
        json.key("optimization").open('{').key("method").string(study.method());
        json.key("status").string(study.status().label()).key("evaluations").literal(study.evaluations());
        json.key("objective").string(study.objective().map(Objective::name).orElse(""));
        json.key("maximize").literal(study.objective().map(Objective::maximize).orElse(false));
        json.key("variables").open('[');
        study.variables().forEach(variable -> addRange(json, variable.path(), variable.lower(), variable.upper()));
        json.close(']').key("constraints").open('[');
        study.constraints().forEach(limit -> addRange(json, limit.name(), limit.lower(), limit.upper()));
        json.close(']').key("active").open('[');
        study.active().forEach(json::string);
        addTable(json.close(']').key("history"), study.history());
        json.key("tables").open('[');
        study.tables().forEach(table -> addTable(json, table));
        json.close(']').close('}');
    }

    private static void addRange(PageJson json, String name, double lower, double upper) {
        json.open('{').key("name").string(name);
        json.key("lower").literal(Double.isFinite(lower) ? lower : "null");
        json.key("upper").literal(Double.isFinite(upper) ? upper : "null").close('}');
    }

    private int quantity(Quantity quantity) {
        PageJson json = new PageJson().open('{');
        json.key("name").string(quantity.name()).key("unit").string(quantity.unit());
        return quantities.number(
                json.key("description").string(quantity.description()).close('}'));
    }

    private void addDiagnostics(PageJson parent, List<Diagnostic> list) {
        parent.key("diagnostics").open('[');
        for (Diagnostic diagnostic : list) {
            PageJson json = new PageJson().open('{');
            json.key("severity").string(Option.spell(diagnostic.severity()));
            json.key("message").string(diagnostic.message()).key("remedy").string(diagnostic.remedy());
            json.key("component").string(diagnostic.component());
            parent.literal(diagnostics.number(
                    json.key("place").string(diagnostic.origin().toString()).close('}')));
        }
        parent.close(']');
    }

    private void addTables(PageJson json, Result result) {
        json.key("tables").open('[');
        for (Table table : result.tables()) {
            addTable(json, table);
        }
        json.close(']').key("histories").open('[');
        for (History history : result.histories()) {
            int stride = history.residuals().size() / MOST_ROWS + 1;
            double[] residuals = new double[(history.residuals().size() + stride - 1) / stride];
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] = history.residuals().get(i * stride);
            }
            json.open('{').key("name").string(history.name()).key("stride").literal(stride);
            json.key("residuals").literal(blobs.doubles(residuals)).close('}');
        }
        json.close(']');
    }

    private void addTable(PageJson json, Table table) {
        json.open('{').key("name").string(table.name()).key("title").string(table.title());
        json.key("rowCount").literal(table.rows().size()).key("columns").open('[');
        List<List<Object>> rows =
                table.rows().subList(0, Math.min(MOST_ROWS, table.rows().size()));
        for (int column = 0; column < table.columns().size(); column++) {
            json.open('{').key("quantity").literal(quantity(table.columns().get(column)));
            addColumn(json, rows, column);
            json.close('}');
        }
        json.close(']').key("plots").open('[');
        for (Table.Plot plot : table.plots()) {
            json.open('{')
                    .key("title")
                    .string(plot.title())
                    .key("x")
                    .string(plot.x())
                    .key("y")
                    .string(plot.y());
            json.key("group")
                    .string(plot.group())
                    .key("invertY")
                    .literal(plot.invertY())
                    .close('}');
        }
        json.close(']').close('}');
    }

    /** A label is NaN among the numbers, and its place in the list of labels is in a second array. */
    private void addColumn(PageJson json, List<List<Object>> rows, int column) {
        double[] numbers = new double[rows.size()];
        int[] places = new int[rows.size()];
        Map<String, Integer> labels = new HashMap<>();
        json.key("labels").open('[');
        for (int row = 0; row < numbers.length; row++) {
            Object cell = rows.get(row).get(column);
            if (cell instanceof Double number) {
                numbers[row] = number;
            } else {
                Integer known = labels.putIfAbsent(cell.toString(), labels.size());
                if (known == null) {
                    json.string(cell.toString());
                }
                numbers[row] = Double.NaN;
                places[row] = known == null ? labels.size() - 1 : known;
            }
        }
        json.close(']').key("numbers").literal(blobs.doubles(numbers));
        json.key("places").literal(blobs.integers(places));
    }

    private void addMeshes(PageJson json, Result result) {
        json.key("meshes").open('[');
        int cells = 0;
        PageJson undrawn = new PageJson().open('[');
        for (FieldMesh mesh : result.meshes()) {
            if (mesh.kind() == FieldMesh.Kind.VOLUME || cells + mesh.cells() > MOST_CELLS) {
                undrawn.string(mesh.name());
                continue;
            }
            cells += mesh.cells();
            boolean wake = mesh.kind() == FieldMesh.Kind.WAKE;
            json.open('{').key("wake").literal(wake).key("points").literal(blobs.floats(mesh.points()));
            json.key("offsets").literal(blobs.integers(mesh.offsets()));
            json.key("corners").literal(blobs.integers(mesh.corners()));
            json.key("fields").open('[');
            for (Field field : wake ? List.<Field>of() : mesh.fields()) {
                json.open('{').key("quantity").literal(quantity(field.quantity()));
                json.key("onCells")
                        .literal(field.site() == Field.Site.CELL)
                        .key("width")
                        .literal(field.width());
                json.key("values").literal(blobs.floats(field.values())).close('}');
            }
            json.close(']').close('}');
        }
        json.close(']').key("undrawn").add(undrawn.close(']'));
    }
}
