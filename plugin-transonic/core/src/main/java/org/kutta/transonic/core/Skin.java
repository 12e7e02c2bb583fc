package org.kutta.transonic.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;

/** The surfaces and wakes of a whole vehicle as panels with their conditions, for methods whose grids do not fit them. */
public final class Skin {
    private static final double ROUNDING = 1e-7;

    /**
     * A triangle or a quadrilateral, counter-clockwise as seen from its upper side.
     *
     * @param index its place in its network, counted down each column in turn
     * @param strip of a wake, the {@link Strip} whose jump it carries; otherwise −1
     */
    public record Panel(Patch patch, List<Vec3> corners, int index, int strip) {
        /** Returns those of its triangles that have an area. */
        public List<List<Vec3>> triangles() {
            return IntStream.range(2, corners.size())
                    .mapToObj(n -> List.of(corners.get(0), corners.get(n - 1), corners.get(n)))
                    .filter(triangle -> !triangle.get(0).equals(triangle.get(1))
                            && !triangle.get(1).equals(triangle.get(2))
                            && !triangle.get(2).equals(triangle.get(0)))
                    .toList();
        }
    }

    /**
     * A stretch of trailing edge, whose wake carries one jump of the potential: the upper side's less the lower side's.
     *
     * @param downstream the unit vector along which the wake leaves
     */
    public record Strip(Patch patch, Vec3 from, Vec3 to, Vec3 downstream) {
        public Vec3 middle() {
            return from.towards(to, 0.5);
        }

        /** Returns the unit normal of the wake's upper side. */
        public Vec3 normal() {
            return to.minus(from).cross(downstream).unit();
        }
    }

    private final List<Boundary> boundaries;
    private final boolean half;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Strip> strips = new ArrayList<>();
    private final List<Network> walls = new ArrayList<>();
    private final Bounds bounds;

    /**
     * Collects the panels of a whole vehicle.
     *
     * @param half whether only y ≥ 0 will be solved, so that sheets in the plane y = 0 are of no account
     */
    public Skin(SurfaceModel whole, List<Boundary> boundaries, boolean half) {
        this.boundaries = boundaries;
        this.half = half;
        List<Network> carryOvers = new ArrayList<>();
        for (Network network : whole.networks()) {
            Patch patch = patch(network.part(), network.surface(), network.role(), network.loaded());
            if (patch.role() == Network.Role.CARRY_OVER) {
                carryOvers.add(network);
            } else if (!(half && patch.isTwoSided() && network.liesInSymmetryPlane())) {
                add(network, patch);
            }
        }
        carryOvers.forEach(this::addCarryOver);
        for (TriangleMesh mesh : whole.meshes()) {
            Patch patch = patch(mesh.part(), "skin", Network.Role.WALL, true);
            for (int n = 0; n < mesh.triangles(); n++) {
                panels.add(new Panel(patch, List.of(mesh.point(n, 0), mesh.point(n, 1), mesh.point(n, 2)), n, -1));
            }
        }
        bounds = bounds(patch -> !patch.role().isWake());
    }

    /** Tells whether a symmetric vehicle's flow is symmetric too. */
    public static boolean isSymmetric(SurfaceModel model, Flow flow) {
        return model.mirrored() && flow.beta() == 0;
    }

    public boolean isHalf() {
        return half;
    }

    public List<Panel> panels() {
        return Collections.unmodifiableList(panels);
    }

    public List<Strip> strips() {
        return Collections.unmodifiableList(strips);
    }

    /** Returns the networks that are not wakes. */
    public List<Network> walls() {
        return Collections.unmodifiableList(walls);
    }

    /** Returns the box round the whole vehicle, without its wakes. */
    public Bounds bounds() {
        return bounds;
    }

    public Bounds bounds(Predicate<Patch> chosen) {
        return Bounds.of(
                panels.stream().filter(panel -> chosen.test(panel.patch())).flatMap(panel -> panel.corners().stream()));
    }

    /** Returns 2 for a patch that stands clear of y = 0 on both sides, as the fan faces of a pair of engines do, and else 1. */
    public int copies(Patch patch) {
        boolean port = false;
        boolean starboard = false;
        double rounding = ROUNDING * bounds.size();
        for (Panel panel : panels) {
            if (panel.patch().equals(patch)) {
                boolean left = panel.corners().stream().anyMatch(corner -> corner.y() < rounding);
                boolean right = panel.corners().stream().anyMatch(corner -> corner.y() > -rounding);
                if (left && right) {
                    return 1;
                }
                port |= left;
                starboard |= right;
            }
        }
        return port && starboard ? 2 : 1;
    }

    private Patch patch(String part, String tag, Network.Role given, boolean loaded) {
        // A condition on a whole component is not meant for its wakes.
        Optional<Boundary> condition = Boundary.find(boundaries, part, tag)
                .filter(boundary -> !given.isWake() || !boundary.surface().isEmpty());
        Patch patch = new Patch(part, tag, given, loaded, condition);
        Network.Role role = given;
        if (patch.is(BoundaryType.WAKE) && given != Network.Role.BASE_WAKE) {
            role = Network.Role.WAKE;
        } else if (patch.is(BoundaryType.CARRY_OVER)) {
            role = Network.Role.CARRY_OVER;
        } else if (patch.is(BoundaryType.BASE) || patch.is(BoundaryType.EXHAUST)) {
            role = Network.Role.BASE;
        } else if (patch.is(BoundaryType.THIN_WALL)) {
            role = Network.Role.SHEET;
        } else if (given == Network.Role.BASE
                && condition.filter(boundary -> !boundary.surface().isEmpty()).isPresent()) {
            role = Network.Role.WALL;
        }
        boolean counts =
                loaded && !role.isWake() && !patch.is(BoundaryType.FAN_FACE) && !patch.is(BoundaryType.EXHAUST);
        return new Patch(part, tag, role, counts, condition);
    }

    private void add(Network network, Patch patch) {
        PointGrid grid = network.grid();
        if (!patch.role().isWake()) {
            walls.add(network);
        }
        for (int column = 0; column + 1 < grid.columns(); column++) {
            if (patch.role().isWake()) {
                Vec3 from = grid.point(0, column);
                Vec3 to = grid.point(0, column + 1);
                Vec3 downstream = Vec3.ZERO;
                for (int row = 1; row < grid.rows() && downstream.length() == 0; row++) {
                    downstream = grid.point(row, column)
                            .minus(from)
                            .plus(grid.point(row, column + 1).minus(to));
                }
                strips.add(new Strip(patch, from, to, downstream.unit()));
            }
            // An image's columns run the other way, and take the values of the original's.
            int own = network.name().endsWith("-mirror") ? grid.columns() - 2 - column : column;
            addColumn(patch, grid, column, own, patch.role().isWake() ? strips.size() - 1 : -1);
        }
    }

    /** A carry-over wake takes the jump of the strip that meets its first point, and is turned to face the same way. */
    private void addCarryOver(Network network) {
        Vec3 first = network.grid().point(0, 0);
        int nearest = IntStream.range(0, strips.size())
                .filter(n -> strips.get(n).patch().role() == Network.Role.WAKE)
                .boxed()
                .min(Comparator.comparingDouble(n -> strips.get(n).middle().distance(first)))
                .orElseThrow(() -> new InputException(Diagnostic.error(
                                "The carry-over wake '" + network.name() + "' has no wake to take its strength from.",
                                "Start it at the root of a wing's wake.")
                        .on(network.part())));
        Strip strip = strips.get(nearest);
        PointGrid given = network.grid();
        int last = given.rows() - 1;
        Vec3 facing = given.point(last, given.columns() - 1)
                .minus(given.point(last, 0))
                .cross(strip.downstream());
        PointGrid grid = facing.dot(strip.normal()) > 0 ? given : given.flipped();
        Patch patch = patch(network.part(), network.surface(), network.role(), false);
        for (int column = 0; column + 1 < grid.columns(); column++) {
            addColumn(patch, grid, column, column, nearest);
        }
    }

    private void addColumn(Patch patch, PointGrid grid, int column, int counted, int strip) {
        for (int row = 0; row + 1 < grid.rows(); row++) {
            panels.add(new Panel(
                    patch,
                    List.of(
                            grid.point(row, column),
                            grid.point(row, column + 1),
                            grid.point(row + 1, column + 1),
                            grid.point(row + 1, column)),
                    counted * (grid.rows() - 1) + row,
                    strip));
        }
    }
}
