package org.kutta.formats.propeller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Rows;
import org.kutta.formats.text.Rows.Row;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads the geometry that APC Propellers publishes in its PE0 files, which are in inches. */
@Component(service = FormatReader.class)
public final class ApcReader extends NamedReader<BladeTable> {
    private static final double INCH = 0.0254;
    private static final List<String> NEEDED = List.of("station", "chord", "sweep", "thickness", "twist", "zhigh");

    public ApcReader() {
        super("read.apc", BladeTable.class, "APC geometry (.PE0)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        String head = Text.head(content);
        if (head.contains("max-thick") && head.contains("station")) {
            return BY_CONTENT;
        }
        return Source.extension(file).equals("pe0") ? BY_NAME : NO;
    }

    @Override
    public BladeTable read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        int start = rows.nextTable(0, NEEDED.size());
        List<String> names =
                rows.headingWith(start, NEEDED::contains).map(Row::names).orElse(List.of());
        if (start == rows.all().size()
                || !names.containsAll(NEEDED)
                || names.size() != rows.all().get(start).numbers().size()) {
            throw rows.source()
                    .fault(
                            0,
                            "The table of stations is missing, or does not fit its heading.",
                            "Use the PE0 file as APC publishes it.");
        }
        Columns columns = new Columns(rows.source());
        Row tip = labelled(rows, "radius:");
        double radius = columns.tipRadius(tip.line(), value(rows, tip));
        List<Row> table = rows.table(start);
        for (Row row : table) {
            double chord = row.number(names.indexOf("chord")) / radius;
            double degrees = row.number(names.indexOf("twist"));
            double twist = Math.toRadians(degrees);
            // SWEEP and ZHIGH say how far the leading edge is ahead of the pitch axis, and forward of it.
            columns.station(row.line(), row.number(names.indexOf("station")) / radius, chord, degrees)
                    .with(Column.THICKNESS, row.number(names.indexOf("thickness")))
                    .with(Column.SWEEP, chord / 4 * Math.cos(twist) - row.number(names.indexOf("sweep")) / radius)
                    .with(Column.RAKE, chord / 4 * Math.sin(twist) - row.number(names.indexOf("zhigh")) / radius);
        }
        Row blades = labelled(rows, "blades:");
        return columns.table(
                OptionalDouble.of(radius * INCH),
                columns.blades(blades.line(), value(rows, blades)),
                sections(rows, radius));
    }

    private static List<BladeTable.Section> sections(Rows rows, double radius) {
        List<BladeTable.Section> sections = new ArrayList<>();
        for (Row row : rows.all()) {
            if (row.words().size() > 2 && row.words().get(0).matches("(?i)airfoil\\d:")) {
                String name = row.words().get(2);
                // The files say that APC12 is equivalent to NACA 4412.
                sections.add(new BladeTable.Section(
                        value(rows, row) / radius, name.equalsIgnoreCase("APC12") ? "naca4412" : name, Map.of()));
            }
        }
        return sections;
    }

    private static Row labelled(Rows rows, String label) {
        return rows.all().stream()
                .filter(row -> row.words().size() > 1 && row.words().get(0).equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> rows.source()
                        .fault(
                                0,
                                "The file has no line '" + label.toUpperCase(Locale.ROOT) + "'.",
                                "Check that it was copied whole."));
    }

    private static double value(Rows rows, Row row) {
        double value = Numbers.parse(row.words().get(1).replace(',', '.'));
        if (Double.isNaN(value)) {
            throw rows.source()
                    .fault(row.line(), Source.quote(row.words().get(1)) + " is not a number.", "Correct it.");
        }
        return value;
    }
}
