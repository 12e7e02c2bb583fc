package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.Groups;
import org.kutta.transonic.core.Buckets;
import org.kutta.transonic.core.Gas;

/**
 * A coarser level, and the transfers between it and the finer one. Only narrow cells are merged, so the cells grow squarer from
 * level to level. Pieces merge only where they are linked, so a thin cowl or wing never vanishes.
 */
final class Coarsening {
    /** A level has at most this share of the cells of the one before. */
    private static final double SHRINK = 0.45;

    private static final int FEWEST_CELLS = 3;

    final Level coarse;
    private final Level fine;
    private final int[] parent;
    private final int[] parentLink;

    /** From the centre of each piece's parent to its own. */
    private final double[] offset;

    private Coarsening(Level fine, Mesh mesh) {
        this.fine = fine;
        int[] cell = new int[fine.pieces];
        Arrays.setAll(cell, piece -> mesh.locate(fine.mesh.centre(fine.cell[piece])));
        Groups sets = new Groups(fine.pieces);
        for (int link = 0; link < fine.links; link++) {
            if (fine.isInner(link) && cell[fine.from[link]] == cell[fine.to[link]]) {
                sets.join(fine.from[link], fine.to[link]);
            }
        }
        int[] leaders = new Buckets((int) mesh.cells(), fine.pieces, n -> sets.of(n) == n ? cell[n] : -1).items;
        int[] parents = new int[fine.pieces + 1];
        for (int n = 0; n < leaders.length; n++) {
            parents[leaders[n]] = n;
        }
        offset = new double[3 * fine.pieces];
        for (int piece = 0; piece < fine.pieces; piece++) {
            parents[piece] = parents[sets.of(piece)];
            Vec3 centre = mesh.centre(cell[piece]);
            Vec3 step = fine.mesh.centre(fine.cell[piece]).minus(centre);
            new Vec3(step.x(), step.y(), step.z() * mesh.metric(2, centre.y())).store(offset, piece);
        }
        parents[fine.pieces] = -1;
        parent = parents;
        parentLink = new int[fine.links];
        coarse = new Level(mesh, Arrays.stream(leaders).map(n -> cell[n]).toArray(), mergeLinks());
    }

    /** Returns the next level, unless no direction can lose lines. */
    static Optional<Coarsening> of(Level fine, boolean coarsensAngles) {
        Mesh mesh = fine.mesh;
        double narrowest = Double.POSITIVE_INFINITY;
        double widest = 0;
        for (int d = 0; d < (mesh.cylindrical ? 2 : 3); d++) {
            for (int n = 0; n < mesh.cells(d); n++) {
                narrowest = Math.min(narrowest, mesh.width(d, n));
                widest = Math.max(widest, mesh.width(d, n));
            }
        }
        Mesh merged = mesh;
        for (double limit = 3 * narrowest; merged.cells() > SHRINK * mesh.cells() && limit < 4 * widest; limit *= 1.2) {
            double[][] lines = new double[3][];
            for (int d = 0; d < 3; d++) {
                lines[d] = merged(mesh.lines[d], mesh.isAngle(d) ? (coarsensAngles ? 0.51 * Math.PI : 0) : limit);
            }
            merged = mesh.with(lines);
        }
        return merged.cells() < mesh.cells() ? Optional.of(new Coarsening(fine, merged)) : Optional.empty();
    }

    private static double[] merged(double[] lines, double limit) {
        if (lines.length <= FEWEST_CELLS + 1) {
            return lines;
        }
        DoubleStream.Builder kept = DoubleStream.builder();
        int n = 0;
        while (n < lines.length) {
            kept.add(lines[n]);
            n += n + 2 < lines.length && lines[n + 2] - lines[n] <= limit ? 2 : 1;
        }
        return kept.build().toArray();
    }

    private List<Level.Link> mergeLinks() {
        Map<Long, Integer> numbers = new HashMap<>();
        List<Level.Link> links = new ArrayList<>();
        for (int n = 0; n < fine.links; n++) {
            int from = parent[fine.from[n]];
            int to = parent[fine.to[n]];
            if (from == to) {
                parentLink[n] = -1;
                continue;
            }
            int number = numbers.computeIfAbsent(
                    3 * ((from + 1L) * (fine.pieces + 2) + to + 1) + fine.axis[n], key -> links.size());
            Vec3 stream = Vec3.at(fine.stream, n);
            double area = fine.area[n];
            if (number < links.size()) {
                Level.Link known = links.get(number);
                area += known.area();
                stream = known.stream().towards(stream, fine.area[n] / area);
                links.set(number, new Level.Link(from, to, known.axis(), area, known.isGiven(), stream));
            } else {
                links.add(new Level.Link(from, to, fine.axis[n], area, fine.reach[n] == 0, stream));
            }
            parentLink[n] = number;
        }
        return links;
    }

    /**
     * Poses the coarse problem of full approximation storage (CR-3814, eq. 26). The coarse level starts from the fine one's
     * velocities, averaged over its faces, which carries the wakes' jumps along.
     */
    void restrict(Balance from, Balance to, Gas gas, RunContext run) {
        Arrays.fill(to.potential, 0);
        Arrays.fill(to.given, 0);
        Arrays.fill(to.source, 0);
        for (int link = 0; link < fine.links; link++) {
            if (parentLink[link] >= 0) {
                to.given[parentLink[link]] += from.velocity[link] * fine.area[link] / coarse.area[parentLink[link]];
            }
        }
        to.evaluate(gas, run);
        System.arraycopy(to.residual, 0, to.source, 0, coarse.pieces);
        Arrays.fill(to.residual, 0);
        for (int piece = 0; piece < fine.pieces; piece++) {
            to.residual[parent[piece]] += from.residual[piece];
            to.source[parent[piece]] -= from.residual[piece];
        }
    }

    /** Returns the coarse level's correction, interpolated linearly to the fine one (CR-3814, eq. 27). */
    double[] prolong(Balance from) {
        double[] correction = new double[fine.pieces + 1];
        double[] change = from.potential;
        double[] slope = new double[3 * coarse.pieces + 3];
        for (int link = 0; link < coarse.links; link++) {
            double step =
                    coarse.opening[link] * coarse.reach[link] * (change[coarse.to[link]] - change[coarse.from[link]]);
            slope[3 * coarse.from[link] + coarse.axis[link]] += 0.5 * step;
            slope[3 * coarse.to[link] + coarse.axis[link]] += 0.5 * step;
        }
        for (int piece = 0; piece < fine.pieces; piece++) {
            int p = parent[piece];
            correction[piece] = change[p]
                    + slope[3 * p] * offset[3 * piece]
                    + slope[3 * p + 1] * offset[3 * piece + 1]
                    + slope[3 * p + 2] * offset[3 * piece + 2];
        }
        return correction;
    }
}
