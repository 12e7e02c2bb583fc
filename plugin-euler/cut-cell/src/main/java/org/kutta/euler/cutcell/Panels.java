package org.kutta.euler.cutcell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Solids;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.grid.Patch;
import org.kutta.euler.core.field.Window;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.geometry.cut.CutSurface;

/** The panels of a vehicle, each with the size of cell that its shape calls for at medium resolution. */
final class Panels {
    /** On a loft, in its chords: the cells at the nose, at the trailing edge and between, and their growth away from an edge. */
    private static final double NOSE = 1.0 / 256;

    private static final double TAIL = 1.0 / 64;
    private static final double MIDDLE = 1.0 / 32;
    private static final double GROWTH = 0.12;

    /** Elsewhere: the cells in radii of curvature; and at most and at least, in breadths of the component. */
    private static final double CURVED = 0.15;

    private static final double COARSEST = 1.0 / 14;
    private static final double FINEST = 1.0 / 50;

    /** On a disk, in its radii; and the sides and rings of its polygon. */
    static final double DISK = 1.0 / 28;

    private static final int SIDES = 64;
    private static final int RINGS = 20;

    /** The place of a loft's first panel, after which they follow column by column. */
    record Loft(Network network, int first) {}

    private final List<Panel> panels = new ArrayList<>();
    private final List<Loft> lofts = new ArrayList<>();
    private final double nose;
    private final double largest;
    private final boolean hasLayer;

    /** A boundary layer grows quickly at a trailing edge, which then needs cells as fine as the nose. */
    Panels(Solids solids, boolean hasLayer) {
        this.hasLayer = hasLayer;
        largest = solids.lofts().stream().mapToDouble(Panels::area).max().orElse(0);
        nose = solids.lofts().stream()
                .filter(loft -> area(loft) == largest)
                .mapToDouble(loft -> noseSize(loft) * meanChord(loft))
                .max()
                .orElse(0);
        for (Network network : solids.surfaces().networks()) {
            if (solids.lofts().contains(network)) {
                lofts.add(new Loft(network, panels.size()));
                addLoft(network);
            } else if (!network.role().isWake()) {
                addNetwork(network, solids);
            }
        }
        solids.surfaces().meshes().forEach(this::addMesh);
        solids.disks().forEach(this::addDisk);
    }

    List<Panel> all() {
        return panels;
    }

    List<Loft> lofts() {
        return lofts;
    }

    /** Returns the smallest size, to which the lattice is fitted. */
    double smallest() {
        return panels.stream().mapToDouble(Panel::size).min().orElseThrow();
    }

    private static List<Vec3> corners(PointGrid grid, int panel) {
        int row = panel % (grid.rows() - 1);
        int column = panel / (grid.rows() - 1);
        return List.of(
                grid.point(row, column),
                grid.point(row, column + 1),
                grid.point(row + 1, column + 1),
                grid.point(row + 1, column));
    }

    private static Panel.Surface surface(Network network) {
        Patch.Label label = network.loaded() || network.role() == Network.Role.BASE
                ? new Patch.Label(Patch.Role.WALL, network.part(), network.surface())
                : Patch.Label.of(Patch.Role.GUIDE);
        return new Panel.Surface(
                network.part(),
                label,
                network.role() == Network.Role.SHEET,
                network.grid().points().stream().allMatch(point -> point.y() < 0));
    }

    private static Vec3 nose(Network loft, int column) {
        return loft.grid()
                .point(loft.role() == Network.Role.SHEET ? 0 : loft.grid().rows() / 2, column);
    }

    private static double chord(Network loft, int column) {
        return nose(loft, column).distance(loft.grid().point(loft.grid().rows() - 1, column));
    }

    /** Integrates a power of the chord along the span. */
    private static double integral(Network loft, int power) {
        double sum = 0;
        for (int column = 1; column < loft.grid().columns(); column++) {
            Vec3 step = nose(loft, column).minus(nose(loft, column - 1));
            sum += Math.hypot(step.y(), step.z())
                    * Math.pow(0.5 * (chord(loft, column) + chord(loft, column - 1)), power);
        }
        return sum;
    }

    private static double area(Network loft) {
        return integral(loft, 1);
    }

    private static double meanChord(Network loft) {
        return integral(loft, 1) / integral(loft, 0);
    }

    /** A main wing and a cowl have the finest nose, in their own chords. */
    private double noseSize(Network loft) {
        boolean isRing = nose(loft, 0).equals(nose(loft, loft.grid().columns() - 1));
        return isRing || area(loft) > 0.5 * largest ? NOSE : 2 * NOSE;
    }

    /** No cell is smaller than those at the nose of the largest loft. */
    private void addLoft(Network loft) {
        Panel.Surface surface = surface(loft);
        PointGrid grid = loft.grid();
        double mean = meanChord(loft);
        double finest = noseSize(loft);
        double tail = hasLayer ? finest : TAIL;
        for (int n = 0; n < grid.panels(); n++) {
            int column = n / (grid.rows() - 1);
            List<Vec3> corners = corners(grid, n);
            // Going by the panel's middle gives a mirror image the same size.
            double chord = Math.max(0.5 * (chord(loft, column) + chord(loft, column + 1)), 1e-9 * mean);
            Vec3 middle = new Panel(surface, corners, 0).centre();
            double fraction =
                    Math.min(1, middle.distance(nose(loft, column).towards(nose(loft, column + 1), 0.5)) / chord);
            double size = Math.min(
                    MIDDLE,
                    Math.min(finest + GROWTH * Math.max(0, fraction - 2 * finest), tail + GROWTH * (1 - fraction)));
            panels.add(new Panel(surface, corners, Math.max(nose, size * Math.min(mean, Math.max(chord, 0.5 * mean)))));
        }
    }

    private void addNetwork(Network network, Solids solids) {
        List<List<Vec3>> quads = IntStream.range(0, network.grid().panels())
                .mapToObj(n -> corners(network.grid(), n))
                .toList();
        Panel.Surface surface = surface(network);
        OptionalDouble chord = solids.lofts().stream()
                .filter(loft -> loft.part().equals(network.part()))
                .mapToDouble(Panels::meanChord)
                .max();
        if (surface.label().role() == Patch.Role.GUIDE) {
            // A solid plume has no detail to resolve, and is cut exactly by cells of any size.
            quads.forEach(corners -> panels.add(new Panel(surface, corners, Double.POSITIVE_INFINITY)));
            return;
        }
        List<Vec3> whole = solids.surfaces().networks().stream()
                .filter(other -> other.part().equals(network.part()) && other.loaded())
                .flatMap(other -> other.grid().points().stream())
                .toList();
        double breadth = breadth(whole.isEmpty() ? network.grid().points() : whole);
        if (chord.isPresent()) {
            double size = Math.max(nose, MIDDLE * chord.getAsDouble());
            addCurved(surface, quads, 0.5 * size, size);
        } else {
            addCurved(surface, quads, Math.max(nose, FINEST * breadth), Math.max(nose, COARSEST * breadth));
        }
    }

    private void addMesh(TriangleMesh mesh) {
        List<List<Vec3>> quads = IntStream.range(0, mesh.triangles())
                .mapToObj(n -> List.of(mesh.point(n, 0), mesh.point(n, 1), mesh.point(n, 2), mesh.point(n, 2)))
                .toList();
        double breadth = breadth(mesh.vertices());
        addCurved(
                new Panel.Surface(mesh.part(), new Patch.Label(Patch.Role.WALL, mesh.part(), "skin"), false, false),
                quads,
                FINEST * breadth,
                COARSEST * breadth);
    }

    /** Returns the height of some points; but no less than a twentieth of their length, for a wing from a file. */
    private static double breadth(List<Vec3> points) {
        Window window = Window.around(points);
        Vec3 size = window.high().minus(window.low());
        return Math.max(size.z(), size.x() / 20);
    }

    /** Sizes panels by how far their normals are from the mean of those at each corner. */
    private void addCurved(Panel.Surface surface, List<List<Vec3>> quads, double least, double most) {
        Map<Vec3, Vec3> normals = new HashMap<>();
        for (List<Vec3> corners : quads) {
            Vec3 normal = new Panel(surface, corners, 0).areaVector().unit();
            corners.forEach(corner -> normals.merge(corner, normal, Vec3::plus));
        }
        for (List<Vec3> corners : quads) {
            Panel panel = new Panel(surface, corners, 0);
            Vec3 normal = panel.areaVector().unit();
            double curvature = 0;
            for (int n = 0; n < 4; n++) {
                Vec3 from = corners.get(n);
                Vec3 to = corners.get((n + 1) % 4);
                double turn = normals.getOrDefault(from, normal)
                        .unit()
                        .distance(normals.getOrDefault(to, normal).unit());
                curvature = Math.max(curvature, turn / Math.max(from.distance(to), 1e-3 * least));
            }
            panels.add(new Panel(surface, corners, Math.max(least, Math.min(most, CURVED / curvature))));
        }
    }

    /** The polygon faces upstream, and has the circle's area. */
    private void addDisk(Solids.Disk disk) {
        Panel.Surface surface = new Panel.Surface(
                disk.part(),
                new Patch.Label(Patch.Role.DISK, disk.part(), disk.isImage() ? BoundaryFace.IMAGE : ""),
                true,
                disk.centre().y() < 0);
        double step = 2 * Math.PI / SIDES;
        double ring = disk.radius() * Math.sqrt(step / Math.sin(step)) / RINGS;
        PointGrid grid = new PointGrid(
                RINGS + 1,
                SIDES + 1,
                (row, column) -> disk.centre().plus(row * ring, Vec3.Z.rotated(Vec3.X.times(step * (column % SIDES)))));
        for (int n = 0; n < grid.panels(); n++) {
            panels.add(new Panel(surface, corners(grid, n), DISK * disk.radius()));
        }
    }

    /** Returns the accepted panels' triangles, each labelled with its panel's number. */
    CutSurface surface(Predicate<Panel> accepted) {
        CutSurface.Builder builder = new CutSurface.Builder();
        for (int n = 0; n < panels.size(); n++) {
            Panel panel = panels.get(n);
            if (accepted.test(panel)) {
                PointGrid quad =
                        new PointGrid(2, 2, (row, column) -> panel.corners().get(row == 0 ? column : 3 - column));
                builder.add(quad, n, panel.surface().isSheet());
            }
        }
        return builder.build();
    }
}
