package org.kutta.propfan.core.vortex;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;

/**
 * The velocities that unit circulations induce at each site.
 *
 * @param bound at each site's bound vortex: x, y and z arrays over the sites
 * @param normal at each site's control point, towards its upper side. What a section's own bound vortex would induce there
 *     in plane flow is left out, because the section data already hold it.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written once built
record Influence(double[][][] bound, double[][] normal) {
    /** The least number of points round a circle at which another rotor's flow is averaged. */
    private static final int RING_POINTS = 48;

    private static final int LEAST_POSITIONS = 8;

    /** Returns how many positions, within the pitch of a rotor's blades, represent its flow. */
    static int positions(Row row, Vortices vortices) {
        return (int) Math.ceil(vortices.refinement()
                * Math.max(LEAST_POSITIONS, (double) RING_POINTS / row.rotor().blades()));
    }

    /** Finds the influence of rotors on one shaft. Each feels the others averaged over their relative positions. */
    static Influence of(List<Site> sites, List<Horseshoes> rotors, Vortices vortices, RunContext run) {
        int count = sites.size();
        double[][][] bound = new double[count][3][count];
        double[][] normal = new double[count][count];
        IntConsumer fill = i -> {
            Site site = sites.get(i);
            Strip strip = site.strip();
            int start = 0;
            for (int other = 0; other < rotors.size(); other++) {
                double[][] atBound = from(rotors, other, site, strip.point(), vortices);
                double[][] atControl =
                        vortices.lattice() ? from(rotors, other, site, site.control(), vortices) : atBound;
                int strips = atBound[0].length;
                for (int axis = 0; axis < 3; axis++) {
                    System.arraycopy(atBound[axis], 0, bound[i][axis], start, strips);
                }
                project(atControl, strip.upper(), normal[i], start);
                start += strips;
            }
            normal[i][i] += vortices.lattice() ? 1 / (Math.PI * strip.chord()) : 0;
        };
        // One rotor takes a fraction of a millisecond, which is less than waking a thread.
        if (rotors.size() > 1 || rotors.get(0).row().rotor().blades() > 4) {
            run.parallel(count, fill);
        } else {
            IntStream.range(0, count).forEach(fill);
        }
        return new Influence(bound, normal);
    }

    private static double[][] from(List<Horseshoes> rotors, int other, Site site, Vec3 point, Vortices vortices) {
        Horseshoes source = rotors.get(other);
        if (other == site.row()) {
            return source.onBlade(site.strip(), point, site.onset());
        }
        return source.mean(
                seenFrom(source.row(), rotors.get(site.row()).row(), point), positions(source.row(), vortices));
    }

    /** Returns a point of one rotor in the frame of another on its shaft, when their first blades are in line. */
    static Vec3 seenFrom(Row source, Row owner, Vec3 point) {
        return point.plus(source.offsetOf(owner).orElseThrow(), Vec3.X);
    }

    /** Writes the components of unit velocities along a direction into a row, from an index on. */
    static void project(double[][] unit, Vec3 direction, double[] row, int start) {
        for (int j = 0; j < unit[0].length; j++) {
            row[start + j] = unit[0][j] * direction.x() + unit[1][j] * direction.y() + unit[2][j] * direction.z();
        }
    }

    /** Returns the influence of the sites from one index up to another on themselves. */
    Influence block(int from, int to) {
        double[][][] ownBound = new double[to - from][3][];
        double[][] ownNormal = new double[to - from][];
        for (int i = from; i < to; i++) {
            for (int axis = 0; axis < 3; axis++) {
                ownBound[i - from][axis] = Arrays.copyOfRange(bound[i][axis], from, to);
            }
            ownNormal[i - from] = Arrays.copyOfRange(normal[i], from, to);
        }
        return new Influence(ownBound, ownNormal);
    }
}
