package org.kutta.viscous.boundarylayer;

import java.util.List;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.layer.Strip;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.layer.StripShape;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.layer.Closure;
import org.kutta.numerics.layer.Cut;
import org.kutta.numerics.layer.Marcher;
import org.kutta.numerics.layer.Station;
import org.kutta.numerics.layer.Turbulence;

/** A strip that is marched under an interaction law, about the displacement that the outer flow last saw. */
final class MarchedStrip implements Strip {
    private static final double STIFFNESS = 1.5;
    private static final double GREATEST_CAUTION = 5;
    private static final double RELAXATION = 0.6;

    /** The number of updates over which the transpiration is brought in. */
    private static final int RAMP = 4;

    /** The outer flow does not feel details shorter than the layer is thick: this many momentum thicknesses. */
    private static final double SMOOTHING = 4;

    /** The least part of the speed that is taken to be normal to the generators. */
    private static final double LEAST_NORMAL = 0.02;

    private static final double LEAST_SPEED = 0.01;

    private final Cut cut;
    private final Closure closure;
    private final Marcher marcher;
    private final List<Station> stations;
    private final double[] displacement;
    private final double[] momentum;
    private final double[] defect;
    private int updates;
    private double caution = 1;
    private double lastMismatch;

    MarchedStrip(StripShape shape, LayerConditions conditions, Turbulence turbulence) {
        this(shape, new Closure(conditions, turbulence), new Marcher(new Closure(conditions, turbulence)));
    }

    MarchedStrip(StripShape shape, Closure closure, Marcher marcher) {
        cut = new Cut(shape, closure.conditions());
        this.closure = closure;
        this.marcher = marcher;
        marcher.endShortBubbles();
        stations = cut.stations();
        displacement = new double[stations.size()];
        momentum = new double[stations.size()];
        defect = new double[stations.size()];
    }

    @Override
    public StripLayer analyse(double[] speed) {
        updates = 0;
        double mismatch = march(speed);
        return layer(1, mismatch);
    }

    @Override
    public StripLayer update(double[] speed) {
        double mismatch = march(speed);
        updates++;
        if (updates > RAMP + 1) {
            // A stiffer law is slower and surer. It does not change the converged layer.
            caution = mismatch > lastMismatch ? Math.min(GREATEST_CAUTION, 1.4 * caution) : Math.max(1, 0.97 * caution);
        }
        lastMismatch = mismatch;
        double share = Math.min(1, (double) updates / RAMP);
        return layer(share, updates > RAMP ? mismatch : Math.max(mismatch, 1));
    }

    /** Solves the layers, relaxes the displacement and the mass defect towards theirs, and returns the mismatch. */
    private double march(double[] speed) {
        if (speed.length != stations.size() - 1) {
            throw new IllegalArgumentException("Need " + (stations.size() - 1) + " speeds; got " + speed.length);
        }
        cut.locate(speed, 0, LEAST_SPEED);
        double[] given = new double[stations.size()];
        for (int i = 0; i < given.length; i++) {
            Station p = stations.get(i);
            given[i] = normalSpeed(speed[i < cut.surface() ? i : i - 1], p.sinSweep);
            p.speed = given[i];
            p.displacement = displacement[i];
        }
        double stiffness = updates == 0 ? 0 : STIFFNESS * caution;
        cut.marchSurface(marcher, stiffness);
        cut.marchWake(marcher, stiffness);
        given[cut.surface()] = stations.get(cut.surface()).speed;

        double relaxation = updates == 0 ? 1 : RELAXATION;
        double sum = marcher.takeFailures() * 1e-4;
        for (int i = 0; i < given.length; i++) {
            Station p = stations.get(i);
            sum += Math.pow(p.speed - given[i], 2);
            displacement[i] += relaxation * (p.displacement - displacement[i]);
            momentum[i] += relaxation * (p.theta - momentum[i]);
            defect[i] += relaxation * (cut.sign(i) * p.density() * p.speed * p.displacement - defect[i]);
        }
        return Math.sqrt(sum / given.length);
    }

    /** Removes the spanwise velocity that a swept wing keeps from the free stream. */
    private static double normalSpeed(double speed, double sinSweep) {
        double spanwise = sinSweep * sinSweep;
        double square = Math.max(speed * speed - spanwise, Math.pow(LEAST_NORMAL * speed, 2));
        return Math.max(LEAST_SPEED, Math.sqrt(square / (1 - spanwise)));
    }

    private StripLayer layer(double share, double mismatch) {
        int surface = cut.surface();
        double[] smooth = defect.clone();
        smooth(smooth, 0, surface);
        smooth(smooth, surface, smooth.length);
        double[] massDefect = new double[smooth.length - 1];
        double[] transpiration = new double[massDefect.length];
        for (int point = 0; point < massDefect.length; point++) {
            int i = point < surface ? point : point + 1;
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, i < surface ? surface - 1 : smooth.length - 1);
            massDefect[point] = share * smooth[i];
            transpiration[point] =
                    share * (smooth[after] - smooth[before]) / (stations.get(after).arc - stations.get(before).arc);
        }
        return cut.toLayer(closure, massDefect, transpiration, mismatch);
    }

    /** Replaces a stretch of m by the solution of y − ℓ² y″ = m that has the same ends. */
    private void smooth(double[] values, int from, int to) {
        int n = to - from;
        double[] below = new double[n];
        double[] diagonal = new double[n];
        double[] above = new double[n];
        double[] right = new double[n];
        for (int k = 0; k < n; k++) {
            int i = from + k;
            if (k > 0 && k < n - 1) {
                double back = stations.get(i).arc - stations.get(i - 1).arc;
                double ahead = stations.get(i + 1).arc - stations.get(i).arc;
                double square = 2 * Math.pow(SMOOTHING * momentum[i], 2) / (back + ahead);
                below[k] = -square / back;
                above[k] = -square / ahead;
            }
            diagonal[k] = 1 - below[k] - above[k];
            right[k] = values[i];
        }
        SmallSystem.solveTridiagonal(below, diagonal, above, right, n);
        System.arraycopy(right, 0, values, from, n);
    }
}
