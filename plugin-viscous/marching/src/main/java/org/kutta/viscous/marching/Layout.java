package org.kutta.viscous.marching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.duct.Duct;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.Ducts;
import org.kutta.viscous.core.Sparsity;
import org.kutta.viscous.core.Tables;
import org.kutta.viscous.core.WallLine;

/** The inlet, its grid and its boundaries. Direction 0 runs from ramp to cowl, and 1 from the centre plane to a side wall. */
final class Layout {
    /** What bounds the flow. */
    enum Edge {
        WALL,
        SYMMETRY,
        FREE
    }

    /** How the wall layers are treated. */
    enum Layers {
        WALL_FUNCTION,
        RESOLVED,
        LAMINAR
    }

    static final List<String> SIDES = List.of(Duct.INNER, Duct.OUTER);

    final Duct duct;
    final Gas gas;
    final Layers layers;
    final TurbulenceModel model;
    final Surfaces surfaces;
    final Leaks leaks;
    final double refinement;

    // Values of s.
    final double start;
    final double end;
    final double lip;
    final double stop;
    /** Where walls bend sharply or boundaries change. */
    final TreeSet<Double> breaks = new TreeSet<>();
    /** The faces of the cells in direction 1, as distances from the centre plane. */
    final double[] sideFaces;

    final int[] count;
    final int cells;
    final Sparsity sparsity;
    private final Settings options;
    private final double sideWalls;

    Layout(Problem problem, RunContext run) {
        duct = Ducts.only(problem);
        options = problem.options();
        gas = gas(problem);
        Layers asked = options.choice("layers", Layers.class);
        require(
                asked != Layers.LAMINAR || !options.isGiven("turbulence"),
                "Laminar layers have no turbulence model.",
                "Give only one of layers: laminar and turbulence.");
        model = run.services()
                .variant(
                        TurbulenceModel.class,
                        asked == Layers.LAMINAR ? "turbulence.laminar" : options.text("turbulence"));
        layers = model.isTurbulent() ? asked : Layers.LAMINAR;
        refinement = Resolution.of(options).refinement();
        boolean solid = options.has("sideWalls");
        int perWall = (int) Math.round(refinement * (solid ? 24 : 80));
        count = new int[] {
            !duct.inner().isEmpty() && !duct.outer().isEmpty() ? 2 * perWall : perWall, solid ? perWall : 1
        };
        cells = count[0] * count[1];
        List<List<Vec3>> sides = sides();
        double first = firstCell(new WallLine(sides.get(0), 0).length());
        double height = sides.get(0).get(0).distance(sides.get(1).get(0));
        double[] fractions = Tables.clustered(
                count[0], !duct.inner().isEmpty(), !duct.outer().isEmpty(), first / height);
        surfaces = options.choice("coordinates", Surfaces.Kind.class) == Surfaces.Kind.PLANES
                ? new Planes(sides, fractions, duct.name())
                : new Orthogonal(sides, fractions, run::checkCancelled);
        double half = duct.width() / 2;
        sideFaces = solid
                ? Arrays.stream(Tables.clustered(count[1], false, true, first / half))
                        .map(t -> t * half)
                        .toArray()
                : new double[] {0, duct.planar() ? half : Math.PI};
        start = surfaces.start();
        end = surfaces.end();
        lip = duct.outer().isEmpty()
                ? Double.POSITIVE_INFINITY
                : surfaces.station(1, duct.outer().get(0).x()).orElse(end);
        stop = station(options, "stop", end);
        sideWalls = station(options, "sideWalls", Double.POSITIVE_INFINITY);
        Settings porous = options.has("porous") ? options.group("porous") : Settings.EMPTY;
        double from = station(porous, "from", start);
        double to = station(porous, "to", end);
        require(to > from, "The porous stretch has no length.", "Put 'to' behind 'from'.");
        leaks = new Leaks(problem, duct.name(), gas, from, to, number(porous, "discharge", 0.6));
        breaks.addAll(surfaces.corners());
        breaks.addAll(List.of(lip, sideWalls, from, to, stop));
        check(problem);
        sparsity = sparsity();
    }

    private static Gas gas(Problem problem) {
        Flow flow = problem.flow();
        Air air = flow.air();
        double viscosity = flow.reynolds().isPresent()
                ? problem.reference().chord() / flow.reynolds().getAsDouble()
                : air.viscosity() / (air.density() * flow.speed());
        return new Gas(
                flow.mach(),
                air.gamma(),
                viscosity,
                problem.options().choice("viscosity", Gas.Law.class),
                110.4 / air.temperature());
    }

    private static Vec3 onLevel(List<Vec3> wall, int index, double r) {
        return new Vec3(wall.get(Math.floorMod(index, wall.size())).x(), 0, r);
    }

    /** Returns both sides. The axis stands for a missing inner wall; ahead of the lip the outer side is level with it. */
    private List<List<Vec3>> sides() {
        List<Vec3> inner = duct.inner().isEmpty()
                ? List.of(onLevel(duct.outer(), 0, 0), onLevel(duct.outer(), -1, 0))
                : duct.inner();
        double first = inner.get(0).x();
        double top = inner.stream().mapToDouble(Vec3::z).max().orElseThrow()
                + 0.5 * (inner.get(inner.size() - 1).x() - first);
        if (duct.outer().isEmpty()) {
            return List.of(inner, List.of(onLevel(inner, 0, top), onLevel(inner, -1, top)));
        }
        Vec3 edge = duct.outer().get(0);
        require(edge.x() >= first, "The outer wall begins ahead of the inner.", "Continue the inner wall to the lip.");

        List<Vec3> outer = new ArrayList<>(duct.outer());
        if (edge.x() > first) {
            outer.add(0, onLevel(inner, 0, edge.z()));
        }
        return List.of(inner, outer);
    }

    /** Returns s where the inner side reaches the x that a key gives. Ahead of the duct is its start. */
    private double station(Settings settings, String key, double otherwise) {
        if (!settings.has(key)) {
            return otherwise;
        }
        double x = settings.number(key);
        return surfaces.station(0, x).orElse(x < surfaces.points(start)[0][0] ? start : Double.MAX_VALUE);
    }

    private void check(Problem problem) {
        require(
                duct.outer().isEmpty() || lip < end,
                "The outer wall begins behind the end of the inner.",
                "Continue the inner wall to the lip.");
        require(
                stop > start + 1e-4 * (end - start) && stop <= end,
                "The stop is outside the duct.",
                "Give an x within it.");
        boolean solid = options.has("sideWalls");
        require(!solid || duct.planar(), "Side walls need a planar duct.", "Give it planar: true.");
        require(!solid || sideWalls < end, "The side walls begin behind the exit.", "Give their first x.");
        require(
                solid
                        || problem.boundaries().stream()
                                .noneMatch(given -> given.surface().equals(Duct.SIDE)),
                "There is a condition on the side walls, but there are none.",
                "Give their first x as options.sideWalls.");
    }

    private Sparsity sparsity() {
        int[] pairs = IntStream.range(0, cells)
                .flatMap(cell -> IntStream.of(cell, neighbour(0, cell, 1), cell, neighbour(1, cell, 1)))
                .toArray();
        return new Sparsity(
                pairs,
                IntStream.range(0, cells).map(cell -> index(1, cell)).toArray(),
                IntStream.range(0, cells).map(cell -> index(0, cell)).toArray());
    }

    private void require(boolean holds, String fault, String remedy) {
        if (!holds) {
            throw new InputException(Diagnostic.error(fault, remedy).on(duct.name()));
        }
    }

    private static double number(Settings settings, String key, double otherwise) {
        return settings.has(key) ? settings.number(key) : otherwise;
    }

    /** Sizes the cell on a wall from a flat plate's layer, with the viscosity and density of the hot wall. */
    private double firstCell(double length) {
        double heating = gas.mach() * gas.mach() * gas.soundSquared(0);
        double wallUnit = gas.viscosityAt(0) * Math.sqrt(heating) / 0.035;
        return switch (layers) {
            case WALL_FUNCTION -> 150 * wallUnit;
            case RESOLVED -> (needsThinCell() ? 0.5 : 2) * wallUnit / refinement;
            case LAMINAR -> 0.03 * Math.sqrt(gas.viscosityAt(0) * heating * length) / refinement;
        };
    }

    /** A model's second unknown, such as ω, is singular on the wall. With side walls there are too few cells to follow it. */
    private boolean needsThinCell() {
        return count[1] == 1 && model.ambient(1, 1).length > 1;
    }

    /** Returns what bounds a side of a direction in the step that ends at s. */
    Edge edge(int direction, int side, double s) {
        if (direction == 1) {
            return side == 1 && s > sideWalls ? Edge.WALL : Edge.SYMMETRY;
        }
        if (side == 0) {
            return duct.inner().isEmpty() ? Edge.SYMMETRY : Edge.WALL;
        }
        return s > lip ? Edge.WALL : Edge.FREE;
    }

    /** Returns the thickness that bounds the mixing length: the one given, or a plate's from the wall's leading edge. */
    double thickness(int direction, int side, double s) {
        double run = s - Math.max(start, direction == 1 ? sideWalls : side == 1 ? lip : start);
        return number(options, "thickness", 0.37 * run * Math.pow(gas.viscosity() / run, 0.2));
    }

    /** Returns the cell one step on or back in a direction, or the same cell at the end of its line. */
    int neighbour(int direction, int cell, int step) {
        int next = index(direction, cell) + step;
        return next < 0 || next >= count[direction] ? cell : cell + step * stride(direction);
    }

    int stride(int direction) {
        return direction == 0 ? 1 : count[0];
    }

    int index(int direction, int cell) {
        return direction == 0 ? cell % count[0] : cell / count[0];
    }

    int directions() {
        return count[1] > 1 ? 2 : 1;
    }
}
