package org.kutta.euler.multiblock.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Flux;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.RunContext;
import org.kutta.api.validation.Check;
import org.kutta.euler.core.boundary.PressureOutlet;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.flux.RoeFlux;
import org.kutta.euler.core.mesh.Block;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Mesh;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.scheme.FullMultigrid;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.scheme.Multigrid;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.scheme.Scheme;
import org.kutta.numerics.gas.Isentropic;

/**
 * Isentropic supersonic flow between two circular arcs, whose exact solution is the free vortex (Aftosmis, Gaitonde and
 * Tavares, AIAA J. 33, 1995). No case file can give its inflow, so the solver is called directly.
 */
public final class SupersonicVortex {
    private static final double GAMMA = 1.4;
    private static final double INNER_MACH = 2.25;
    private static final double OUTER_RADIUS = 1.384;

    private SupersonicVortex() {}

    static List<Check> checks() {
        return Stream.of(new JamesonFlux(), new RoeFlux())
                .map(flux -> new Check(
                        "observed order, up to 2, " + flux.id(),
                        2,
                        Math.min(2, Math.log(error(flux, 32) / error(flux, 64)) / Math.log(2)),
                        0.2,
                        "exact solution"))
                .toList();
    }

    /** Returns the root mean square error in density, on a grid with this many cells across and four times as many along. */
    public static double error(Flux flux, int across) {
        int along = 4 * across;
        List<GridBlock> blocks = List.of(new GridBlock(along + 1, across + 1, 1, (i, j, k) -> point(i, j, across)));
        Patch.Label inflow = Patch.Label.of(Patch.Role.FAR_FIELD);
        Patch.Label outflow = Patch.Label.of(Patch.Role.OUTFLOW);
        Patch.Label wall = Patch.Label.of(Patch.Role.WALL);
        VolumeGrid grid = new VolumeGrid(
                VolumeGrid.Space.PLANAR,
                blocks,
                List.of(
                        Patch.whole(blocks, 0, Side.IMIN, inflow),
                        Patch.whole(blocks, 0, Side.IMAX, outflow),
                        Patch.whole(blocks, 0, Side.JMIN, wall),
                        Patch.whole(blocks, 0, Side.JMAX, wall)),
                false);
        Condition given = (face, cells) -> face.setFlux(exact(face.centre));
        Map<Patch.Label, Condition> conditions =
                Map.of(inflow, given, outflow, new PressureOutlet(1 / GAMMA, GAMMA), wall, new Wall(0, GAMMA));
        RunContext run = RunContext.detached();
        Mesh mesh = new Mesh(grid, label -> Optional.ofNullable(conditions.get(label)), run);
        Multigrid multigrid = new Multigrid(mesh, new Scheme(exact(point(0, 0, across)), GAMMA, flux, 1, false), run);
        Block block = mesh.finest().blocks().get(0);
        IntUnaryOperator cell = n -> block.index(n % along, n / along, 0);
        IntFunction<State> truth = n -> exact(point(n % along + 0.5, Math.floorDiv(n, along) + 0.5, across));
        Iteration.Limits limits = new Iteration.Limits(1e-9, 5000);
        Iteration.Ending ending = new Iteration(
                        new FullMultigrid(mesh, multigrid, limits, run),
                        List.of(),
                        limits,
                        Pace.BOLD.withRetreats(),
                        run)
                .solve(Optional.of(() -> {
                    IntStream.range(0, along * across)
                            .forEach(n -> truth.apply(n).store(mesh.finest().cells(), cell.applyAsInt(n)));
                    return true;
                }));
        if (ending != Iteration.Ending.CONVERGED) {
            throw new IllegalStateException("The supersonic vortex ended " + ending);
        }
        double[] density = mesh.finest().cells()[State.DENSITY];
        return Math.sqrt(IntStream.range(0, along * across)
                .mapToDouble(n -> Math.pow(density[cell.applyAsInt(n)] - truth.apply(n).density, 2))
                .average()
                .orElseThrow());
    }

    private static Vec3 point(double i, double j, int across) {
        double angle = 0.5 * Math.PI * i / (4 * across);
        return new Vec3(Math.sin(angle), 0, Math.cos(angle)).times(1 + (OUTER_RADIUS - 1) * j / across);
    }

    private static State exact(Vec3 point) {
        double square = point.dot(point);
        double density = new Isentropic(INNER_MACH, GAMMA).densityRatio(1 - 1 / square);
        State state = new State();
        state.set(density, Vec3.Y.cross(point).times(INNER_MACH / square), Math.pow(density, GAMMA) / GAMMA, GAMMA);
        return state;
    }
}
