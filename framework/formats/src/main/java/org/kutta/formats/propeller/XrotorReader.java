package org.kutta.formats.propeller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.BladeTable.Column;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Numbers;
import org.kutta.formats.text.Rows;
import org.kutta.formats.text.Rows.Row;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads the rotor files that XROTOR saves, in the labelled format of version 7 and the bare one before it. */
@Component(service = FormatReader.class)
public final class XrotorReader extends NamedReader<BladeTable> {
    private static final int MOST_STATIONS = 10_000;
    private static final int MOST_SECTIONS = 100;

    /** What the two formats have in common, apart from the stations. */
    private record Header(
            Row counts, Row fluid, Row size, double rake, double root, Row flags, List<BladeTable.Section> sections) {}

    public XrotorReader() {
        super("read.xrotor", BladeTable.class, "XROTOR rotor (.xrotor, .prop)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        String head = Text.head(content);
        if (head.lines().anyMatch(line -> isFlags(Fields.split(line, false)))) {
            return BY_CONTENT;
        }
        return Source.extension(file).equals("xrotor") || head.startsWith("xrotor") ? BY_NAME : NO;
    }

    private static boolean isFlags(List<String> words) {
        return words.size() == 3 && words.stream().allMatch(word -> word.matches("(?i)[tf]"));
    }

    @Override
    public BladeTable read(Path file, byte[] content, ReadContext context) {
        Rows rows = new Rows(file, content, context);
        List<Row> lines = rows.all().stream()
                .filter(row -> !row.words().isEmpty())
                .dropWhile(row -> row.numbers().size() < Math.max(2, row.words().size()))
                .toList();
        boolean bare =
                rows.require(lines, 0, 2, "the first line of numbers").numbers().size() == 2;
        Header header = bare ? bareHeader(rows, lines) : header(rows, lines);
        Source source = rows.source();
        if (!isFlags(header.flags().words())) {
            throw source.fault(header.flags().line(), "Three flags, T or F, belong here.", "Check the lines above.");
        }
        if (header.flags().words().get(1).equalsIgnoreCase("t")) {
            source.warn(
                    header.flags().line(),
                    "The rotor is ducted, but only its blades are read.",
                    "Expect the thrust of an open rotor.");
        }
        source.note(
                header.fluid().line(),
                "The file's fluid (" + Diagnostic.number(header.fluid().number(0))
                        + " kg/m3), speed and rpm are not used; the case gives them.");
        int first = lines.indexOf(bare ? header.flags() : header.counts()) + 1;
        List<Row> stations = new ArrayList<>();
        for (int i = 0; i < whole(source, header.counts(), 2, MOST_STATIONS); i++) {
            stations.add(rows.require(lines, first + i, 3, "station " + (i + 1)));
        }
        stations.stream()
                .filter(row -> row.isData(4) && row.number(3) != 0)
                .findFirst()
                .ifPresent(row -> source.warn(
                        row.line(),
                        "The nacelle's velocities (Ubody) are not used.",
                        "Give them as the method's inflow table."));
        Columns columns = columns(source, stations, header, bare ? 180 / Math.PI : 1);
        return columns.table(
                OptionalDouble.of(
                        columns.tipRadius(header.size().line(), header.size().number(0))),
                columns.blades(header.counts().line(), header.counts().number(1)),
                header.sections());
    }

    /** The stations are the middles of XROTOR's strips, so the root and tip are extrapolated from them. */
    private static Columns columns(Source source, List<Row> stations, Header header, double toDegrees) {
        List<Row> all = new ArrayList<>(stations);
        int last = stations.size() - 1;
        if (stations.get(last).number(0) < 1) {
            all.add(extrapolated(stations.get(last - 1), stations.get(last), 1));
        }
        if (header.root() >= 0 && header.root() < stations.get(0).number(0)) {
            all.add(0, extrapolated(stations.get(1), stations.get(0), header.root()));
        }
        Columns columns = new Columns(source);
        for (Row row : all) {
            columns.station(row.line(), row.number(0), row.number(1), row.number(2) * toDegrees)
                    .with(Column.RAKE, row.number(0) * Math.tan(header.rake()));
        }
        return columns;
    }

    private static Row extrapolated(Row inner, Row end, double radius) {
        double step = end.number(0) - inner.number(0);
        double t = step == 0 ? 0 : Math.min(1, (radius - end.number(0)) / step);
        double chord = Math.max(0, end.number(1) + t * (end.number(1) - inner.number(1)));
        return new Row(
                end.line(),
                "",
                List.of(),
                List.of(radius, chord, end.number(2) + t * (end.number(2) - inner.number(2))));
    }

    private static Header header(Rows rows, List<Row> lines) {
        Row size = rows.require(lines, 1, 3, "Rad, Vel and Adv");
        Row hub = rows.require(lines, 2, 2, "XI0 and XIW");
        int count = whole(rows.source(), rows.require(lines, 3, 1, "Naero"), 1, MOST_SECTIONS);
        List<BladeTable.Section> sections = new ArrayList<>();
        int next = 4;
        for (int i = 0; i < count; i++, next += 5) {
            double radius = rows.require(lines, next, 1, "Xisection").number(0);
            Row lift = rows.require(lines, next + 1, 4, "A0deg, dCLdA, CLmax and CLmin");
            Row stall = rows.require(lines, next + 2, 3, "dCLdAstall, dCLstall and Cmconst");
            Map<String, Double> constants = constants(rows, lines, lift, Math.toRadians(lift.number(0)), next + 3);
            constants.put("stallSlope", stall.number(0));
            constants.put("cm", stall.number(2));
            if (stall.isData(4)) {
                constants.put("criticalMach", stall.number(3));
            }
            sections.add(new BladeTable.Section(radius, "", constants));
        }
        Row counts = rows.require(lines, next + 1, 2, "II and Nblds");
        return new Header(
                counts,
                lines.get(0),
                size,
                size.isData(4) ? size.number(3) : 0,
                hub.number(0),
                lines.get(next),
                sections);
    }

    private static Header bareHeader(Rows rows, List<Row> lines) {
        Row fluid = rows.require(lines, 1, 3, "the fluid");
        Row size = rows.require(lines, 2, 3, "the radius, speed and advance ratio");
        Row hub = rows.require(lines, 3, 2, "the hub radii");
        Row lift = rows.require(lines, 4, 4, "the lift constants");
        Map<String, Double> constants = constants(rows, lines, lift, lift.number(0), 5);
        rows.require(lines, 8, 3, "the stations");
        return new Header(
                lines.get(0),
                fluid,
                size,
                0,
                hub.number(0),
                lines.get(7),
                List.of(new BladeTable.Section(0, "", constants)));
    }

    private static Map<String, Double> constants(
            Rows rows, List<Row> lines, Row lift, double zeroLiftAngle, int dragLine) {
        Row drag = rows.require(lines, dragLine, 3, "CDmin, CLCDmin and dCDdCL^2");
        Row scale = rows.require(lines, dragLine + 1, 2, "REref and REexp");
        return new HashMap<>(Map.of(
                "zeroLiftAngle", zeroLiftAngle,
                "liftSlope", lift.number(1),
                "clMax", lift.number(2),
                "clMin", lift.number(3),
                "cdMin", drag.number(0),
                "clAtCdMin", drag.number(1),
                "dragRiseAbove", drag.number(2),
                "dragRiseBelow", drag.number(2),
                "reynolds", scale.number(0),
                "reynoldsExponent", scale.number(1)));
    }

    private static int whole(Source source, Row row, int least, int most) {
        if (!Numbers.isWhole(row.number(0), least, most)) {
            throw source.fault(
                    row.line(),
                    Diagnostic.number(row.number(0)) + " cannot be a count.",
                    "Give a whole number from " + least + " to " + most + ".");
        }
        return (int) row.number(0);
    }
}
