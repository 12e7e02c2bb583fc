package org.kutta.panel.core.loads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;

/** The derivatives of the forces that {@link Trefftz} finds in free air, for wakes along x. */
public final class TrefftzRates {
    private final List<Trefftz.Piece> trace;
    private final List<Trefftz.Vortex> vortices;

    // The derivatives of Σ ΓᵢΓⱼ mean(ln r) by each piece's circulation, middle and extent.
    private final double[] byCirculation;
    private final Planar[] byMiddle;
    private final Planar[] byExtent;

    /** A complex number y + iz. As the derivative of a real part, it brings the change Re(this × δ). */
    private record Planar(double y, double z) {
        static final Planar ZERO = new Planar(0, 0);
        static final Planar ONE = new Planar(1, 0);

        Planar plus(double factor, Planar other) {
            return new Planar(y + factor * other.y, z + factor * other.z);
        }

        Planar times(Planar other) {
            return new Planar(y * other.y - z * other.z, y * other.z + z * other.y);
        }

        Planar over(Planar other) {
            double squared = other.y * other.y + other.z * other.z;
            return times(new Planar(other.y / squared, -other.z / squared));
        }

        Planar log() {
            return new Planar(0.5 * Math.log(y * y + z * z), Math.atan2(z, y));
        }

        double along(Vec3 change) {
            return y * change.y() - z * change.z();
        }
    }

    public TrefftzRates(List<Trefftz.Piece> trace) {
        this.trace = trace;
        vortices = trace.stream().map(piece -> Trefftz.project(piece, Vec3.Z)).toList();
        byCirculation = new double[trace.size()];
        byMiddle = new Planar[trace.size()];
        byExtent = new Planar[trace.size()];
        Arrays.fill(byMiddle, Planar.ZERO);
        Arrays.fill(byExtent, Planar.ZERO);
        int[] real = IntStream.range(0, trace.size())
                .filter(i -> vortices.get(i).length() > 0)
                .toArray();
        for (int k = 0; k < real.length; k++) {
            int i = real[k];
            Trefftz.Vortex own = vortices.get(i);
            byCirculation[i] += 2 * own.circulation() * (Math.log(own.length()) - 1.5);
            byExtent[i] = byExtent[i].plus(own.circulation() * own.circulation(), Planar.ONE.over(extent(own)));
            for (int j : Arrays.copyOf(real, k)) {
                boolean longer = own.length() > vortices.get(j).length();
                addPair(longer ? j : i, longer ? i : j);
            }
        }
    }

    private static Planar extent(Trefftz.Vortex vortex) {
        return new Planar(vortex.dx(), vortex.dy());
    }

    /**
     * From a point w, the mean logarithm over a piece d is Re f, with ∂f/∂w = ln((w + d/2)/(w − d/2))/d and
     * ∂f/∂d = (1 − w ∂f/∂w)/d. Between distant pieces f = ln w − (a² + b²)/24w².
     */
    private void addPair(int shorter, int longer) {
        Trefftz.Vortex first = vortices.get(shorter);
        Trefftz.Vortex second = vortices.get(longer);
        double mean = Trefftz.meanLogarithm(first, second);
        byCirculation[shorter] += 2 * second.circulation() * mean;
        byCirculation[longer] += 2 * first.circulation() * mean;
        double weight = 2 * first.circulation() * second.circulation();
        Planar a = extent(first);
        Planar b = extent(second);
        Planar apart = new Planar(first.x() - second.x(), first.y() - second.y());
        if (Trefftz.areDistant(first, second)) {
            Planar inverse = Planar.ONE.over(apart);
            Planar inverse2 = inverse.times(inverse);
            addShift(
                    shorter,
                    longer,
                    weight,
                    inverse.plus(
                            1.0 / 12,
                            a.times(a).plus(1, b.times(b)).times(inverse2).times(inverse)));
            byExtent[shorter] = byExtent[shorter].plus(-weight / 12, a.times(inverse2));
            byExtent[longer] = byExtent[longer].plus(-weight / 12, b.times(inverse2));
            return;
        }
        for (double gauss : new double[] {-Trefftz.GAUSS, Trefftz.GAUSS}) {
            Planar w = apart.plus(gauss, a);
            Planar slope = w.plus(0.5, b).over(w.plus(-0.5, b)).log().over(b);
            addShift(shorter, longer, weight / 2, slope);
            byExtent[shorter] = byExtent[shorter].plus(gauss * weight / 2, slope);
            byExtent[longer] = byExtent[longer].plus(
                    weight / 2, Planar.ONE.plus(-1, w.times(slope)).over(b));
        }
    }

    private void addShift(int first, int second, double weight, Planar slope) {
        byMiddle[first] = byMiddle[first].plus(weight, slope);
        byMiddle[second] = byMiddle[second].plus(-weight, slope);
    }

    /** Returns the derivatives of the forces, given those of each piece's ends and doublets. */
    public Trefftz.Forces along(List<Trefftz.Piece> rates) {
        double lift = 0;
        double energy = 0;
        for (int i = 0; i < trace.size(); i++) {
            Trefftz.Piece piece = trace.get(i);
            Trefftz.Piece rate = rates.get(i);
            lift += (rate.atStart() + rate.atEnd())
                            * (piece.start().y() - piece.end().y())
                    + (piece.atStart() + piece.atEnd())
                            * (rate.start().y() - rate.end().y());
            energy -= byCirculation[i] * (rate.atEnd() - rate.atStart())
                    + byMiddle[i].along(rate.start().towards(rate.end(), 0.5))
                    + byExtent[i].along(rate.end().minus(rate.start()));
        }
        return new Trefftz.Forces(lift, energy / (2 * Math.PI));
    }
}
