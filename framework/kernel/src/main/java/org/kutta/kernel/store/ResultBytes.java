package org.kutta.kernel.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.result.Value;

/** Turns a result into bytes and back, exactly. */
public final class ResultBytes {
    private ResultBytes() {}

    public static void write(Result result, Out out, Codecs codecs) throws IOException {
        out.text(result.status().name());
        out.writeInt(result.outputs().size());
        for (Map.Entry<String, Object> output : result.outputs().entrySet()) {
            out.text(output.getKey());
            out.bytes(new PortValues(codecs).encode(output.getValue()));
        }
        out.writeInt(result.values().size());
        for (Value value : result.values().values()) {
            write(value.quantity(), out);
            out.writeDouble(value.value());
        }
        out.writeInt(result.tables().size());
        for (Table table : result.tables()) {
            write(table, out);
        }
        out.writeInt(result.meshes().size());
        for (FieldMesh mesh : result.meshes()) {
            write(mesh, out);
        }
        out.writeInt(result.histories().size());
        for (History history : result.histories()) {
            out.text(history.name());
            out.doubles(history.residuals().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        }
        out.writeInt(result.diagnostics().size());
        for (Diagnostic one : result.diagnostics()) {
            out.texts(List.of(
                    one.severity().name(),
                    one.message(),
                    one.remedy(),
                    one.component(),
                    one.origin().file()));
            out.writeInt(one.origin().line());
        }
        out.writeInt(result.attachments().size());
        for (Attachment attachment : result.attachments()) {
            out.text(attachment.name());
            out.text(attachment.ending());
            out.bytes(attachment.content());
        }
        out.bytes(result.restart());
    }

    public static Result read(In in, Codecs codecs) throws IOException {
        Status status = Status.valueOf(in.text());
        Result.Builder result = Result.builder();
        for (int left = in.count(); left > 0; left--) {
            result.output(in.text(), new PortValues(codecs).decode(in.bytes()));
        }
        for (int left = in.count(); left > 0; left--) {
            result.value(quantity(in), in.readDouble());
        }
        for (int left = in.count(); left > 0; left--) {
            result.table(table(in));
        }
        for (int left = in.count(); left > 0; left--) {
            result.mesh(mesh(in));
        }
        for (int left = in.count(); left > 0; left--) {
            result.history(
                    new History(in.text(), Arrays.stream(in.doubles()).boxed().toList()));
        }
        for (int left = in.count(); left > 0; left--) {
            List<String> texts = in.texts();
            Origin origin = new Origin(texts.get(4), in.readInt());
            result.diagnostic(new Diagnostic(
                    Diagnostic.Severity.valueOf(texts.get(0)), texts.get(1), texts.get(2), texts.get(3), origin));
        }
        for (int left = in.count(); left > 0; left--) {
            result.attachment(new Attachment(in.text(), in.text(), in.bytes()));
        }
        return result.restart(in.bytes()).build(status);
    }

    private static void write(Quantity quantity, Out out) throws IOException {
        out.texts(List.of(quantity.name(), quantity.unit(), quantity.frame().name(), quantity.description()));
    }

    private static Quantity quantity(In in) throws IOException {
        List<String> texts = in.texts();
        return new Quantity(texts.get(0), texts.get(1), Quantity.Frame.valueOf(texts.get(2)), texts.get(3));
    }

    private static void write(Table table, Out out) throws IOException {
        out.writeInt(table.columns().size());
        for (Quantity column : table.columns()) {
            write(column, out);
        }
        out.text(table.name());
        out.text(table.title());
        out.writeInt(table.rows().size());
        for (List<Object> row : table.rows()) {
            for (Object cell : row) {
                out.writeBoolean(cell instanceof Double);
                if (cell instanceof Double number) {
                    out.writeDouble(number);
                } else {
                    out.text(cell.toString());
                }
            }
        }
        out.writeInt(table.plots().size());
        for (Table.Plot plot : table.plots()) {
            out.texts(List.of(plot.title(), plot.x(), plot.y(), plot.group()));
            out.writeBoolean(plot.invertY());
        }
        out.texts(table.formats());
    }

    private static Table table(In in) throws IOException {
        List<Quantity> columns = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            columns.add(quantity(in));
        }
        Table.Builder table = Table.builder(in.text(), in.text(), columns);
        for (int left = in.count(); left > 0; left--) {
            Object[] row = new Object[columns.size()];
            for (int i = 0; i < row.length; i++) {
                row[i] = in.readBoolean() ? (Object) in.readDouble() : in.text();
            }
            table.row(row);
        }
        for (int left = in.count(); left > 0; left--) {
            List<String> texts = in.texts();
            table.plot(new Table.Plot(texts.get(0), texts.get(1), texts.get(2), texts.get(3), in.readBoolean()));
        }
        in.texts().forEach(table::alsoAs);
        return table.build();
    }

    private static void write(FieldMesh mesh, Out out) throws IOException {
        out.writeInt(mesh.fields().size());
        for (Field field : mesh.fields()) {
            write(field.quantity(), out);
            out.text(field.site().name());
            out.writeInt(field.width());
            out.doubles(field.values());
        }
        out.text(mesh.name());
        out.text(mesh.kind().name());
        out.doubles(mesh.points());
        out.ints(mesh.offsets());
        out.ints(mesh.corners());
    }

    private static FieldMesh mesh(In in) throws IOException {
        List<Field> fields = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            fields.add(new Field(quantity(in), Field.Site.valueOf(in.text()), in.readInt(), in.doubles()));
        }
        return new FieldMesh(in.text(), FieldMesh.Kind.valueOf(in.text()), in.doubles(), in.ints(), in.ints(), fields);
    }
}
