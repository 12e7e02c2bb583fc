package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Patch;

/** The finest {@link Level}, with what the surfaces and wakes leave in it. */
final class CutMesh {
    /** Apertures below this share of a face are closed. */
    private static final double SHUT = 1e-7;

    /**
     * A point at which a lattice line meets a wall.
     *
     * @param normal towards the flow
     */
    record WallPoint(int piece, Vec3 place, Vec3 normal, Patch patch) {}

    /** The potential jumps along a link by this multiple of a strip's circulation. */
    record Jump(int link, int strip, double share) {}

    /** A link that is partly closed, with its centroid's offset from the middle of the face, in widths along the next two axes. */
    record Offset(int link, double first, double second) {}

    final Mesh mesh;
    final Level level;
    final List<WallPoint> wallPoints = new ArrayList<>();
    final List<Jump> jumps = new ArrayList<>();
    final List<Offset> offsets = new ArrayList<>();

    /** The wall points of each piece. */
    final Buckets walls;

    /** The pieces through which a wake passes. */
    final BitSet inWake = new BitSet();

    /** The first piece of each cell, and of the one after the last. */
    final int[] firstPiece;

    private final Vec3 stream;
    private final Map<Integer, CutCell> cut = new HashMap<>();
    private final List<Level.Link> links = new ArrayList<>();

    CutMesh(Lattice lattice, Vec3 stream, RunContext run) {
        mesh = lattice.mesh;
        this.stream = stream;
        int cells = (int) mesh.cells();
        firstPiece = new int[cells + 1];
        IntStream.Builder cellOf = IntStream.builder();
        for (int cell = 0; cell < cells; cell++) {
            int count = divide(lattice, cell);
            firstPiece[cell + 1] = firstPiece[cell] + count;
            for (int n = 0; n < count; n++) {
                cellOf.add(cell);
            }
        }
        run.checkCancelled();
        for (int cell = 0; cell < cells; cell++) {
            for (int d = 0; d < 3 && firstPiece[cell + 1] > firstPiece[cell]; d++) {
                addFaces(cell, d);
            }
        }
        level = new Level(mesh, cellOf.build().toArray(), links);
        List<WallPoint> points = wallPoints;
        walls = new Buckets(level.pieces, points.size(), n -> points.get(n).piece());
        links.clear();
        cut.clear();
    }

    /** Returns the wall point nearest to a place, within a cell of its own, of those that are accepted. */
    Optional<WallPoint> nearest(Vec3 place, Vec3 normal, Predicate<WallPoint> accepted) {
        int cell = mesh.locate(place);
        WallPoint best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < CutCell.POINTS && cell >= 0; n++) {
            int near = mesh.beside(cell, n / 9 - 1, n / 3 % 3 - 1, n % 3 - 1);
            if (near < 0) {
                continue;
            }
            for (int w = walls.start[firstPiece[near]]; w < walls.start[firstPiece[near + 1]]; w++) {
                WallPoint point = wallPoints.get(walls.items[w]);
                double cost = mesh.cellsSquared(mesh.difference(point.place(), place), cell)
                        + 0.5 * (1 - point.normal().dot(normal));
                if (cost < least && accepted.test(point)) {
                    least = cost;
                    best = point;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the area of a piece's walls times their mean normal, which is what its links leave unclosed. */
    Vec3 wallArea(int piece) {
        Vec3 sum = Vec3.ZERO;
        for (int end : level.ends.of(piece)) {
            int link = end / 2;
            Vec3 normal = mesh.direction(level.axis[link], middle(link).z());
            sum = sum.plus(end % 2 == 0 ? level.area[link] : -level.area[link], normal);
        }
        return sum;
    }

    /** Returns the place of the middle of a link's whole face. */
    Vec3 middle(int link) {
        boolean high = level.from[link] < level.pieces;
        int cell = level.cell[high ? level.from[link] : level.to[link]];
        int d = level.axis[link];
        return mesh.centre(cell).plus((high ? 0.5 : -0.5) * mesh.width(d, mesh.index(cell, d)), Bounds.unit(d));
    }

    /** Finds a cell's pieces and wall points, and returns how many pieces it has. */
    private int divide(Lattice lattice, int cell) {
        int i = mesh.index(cell, 0);
        int j = mesh.index(cell, 1);
        int k = mesh.index(cell, 2);
        if (CutCell.isPlain(lattice, i, j, k)) {
            return lattice.isFluid(lattice.point(2 * i, 2 * j, 2 * k)) ? 1 : 0;
        }
        CutCell parts = new CutCell(lattice, cell);
        cut.put(cell, parts);
        for (int n = 0; n < 6 * CutCell.POINTS; n++) {
            int point = n / 6;
            int d = n % 3;
            boolean forward = n % 6 < 3;
            Lattice.Crossing wall = parts.piece[point] < 0 ? null : parts.wall(point, d, forward);
            if (wall != null) {
                wallPoints.add(new WallPoint(
                        firstPiece[cell] + parts.piece[point],
                        parts.place(point, d, forward, wall),
                        wall.normal().times(wall.forward() == forward ? -1 : 1),
                        wall.panel().patch()));
            }
        }
        for (int piece = 0; piece < parts.pieces; piece++) {
            inWake.set(firstPiece[cell] + piece, parts.hasWake(piece));
        }
        return parts.pieces;
    }

    /** Adds the links on a cell's high side, and on its low side too if that is a boundary. The axis has no area. */
    private void addFaces(int cell, int d) {
        if (mesh.index(cell, d) == 0 && !mesh.isPeriodic(d) && mesh.faceArea(cell, d, false) > 0) {
            addFace(cell, -1, d, false);
        }
        addFace(cell, mesh.beside(cell, d == 0 ? 1 : 0, d == 1 ? 1 : 0, d == 2 ? 1 : 0), d, true);
    }

    private void addFace(int cell, int next, int d, boolean high) {
        CutCell own = cut.get(cell);
        CutCell other = cut.get(next);
        int back = 2 * CutCell.stride(d);
        if (own == null && other == null) {
            int beyond = next < 0 ? -1 : firstPiece[next];
            addLink(cell, firstPiece[cell], beyond, d, high, new Aperture(0, 1, 0.5, 0.5));
            return;
        }
        Map<List<Integer>, List<Aperture>> byPieces = new LinkedHashMap<>();
        for (Aperture found :
                own != null ? Aperture.of(own, d, high) : Aperture.of(Objects.requireNonNull(other), d, false)) {
            Aperture aperture = new Aperture(
                    found.point() + (own != null ? 0 : back), found.share(), found.first(), found.second());
            int piece = firstPiece[cell] + (own == null ? 0 : own.piece[aperture.point()]);
            int beyond = next < 0 ? -1 : firstPiece[next] + (other == null ? 0 : other.piece[aperture.point() - back]);
            if (aperture.share() > SHUT) {
                byPieces.computeIfAbsent(List.of(piece, beyond), added -> new ArrayList<>())
                        .add(aperture);
            }
        }
        byPieces.forEach((pieces, apertures) -> {
            Aperture whole = joined(apertures);
            for (Aperture aperture : next < 0 ? List.<Aperture>of() : apertures) {
                addJumps(own, aperture.point(), -aperture.share() / whole.share());
                addJumps(other, aperture.point() - back, aperture.share() / whole.share());
            }
            if (whole.share() < 1 - SHUT) {
                offsets.add(new Offset(links.size(), whole.first() - 0.5, whole.second() - 0.5));
            }
            addLink(cell, pieces.get(0), pieces.get(1), d, high, whole);
        });
    }

    private static Aperture joined(List<Aperture> apertures) {
        double share = 0;
        double first = 0;
        double second = 0;
        for (Aperture aperture : apertures) {
            share += aperture.share();
            first += aperture.share() * aperture.first();
            second += aperture.share() * aperture.second();
        }
        return new Aperture(0, share, first / share, second / share);
    }

    private void addJumps(@Nullable CutCell cell, int point, double share) {
        for (int wake : cell == null ? new int[0] : cell.wakes[point]) {
            jumps.add(new Jump(links.size(), Math.abs(wake) - 1, wake > 0 ? share : -share));
        }
    }

    /** The potential is given upstream and on the outer cylinder, and the free stream's normal velocity on other boundaries. */
    private void addLink(int cell, int piece, int beyond, int d, boolean high, Aperture aperture) {
        int j = mesh.index(cell, 1);
        int k = mesh.index(cell, 2);
        double area = aperture.share() * mesh.faceArea(cell, d, high);
        if (mesh.cylindrical && d == 0) {
            area *= (mesh.lines[1][j] + aperture.first() * mesh.width(1, j)) / mesh.centre(1, j);
        }
        double round = d == 2 ? (high ? 1 : 0) : d == 1 ? aperture.first() : aperture.second();
        boolean hasPotential = (d == 0 && !high) || (mesh.cylindrical && d == 1 && high);
        links.add(new Level.Link(
                high ? piece : beyond,
                high ? beyond : piece,
                d,
                area,
                beyond < 0 && !hasPotential,
                mesh.components(stream, mesh.lines[2][k] + round * mesh.width(2, k))));
    }
}
