package org.kutta.formats.propeller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.rotor.BladeTable;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Rows;
import org.kutta.formats.text.Rows.Row;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads QPROP's propeller file: blade count, section constants, scale factors and stations. */
@Component(service = FormatReader.class)
public final class QpropReader extends NamedReader<BladeTable> {
    /** The least count of numbers on each line before the stations. */
    private static final int[] WIDTHS = {1, 2, 2, 3, 2, 3, 3};

    private static final List<String> LINES = List.of(
            "the number of blades",
            "CL0 and CL_a",
            "CLmin and CLmax",
            "the drag constants",
            "REref and REexp",
            "the scale factors",
            "the offsets");
    /** A station may give all ten constants of its own section after its radius, chord and angle. */
    private static final int CONSTANTS = 10;

    public QpropReader() {
        super("read.qprop", BladeTable.class, "QPROP propeller (.def, .qprop)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        StringBuilder widths = new StringBuilder();
        for (String line : Text.head(content).lines().limit(100).toList()) {
            long count = Fields.split(line, true).stream()
                    .takeWhile(word -> word.matches("[-+]?[.,]?\\d[-+.,\\de]*"))
                    .count();
            widths.append(count > 0 ? Long.toString(Math.min(count, 9)) : "");
        }
        if (widths.toString().matches("[12]?[12]22[34]233[3-9].*")
                && !Text.head(content).contains("xrotor")) {
            return BY_CONTENT;
        }
        return List.of("def", "qprop").contains(Source.extension(file)) ? BY_NAME : NO;
    }

    @Override
    public BladeTable read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        List<Row> lines = afterName(
                rows.all().stream().filter(row -> !row.words().isEmpty()).toList());
        for (int i = 0; i < WIDTHS.length; i++) {
            rows.require(lines, i, WIDTHS[i], LINES.get(i));
        }
        List<Row> stations = new ArrayList<>();
        for (int i = WIDTHS.length;
                i < lines.size() && (stations.isEmpty() || lines.get(i).isData(1));
                i++) {
            stations.add(rows.require(lines, i, 3, "a station"));
        }
        rows.require(lines, WIDTHS.length, 3, "the stations");
        lines.stream().skip(WIDTHS.length + (long) stations.size()).forEach(row -> rows.refuseIfDamaged(row, 3));
        Row factors = lines.get(5);
        Row offsets = lines.get(6);
        ToDoubleBiFunction<Row, Integer> scaled = (row, i) -> row.number(i) * factors.number(i) + offsets.number(i);
        Columns columns = new Columns(rows.source());
        Row first = lines.get(0);
        double radius = columns.tipRadius(
                first.line(),
                first.isData(2)
                        ? first.number(1) * factors.number(0) + offsets.number(0)
                        : scaled.applyAsDouble(stations.get(stations.size() - 1), 0));
        List<Double> common = new ArrayList<>();
        lines.subList(1, 5).forEach(row -> common.addAll(row.numbers()));
        if (lines.get(3).numbers().size() == 3) {
            common.add(6, common.get(5)); // early files have one CD2 for both sides
        }
        if (common.size() != CONSTANTS) {
            throw rows.source()
                    .fault(lines.get(1).line(), "The section constants are not ten numbers.", "Start comments with !.");
        }
        boolean varies = stations.stream().anyMatch(row -> row.isData(4));
        List<BladeTable.Section> sections = new ArrayList<>();
        for (Row row : stations) {
            double place = scaled.applyAsDouble(row, 0) / radius;
            columns.station(row.line(), place, scaled.applyAsDouble(row, 1) / radius, scaled.applyAsDouble(row, 2));
            if (varies || sections.isEmpty()) {
                List<Double> own = new ArrayList<>(common);
                for (int i = 3; i < Math.min(row.numbers().size(), 3 + CONSTANTS); i++) {
                    own.set(i - 3, row.number(i));
                }
                sections.add(new BladeTable.Section(place, "", constants(own)));
            }
        }
        return columns.table(OptionalDouble.of(radius), columns.blades(first.line(), first.number(0)), sections);
    }

    /** Drops the name, which may itself begin with a number, and any title above it. */
    private static List<Row> afterName(List<Row> lines) {
        int start = 0;
        while (start < lines.size()
                && lines.get(start).numbers().size() < lines.get(start).words().size()) {
            start++;
        }
        return lines.subList(start, lines.size());
    }

    private static Map<String, Double> constants(List<Double> given) {
        return Map.of(
                "zeroLiftAngle", -given.get(0) / given.get(1),
                "liftSlope", given.get(1),
                "clMin", given.get(2),
                "clMax", given.get(3),
                "cdMin", given.get(4),
                "dragRiseAbove", given.get(5),
                "dragRiseBelow", given.get(6),
                "clAtCdMin", given.get(7),
                "reynolds", given.get(8),
                "reynoldsExponent", given.get(9));
    }
}
