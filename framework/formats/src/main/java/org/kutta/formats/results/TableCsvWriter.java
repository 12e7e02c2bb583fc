package org.kutta.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.kutta.api.output.FormatWriter;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.formats.NamedWriter;
import org.osgi.service.component.annotations.Component;

/** Writes a result's table as CSV. */
@Component(service = FormatWriter.class)
public final class TableCsvWriter extends NamedWriter<Table> {
    public TableCsvWriter() {
        super("table", Table.class, "csv");
    }

    @Override
    public void write(Table table, OutputStream out) throws IOException {
        List<String> headings = new ArrayList<>();
        for (Quantity column : table.columns()) {
            headings.add(Csv.heading(column));
        }
        Csv csv = new Csv(out);
        csv.row(headings);
        for (List<Object> row : table.rows()) {
            csv.row(row);
        }
        csv.finish();
    }
}
