package org.kutta.panel.inlet;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.numerics.loads.SectionCuts;

/** Reports the flow through sections and passages, and at points off the surface. */
final class DuctReport {
    static final Quantity MASS_FLOW = Quantity.of("massFlow", "kg/s", "Greatest flow through a section or a passage");
    static final Quantity MASS_IMBALANCE =
            Quantity.of("massImbalance", "", "Greatest error of the mass flow at a station of a duct that has one set");
    static final Quantity CHOKED = Quantity.of(
            "choked", "", "1 if a section or station is asked for more flow than it can pass, and otherwise 0");

    /** Beyond this imbalance the walls leak too much for the duct's speeds to be trusted. */
    private static final double LEAKING = 0.03;

    private static final List<Quantity> OF_SECTION = List.of(
            Columns.X,
            Quantity.of("area", "m2", "Area of the flow, with any image's"),
            Quantity.of("massFlow", "kg/s", "Mass flow"),
            Quantity.of("correctedFlow", "kg/s", "The same at the standard sea-level total pressure and temperature"),
            Quantity.of("speed", "", "Mean speed, over the reference speed"),
            Columns.MACH,
            Quantity.of("choked", "", "Whether it is asked for more flow than it can pass"));

    private final Operation operation;
    private final Survey survey;
    private final Gas gas;
    private final Result.Builder result;
    private double massFlow;
    private final Set<String> choked = new LinkedHashSet<>();

    DuctReport(Operation operation, Result.Builder result) {
        this.operation = operation;
        this.result = result;
        survey = operation.survey;
        gas = operation.gas;
    }

    void add() {
        addSections();
        addStations();
        addPoints();
        addVectors();
        result.value(MASS_FLOW, massFlow).value(CHOKED, choked.isEmpty() ? 0 : 1);
        if (!choked.isEmpty()) {
            result.diagnostic(Diagnostic.warning(
                    "The flow is choked in " + String.join(" and ", choked)
                            + ": no subsonic flow passes that much. The speeds there are not physical.",
                    "Lower the mass flow, or widen the throat."));
        }
    }

    private static Table.Builder sectionTable(String name, String title, String label) {
        return Table.builder(
                name,
                title,
                Stream.concat(Stream.of(Quantity.of(label, "", "Its name")), OF_SECTION.stream())
                        .toList());
    }

    private void addRow(Table.Builder table, String name, FluxSection section, int copies, double mean) {
        double flow = mean * copies * section.area() * gas.totalDensity();
        double speed = gas.actual(mean);
        boolean chokes = Math.abs(mean) > gas.choking() * (1 + 1e-9);
        double x = section.points().stream().mapToDouble(Vec3::x).average().orElseThrow();
        table.row(
                name,
                x,
                copies * section.area(),
                flow,
                flow * gas.toStandardDay(),
                speed / operation.reference,
                gas.compressible ? gas.mach(Math.abs(speed)) : 0,
                chokes ? "yes" : "no");
        massFlow = Math.max(massFlow, flow);
        if (chokes) {
            choked.add("'" + name + "'");
        }
    }

    private void addSections() {
        Table.Builder table = sectionTable("flux-sections", "Flow through sections", "section");
        Table.Builder points = Table.builder(
                "section-points", "Flow at the sections' points", Columns.labelled("section", "Its name"));
        for (Survey.Named named : survey.sections) {
            addRow(
                    table,
                    named.name(),
                    named.section(),
                    named.copies(),
                    operation.combination.of(
                            Survey.means(named.section(), named.sample().basis(), 0)));
            List<Operation.Point> flows = operation.at(named.sample());
            for (int k = 0; k < flows.size(); k++) {
                points.row(Columns.cells(named.name(), named.sample().places().get(k), flows.get(k)));
            }
        }
        if (!survey.sections.isEmpty()) {
            result.table(table.build()).table(points.build());
        }
    }

    /** The flow is the same at every station of a passage, so its changes show how much the panels leak. */
    private void addStations() {
        Table.Builder table = sectionTable("stations", "Flow along the passages", "passage")
                .plot(new Table.Plot("Mean speed along the passages", "x", "speed", "passage", false));
        double worst = 0;
        for (int k = 0; k < survey.passages.size(); k++) {
            Passage passage = survey.passages.get(k);
            String name = passage.pump() < 0
                    ? passage.ring().key() + (passage.ring().axis().y() < 0 ? ", port" : "")
                    : survey.sections.get(passage.pump()).name();
            for (int station = 0; station < passage.stations().size(); station++) {
                FluxSection section = passage.stations().get(station);
                double mean = operation.combination.of(survey.means.get(k).get(station));
                addRow(
                        table,
                        name,
                        section,
                        operation.model.surface.mirrored ? passage.ring().copies() : 1,
                        mean);
                if (passage.pump() >= 0) {
                    double area = survey.sections.get(passage.pump()).section().area();
                    double wanted = operation.wanted[passage.pump()];
                    worst = Math.max(
                            worst,
                            Math.abs(mean * section.area() / area - wanted)
                                    / Math.max(wanted, 0.2 * gas.equivalent(operation.reference)));
                }
            }
        }
        if (!survey.passages.isEmpty()) {
            result.table(table.build());
        }
        result.value(MASS_IMBALANCE, worst);
        if (worst > LEAKING) {
            result.diagnostic(Diagnostic.warning(
                    "The mass flow varies by " + Diagnostic.number(100 * worst)
                            + "% along a duct; see the table 'stations'.",
                    "Unless air enters through a door there, the panels leak: use finer ones."));
        }
    }

    private void addPoints() {
        List<Vec3> places = survey.points.places();
        List<Operation.Point> flows = operation.at(survey.points);
        Table.Builder table = Table.builder(
                "field-points",
                "Flow at points off the surface",
                Columns.labelled("inside", "Whether the point is inside a wall, and so has no flow"));
        for (int k = 0; k < places.size(); k++) {
            Object[] cells = Columns.cells(survey.inside.get(k) ? "yes" : "no", places.get(k), flows.get(k));
            Arrays.fill(cells, survey.inside.get(k) ? 4 : cells.length, cells.length, "");
            table.row(cells);
        }
        if (!places.isEmpty()) {
            result.table(table.build());
        }
        if (!survey.inside.isEmpty()) {
            result.diagnostic(Diagnostic.warning(
                    survey.inside.cardinality() + " of the field points, the first "
                            + places.get(survey.inside.nextSetBit(0)) + ", lie inside a wall and have no values.",
                    "Move them clear of it."));
        }
    }

    /** Draws each vector as an arrow with one barb, and the walls' outline in the same plane. */
    private void addVectors() {
        List<Vec3> places = survey.vectors.places();
        if (places.isEmpty()) {
            return;
        }
        Table.Builder table = Table.builder(
                        "vectors",
                        "Velocity vectors",
                        List.of(Quantity.of("line", "", "A wall or a vector"), Columns.X, Columns.Y, Columns.Z))
                .plot(new Table.Plot("Velocity vectors", "x", "z", "line", false));
        List<Operation.Point> flows = operation.at(survey.vectors);
        double fast = flows.stream()
                .mapToDouble(flow -> flow.velocity().length())
                .sorted()
                .skip(flows.size() * 9L / 10)
                .findFirst()
                .orElseThrow();
        for (int k = 0; k < places.size(); k++) {
            Vec3 arrow = flows.get(k)
                    .velocity()
                    .times(0.9
                            * survey.vectorSpacing
                            / Math.max(fast, 0.5 * flows.get(k).velocity().length()));
            Vec3 tip = places.get(k).plus(arrow);
            Columns.addLine(
                    table,
                    "velocity",
                    List.of(places.get(k), tip, tip.plus(-0.3, arrow).plus(0.12, arrow.cross(Vec3.Y))));
        }
        Surface surface = operation.model.surface;
        double y =
                (surface.mirrored ? Math.abs(places.get(0).y()) : places.get(0).y()) + 1e-6 * surface.size;
        surface.tiles.forEach(tile -> SectionCuts.cut(tile.panel().corners(), Vec3.Y, y)
                .ifPresent(line -> Columns.addLine(table, "wall", List.of(line.from(), line.to()))));
        result.table(table.build());
    }
}
