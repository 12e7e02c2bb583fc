package org.kutta.formats.airfoil;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kutta.api.Diagnostic;
import org.kutta.api.design.StripTable;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Rows;
import org.kutta.formats.text.Source;
import org.osgi.service.component.annotations.Component;

/** Reads values along strips: rows of the strip's place, x/c, the upper value and perhaps the lower; or of x/c and one value alone. */
@Component(service = FormatReader.class)
public final class StripTableReader extends NamedReader<StripTable> {
    private static final String FORM =
            "Give rows of strip, x/c, upper and optionally lower, with strip and x/c from 0 to 1.";

    /** Their order, unless a heading gives another. */
    private static final List<String> COLUMNS = List.of("strip", "x/c", "upper", "lower");

    public StripTableReader() {
        super("read.strip-table", StripTable.class, "values along strips (.csv, .dat, .txt)");
    }

    @Override
    public StripTable read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        Source source = rows.source();
        int start = rows.nextTable(0, 2);
        if (start == rows.all().size() || rows.all().get(start).numbers().size() > 4) {
            throw source.fault(0, "The file holds no table of two to four columns.", FORM);
        }
        List<Rows.Row> table = rows.lastTable(start);
        int width = table.get(0).numbers().size();
        List<String> usual = COLUMNS.subList(width == 2 ? 1 : 0, Math.max(3, width));
        List<String> names =
                rows.headingWith(start, COLUMNS::contains).map(Rows.Row::names).orElse(usual);
        if (names.contains("lower") && width < 4) {
            throw source.fault(
                    table.get(0).line(),
                    "The heading has " + String.join(", ", names) + ", but the rows have " + width + " numbers.",
                    FORM);
        }
        if (names.size() < width || !names.subList(0, width).containsAll(usual)) {
            names = usual;
        }
        Map<Double, TreeMap<Double, StripTable.Row>> strips = new TreeMap<>();
        for (Rows.Row row : table) {
            int x = names.indexOf("x/c");
            double place = width == 2 ? 0 : row.number(names.indexOf("strip")) + 0.0;
            if (Math.min(place, row.number(x)) < 0 || Math.max(place, row.number(x)) > 1) {
                throw source.fault(row.line(), "The strip or x/c is not between 0 and 1.", FORM);
            }
            StripTable.Row values = new StripTable.Row(
                    row.number(x) + 0.0,
                    row.number(names.indexOf("upper")),
                    width == 4 ? row.number(names.indexOf("lower")) : 0);
            if (strips.computeIfAbsent(place, added -> new TreeMap<>()).put(values.x(), values) != null) {
                throw source.fault(row.line(), "The strip has this x/c already.", "Remove one of the two rows.");
            }
        }
        List<StripTable.Strip> sorted = new ArrayList<>();
        strips.forEach((place, own) -> {
            if (own.size() < 2) {
                throw source.fault(0, "The strip at " + Diagnostic.number(place) + " has only one row.", FORM);
            }
            sorted.add(new StripTable.Strip(place, List.copyOf(own.values())));
        });
        return new StripTable(sorted, width == 4);
    }
}
