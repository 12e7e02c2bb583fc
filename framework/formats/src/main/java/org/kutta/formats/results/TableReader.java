package org.kutta.formats.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Rows;
import org.osgi.service.component.annotations.Component;

/** Reads a table of numbers under a heading that names its columns, such as measurements. Units in brackets are left out of the names. */
@Component(service = FormatReader.class)
public final class TableReader extends NamedReader<Table> {
    private static final String FORM =
            "Put a heading that names each column, such as y, x/c, Cp, above rows of numbers.";

    public TableReader() {
        super("read.table", Table.class, "a table with a heading (.csv, .dat, .txt)");
    }

    @Override
    public Table read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        int start = rows.nextTable(0, 2);
        if (start == rows.all().size()) {
            throw rows.source().fault(0, "The file holds no rows of numbers.", FORM);
        }
        List<Rows.Row> numbers = rows.lastTable(start);
        int width = numbers.get(0).numbers().size();
        int words = numbers.get(0).words().size();
        List<String> names = rows.heading(
                        start,
                        own -> (own.size() == width || own.size() == words)
                                && Set.copyOf(own.subList(0, width)).size() == width)
                .map(heading -> heading.names().subList(0, width))
                .orElseThrow(() -> rows.source()
                        .fault(numbers.get(0).line(), "No heading names the " + width + " columns.", FORM));
        Table.Builder table = Table.builder(
                "measured",
                String.valueOf(file.getFileName()),
                names.stream().map(name -> Quantity.of(name, "", "")).toList());
        numbers.forEach(row -> table.row(row.numbers().toArray()));
        return table.build();
    }
}
