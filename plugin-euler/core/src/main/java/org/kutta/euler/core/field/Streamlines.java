package org.kutta.euler.core.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.boundary.DiskFrame;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.output.SurfaceOutput;
import org.kutta.numerics.loads.PolygonMesh;

/** Traces streamlines both ways from seeds by the midpoint rule, in steps of a third of a cell. */
public final class Streamlines {
    public static final Option AUTOMATIC = Option.flag(
            "streamlines", false, "Traces streamlines through each disk and intake, or else past the vehicle.");
    public static final Option SEEDS =
            Option.table("seeds", 3, Dimension.LENGTH, "Points through which streamlines are traced.");

    private static final double STEP = 1.0 / 3;
    private static final int MOST_STEPS = 3000;
    private static final int PER_SURFACE = 12;

    /** In units of the vehicle's size: how far lines go beyond it, and how wide they are drawn. */
    private static final double MARGIN = 1;

    private static final double WIDTH = 0.001;

    /** Slower than this share of the free stream, a line has met a stagnation point. */
    private static final double STAGNANT = 1e-3;

    private record Mark(Vec3 point, State state) {}

    private final Probe probe;
    private final Window vehicle;
    private final Window window;

    public Streamlines(Probe probe, Window vehicle) {
        this.probe = probe;
        this.vehicle = vehicle;
        window = vehicle.widened(MARGIN);
    }

    /** Returns a ring of seeds beside each disk, intake and nozzle, or else a rake over and under the vehicle. */
    public List<Vec3> automaticSeeds(Border border) {
        List<Vec3> seeds = new ArrayList<>();
        Layout layout = border.layout();
        for (List<BoundaryFace> faces : border.facesByCondition().values()) {
            if (Forces.isEngine(faces.get(0)) && layout.space() != VolumeGrid.Space.PLANAR) {
                DiskFrame frame = DiskFrame.of(faces, layout);
                Vec3 centre = frame.centre()
                        .plus(layout.origin())
                        .plus(-0.02 * frame.radius(), faces.get(0).normal());
                for (int n = 0; n < PER_SURFACE; n++) {
                    seeds.add(centre.plus(
                            0.85 * frame.radius(),
                            Vec3.Z.rotated(Vec3.X.times(2 * Math.PI * (n + 0.5) / PER_SURFACE))));
                }
            }
        }
        boolean isPowered = !seeds.isEmpty();
        for (int n = 0; n < 2 * PER_SURFACE && !isPowered; n++) {
            Vec3 across = vehicle.low().towards(vehicle.high(), (Math.floorDiv(n, 2) + 0.5) / PER_SURFACE);
            double gap = 0.02 * vehicle.size() * (layout.space() == VolumeGrid.Space.PLANAR ? 1 + n : 1);
            double z = n % 2 == 0 ? vehicle.high().z() + gap : vehicle.low().z() - gap;
            seeds.add(new Vec3(0.5 * (vehicle.low().x() + vehicle.high().x()), across.y(), z));
        }
        return seeds;
    }

    public void add(Result.Builder result, List<Vec3> seeds, RunContext run) {
        List<Quantity> columns = new ArrayList<>(List.of(Quantity.of("line", "", "The seed's number")));
        Stream.of("x", "y", "z")
                .forEach(axis -> columns.add(new Quantity(axis, "m", Quantity.Frame.VEHICLE, "Position")));
        columns.addAll(List.of(Quantity.CP, SurfaceOutput.MACH));
        Table.Builder table = Table.builder("streamlines", "Streamlines", columns);
        PolygonMesh ribbons = new PolygonMesh();
        Vec3 width = new Vec3(0, 1, 1).times(WIDTH * vehicle.size());
        for (int n = 0; n < seeds.size(); n++) {
            run.checkCancelled();
            List<Mark> line = trace(seeds.get(n), -1);
            Collections.reverse(line);
            trace(seeds.get(n), 1).stream().skip(1).forEach(line::add);
            if (line.isEmpty()) {
                run.report(Diagnostic.warning(
                        "The seed " + seeds.get(n) + " is inside a body or beyond the grid.", "Move it."));
            }
            for (int m = 0; m < line.size(); m++) {
                Vec3 point = line.get(m).point;
                double[] values = SurfaceOutput.values(
                        probe.freeStream(), line.get(m).state, line.get(m).state.velocity());
                table.row(Integer.toString(n + 1), point.x(), point.y(), point.z(), values[0], values[1]);
                if (m > 0) {
                    Vec3 last = line.get(m - 1).point;
                    ribbons.add(
                            List.of(last.minus(width), point.minus(width), point.plus(width), last.plus(width)),
                            values);
                }
            }
        }
        result.table(table.build());
        ribbons.addTo(result, "streamlines", FieldMesh.Kind.WAKE, SurfaceOutput.COLUMNS);
    }

    private List<Mark> trace(Vec3 seed, int direction) {
        List<Mark> line = new ArrayList<>();
        Vec3 point = seed;
        for (Optional<Probe.Sample> here = probe.at(point); here.isPresent(); here = probe.at(point)) {
            Vec3 velocity = here.get().state().velocity();
            line.add(new Mark(point, here.get().state()));
            if (line.size() == MOST_STEPS
                    || !window.holds(point)
                    || velocity.length() < STAGNANT * probe.freeStream().mach()) {
                break;
            }
            double longest = 0.02 * vehicle.size() / velocity.length();
            // Beside an axis the cells are slivers, which must not stop the line.
            double time = direction
                    * Math.max(
                            1e-3 * longest, Math.min(longest, STEP * here.get().crossing()));
            Vec3 middle = probe.at(point.plus(0.5 * time, velocity))
                    .map(sample -> sample.state().velocity())
                    .orElse(velocity);
            point = point.plus(time, middle);
        }
        return line;
    }
}
