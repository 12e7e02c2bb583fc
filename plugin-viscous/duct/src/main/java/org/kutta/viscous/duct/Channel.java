package org.kutta.viscous.duct;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.viscous.core.Coordinates;
import org.kutta.viscous.core.Tables;

/** A problem made ready to march: its grid, and all that acts on the flow. */
final class Channel {
    /** Friction speed over speed, by which the first cell is sized before the flow is known. */
    private static final double TYPICAL_FRICTION = 0.05;

    final Passage passage;
    final Stream stream;
    final TurbulenceModel model;
    final double refinement;
    final double[] n;
    final Coordinates coordinates;
    final List<Wall> walls;
    final List<BladeRow> blades;
    final List<Slot> slots;
    /** With propellers, the face that bounds the volume in which momentum is balanced; otherwise zero. */
    final int controlFace;

    final @Nullable Slipstream slipstream;

    /** Is there for a nacelle, and for any other duct whose curvature is corrected. */
    private final @Nullable PotentialGrid grid;

    private final Displacement layer;

    private final @Nullable PotentialFlow potential;

    private record GridKey(Passage passage, Isentropic gas, double refinement) {}

    Channel(
            Problem problem,
            Passage passage,
            Stream stream,
            @Nullable BladeLoads loads,
            Displacement layer,
            RunContext run) {
        this.passage = passage;
        this.stream = stream;
        this.layer = layer;
        Settings options = problem.options();
        model = run.services().variant(TurbulenceModel.class, options.text("turbulence"));
        refinement = Resolution.of(options).refinement();
        int cells = (int)
                Math.round(refinement * (passage.isNacelle() || (passage.hasWall(0) && passage.hasWall(1)) ? 120 : 80));
        double wallUnit = stream.viscosity() / (stream.density() * TYPICAL_FRICTION * stream.speed());
        double first = Math.min(0.3 / cells, 0.5 * wallUnit / (refinement * passage.inletHeight));
        n = Tables.clustered(cells, passage.hasWall(0), passage.hasWall(1), first);
        coordinates = new Coordinates(passage.map, n);
        walls = walls(problem, passage, stream);
        blades = blades(options, passage);
        slots = slots(options, passage);
        boolean curved = coordinates.variation(-1, passage.end + 1) > 1e-8
                || Math.abs(passage.map.wall(0).angle(0)) > 1e-8;
        boolean corrects = options.flag("curvatureCorrection");
        Isentropic gas = new Isentropic(stream.mach(), stream.gamma());
        grid = passage.isNacelle() || (curved && corrects)
                ? run.shared(
                        new GridKey(passage, gas, refinement),
                        PotentialGrid.class,
                        32 << 20,
                        () -> new PotentialGrid(passage, gas, refinement, run::checkCancelled))
                : null;
        if (loads == null) {
            slipstream = null;
            controlFace = 0;
            potential = grid != null && corrects ? new PotentialFlow(grid, List.of(layer.sources(grid))) : null;
        } else if (grid != null && corrects && passage.isNacelle()) {
            slipstream = new Slipstream(loads, passage, grid, stream);
            controlFace = Tables.interval(
                    n,
                    2 * slipstream.rings.stream().mapToDouble(Ring::high).max().orElseThrow());
            potential = new PotentialFlow(grid, List.of(layer.sources(grid), slipstream.sinks()));
        } else {
            throw new InputException(Diagnostic.error(
                    "A propeller's loads need the axisymmetric flow outside a nacelle, with its curvature correction.",
                    "Give the duct an inner wall alone. For a rotor within a duct, use options.blades."));
        }
    }

    /** Returns the flow about a nacelle that blades would meet if they induced none themselves. */
    Optional<FlowField> field() {
        if (grid == null || !passage.isNacelle()) {
            return Optional.empty();
        }
        double[] displaced = layer.sources(grid);
        PotentialFlow flow = new PotentialFlow(
                grid, slipstream == null ? List.of(displaced) : List.of(displaced, slipstream.reaction()));
        return Optional.of(new FlowField(NacelleField.ID, flow.velocities().numbers()));
    }

    List<Ring> rings() {
        return slipstream == null ? List.of() : slipstream.rings;
    }

    static List<Wall> walls(Problem problem, Passage passage, Stream stream) {
        return List.of(new Wall(0, problem, passage, stream), new Wall(1, problem, passage, stream));
    }

    static List<BladeRow> blades(Settings options, Passage passage) {
        List<BladeRow> rows = new ArrayList<>();
        for (Settings settings : Keys.groups(options, "blades")) {
            BladeRow row = new BladeRow(settings, passage);
            if (passage.isExternal() || (passage.duct.planar() && row.rotation != 0)) {
                throw new InputException(settings.fault(
                        "from",
                        "Blades need an outer wall, and rotors an axis.",
                        "Remove the row. A propeller on a nacelle is linked to the port 'loads'."));
            }
            if (rows.stream()
                    .anyMatch(other -> Math.max(other.reach.from(), row.reach.from()) + Reach.SAME
                            < Math.min(other.reach.to(), row.reach.to()))) {
                throw new InputException(settings.fault("from", "Two blade rows overlap.", "Move them apart."));
            }
            rows.add(row);
        }
        return rows;
    }

    static List<Slot> slots(Settings options, Passage passage) {
        return Keys.groups(options, "slots").stream()
                .map(slot -> Slot.of(slot, passage))
                .toList();
    }

    Cut cut(double s) {
        double[] logSlope = potential == null ? new double[n.length - 1] : potential.logSlope(s, Tables.midpoints(n));
        return new Cut(s, passage, coordinates.at(s), n, logSlope, blades);
    }

    /** Returns the stretches at whose ends a force or a source starts or stops. */
    List<Reach> reaches() {
        List<Reach> reaches = new ArrayList<>();
        blades.forEach(row -> reaches.add(row.reach));
        slots.forEach(slot -> reaches.add(slot.reach()));
        walls.stream().filter(Wall::leaks).forEach(wall -> reaches.add(wall.porous));
        if (slipstream != null) {
            reaches.add(slipstream.reach);
        }
        if (passage.nose > 0) {
            reaches.add(new Reach(0, passage.nose));
        }
        return reaches;
    }
}
