package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.BoxMesh;
import org.kutta.geometry.cut.Octree;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.PlaneCuts;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Chunks;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.State;
import org.kutta.transonic.core.SurfaceCuts;
import org.kutta.transonic.core.WallFlow;

/** Puts a solved flow into a result. */
final class Report {
    /** With more facets than this the surface is drawn as its own panels, if those are many enough. */
    private static final int MOST_FACETS = 30_000;

    private static final int ENOUGH_PANELS = 3000;

    /** Beyond this Mach number ahead of a shock its entropy matters. A wing's edges may reach it over this share of the walls. */
    private static final double STRONG = 1.5;

    private static final double EDGES = 0.03;
    private static final Quantity ERROR = Quantity.of("errorIndicator", "", "What decides where cells are split");

    private final Analysis analysis;
    private final Problem problem;
    private final Model model;
    private final Equations equations;
    private final Velocities velocities;
    private final RunContext run;

    Report(Analysis analysis, RunContext run) {
        this.analysis = analysis;
        this.run = run;
        problem = analysis.problem;
        model = analysis.model;
        equations = analysis.newton().equations;
        velocities = new Velocities(analysis.newton());
    }

    void addTo(Result.Builder result) {
        List<Walls.Side> sides = equations.walls.sides;
        WallFlow.Facet[] facets = new WallFlow.Facet[sides.size()];
        Chunks.each(
                run,
                facets.length,
                (from, to) -> IntStream.range(from, to).forEach(n -> {
                    Walls.Side side = sides.get(n);
                    Walls.Face face = equations.walls.faceOf(n);
                    facets[n] = new WallFlow.Facet(
                            side.patch(), side.corners(), velocities.on(face, side.centre(), face.normal()));
                }));
        WallFlow walls = new WallFlow(problem, Arrays.asList(facets), model.skin.isHalf());
        WallFlow drawn = facets.length > MOST_FACETS ? byPanel(facets).orElse(walls) : walls;
        Map<ComponentLoads.Surface, Load> loads = walls.loads();
        new EngineFaces(equations, analysis.newton().x, facets).addTo(result, loads);
        // The extremes are those of what is drawn, which leaves out the least slivers.
        drawn.addLoads(result, loads);
        analysis.layers.ifPresent(layers -> layers.addTo(
                result,
                Coefficients.of(ComponentLoads.total(loads), problem.flow(), problem.reference())
                        .drag()));
        result.value(Keys.ELEMENTS, equations.elements.count);
        run.checkCancelled();
        walls.addSections(result, model.skin.strips(), equations.stations.means(analysis.newton().x));
        drawn.addMesh(result);
        warn(result, facets);
        warnOfSingularity(result, drawn);
        Settings options = problem.options();
        Bounds box = model.skin.bounds();
        if (options.has(SurfaceCuts.OPTION.name())) {
            SurfaceCuts.add(result, options.group(SurfaceCuts.OPTION.name()), walls, box.centre(), box.size(), run);
        }
        addField(result, options);
        Snapshot snapshot = analysis.snapshot();
        result.output(FlowField.PORT.name(), OctreeSampler.field(snapshot, model));
        if (options.flag(Keys.SAVE_RESTART)) {
            result.attachment(new Attachment("restart", "bin", snapshot.bytes()));
        }
    }

    private void warn(Result.Builder result, WallFlow.Facet[] facets) {
        double strong = 0;
        double all = 0;
        for (int n = 0; n < facets.length; n++) {
            double area = equations.walls.sides.get(n).area();
            all += area;
            strong += facets[n].state().mach() > STRONG * Math.max(1, model.flow.mach()) ? area : 0;
        }
        if (strong > EDGES * all && !model.isLinear) {
            result.diagnostic(Diagnostic.warning(
                    "The flow is far above the speed of sound on " + Math.round(100 * strong / all)
                            + "% of the walls. The shocks behind it are too strong for a potential flow.",
                    "Check the answer with an Euler method."));
        }
    }

    private void warnOfSingularity(Result.Builder result, WallFlow walls) {
        walls.facets().stream()
                .filter(facet -> facet.isWall() && model.flow.mach() > 0 && !model.isLinear)
                .filter(facet -> facet.state()
                                .gas()
                                .slowness(facet.state()
                                        .velocity()
                                        .dot(facet.state().velocity()))
                        == 0)
                .findFirst()
                .ifPresent(facet -> result.diagnostic(Diagnostic.warning(
                                "The speed is singular near " + facet.corners().get(0)
                                        + ", as at a sharp edge or where a wake meets a wall, so CpMin and MachMax are at their limits.",
                                "Read them from the surface away from that point.")
                        .on(facet.patch().part())));
    }

    /** Returns the surface's own panels, each with the mean speed and velocity of its wetted parts. */
    private Optional<WallFlow> byPanel(WallFlow.Facet[] facets) {
        Map<Integer, List<Integer>> parts = new TreeMap<>();
        List<Walls.Side> sides = equations.walls.sides;
        for (int n = 0; n < facets.length; n++) {
            int key = 2 * model.surface.label(sides.get(n).facet().triangle())
                    + (sides.get(n).isBack() ? 1 : 0);
            parts.computeIfAbsent(key, added -> new ArrayList<>()).add(n);
        }
        List<WallFlow.Facet> panels = new ArrayList<>();
        for (List<Integer> members : parts.values()) {
            Walls.Side first = sides.get(members.get(0));
            List<Vec3> corners = first.panel().corners();
            double area = members.stream().mapToDouble(n -> sides.get(n).area()).sum();
            if (area < 0.9 * Polygons.area(corners).length()) {
                members.forEach(n -> panels.add(facets[n]));
                continue;
            }
            Vec3 mean = members.stream()
                    .map(n -> facets[n].state().velocity().times(sides.get(n).area() / area))
                    .reduce(Vec3.ZERO, Vec3::plus);
            State state = new State(mean, facets[members.get(0)].state().gas());
            panels.add(new WallFlow.Facet(first.patch(), first.isBack() ? Polygons.reversed(corners) : corners, state));
        }
        return parts.size() < ENOUGH_PANELS
                ? Optional.empty()
                : Optional.of(new WallFlow(problem, panels, model.skin.isHalf()));
    }

    private void addField(Result.Builder result, Settings options) {
        if (options.has(PlaneCuts.OPTION.name())) {
            Bounds window =
                    model.skin.bounds().widened(0.3 * model.skin.bounds().size());
            new PlaneCuts(
                            window.low(),
                            window.high(),
                            State.COLUMNS,
                            point -> velocities.at(point).map(State::values))
                    .addTo(result, options.group(PlaneCuts.OPTION.name()), run);
        }
        if (options.has(Keys.POINTS)) {
            result.table(points(options.table(Keys.POINTS)));
        }
        if (options.flag(Keys.VTK)) {
            double[] errors = analysis.gridder.indicators(equations);
            List<PolygonMesh.Column> columns = new ArrayList<>(State.COLUMNS);
            columns.add(new PolygonMesh.Column(ERROR, 1));
            result.mesh(model.volume(equations.elements.cells, columns, (e, isImage) -> {
                State state = new State(
                        equations.flow.velocity(equations.elements.host[e]),
                        equations.zones.at(e).gas());
                return DoubleStream.concat(
                                Arrays.stream((isImage ? state.mirrored() : state).values()),
                                DoubleStream.of(errors[e]))
                        .toArray();
            }));
        }
    }

    /** A point in a solid has no values. */
    private Table points(double[][] rows) {
        List<Quantity> columns = new ArrayList<>();
        for (String axis : List.of("x", "y", "z")) {
            columns.add(new Quantity(axis, "m", Quantity.Frame.VEHICLE, "Position"));
        }
        for (String component : List.of("u", "v", "w")) {
            columns.add(new Quantity(component, "", Quantity.Frame.VEHICLE, "Velocity over the free stream's speed"));
        }
        columns.addAll(List.of(Quantity.CP, State.MACH, BoxMesh.SIZE));
        Table.Builder table = Table.builder("field-points", "Field points", columns);
        for (double[] row : rows) {
            velocities
                    .at(Vec3.at(row, 0))
                    .ifPresentOrElse(
                            state -> table.row(
                                    row[0],
                                    row[1],
                                    row[2],
                                    state.velocity().x(),
                                    state.velocity().y(),
                                    state.velocity().z(),
                                    state.cp(),
                                    state.mach(),
                                    size(Vec3.at(row, 0))),
                            () -> table.row(row[0], row[1], row[2], "", "", "", "", "", ""));
        }
        return table.build();
    }

    private double size(Vec3 point) {
        Octree tree = equations.elements.cells.tree();
        return tree.box(tree.find(model.skin.isHalf() && point.y() < 0 ? point.mirrored() : point))
                .size()
                .x();
    }
}
