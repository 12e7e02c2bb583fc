package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.numerics.loads.SectionCuts;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.panel.core.influence.CurvedPanel;
import org.kutta.panel.core.influence.Gauss;

/** Reports the flow over the walls, and their loads. */
final class WallReport {
    static final Quantity MACH_MAX = Quantity.of("MachMax", "", "Greatest Mach number on a wall");
    static final Quantity REFERENCE_SPEED = Quantity.of(
            "referenceSpeed",
            "m/s",
            "What velocities and Cp are relative to: the flight speed, or at rest the fastest mass flow's");

    private static final Gauss RULE = Gauss.of(2);
    private static final List<PolygonMesh.Column> COLUMNS = List.of(
            new PolygonMesh.Column(Quantity.CP, 1),
            new PolygonMesh.Column(Columns.MACH, 1),
            new PolygonMesh.Column(
                    new Quantity("velocity", "", Quantity.Frame.VEHICLE, "Velocity over the reference speed"), 3));

    private final Operation operation;
    private final Surface surface;
    private final Problem problem;
    private final List<Operation.Point> flows;
    private final Load[] loads;

    /** The load of a unit suction on each tile. */
    private record UnitLoads(List<Load> loads) {}

    WallReport(Operation operation, List<Operation.Point> flows, Problem problem, RunContext run) {
        this.operation = operation;
        this.flows = flows;
        this.problem = problem;
        surface = operation.model.surface;
        List<Load> units = run.shared(
                        surface,
                        UnitLoads.class,
                        () -> new UnitLoads(
                                surface.tiles.stream().map(WallReport::unitLoad).toList()))
                .loads();
        loads = new Load[flows.size()];
        Arrays.setAll(
                loads,
                k -> new Load(
                        units.get(k).force().times(-flows.get(k).cp()),
                        units.get(k).moment().times(-flows.get(k).cp())));
    }

    private static Load unitLoad(Surface.Tile tile) {
        Load load = Load.ZERO;
        for (int g = 0; g < 4; g++) {
            load = load.plus(Load.at(
                    tile.panel().point(RULE.abscissa(g % 2), RULE.abscissa(g / 2)),
                    tile.panel().area(RULE.abscissa(g % 2), RULE.abscissa(g / 2))));
        }
        return load;
    }

    void addTo(Result.Builder result) {
        addLoads(result);
        addStrips(result);
        addMesh(result);
        addMeridians(result);
        addPeaks(result);
    }

    private void addLoads(Result.Builder result) {
        Map<ComponentLoads.Surface, Load> bySurface = new LinkedHashMap<>();
        for (Network wall : surface.walls) {
            Load load = sum(surface.tile(wall, 0, 0), wall.grid().panels());
            bySurface.merge(
                    new ComponentLoads.Surface(wall.part(), wall.surface(), wall.loaded()),
                    surface.mirrored ? load.plus(load.mirrored()) : load,
                    Load::plus);
        }
        List<Double> coefficients = Coefficients.of(
                        ComponentLoads.total(bySurface), problem.flow(), problem.reference())
                .values();
        for (int k = 0; k < coefficients.size(); k++) {
            result.value(Coefficients.QUANTITIES.get(k), coefficients.get(k));
        }
        result.table(ComponentLoads.bySurface(bySurface, problem));
    }

    private Load sum(int first, int count) {
        return Arrays.stream(loads, first, first + count).reduce(Load.ZERO, Load::plus);
    }

    private void addStrips(Result.Builder result) {
        List<Quantity> columns = new ArrayList<>(List.of(
                SpanTables.PART,
                Columns.X,
                Columns.Y,
                Columns.Z,
                Quantity.of("circulation", "m", "Over the reference speed")));
        columns.addAll(Coefficients.QUANTITIES);
        Table.Builder table = Table.builder("strips", "Lifting strips, by their trailing edges", columns);
        Circulation circulation = operation.model.circulation;
        for (int k = 0; k < circulation.strips.size(); k++) {
            Strip strip = circulation.strips.get(k);
            int first = surface.tile(strip.wall(), 0, strip.column());
            Vec3 edge = surface.panel(first).point(0, -1);
            // The sign is that of lift on the side where the strip's first panels lie.
            double own = -circulation.own(k).evaluate(operation.combination.amounts) / operation.reference;
            List<Object> row = new ArrayList<>(List.of(strip.wall().part(), edge.x(), edge.y(), edge.z(), own));
            row.addAll(Coefficients.of(sum(first, strip.rows()), problem.flow(), problem.reference())
                    .values());
            table.row(row.toArray());
        }
        if (!circulation.strips.isEmpty()) {
            result.table(table.build());
        }
    }

    private void addMesh(Result.Builder result) {
        PolygonMesh mesh = new PolygonMesh();
        List<SectionCuts.Facet> facets = new ArrayList<>();
        for (int k = 0; k < flows.size(); k++) {
            Operation.Point flow = flows.get(k);
            List<Vec3> corners = surface.panel(k).corners();
            Vec3 velocity = flow.velocity();
            mesh.add(corners, flow.cp(), flow.mach(), velocity.x(), velocity.y(), velocity.z());
            facets.add(new SectionCuts.Facet(surface.tiles.get(k).wall().part(), corners, flow.cp()));
            if (surface.mirrored) {
                List<Vec3> image = List.of(
                        corners.get(3).mirrored(),
                        corners.get(2).mirrored(),
                        corners.get(1).mirrored(),
                        corners.get(0).mirrored());
                mesh.add(image, flow.cp(), flow.mach(), velocity.x(), -velocity.y(), velocity.z());
            }
        }
        mesh.addTo(result, "surface", FieldMesh.Kind.SURFACE, COLUMNS);
        PolygonMesh wakes = new PolygonMesh();
        for (List<CurvedPanel> wake : operation.model.wakes) {
            for (CurvedPanel panel : wake) {
                wakes.add(panel.corners());
                if (surface.mirrored) {
                    wakes.add(panel.corners().stream().map(Vec3::mirrored).toList());
                }
            }
        }
        wakes.addTo(result, "wake", FieldMesh.Kind.WAKE, List.of());
        boolean hasSections = problem.geometry().parts().stream()
                .anyMatch(part -> part.type().equals("wing") || part.type().equals("nacelle"));
        if (hasSections || problem.options().has(SpanTables.SECTIONS.name())) {
            SpanTables tables = new SpanTables(problem);
            new SectionCuts(problem, facets, surface.mirrored).addTo(tables);
            tables.addTo(result);
        }
    }

    /** Lists the strips of each ring, or part of one, that lie nearest to its top, its sides and its bottom. */
    private void addMeridians(Result.Builder result) {
        List<Passage> passages = operation.survey.passages;
        if (passages.isEmpty()) {
            return;
        }
        Table.Builder table = Table.builder(
                        "meridians",
                        "Flow along meridians",
                        Columns.labelled("meridian", "Component, and angle from the top towards starboard"))
                .plot(new Table.Plot("Pressures along meridians", "x", "Cp", "meridian", true));
        List<Network> columns = surface.walls.stream()
                .filter(wall -> Walls.wraps(wall.grid()) && !isWing(wall))
                .toList();
        for (List<Network> walls : columns.stream()
                .collect(Collectors.groupingBy(Network::part, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<int[]> strips = walls.stream()
                    .flatMap(wall -> IntStream.range(1, wall.grid().columns())
                            .mapToObj(column -> IntStream.range(0, wall.grid().rows() - 1)
                                    .map(row -> surface.tile(wall, row, column - 1))
                                    .toArray()))
                    .toList();
            DoubleStream.of(1, 90.5, 179, 269.5)
                    .limit(surface.mirrored ? 3 : 4)
                    .mapToObj(wanted -> Collections.min(
                            strips, Comparator.comparingDouble(strip -> Math.abs(angle(strip[0]) - wanted))))
                    .distinct()
                    .forEach(strip -> Arrays.stream(strip)
                            .forEach(tile -> table.row(Columns.cells(
                                    walls.get(0).part() + " " + Math.round(angle(strip[0])) + " deg",
                                    surface.panel(tile).centre(),
                                    flows.get(tile)))));
        }
        result.table(table.build());
    }

    private boolean isWing(Network wall) {
        return wall.surface().equals("pylon")
                || problem.geometry()
                        .part(wall.part())
                        .filter(part -> part.type().equals("wing"))
                        .isPresent();
    }

    /** Returns a tile's angle about the nearest passage's axis, in degrees from 0 to 360. */
    private double angle(int tile) {
        Vec3 centre = surface.panel(tile).centre();
        Vec3 radial = operation.survey.passages.stream()
                .map(passage -> passage.ring().radial(centre))
                .min(Comparator.comparingDouble(Vec3::length))
                .orElseThrow();
        return (Math.toDegrees(Math.atan2(radial.y(), radial.z())) + 360) % 360;
    }

    /** Tiles beside a free edge are passed over: the speed there only reflects their size. */
    private void addPeaks(Result.Builder result) {
        int peak = -1;
        for (int k = 0; k < flows.size(); k++) {
            if ((peak < 0 || flows.get(k).cp() < flows.get(peak).cp()) && !surface.isAtSharpEdge(k)) {
                peak = k;
            }
        }
        Operation.Point flow = flows.get(Math.max(0, peak));
        result.value(Quantity.CP_MIN, flow.cp())
                .value(MACH_MAX, flow.mach())
                .value(REFERENCE_SPEED, operation.reference);
        if (flow.mach() > 1) {
            Surface.Tile tile = surface.tiles.get(Math.max(0, peak));
            result.diagnostic(Diagnostic.warning(
                            "The flow reaches Mach " + Diagnostic.number(flow.mach()) + " at "
                                    + tile.panel().centre() + ". The correction for compressibility has no shocks.",
                            "Distrust the speeds there, or use transonic.inlet.")
                    .on(tile.wall().part()));
        }
    }
}
