package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Solids;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Engines;
import org.kutta.transonic.core.Passage;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/** Gathers a problem's closed surfaces, the plugs of its powered nacelles, and wakes that reach out of the lattice. */
final class Surfaces {
    /** The panels of generated surfaces are this much finer than a panel method's. */
    private static final double FINENESS = 2.4;

    private final Problem problem;
    private final double refinement;
    private final Vec3 downstream;
    private final RunContext run;
    private final List<Network> networks = new ArrayList<>();
    private final List<TriangleMesh> meshes = new ArrayList<>();

    private Surfaces(Problem problem, RunContext run) {
        this.problem = problem;
        this.run = run;
        refinement = FINENESS
                * Math.cbrt(Math.max(0.2, Math.min(4, Keys.cells(problem.options(), true) / Keys.USUAL_CELLS)));
        downstream = problem.flow().withAngles(problem.flow().alpha(), 0).direction();
    }

    static Skin of(Problem problem, RunContext run) {
        return new Surfaces(problem, run).skin();
    }

    private Skin skin() {
        List<Passage> powered = Passage.of(problem.geometry(), refinement, run).stream()
                .filter(this::isPowered)
                .toList();
        boolean symmetric;
        try {
            SurfaceModel model = run.view(problem.geometry(), new SurfaceModel.Request(refinement, downstream));
            add(model.whole());
            symmetric = model.mirrored();
        } catch (InputException refused) {
            symmetric = addSolids(refused);
        }
        powered.forEach(passage -> networks.addAll(passage.plug()));
        weld();
        Skin plain = new Skin(new SurfaceModel(networks, meshes, false), problem.boundaries(), false);
        networks.addAll(SharpEdges.wakes(plain, meshes, downstream, run));
        Settings grid = Keys.grid(problem.options());
        // The lattice may be twice as large as is asked in each of two roundings, and its cells oblong.
        double reach = 12 * grid.number(Keys.FAR_FIELD) * plain.bounds().size();
        Set<String> wakes = plain.strips().stream()
                .map(strip -> strip.patch().part() + "." + strip.patch().tag())
                .collect(Collectors.toSet());
        Predicate<Network> isWake =
                network -> network.role().isWake() || wakes.contains(network.part() + "." + network.surface());
        joinWakes(isWake);
        networks.replaceAll(network -> isWake.test(network) ? extended(network, reach) : network);
        if (grid.has(Keys.ROTATION)) {
            turn(grid.vector(Keys.ROTATION));
        }
        boolean half = symmetric
                && problem.flow().beta() == 0
                && problem.options().flag(Keys.SYMMETRY)
                && !grid.has(Keys.ROTATION);
        return new Skin(new SurfaceModel(networks, meshes, false), problem.boundaries(), half);
    }

    private void add(SurfaceModel whole) {
        networks.addAll(whole.networks());
        meshes.addAll(whole.meshes());
    }

    /** Where the panel methods' junctions or wakes cannot be made, components simply overlap, and their wakes run straight. */
    private boolean addSolids(InputException refused) {
        Solids solids = run.view(problem.geometry(), new Solids.Request(refinement, Set.of(), false));
        run.report(Diagnostic.note(
                "The components overlap as they are, and their wakes run straight, because they cannot be joined: "
                        + refused.diagnostics().get(0).message()));
        add(solids.surfaces());
        for (Network loft : solids.lofts()) {
            PointGrid grid = loft.grid();
            int row = loft.role() == Network.Role.SHEET ? grid.rows() - 1 : 0;
            networks.add(SharpEdges.wake(loft.part(), Network.Role.WAKE, rim(grid, row), downstream));
        }
        for (Network base : solids.surfaces().networks()) {
            if (base.role() == Network.Role.BASE
                    && problem.geometry()
                            .part(base.part())
                            .filter(part -> part.type().equals("mesh"))
                            .isEmpty()) {
                networks.add(SharpEdges.wake(base.part(), Network.Role.BASE_WAKE, rim(base.grid(), 0), downstream));
            }
        }
        return solids.symmetric();
    }

    private static List<Vec3> rim(PointGrid grid, int row) {
        return IntStream.range(0, grid.columns())
                .mapToObj(column -> grid.point(row, column))
                .toList();
    }

    /** Makes one point of those that differ only by rounding, so that no crack lies along a face of the cells. */
    private void weld() {
        double step = 1e-9 * problem.reference().chord();
        Map<Vec3, Vec3> known = new HashMap<>();
        UnaryOperator<Vec3> first = point -> known.computeIfAbsent(
                new Vec3(
                        Math.rint(point.x() / step + 0.3) + 0.0,
                        Math.rint(point.y() / step + 0.3) + 0.0,
                        Math.rint(point.z() / step + 0.3) + 0.0),
                key -> point);
        networks.replaceAll(network -> network.withGrid(network.grid().map(first)));
    }

    private boolean isPowered(Passage passage) {
        boolean draws = Engines.has(problem.boundaries(), passage, Passage.FAN, BoundaryType.FAN_FACE);
        if (draws != Engines.has(problem.boundaries(), passage, Passage.EXHAUST, BoundaryType.EXHAUST)) {
            throw new InputException(Diagnostic.error(
                            "Only one end of its engine has a condition.",
                            "Give both " + passage.part() + ".fan and " + passage.part() + ".exhaust one, or neither.")
                    .on(passage.part()));
        }
        if (draws) {
            Engines.requireWall(passage);
        }
        return draws;
    }

    /** Makes one wake of any that begins on the last row of another. */
    private void joinWakes(Predicate<Network> isWake) {
        for (Network second : networks.stream().filter(isWake).toList()) {
            PointGrid back = second.grid();
            for (int n = 0; n < networks.size(); n++) {
                PointGrid front = networks.get(n).grid();
                if (isWake.test(networks.get(n)) && rim(front, front.rows() - 1).equals(rim(back, 0))) {
                    networks.set(
                            n,
                            networks.get(n)
                                    .withGrid(new PointGrid(
                                            front.rows() + back.rows() - 1,
                                            front.columns(),
                                            (row, column) -> row < front.rows()
                                                    ? front.point(row, column)
                                                    : back.point(row - front.rows() + 1, column))));
                    networks.removeIf(network -> network.grid() == back);
                    break;
                }
            }
        }
    }

    private Network extended(Network wake, double reach) {
        PointGrid grid = wake.grid();
        int last = grid.rows() - 1;
        return wake.withGrid(new PointGrid(
                last + 2,
                grid.columns(),
                (row, column) -> row <= last
                        ? grid.point(row, column)
                        : grid.point(last, column).plus(reach, downstream)));
    }

    private void turn(Vec3 degrees) {
        UnaryOperator<Vec3> move =
                point -> turned(turned(turned(point, 0, degrees.x()), 1, degrees.y()), 2, degrees.z());
        networks.replaceAll(network -> network.withGrid(network.grid().map(move)));
        meshes.replaceAll(mesh ->
                new TriangleMesh(mesh.part(), mesh.vertices().stream().map(move).toList(), mesh.corners()));
    }

    /** Right angles are exact, so that faces along the axes stay so. */
    private static Vec3 turned(Vec3 point, int axis, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        boolean isSquare = degrees % 90 == 0;
        Vec3 unit = Bounds.unit(axis);
        return Polygons.tangential(point, unit)
                .times(isSquare ? Math.rint(cos) : cos)
                .plus(isSquare ? Math.rint(sin) : sin, unit.cross(point))
                .plus(point.dot(unit), unit);
    }
}
