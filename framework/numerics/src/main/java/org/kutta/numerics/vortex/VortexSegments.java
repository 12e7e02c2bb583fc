package org.kutta.numerics.vortex;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.kutta.api.Vec3;

/**
 * Straight vortex segments of unit circulation, by the law of Biot and Savart.
 *
 * <p>With r₁ and r₂ from the ends to the field point and r₀ = r₁ − r₂ (Katz and Plotkin, <i>Low-Speed
 * Aerodynamics</i>): v = (r₀ × r₁) r₀·(r₁/|r₁| − r₂/|r₂|) / (4π |r₀ × r₁|²). Within a core the distance in the
 * denominator is held at the core's radius, which makes a Rankine vortex. On a segment's own line the velocity is zero.
 */
public final class VortexSegments {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    /** The smallest core, relative to the distance from a segment's start: far above rounding error. */
    private static final double ON_LINE = 1e-9;

    /** A square of distance that keeps the one division from 0/0 at a segment's end. */
    private static final double TINY = 1e-100;

    /** The vector loop is slower than the scalar one until it is compiled, which so many pairs repay. Both give the same bits. */
    private static final long COLD_PAIRS = 50_000_000;

    private static final AtomicLong PAIRS = new AtomicLong();

    private final int count;
    private final double[][] start;
    private final double[][] tangent;
    private final double[] length;

    /** Creates segments that run from each start to the end of the same index. */
    public VortexSegments(List<Vec3> starts, List<Vec3> ends) {
        count = starts.size();
        int padded = LANES.loopBound(count + LANES.length() - 1);
        start = new double[3][padded];
        tangent = new double[3][padded];
        length = new double[padded];
        for (int i = 0; i < count; i++) {
            Vec3 along = ends.get(i).minus(starts.get(i));
            store(starts.get(i), start, i);
            store(along.unit(), tangent, i);
            length[i] = along.length();
        }
    }

    public int count() {
        return count;
    }

    /** Returns the velocity of each segment at a point, as x, y and z arrays that may be longer than the count. */
    public double[][] velocities(Vec3 point, double core) {
        double[][] buffer = {new double[length.length], new double[length.length], new double[length.length]};
        if (PAIRS.get() < COLD_PAIRS) {
            PAIRS.addAndGet(count);
            scalarVelocities(point, core, buffer);
        } else {
            vectorVelocities(point, core, buffer);
        }
        return buffer;
    }

    void scalarVelocities(Vec3 point, double core, double[][] buffer) {
        double least = core * core;
        for (int i = 0; i < count; i++) {
            double x = point.x() - start[0][i];
            double y = point.y() - start[1][i];
            double z = point.z() - start[2][i];
            double tx = tangent[0][i];
            double ty = tangent[1][i];
            double tz = tangent[2][i];
            double cx = ty * z - tz * y;
            double cy = tz * x - tx * z;
            double cz = tx * y - ty * x;
            double offset2 = cx * cx + cy * cy + cz * cz + TINY;
            double fromStart = tx * x + ty * y + tz * z;
            double fromEnd = fromStart - length[i];
            double start2 = fromStart * fromStart + offset2;
            double first = Math.sqrt(start2);
            double second = Math.sqrt(fromEnd * fromEnd + offset2);
            double divisor = (offset2 > least ? offset2 : least) * (4 * Math.PI) * first * second;
            double factor =
                    offset2 < start2 * (ON_LINE * ON_LINE) ? 0 : (fromStart * second - fromEnd * first) / divisor;
            buffer[0][i] = cx * factor;
            buffer[1][i] = cy * factor;
            buffer[2][i] = cz * factor;
        }
    }

    /** It works in two small loops, since the compiler would box the vectors of one large one. */
    void vectorVelocities(Vec3 point, double core, double[][] buffer) {
        double[] along = new double[length.length];
        resolve(point, buffer, along);
        scale(core, buffer, along);
    }

    /** Writes the cross and the dot product of each tangent with the step from its start to a point. */
    private void resolve(Vec3 point, double[][] across, double[] along) {
        DoubleVector px = DoubleVector.broadcast(LANES, point.x());
        DoubleVector py = DoubleVector.broadcast(LANES, point.y());
        DoubleVector pz = DoubleVector.broadcast(LANES, point.z());
        for (int i = 0; i < length.length; i += LANES.length()) {
            DoubleVector x = px.sub(at(start[0], i));
            DoubleVector y = py.sub(at(start[1], i));
            DoubleVector z = pz.sub(at(start[2], i));
            DoubleVector tx = at(tangent[0], i);
            DoubleVector ty = at(tangent[1], i);
            DoubleVector tz = at(tangent[2], i);
            ty.mul(z).sub(tz.mul(y)).intoArray(across[0], i);
            tz.mul(x).sub(tx.mul(z)).intoArray(across[1], i);
            tx.mul(y).sub(ty.mul(x)).intoArray(across[2], i);
            tx.mul(x).add(ty.mul(y)).add(tz.mul(z)).intoArray(along, i);
        }
    }

    /** Turns the cross products into velocities. */
    private void scale(double core, double[][] across, double[] along) {
        DoubleVector tiny = DoubleVector.broadcast(LANES, TINY);
        DoubleVector least = DoubleVector.broadcast(LANES, core * core);
        DoubleVector sphere = DoubleVector.broadcast(LANES, 4 * Math.PI);
        DoubleVector onLine = DoubleVector.broadcast(LANES, ON_LINE * ON_LINE);
        DoubleVector zero = DoubleVector.zero(LANES);
        for (int i = 0; i < length.length; i += LANES.length()) {
            DoubleVector cx = at(across[0], i);
            DoubleVector cy = at(across[1], i);
            DoubleVector cz = at(across[2], i);
            DoubleVector offset2 = cx.mul(cx).add(cy.mul(cy)).add(cz.mul(cz)).add(tiny);
            DoubleVector fromStart = at(along, i);
            DoubleVector fromEnd = fromStart.sub(at(length, i));
            DoubleVector start2 = fromStart.mul(fromStart).add(offset2);
            DoubleVector first = start2.sqrt();
            DoubleVector second = fromEnd.mul(fromEnd).add(offset2).sqrt();
            DoubleVector divisor = offset2.max(least).mul(sphere).mul(first).mul(second);
            DoubleVector factor = fromStart
                    .mul(second)
                    .sub(fromEnd.mul(first))
                    .div(divisor)
                    .blend(zero, offset2.lt(start2.mul(onLine)));
            cx.mul(factor).intoArray(across[0], i);
            cy.mul(factor).intoArray(across[1], i);
            cz.mul(factor).intoArray(across[2], i);
        }
    }

    private static DoubleVector at(double[] values, int index) {
        return DoubleVector.fromArray(LANES, values, index);
    }

    /** Returns the sum of velocities, given as x, y and z arrays, each times its circulation. */
    public static Vec3 sum(double[][] velocities, double[] circulations) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 0; k < circulations.length; k++) {
            x += circulations[k] * velocities[0][k];
            y += circulations[k] * velocities[1][k];
            z += circulations[k] * velocities[2][k];
        }
        return new Vec3(x, y, z);
    }

    /** Returns the velocity of one segment: the scalar reference for {@link #velocities}. */
    public static Vec3 velocity(Vec3 from, Vec3 to, Vec3 point, double core) {
        Vec3 tangent = to.minus(from).unit();
        Vec3 first = point.minus(from);
        Vec3 swirl = tangent.cross(first);
        double offset = swirl.length();
        if (offset <= ON_LINE * first.length()) {
            return Vec3.ZERO;
        }
        double cosines = tangent.dot(first.unit().minus(point.minus(to).unit()));
        return swirl.times(cosines / (4 * Math.PI * Math.max(offset * offset, core * core)));
    }

    private static void store(Vec3 vector, double[][] components, int index) {
        components[0][index] = vector.x();
        components[1][index] = vector.y();
        components[2][index] = vector.z();
    }
}
