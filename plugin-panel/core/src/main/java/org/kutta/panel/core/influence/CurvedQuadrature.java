package org.kutta.panel.core.influence;

import java.util.Arrays;
import org.kutta.api.Vec3;

/**
 * The velocity of a curved panel at one nearby point, by Gauss's rule on cells that are halved until they are small for their
 * distance. It integrates on the true surface, so it needs no expansion in the curvature. It is for one thread.
 *
 * <pre>v = (1/4π) ∬ (σ r + ω × r) / R³ dS,    ω dS = (μ_u x_v − μ_v x_u) du dv</pre>
 */
final class CurvedQuadrature {
    static final int MOST_TERMS = 8;

    /** Three points each way serve a cell this many of its radii away, to about 1e-4. */
    private static final double RESOLVED = 2.6;

    /** A point on an edge is never resolved; the cells beside it are left out once they are this small. */
    private static final double SMALLEST = 1e-7;

    private static final Gauss CELL = Gauss.of(3);
    private static final Gauss RADIAL = Gauss.of(4);
    private static final Gauss ANGULAR = Gauss.of(8);

    /** The velocity of each of the carrier's terms, without the factor 1/4π. */
    final double[] sums = new double[3 * MOST_TERMS];

    private final double[] frame = new double[9];
    private final double[] slopes = new double[2 * MOST_TERMS];
    private Vec3 point = Vec3.ZERO;

    void near(Carrier carrier, Vec3 at) {
        point = at;
        Arrays.fill(sums, 0);
        cell(carrier, 0, 0, 1, 1);
    }

    /**
     * Finds the velocity at the panel's own centre, on its upper side. The square round the centre is taken in polar form, where
     * the singular part cancels between opposite points; and half of the jump across the panel is added.
     */
    void own(Carrier carrier) {
        CurvedPanel panel = carrier.panel();
        point = panel.centre();
        Arrays.fill(sums, 0);
        Vec3 alongU = panel.tangentU(0, 0);
        Vec3 alongV = panel.tangentV(0, 0);
        double halfU = Math.min(1, alongV.length() / alongU.length());
        double halfV = Math.min(1, alongU.length() / alongV.length());
        for (int side = -1; side <= 1; side += 2) {
            for (int k = 0; k < RADIAL.size() * ANGULAR.size(); k++) {
                double out = 0.5 * (1 + RADIAL.abscissa(k % RADIAL.size()));
                double across = out * ANGULAR.abscissa(k / RADIAL.size());
                double weight = 0.5
                        * out
                        * RADIAL.weight(k % RADIAL.size())
                        * ANGULAR.weight(k / RADIAL.size())
                        * halfU
                        * halfV;
                sample(carrier, side * out * halfU, across * halfV, weight);
                sample(carrier, across * halfU, side * out * halfV, weight);
            }
            if (halfU < 1) {
                cell(carrier, 0.5 * side * (1 + halfU), 0, 0.5 * (1 - halfU), 1);
            } else if (halfV < 1) {
                cell(carrier, 0, 0.5 * side * (1 + halfV), 1, 0.5 * (1 - halfV));
            }
        }
        Vec3 area = alongU.cross(alongV);
        if (!carrier.sources().isEmpty()) {
            Vec3.at(sums, 0).plus(2 * Math.PI, area.unit()).store(sums, 0);
        }
        carrier.shapes().slopes(0, 0, slopes);
        for (int k = 0; k < carrier.doublets().size(); k++) {
            Vec3 gradient =
                    alongV.times(slopes[2 * k]).plus(-slopes[2 * k + 1], alongU).cross(area);
            int term = carrier.sources().size() + k;
            Vec3.at(sums, term).plus(2 * Math.PI / area.dot(area), gradient).store(sums, term);
        }
    }

    private void cell(Carrier carrier, double u, double v, double halfU, double halfV) {
        carrier.panel().evaluate(u, v, frame);
        double sizeU = halfU * halfU * (frame[3] * frame[3] + frame[4] * frame[4] + frame[5] * frame[5]);
        double sizeV = halfV * halfV * (frame[6] * frame[6] + frame[7] * frame[7] + frame[8] * frame[8]);
        double x = point.x() - frame[0];
        double y = point.y() - frame[1];
        double z = point.z() - frame[2];
        if (x * x + y * y + z * z > RESOLVED * RESOLVED * (sizeU + sizeV)) {
            for (int k = 0; k < 9; k++) {
                sample(
                        carrier,
                        u + halfU * CELL.abscissa(k % 3),
                        v + halfV * CELL.abscissa(k / 3),
                        halfU * halfV * CELL.weight(k % 3) * CELL.weight(k / 3));
            }
        } else if (sizeU > sizeV && halfU > SMALLEST) {
            cell(carrier, u - 0.5 * halfU, v, 0.5 * halfU, halfV);
            cell(carrier, u + 0.5 * halfU, v, 0.5 * halfU, halfV);
        } else if (sizeU <= sizeV && halfV > SMALLEST) {
            cell(carrier, u, v - 0.5 * halfV, halfU, 0.5 * halfV);
            cell(carrier, u, v + 0.5 * halfV, halfU, 0.5 * halfV);
        }
    }

    private void sample(Carrier carrier, double u, double v, double weight) {
        double[] f = frame;
        carrier.panel().evaluate(u, v, f);
        double x = point.x() - f[0];
        double y = point.y() - f[1];
        double z = point.z() - f[2];
        double squared = x * x + y * y + z * z;
        double factor = weight / (squared * Math.sqrt(squared));
        x *= factor;
        y *= factor;
        z *= factor;
        int sources = carrier.sources().size();
        if (sources > 0) {
            double nx = f[4] * f[8] - f[5] * f[7];
            double ny = f[5] * f[6] - f[3] * f[8];
            double nz = f[3] * f[7] - f[4] * f[6];
            double area = Math.sqrt(nx * nx + ny * ny + nz * nz);
            for (int term = 0; term < sources; term++) {
                double strength = area * (term == 0 ? 1 : term == 1 ? u : v);
                sums[3 * term] += strength * x;
                sums[3 * term + 1] += strength * y;
                sums[3 * term + 2] += strength * z;
            }
        }
        int doublets = carrier.doublets().size();
        if (doublets > 0) {
            carrier.shapes().slopes(u, v, slopes);
            for (int k = 0; k < doublets; k++) {
                double wx = slopes[2 * k] * f[6] - slopes[2 * k + 1] * f[3];
                double wy = slopes[2 * k] * f[7] - slopes[2 * k + 1] * f[4];
                double wz = slopes[2 * k] * f[8] - slopes[2 * k + 1] * f[5];
                int at = 3 * (sources + k);
                sums[at] += wy * z - wz * y;
                sums[at + 1] += wz * x - wx * z;
                sums[at + 2] += wx * y - wy * x;
            }
        }
    }
}
