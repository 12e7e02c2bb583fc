package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.numerics.loads.PolygonMesh;
import org.kutta.numerics.section.Contour;
import org.kutta.numerics.section.SectionFlow;
import org.kutta.numerics.section.SectionReport;
import org.kutta.viscous.core.WallLayer;

/** The values, tables and fields of the flow at one instant. */
final class Report {
    private static final Quantity PRESSURE_DRAG = Quantity.wind("CDp", "Pressure drag coefficient");
    private static final Quantity WALL_UNITS = Quantity.of("yPlusMax", "", "Greatest y+ of the first cells' centres");
    private static final Quantity PEAK = Quantity.of("MachMax", "", "Greatest Mach number in the field");
    static final List<Quantity> VALUES = Stream.concat(
                    SectionReport.VALUES.stream(), Stream.of(PRESSURE_DRAG, PEAK, WALL_UNITS))
            .toList();

    private static final double COARSE_WALL = 3;

    // The chords of one surface under reversed flow that are worth a note, and that mean stall.
    private static final double SEPARATED = 0.01;
    private static final double STALLED = 0.5;

    /** The field is shown within so many chords of the pivot. */
    private static final double SHOWN = 1.5;

    private final Setup setup;
    private final Iteration iteration;
    private final State flow;
    private final Mesh mesh;
    private final double chord;

    Report(Setup setup, Iteration iteration) {
        this.setup = setup;
        this.iteration = iteration;
        flow = iteration.flow;
        mesh = flow.mesh;
        chord = flow.metrics.chord;
    }

    /** Adds the surface's tables, in the airfoil's own axes, and the values. */
    void addSurface(Result.Builder result) {
        iteration.equations.refreshWall();
        Loads loads = Loads.of(iteration, setup.reference().point());
        int count = mesh.wallFaces();
        double[] transitions = iteration.turbulence.followLayers();
        double[] x = new double[count];
        double[] z = new double[count];
        double[] pressures = new double[count];
        List<StripLayer.Point> points = new ArrayList<>();
        double wallUnits = 0;
        for (int n = 0; n < count; n++) {
            int k = count - 1 - n;
            Vec3 middle = mesh.grid.middle(mesh.wake + k);
            Line line = iteration.turbulence.lines.get(k);

            x[n] = middle.x();
            z[n] = middle.z();
            pressures[n] = loads.pressures()[k];
            points.add(layer(line, n == 0 ? null : points.get(n - 1)));
            wallUnits =
                    Math.max(wallUnits, line.position(0) * line.frictionSpeed(0) * line.density(0) / line.viscosity(0));
        }
        boolean turbulent = setup.model().isTurbulent();
        StripLayer layer = new StripLayer(
                new double[0],
                new double[0],
                points,
                loads.drag() * chord,
                loads.friction() * chord,
                turbulent ? transitions[0] : 1,
                turbulent ? transitions[1] : 1,
                0);
        SectionFlow.Element element = new SectionFlow.Element(new Contour(x, z), pressures, Optional.of(layer));
        Result.Builder section = Result.builder();
        SectionReport.add(section, new SectionFlow(0, List.of(element), 0), List.of(setup.part()), setup.reference());
        Result shared = section.build(Status.CONVERGED);
        shared.values().values().forEach(value -> result.value(value.quantity(), value.value()));
        shared.tables().forEach(result::table);
        if (setup.motion().isSteady()) {
            Stream.of(true, false).flatMap(upper -> separation(upper).stream()).forEach(result::diagnostic);
        }
        addLoads(result, setup, load -> load.applyAsDouble(loads));
        result.value(
                        PEAK,
                        IntStream.range(0, mesh.cells)
                                .mapToDouble(flow::mach)
                                .max()
                                .orElseThrow())
                .value(WALL_UNITS, wallUnits);
        if (turbulent && wallUnits > COARSE_WALL) {
            result.diagnostic(Diagnostic.warning(
                    "The first cells reach y+ = " + Diagnostic.number(Math.rint(wallUnits))
                            + ", and friction needs about 1.",
                    "Use a finer resolution, or a grid with thinner cells on the wall."));
        }
    }

    /** Secondary eddies break up a separated region, so all the reversed flow on a surface is described together. */
    private Optional<Diagnostic> separation(boolean upper) {
        List<Line> reversed = iteration.turbulence.lines.stream()
                .filter(line -> line.isUpper == upper && line.isReversed(0))
                .toList();
        double length = reversed.stream().mapToDouble(Line::width).sum();
        if (length < SEPARATED) {
            return Optional.empty();
        }
        String cause = String.format(
                Locale.ROOT,
                "The flow is separated over %.0f%% of the chord on the %s surface, from x/c = %.2f.",
                100 * length,
                upper ? "upper" : "lower",
                reversed.stream().mapToDouble(line -> line.fraction).min().orElseThrow());
        String remedy =
                "The real flow probably sheds vortices. Treat the loads as rough, or follow it with options.hold.";
        return Optional.of(
                (length > STALLED ? Diagnostic.warning(cause, remedy) : Diagnostic.note(cause)).on(setup.part()));
    }

    /** Sets the loads on the reference chord. The measure takes each at an instant, or its mean over time. */
    static void addLoads(Result.Builder result, Setup setup, ToDoubleFunction<ToDoubleFunction<Loads>> measure) {
        double scale = setup.grid().chord() / setup.reference().chord();
        result.value(Quantity.CL, scale * measure.applyAsDouble(Loads::lift))
                .value(Quantity.CD, scale * measure.applyAsDouble(Loads::drag))
                .value(Quantity.CM, scale * scale * measure.applyAsDouble(Loads::moment))
                .value(SectionReport.FRICTION, scale * measure.applyAsDouble(Loads::friction))
                .value(PRESSURE_DRAG, scale * measure.applyAsDouble(loads -> loads.drag() - loads.friction()));
    }

    /** On the stagnation line the outer flow meets the wall and the layer has no edge, so it takes its neighbour's thicknesses. */
    private StripLayer.Point layer(Line line, StripLayer.@Nullable Point neighbour) {
        int edge = WallLayer.of(line, 0, 0).edge();
        double speed = line.speed(edge);
        double displacement = 0;
        double momentum = 0;
        double face = 0;
        for (int j = 0; j < edge; j++) {
            double next = 0.5 * (line.position(j) + line.position(j + 1));
            double ratio = line.forward(j) / speed;
            double mass = ratio * line.density(j) / line.density(edge);
            displacement += (1 - mass) * (next - face);
            momentum += mass * (1 - ratio) * (next - face);
            face = next;
        }
        boolean stagnant = !line.isReversed(0) && line.forward(edge) < 0.7 * speed;
        return new StripLayer.Point(
                Math.abs(line.forward(edge)),
                stagnant && neighbour != null ? neighbour.displacement() : chord * displacement,
                stagnant && neighbour != null
                        ? neighbour.momentum()
                        : chord * (momentum == 0 ? line.position(0) : momentum),
                2 * line.viscosity(0) * line.forward(0) / line.position(0),
                setup.model().isTurbulent() && line.intermittency(0) > 0.5);
    }

    /** Adds the flow near the airfoil, in the plane y = 0. The report draws a surface; a volume is one layer of cells. */
    void addField(Result.Builder result, String name, FieldMesh.Kind kind) {
        PolygonMesh cells = new PolygonMesh();
        for (int i = 0; i < mesh.ni; i++) {
            for (int j = 0; j < mesh.nj; j++) {
                int cell = mesh.cell(i, j);
                if (Math.hypot(flow.metrics.centres[2 * cell], flow.metrics.centres[2 * cell + 1]) < SHOWN) {
                    cells.add(
                            corners(i, j, kind == FieldMesh.Kind.VOLUME ? 8 : 4),
                            flow.pressureCoefficient(cell),
                            flow.mach(cell),
                            flow.vorticity(cell),
                            flow.eddy[cell] / flow.viscosity[cell],
                            flow.q[4 * cell],
                            flow.q[4 * cell + 1],
                            0,
                            flow.q[4 * cell + 2]);
                }
            }
        }
        cells.addTo(
                result,
                name,
                kind,
                List.of(
                        new PolygonMesh.Column(Quantity.CP, 1),
                        column("Mach", "Mach number", 1),
                        column("vorticity", "Clockwise, times c/V", 1),
                        column("eddyViscosity", "Over the molecular viscosity", 1),
                        column("density", "Over the free stream's", 1),
                        column("velocity", "Over the free stream's speed", 3)));
    }

    private List<Vec3> corners(int i, int j, int count) {
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int at = 2 * mesh.point(i + k / 2 % 2, j + (k + 1) / 2 % 2);
            double[] points = flow.metrics.points;
            corners.add(setup.pivot().plus(chord, new Vec3(points[at], k < 4 ? 0 : 0.1, points[at + 1])));
        }
        return corners;
    }

    private static PolygonMesh.Column column(String name, String description, int width) {
        return new PolygonMesh.Column(Quantity.of(name, "", description), width);
    }
}
