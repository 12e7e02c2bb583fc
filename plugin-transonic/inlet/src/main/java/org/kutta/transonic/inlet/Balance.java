package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Chunks;
import org.kutta.transonic.core.Gas;

/**
 * The flow on one level, and the balance of mass of each of its pieces: the conservative full potential equation, with the
 * density biased upstream where the flow is supersonic (Hafez, South and Murman, AIAA J. 17, 1979).
 */
final class Balance {
    /** The square of the Mach number at which the bias begins. */
    static final double ONSET = 0.95;

    final Level level;

    /** The perturbation potential of each piece, and zero for the outside. */
    final double[] potential;

    /** The perturbation velocity on each link that is not owed to {@link #potential}. */
    final double[] given;

    /** The mass that each piece gains through its walls, or from a finer level. */
    final double[] source;

    /** The mass that each piece loses. */
    final double[] residual;

    /** The perturbation velocity along each link. */
    final double[] velocity;

    final double[] speedSquared;
    final double[] machSquared;
    final double[] density;

    private final List<Shift> shifts = new ArrayList<>();
    private final double[] openings;
    private final double[] sums;

    /** The density and the square of the Mach number that enter each {@link #fast} piece. */
    private final double[] inflow;

    private final BitSet fast = new BitSet();

    /** A link's velocity moves towards its neighbour's by a share, as its centroid lies that way. */
    private record Shift(int link, int neighbour, double share) {}

    Balance(Level level) {
        this.level = level;
        potential = new double[level.pieces + 1];
        source = new double[level.pieces + 1];
        residual = new double[level.pieces + 1];
        given = new double[level.links];
        velocity = new double[level.links];
        speedSquared = new double[level.links];
        machSquared = new double[level.links];
        density = new double[level.links];
        sums = new double[3 * level.pieces + 3];
        inflow = new double[2 * level.pieces];
        openings = new double[sums.length];
        Arrays.fill(velocity, 1);
        gather(openings);
    }

    /** Has the velocity of each partly closed face taken at its centroid (Johansen and Colella, J. Comput. Phys. 147, 1998). */
    void shiftToCentroids(List<CutMesh.Offset> offsets) {
        for (CutMesh.Offset offset : offsets) {
            if (level.isInner(offset.link())) {
                shift(offset.link(), 1, offset.first(), 1 - 0.5 * Math.abs(offset.second()));
                shift(offset.link(), 2, offset.second(), 1 - 0.5 * Math.abs(offset.first()));
            }
        }
    }

    private void shift(int link, int turn, double offset, double factor) {
        int d = (level.axis[link] + turn) % 3;
        boolean high = offset > 0;
        int side = level.widest(level.from[link], d, high);
        int neighbour = side < 0 ? -1 : level.widest(high ? level.to[side] : level.from[side], level.axis[link], true);
        if (neighbour >= 0) {
            Mesh mesh = level.mesh;
            double own = mesh.width(d, mesh.index(level.cell[level.from[link]], d));
            double other = mesh.width(d, mesh.index(level.cell[level.from[neighbour]], d));
            shifts.add(new Shift(link, neighbour, factor * Math.abs(offset) * 2 * own / (own + other)));
        }
    }

    /** Returns the whole velocity along a link. */
    double normalVelocity(int link) {
        return level.stream[3 * link + level.axis[link]] + velocity[link];
    }

    /** Returns the perturbation velocity that the potentials give at the middle of a link's whole face. */
    double difference(int link) {
        return given[link] + level.reach[link] * (potential[level.to[link]] - potential[level.from[link]]);
    }

    /** Brings the velocities, densities and residuals up to date. */
    void evaluate(Gas gas, RunContext run) {
        for (int link = 0; link < level.links; link++) {
            velocity[link] = difference(link);
        }
        for (Shift shift : shifts) {
            velocity[shift.link()] += shift.share() * (difference(shift.neighbour()) - difference(shift.link()));
        }
        gather(sums);
        Chunks.each(run, level.links, (from, to) -> states(gas, from, to));
        findInflow();
        for (int piece = 0; piece < level.pieces; piece++) {
            residual[piece] = -source[piece];
        }
        for (int link = 0; link < level.links; link++) {
            double along = normalVelocity(link);
            double flux = level.area[link] * along * biased(link, along > 0 ? level.from[link] : level.to[link]);
            residual[level.from[link]] += flux;
            residual[level.to[link]] -= flux;
        }
        residual[level.pieces] = 0;
    }

    /** Sums the velocities of each piece's links by axis, weighted by their openings. */
    private void gather(double[] into) {
        Arrays.fill(into, 0);
        for (int link = 0; link < level.links; link++) {
            double term = level.opening[link] * velocity[link];
            into[3 * level.from[link] + level.axis[link]] += term;
            into[3 * level.to[link] + level.axis[link]] += term;
        }
        Arrays.fill(into, 3 * level.pieces, into.length, 0);
    }

    private void states(Gas gas, int first, int end) {
        for (int link = first; link < end; link++) {
            int a = 3 * level.from[link];
            int b = 3 * level.to[link];
            double squared = 0;
            for (int d = 0; d < 3; d++) {
                double open = openings[a + d] + openings[b + d];
                double component = d == level.axis[link]
                        ? level.stream[3 * link + d] + velocity[link]
                        : open > 0 ? level.stream[3 * link + d] + (sums[a + d] + sums[b + d]) / open : 0;
                squared += component * component;
            }
            speedSquared[link] = squared;
            machSquared[link] = gas.machSquared(squared);
            density[link] = gas.density(squared);
        }
    }

    /** Finds the mean state of the air that enters each piece with a nearly sonic link. */
    private void findInflow() {
        fast.clear();
        for (int link = 0; link < level.links; link++) {
            if (machSquared[link] > ONSET) {
                fast.set(level.from[link]);
                fast.set(level.to[link]);
            }
        }
        fast.clear(level.pieces);
        for (int piece = fast.nextSetBit(0); piece >= 0; piece = fast.nextSetBit(piece + 1)) {
            double weight = 0;
            double mass = 0;
            double mach = 0;
            for (int n = level.ends.start[piece]; n < level.ends.start[piece + 1]; n++) {
                int link = level.ends.items[n] / 2;
                double entering =
                        Math.max(0, level.area[link] * normalVelocity(link) * (level.to[link] == piece ? 1 : -1));
                weight += entering;
                mass += entering * density[link];
                mach += entering * machSquared[link];
            }
            inflow[2 * piece] = mass / weight;
            inflow[2 * piece + 1] = mach / weight;
            fast.set(piece, weight > 0);
        }
    }

    /** Returns a link's density, moved towards that of the air which enters the piece upstream of it. */
    private double biased(int link, int piece) {
        if (!fast.get(piece)) {
            return density[link];
        }
        double bias = Math.max(0, 1 - ONSET / Math.max(machSquared[link], inflow[2 * piece + 1]));
        return density[link] + bias * (inflow[2 * piece] - density[link]);
    }
}
