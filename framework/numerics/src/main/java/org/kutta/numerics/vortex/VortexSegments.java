package org.kutta.numerics.vortex;

import java.util.concurrent.atomic.AtomicLong;
import java.util.List;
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
            double offset2 = cx * cx + cy * cy + cz * cz + Double.MIN_NORMAL;
            double fromStart = tx * x + ty * y + tz * z;
            double fromEnd = fromStart - length[i];
            double start2 = fromStart * fromStart + offset2;
            double cosines = fromStart / Math.sqrt(start2) - fromEnd / Math.sqrt(fromEnd * fromEnd + offset2);
            double factor = offset2 < start2 * (ON_LINE * ON_LINE) ? 0 : cosines / ((offset2 > least ? offset2 : least) * (4 * Math.PI));
            buffer[0][i] = cx * factor;
            buffer[1][i] = cy * factor;
            buffer[2][i] = cz * factor;
        }
    }

    void vectorVelocities(Vec3 point, double core, double[][] buffer) {
        for (int i = 0; i < length.length; i += LANES.length()) {
            DoubleVector x = DoubleVector.fromArray(LANES, start[0], i).neg().add(point.x());
            DoubleVector y = DoubleVector.fromArray(LANES, start[1], i).neg().add(point.y());
            DoubleVector z = DoubleVector.fromArray(LANES, start[2], i).neg().add(point.z());
            DoubleVector tx = DoubleVector.fromArray(LANES, tangent[0], i);
            DoubleVector ty = DoubleVector.fromArray(LANES, tangent[1], i);
            DoubleVector tz = DoubleVector.fromArray(LANES, tangent[2], i);
            DoubleVector cx = ty.mul(z).sub(tz.mul(y));
            DoubleVector cy = tz.mul(x).sub(tx.mul(z));
            DoubleVector cz = tx.mul(y).sub(ty.mul(x));
            DoubleVector offset2 = cx.mul(cx).add(cy.mul(cy)).add(cz.mul(cz)).add(Double.MIN_NORMAL);
            DoubleVector fromStart = tx.mul(x).add(ty.mul(y)).add(tz.mul(z));
            DoubleVector fromEnd = fromStart.sub(DoubleVector.fromArray(LANES, length, i));
            DoubleVector start2 = fromStart.mul(fromStart).add(offset2);
            DoubleVector cosines = fromStart
                    .div(start2.sqrt())
                    .sub(fromEnd.div(fromEnd.mul(fromEnd).add(offset2).sqrt()));
            DoubleVector factor = cosines.div(offset2.max(core * core).mul(4 * Math.PI))
                    .blend(0, offset2.lt(start2.mul(ON_LINE * ON_LINE)));
            cx.mul(factor).intoArray(buffer[0], i);
            cy.mul(factor).intoArray(buffer[1], i);
            cz.mul(factor).intoArray(buffer[2], i); }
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
