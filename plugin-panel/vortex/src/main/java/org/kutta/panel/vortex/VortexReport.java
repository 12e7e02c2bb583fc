package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.panel.core.field.FieldWriter;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.report.SurfaceFields;

/** Puts a solved model's loads, pressures and sheets into a result. */
final class VortexReport {
    static final Quantity CN = new Quantity("CN", "", Quantity.Frame.VEHICLE, "Normal force coefficient, along z");
    static final Quantity CN_UPPER =
            new Quantity("CNupper", "", Quantity.Frame.VEHICLE, "The part of CN that acts on the wing's upper side");

    private static final Quantity DOUBLET =
            Quantity.of("doublet", "m", "Jump in potential across the surface, over the flight speed");
    private static final List<PolygonMesh.Column> COLUMNS = List.of(
            new PolygonMesh.Column(Quantity.CP, 1),
            new PolygonMesh.Column(SurfaceFields.CP_BACK, 1),
            new PolygonMesh.Column(
                    new Quantity("velocity", "", Quantity.Frame.VEHICLE, "Velocity over the flight speed"), 3),
            new PolygonMesh.Column(DOUBLET, 1));

    /** A core's circulation is constant over so many pieces of each segment, in the field that other steps sample. */
    private static final int CORE_PIECES = 4;

    private final State state;
    private final Shape shape;
    private final Model model;
    private final Problem problem;
    private final Pressures pressures;

    /** A cell as part of the vehicle: to starboard, or mirrored to port. */
    private record Placed(Cell cell, boolean port) {
        Vec3 place(Vec3 vector) {
            return port ? vector.mirrored() : vector;
        }

        List<Vec3> polygon(Panel panel) {
            List<Vec3> corners =
                    new ArrayList<>(panel.corners().stream().map(this::place).toList());
            if (port) {
                Collections.reverse(corners);
            }
            return corners;
        }
    }

    VortexReport(State state, Problem problem) {
        this.state = state;
        this.problem = problem;
        shape = state.shape;
        model = shape.model;
        pressures = new Pressures(state, problem.options());
    }

    private List<Placed> cells(Predicate<Cell> chosen) {
        return Stream.of(false, true)
                .flatMap(port -> model.sides.get(port ? model.sides.size() - 1 : 0).cells().stream()
                        .filter(chosen)
                        .map(cell -> new Placed(cell, port)))
                .toList();
    }

    /** Tells whether a cell is on the vehicle, and not on the dead air behind a base. */
    private boolean isSolid(Cell cell) {
        return cell.kind() == Cell.Kind.WING
                || (cell.kind() == Cell.Kind.BODY
                        && shape.physical(cell).point(0, 0).x()
                                < model.hull.orElseThrow().body().back());
    }

    private String part(Cell cell) {
        return cell.kind() == Cell.Kind.BODY ? model.hull.orElseThrow().body().part() : model.wingName;
    }

    void addTo(Result.Builder result) {
        addLoads(result);
        addSurface(result);
        addSheets(result);
        addSections(result);
        new CrossSections(state, pressures).addPressures(result);
        result.output(FlowField.PORT.name(), field());
    }

    private void addLoads(Result.Builder result) {
        Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>();
        double upper = 0;
        for (Placed placed : cells(this::isSolid)) {
            List<Load> sides = pressures.loads(placed.cell());
            Load sum = sides.get(0).plus(sides.get(1));
            loads.merge(
                    new ComponentLoads.Surface(part(placed.cell()), "skin", true),
                    placed.port() ? sum.mirrored() : sum,
                    Load::plus);
            upper += placed.cell().kind() == Cell.Kind.WING
                    ? sides.get(0).force().z()
                    : 0;
        }
        Load total = ComponentLoads.total(loads);
        List<Double> coefficients =
                Coefficients.of(total, problem.flow(), problem.reference()).values();
        for (int k = 0; k < coefficients.size(); k++) {
            result.value(Coefficients.QUANTITIES.get(k), coefficients.get(k));
        }
        result.value(CN, total.force().z() / problem.reference().area())
                .value(CN_UPPER, upper / problem.reference().area())
                .table(ComponentLoads.bySurface(loads, problem));
    }

    private void addCell(PolygonMesh mesh, Placed placed) {
        Pressures.Sides flow = pressures.at(placed.cell(), placed.cell().u(), 0);
        Vec3 velocity = placed.place(flow.upper());
        mesh.add(
                placed.polygon(shape.physical(placed.cell())),
                flow.upperCp(),
                flow.lowerCp(),
                velocity.x(),
                velocity.y(),
                velocity.z(),
                placed.cell().values(state.strengths)[4]);
    }

    private void addSurface(Result.Builder result) {
        PolygonMesh mesh = new PolygonMesh();
        double lowest = Double.POSITIVE_INFINITY;
        for (Placed placed : cells(this::isSolid)) {
            addCell(mesh, placed);
            Pressures.Sides flow = pressures.at(placed.cell(), 0, 0);
            lowest = Math.min(lowest, Math.min(flow.upperCp(), flow.lowerCp()));
        }
        mesh.addTo(result, "surface", FieldMesh.Kind.SURFACE, COLUMNS);
        result.value(Quantity.CP_MIN, lowest);
        double critical = pressures.gas().criticalCoefficient();
        if (lowest < critical) {
            result.diagnostic(Diagnostic.warning(
                    "The flow is locally supersonic: Cp reaches " + Diagnostic.number(lowest) + ", below the critical "
                            + Diagnostic.number(critical) + ". Linear theory has no shocks.",
                    "Distrust the pressures there, or lower the Mach number or the incidence."));
        }
    }

    private void addSections(Result.Builder result) {
        List<SectionCuts.Facet> facets = new ArrayList<>();
        for (Placed placed : cells(this::isSolid)) {
            Pressures.Sides flow = pressures.at(placed.cell(), 0, 0);
            List<Vec3> corners = placed.polygon(shape.physical(placed.cell()));
            facets.add(new SectionCuts.Facet(part(placed.cell()), corners, flow.upperCp()));
            if (placed.cell().kind() == Cell.Kind.WING) {
                facets.add(new SectionCuts.Facet(
                        model.wingName,
                        List.of(corners.get(3), corners.get(2), corners.get(1), corners.get(0)),
                        flow.lowerCp()));
            }
        }
        SpanTables tables = new SpanTables(problem);
        new SectionCuts(problem, facets, false).addTo(tables);
        tables.addTo(result);
    }

    /** The free sheets are a surface, so that the report draws them with the wing. The fed sheets go with the wakes. */
    void addSheets(Result.Builder result) {
        PolygonMesh sheets = new PolygonMesh();
        cells(cell -> cell.kind() == Cell.Kind.FREE_SHEET && cell.probes() > 0)
                .forEach(placed -> addCell(sheets, placed));
        sheets.addTo(result, "free-sheets", FieldMesh.Kind.SURFACE, COLUMNS);
        PolygonMesh wakes = new PolygonMesh();
        for (Placed placed : cells(cell -> cell.kind() == Cell.Kind.NEAR_WAKE
                || cell.kind() == Cell.Kind.FED_SHEET
                || (cell.kind() == Cell.Kind.FREE_SHEET && cell.probes() == 0))) {
            wakes.add(
                    placed.polygon(shape.physical(placed.cell())), placed.cell().values(state.strengths)[4]);
        }
        wakes.addTo(result, "wake", FieldMesh.Kind.WAKE, List.of(new PolygonMesh.Column(DOUBLET, 1)));
        if (model.counts.separated()) {
            new CrossSections(state, pressures).addSheets(result);
        }
    }

    private FlowField field() {
        FieldWriter writer = new FieldWriter(shape.rule(0), new Onset(shape.stream(0), Vec3.ZERO), Optional.empty());
        for (Placed placed : cells(cell -> true)) {
            Panel panel = shape.panel(placed.cell());
            double[] values = placed.cell().values(state.strengths);
            writer.addPanel(
                    panel, placed.port(), Arrays.copyOf(values, 9), Arrays.copyOfRange(values, 9, values.length));
            for (int k = 0; k < CORE_PIECES && placed.cell().kind() == Cell.Kind.FED_SHEET; k++) {
                double from = 2.0 * k / CORE_PIECES - 1;
                double to = from + 2.0 / CORE_PIECES;
                double circulation =
                        State.dot(panel.sample(0.5 * (from + to), 1).value(), values);
                writer.addVortex(
                        placed.place(panel.point(from, 1)),
                        placed.place(panel.point(to, 1)),
                        placed.port() ? -circulation : circulation,
                        0.1 * panel.point(to, 1).distance(panel.point(to, -1)));
            }
        }
        return writer.build();
    }
}
