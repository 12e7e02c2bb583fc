package org.kutta.formats.propeller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.rotor.Polar;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Rows;
import org.kutta.formats.text.Rows.Row;
import org.kutta.formats.text.Source;
import org.osgi.service.component.annotations.Component;

/**
 * Reads polars: tables of angle, lift, drag and perhaps moment, each under lines that give its Reynolds and Mach numbers.
 * That covers XFOIL, XFLR5, AeroDyn 13 to 15, CCBlade and spreadsheets. A file with no such table gives no polars.
 */
@Component(service = FormatReader.class)
public final class PolarReader extends NamedReader<Polar.Set> {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)(?:[ \\t;,\"]*[ed][ \\t;,\"]*([-+]?\\d+))?";
    private static final String EQUALS = "[ \\t;,\"]*[=:][ \\t;,\"]*";
    private static final Pattern REYNOLDS = Pattern.compile("\\b(?:re|reynolds(?: number)?)" + EQUALS + NUMBER);
    private static final Pattern MACH = Pattern.compile("\\bmach(?: number)?" + EQUALS + NUMBER);
    /** XFLR5 names a polar like T1_Re0.100_M0.00_N9.0, and QBlade keeps the name. */
    private static final Pattern POLAR_NAME = Pattern.compile("_re(\\d+[.,]\\d+)_m(\\d[.,]\\d+)");

    private static final List<String> NAMES =
            List.of("alpha|alfa|aoa|α|angle|alpha_.*", "c_?l", "c_?d", "c_?m(_?c/4)?");
    private static final int LEAST_ROWS = 3;
    /** Lift rises by about 0.1 a degree or 6 a radian, so a slope above this means radians. */
    private static final double RADIAN_SLOPE = 0.5;

    public PolarReader() {
        super("read.polar", Polar.Set.class, "polars (XFOIL, XFLR5, AeroDyn, CCBlade, CSV)");
    }

    @Override
    public Polar.Set read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        List<Polar> polars = new ArrayList<>();
        int from = 0;
        for (int start = rows.nextTable(0, 3); start < rows.all().size(); start = rows.nextTable(from, 3)) {
            List<Row> table = rows.table(start);
            List<Row> above = rows.all().subList(from, start);
            double[] conditions = conditions(rows, above, table);
            Polar polar = new Polar(rows.source().stem(), conditions[0], conditions[1], entries(rows, start, table));
            if (!polars.isEmpty() && polar.reynolds() == 0) {
                throw rows.source()
                        .fault(
                                above.get(0).line(),
                                "Text interrupts the table, or a further table has no Reynolds number.",
                                "Remove the line, or add one such as Re = 200000.");
            }
            polars.add(polar);
            from = rows.after(table);
        }
        for (Row row : rows.all()) {
            boolean counts = row.text().toLowerCase(Locale.ROOT).matches(".*(number of airfoil tables|numtabs).*");
            if (counts && row.isData(1) && row.number(0) != polars.size()) {
                throw rows.source()
                        .fault(
                                row.line(),
                                "The file announces " + Diagnostic.number(row.number(0)) + " tables, but "
                                        + polars.size() + " follow.",
                                "Give each table below the last, under its own Reynolds number.");
            }
        }
        return new Polar.Set(polars);
    }

    /** Returns the Reynolds and Mach numbers that the lines above a table give, or zeros. */
    private static double[] conditions(Rows rows, List<Row> above, List<Row> table) {
        double[] found = new double[2];
        List<Double> bare = new ArrayList<>();
        for (Row row : above) {
            String text = row.text().toLowerCase(Locale.ROOT);
            Matcher name = POLAR_NAME.matcher(text);
            if (name.find()) {
                found[0] = 1e6 * decimal(name.group(1));
                found[1] = decimal(name.group(2));
            }
            assigned(REYNOLDS, text).ifPresent(value -> found[0] = value);
            assigned(MACH, text).ifPresent(value -> found[1] = value);
            if (row.numbers().size() == 1
                    && row.number(0) > 0
                    && text.matches(".*reynolds.*million.*|\\W*[\\d.,e+]+\\W+re\\b.*")) {
                found[0] = 1e6 * row.number(0);
            } else if (row.numbers().size() == 1 && row.words().size() == 1) {
                bare.add(row.number(0));
            }
            if (text.matches(".*reynolds\\W+number\\W+~.*")) {
                rows.source()
                        .warn(
                                row.line(),
                                "The polar's Reynolds number varies with lift, but is taken as fixed.",
                                "Use a polar of type 1.");
            }
        }
        if (bare.size() == 2 && found[0] == 0) {
            found[0] = bare.get(0); // CCBlade gives the two numbers on lines of their own
            found[1] = bare.get(1);
        }
        if (!(found[0] >= 0 && found[0] < 1e10 && found[1] >= 0 && found[1] < 5)) {
            throw rows.source()
                    .fault(
                            table.get(0).line(),
                            "The table's Reynolds number " + Diagnostic.number(found[0]) + " or Mach number "
                                    + Diagnostic.number(found[1]) + " is impossible.",
                            "Correct the lines above it.");
        }
        return found;
    }

    private static OptionalDouble assigned(Pattern pattern, String text) {
        Matcher match = pattern.matcher(text);
        if (!match.find()) {
            return OptionalDouble.empty();
        }
        // A comma before exactly three digits and no exponent groups thousands, as in Re = 200,000.
        Matcher grouped = Pattern.compile("[1-9]\\d{0,2}([,.]000|,\\d{3})+(?![\\d.]|\\W*[ed]\\W*\\d)")
                .matcher(text);
        if (pattern.equals(REYNOLDS)
                && grouped.region(match.start(1), text.length()).lookingAt()) {
            return OptionalDouble.of(decimal(grouped.group().replaceAll("\\D", "")));
        }
        return OptionalDouble.of(decimal(match.group(1) + (match.group(2) == null ? "" : "e" + match.group(2))));
    }

    private static double decimal(String text) {
        return Numbers.parse(text.replace(',', '.'));
    }

    private static List<Polar.Entry> entries(Rows rows, int start, List<Row> table) {
        Source source = rows.source();
        int[] places = places(rows, start, table.get(0));
        TreeMap<Double, Row> sorted = new TreeMap<>();
        for (Row row : table) {
            if (row.number(places[2]) < 0
                    || Math.abs(row.number(places[0])) > 180.01
                    || Math.abs(row.number(places[1])) > 20) {
                throw source.fault(
                        row.line(),
                        "The row's drag is negative, its lift above 20, or its angle beyond 180 degrees.",
                        "Check the order of the columns: alpha, cl, cd, cm.");
            }
            if (sorted.put(row.number(places[0]) + 0.0, row) != null) {
                source.note(row.line(), "An angle is given twice; its last row was kept.");
            }
        }
        if (sorted.size() < LEAST_ROWS) {
            throw source.fault(
                    table.get(0).line(),
                    "The polar has fewer than three angles.",
                    "Give it from negative lift to stall.");
        }
        Comparator<Row> byLift = Comparator.comparingDouble(row -> row.number(places[1]));
        double range = Collections.max(table, byLift).number(places[1])
                - Collections.min(table, byLift).number(places[1]);
        double extent = sorted.lastKey() - sorted.firstKey();
        boolean radians = Math.max(-sorted.firstKey(), sorted.lastKey()) < 3.15
                && (extent > 6.2 || range / extent > RADIAN_SLOPE);
        if (radians) {
            source.note(table.get(0).line(), "The angles were read as radians.");
        }
        return sorted.values().stream()
                .map(row -> new Polar.Entry(
                        row.number(places[0]) * (radians ? 1 : Math.PI / 180),
                        row.number(places[1]),
                        row.number(places[2]),
                        places[3] < 0 ? 0 : row.number(places[3])))
                .toList();
    }

    /** Returns the columns of angle, lift, drag and moment; the last is −1 if there is none. */
    private static int[] places(Rows rows, int start, Row first) {
        int width = first.numbers().size();
        Optional<Row> heading = rows.headingWith(start, name -> NAMES.stream().anyMatch(name::matches));
        List<String> names = heading.map(Row::names).orElse(List.of());
        int[] places = NAMES.stream()
                .mapToInt(pattern -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).matches(pattern))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        if (IntStream.range(0, 3).allMatch(i -> places[i] >= 0)
                && Arrays.stream(places).allMatch(place -> place < width)) {
            return places;
        }
        if (places[3] >= 0 && (places[1] < 0 || places[2] < 0)) {
            throw rows.source()
                    .fault(first.line(), "The table has no column of cl, or none of cd.", "Give alpha, cl and cd.");
        }
        // XFOIL's columns, whose fourth is the pressure drag, are seven or more.
        return new int[] {0, 1, 2, width >= 7 ? 4 : width > 3 ? 3 : -1};
    }
}
