package org.kutta.formats.propeller;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Rows;
import org.kutta.formats.text.Rows.Row;
import org.kutta.formats.text.Source;
import org.osgi.service.component.annotations.Component;

/** Reads a table of r/R, c/R and blade angle, as in the UIUC Propeller Database, with further columns by name. */
@Component(service = FormatReader.class)
public final class BladeTableReader extends NamedReader<BladeTable> {
    private static final String CHORD_OVER_DIAMETER = "(c|b|chord)(/|_over_)d";
    private static final Map<Column, String> NAMES = new EnumMap<>(Map.of(
            Column.RADIUS, "(r|radius)((/|_over_)r)?",
            Column.CHORD, "(c|chord)((/|_over_)r)?|" + CHORD_OVER_DIAMETER,
            Column.TWIST, "(beta|β|twist|theta|angle)(_.*|0?deg)?",
            Column.SWEEP, "sweep((/|_over_)r)?",
            Column.RAKE, "rake((/|_over_)r)?",
            Column.THICKNESS, "t(/|_over_)c|thickness",
            Column.DESIGN_LIFT, "cld|cli|design_?(cl|lift)"));

    public BladeTableReader() {
        super("read.blade-table", BladeTable.class, "a table of r/R, c/R and blade angle (UIUC)");
    }

    @Override
    public BladeTable read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        int start = rows.nextTable(0, 3);
        if (start == rows.all().size()) {
            throw rows.source()
                    .fault(0, "The file holds no blade table.", "Give rows of r/R, c/R and blade angle in degrees.");
        }
        List<Row> table = rows.table(start);
        if (rows.nextTable(rows.after(table), table.get(0).numbers().size())
                < rows.all().size()) {
            throw rows.source()
                    .fault(
                            rows.all().get(rows.after(table)).line(),
                            "Text interrupts the table.",
                            "Remove it, or start it with #.");
        }
        Optional<Row> heading = rows.headingWith(start, name -> column(name).isPresent());
        if (heading.isEmpty() && start > 0 && rows.all().get(start - 1).names().containsAll(List.of("ct", "cp"))) {
            throw rows.source()
                    .fault(
                            table.get(0).line(),
                            "This is a table of performance, not of geometry.",
                            "Give the _geom file.");
        }
        Map<Column, Integer> places = heading.isPresent()
                ? places(rows, heading.get(), table.get(0))
                : Map.of(Column.RADIUS, 0, Column.CHORD, 1, Column.TWIST, 2);
        if (heading.isEmpty() && table.get(0).numbers().size() > 3) {
            throw rows.source()
                    .fault(
                            table.get(0).line(),
                            "The table has more than three columns and no names for them.",
                            "Add a heading such as: r/R c/R beta t/c.");
        }
        boolean overDiameter = heading.stream()
                .flatMap(row -> row.names().stream())
                .anyMatch(name -> name.matches(CHORD_OVER_DIAMETER));
        Columns columns = new Columns(rows.source());
        for (Row row : table) {
            Map<Column, Double> cells = new EnumMap<>(Column.class);
            places.forEach((column, place) -> cells.put(column, row.number(place)));
            columns.station(
                    row.line(),
                    take(cells, Column.RADIUS),
                    take(cells, Column.CHORD) * (overDiameter ? 2 : 1),
                    take(cells, Column.TWIST));
            cells.forEach(columns::with);
        }
        return columns.table(OptionalDouble.empty(), OptionalInt.empty(), List.of());
    }

    private static double take(Map<Column, Double> cells, Column column) {
        return Objects.requireNonNull(cells.remove(column));
    }

    private static Map<Column, Integer> places(Rows rows, Row heading, Row first) {
        List<String> names = heading.names();
        Map<Column, Integer> places = new EnumMap<>(Column.class);
        for (int i = 0; i < Math.min(names.size(), first.numbers().size()); i++) {
            Optional<Column> column = column(names.get(i));
            if (column.isEmpty() || places.putIfAbsent(column.get(), i) != null) {
                rows.source().note(heading.line(), "The column " + Source.quote(names.get(i)) + " was passed over.");
            }
        }
        if (!places.keySet().containsAll(List.of(Column.RADIUS, Column.CHORD, Column.TWIST))
                || names.size() < first.numbers().size()) {
            throw rows.source()
                    .fault(
                            heading.line(),
                            "The heading does not name every column, or lacks the radius, chord or blade angle.",
                            "Name the columns r/R, c/R and beta, and any of t/c, cld, sweep and rake.");
        }
        return places;
    }

    private static Optional<Column> column(String name) {
        return NAMES.keySet().stream()
                .filter(column -> name.matches(NAMES.get(column)))
                .findFirst();
    }
}
