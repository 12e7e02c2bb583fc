package org.kutta.geometry.mean;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Loft;

/** The mean surface of a loft between two of its span parameters. */
record LoftSurface(String part, boolean mirrored, Loft loft, double from, double to) implements MeanSurface {
    @Override
    public double[] breaks() {
        DoubleStream inner = Arrays.stream(loft.breaks())
                .map(span -> (span - from) / (to - from))
                .filter(span -> span > 1e-9 && span < 1 - 1e-9);
        return DoubleStream.concat(DoubleStream.of(0, 1), inner).sorted().toArray();
    }

    @Override
    public Vec3 point(double chordFraction, double span) {
        Vec3 point = loft.meanPoint(chordFraction, Scalars.lerp(from, to, span));
        return Math.abs(point.y()) < 1e-12 * loft.length() ? new Vec3(point.x(), 0, point.z()) : point;
    }
}
