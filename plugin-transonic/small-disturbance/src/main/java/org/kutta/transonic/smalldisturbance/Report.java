package org.kutta.transonic.smalldisturbance;

import static org.kutta.transonic.smalldisturbance.SurfaceGrid.LOWER;
import static org.kutta.transonic.smalldisturbance.SurfaceGrid.UPPER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.LayerTable;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.SpanTables;

/** The loads of a converged field. Lift is the jump of the potential; drag comes from the wakes, the shocks and the layers. */
final class Report {
    static final Quantity WAVE = Quantity.wind("CDw", "Wave drag coefficient");
    static final Quantity VISCOUS = Quantity.wind("CDv", "Friction and form drag coefficient");
    static final Quantity THICKNESS =
            Quantity.of("thickness", "", "Least thickness ratio of the largest surface's sections");
    static final List<Quantity> VALUES =
            List.of(Quantity.CL, Quantity.CD, Quantity.CDI, WAVE, VISCOUS, Quantity.CM, Quantity.CP_MIN, THICKNESS);

    private static final double NOTED_SEPARATION = 0.1;

    private final Field field;
    private final Problem problem;
    private final Axis y;
    private final double[][] wave;
    private final double[][] viscous;
    private final SpanTables tables;
    private final Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>();
    private double induced;

    Report(Field field, Problem problem) {
        this.field = field;
        this.problem = problem;
        y = field.layout.y;
        wave = WaveDrag.of(field);
        viscous = new double[wave.length][y.size()];
        tables = new SpanTables(problem);
    }

    void addTo(Result.Builder result, Optional<Layers> layers, RunContext run) {
        layers.ifPresent(strips -> addLayers(strips, result));
        for (int s = 0; s < field.grids.size(); s++) {
            addSurface(s);
        }
        double friction = 0;
        if (field.layout.vehicle.fuselage().isPresent()) {
            Fuselage fuselage = field.layout.vehicle.fuselage().get();
            BodyFlow body = new BodyFlow(field, fuselage);
            friction = layers.isEmpty()
                    ? 0
                    : body.friction(BoundaryLayer.chosen(problem, run), LayerConditions.of(problem));
            loads.put(
                    skin(fuselage.part),
                    body.lift(problem.flow().liftDirection()).plus(drag(friction)));
            result.table(body.pressures());
        }
        double area = problem.reference().area();
        Coefficients total = Coefficients.of(ComponentLoads.total(loads), problem.flow(), problem.reference());
        result.value(Quantity.CL, total.lift())
                .value(Quantity.CD, total.drag())
                .value(Quantity.CDI, 2 * induced / area)
                .value(WAVE, 2 * sum(wave) / area);
        if (layers.isPresent()) {
            result.value(VISCOUS, (2 * sum(viscous) + friction) / area);
        }
        result.value(Quantity.CM, total.pitch());
        new SurfacePressures(field).addTo(result, tables);
        result.value(THICKNESS, thickness()).table(ComponentLoads.bySurface(loads, problem));
        tables.addTo(result);
    }

    private void addSurface(int s) {
        SurfaceGrid grid = field.grids.get(s);
        Planform planform = grid.surface.planform();
        List<SpanTables.Station> stations = new ArrayList<>();
        Load half = drag(Arrays.stream(wave[s]).sum());
        for (int j = grid.surface.first(); j < grid.surface.end(); j++) {
            double shed = ownCirculation(s, j);
            double vortexDrag = -shed * downwash(grid.surface.level(), j) * y.width(j);
            induced += vortexDrag;
            Load section = lift(grid, j).plus(drag((vortexDrag + viscous[s][j]) / y.width(j)));
            half = half.plus(
                    new Load(section.force().times(y.width(j)), section.moment().times(y.width(j))));
            Vec3 nose = planform.point(y.node(j), 0, 1);
            tables.addLoad(new SpanTables.Section(
                    planform.part, nose, planform.point(y.node(j), 1, 1), section.plus(drag(wave[s][j] / y.width(j)))));
            stations.add(new SpanTables.Station(nose, Vec3.Y, shed));
        }
        tables.addCirculation(planform.part, stations);
        loads.put(skin(planform.part), half.plus(half.mirrored()));
    }

    /** Returns a section's lift per unit span. Each step in the jump of the potential is a bound vortex. */
    private Load lift(SurfaceGrid grid, int j) {
        Load load = Load.ZERO;
        double before = arriving(field.grids.indexOf(grid), j);
        for (int c = 0; c < grid.cells(); c++) {
            double jump = grid.jump(c, j, field.alpha);
            Vec3 place = new Vec3(grid.block.rows[j].faces()[grid.nose + c], y.node(j), grid.surface.planform().height);
            load = load.plus(Load.at(place, problem.flow().liftDirection().times(2 * (jump - before))));
            before = jump;
        }
        return load;
    }

    private double ownCirculation(int s, int j) {
        return field.grids.get(s).circulation[j] - arriving(s, j);
    }

    /** Returns the jump of a wake that runs onto a surface. */
    private double arriving(int s, int j) {
        for (int ahead = s - 1; ahead >= 0; ahead--) {
            SurfaceGrid grid = field.grids.get(ahead);
            if (grid.surface.level() == field.grids.get(s).surface.level() && grid.surface.covers(j)) {
                return grid.circulation[j];
            }
        }
        return 0;
    }

    /** Returns φz in the Trefftz plane, on the face below a level. */
    private double downwash(int level, int j) {
        Block global = field.global;
        int i = global.nx - 2;
        int below = global.node(i, j, level - 1);
        double step = global.phi[below + 1] - global.phi[below];
        Cuts cuts = field.members.get(field.grids.size()).cuts();
        for (int s = 0; s < field.grids.size(); s++) {
            SurfaceGrid grid = field.grids.get(s);
            step -= grid.surface.level() == level && cuts.passes(s, i, j) ? grid.circulation[j] : 0;
        }
        return step * global.upward[below];
    }

    private void addLayers(Layers layers, Result.Builder result) {
        LayerTable table = new LayerTable();
        double worst = 0;
        for (Layers.Row row : layers.rows) {
            Planform planform = field.grids.get(row.surface).surface.planform();
            double chord = planform.chord(y.node(row.j));
            var layer = row.layer();
            viscous[row.surface][row.j] = layer.drag() * y.width(row.j);
            worst = Math.max(worst, layer.separatedFraction());
            table.add(planform.part, y.node(row.j), chord, layer);
        }
        result.table(table.build());
        if (worst > NOTED_SEPARATION) {
            result.diagnostic(Diagnostic.warning(
                    "The boundary layer is separated over " + Math.round(100 * worst) + "% of a strip.",
                    "Treat the loads as rough; the table boundary-layer says where."));
        }
    }

    private double thickness() {
        Planform main = field.layout.vehicle.main();
        SurfaceGrid grid = field.grids.get(field.layout.vehicle.planforms().indexOf(main));
        return IntStream.range(grid.surface.first(), grid.surface.end())
                .mapToDouble(j -> IntStream.range(0, grid.cells())
                                .mapToDouble(c -> grid.skin[UPPER][j][c].distance(grid.skin[LOWER][j][c]))
                                .max()
                                .orElseThrow()
                        / main.chord(y.node(j)))
                .min()
                .orElseThrow();
    }

    /** Drag acts through the reference point: its moment is of higher order than the theory. */
    private Load drag(double force) {
        return Load.at(problem.reference().point(), problem.flow().direction().times(force));
    }

    private static ComponentLoads.Surface skin(String part) {
        return new ComponentLoads.Surface(part, "skin", true);
    }

    private static double sum(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
    }
}
