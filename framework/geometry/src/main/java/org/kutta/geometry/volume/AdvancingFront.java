package org.kutta.geometry.volume;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.geometry.math.Scalars;
import org.kutta.numerics.dense.SmallSystem;

/**
 * Grid lines that leave an open curve along its left normal. The curve is moved out in small steps, as in a hyperbolic
 * generator: its normals are smoothed over a length that grows with the distance, so that lines do not cross in a hollow,
 * and its points diffuse along it, so that clusters fan out.
 */
final class AdvancingFront {
    // In units of the body's size.
    private static final double FIRST_STEP = 1e-6;
    private static final double ORTHOGONAL_DEPTH = 0.02;

    private static final double GROWTH = 1.08;

    /** The length over which normals are smoothed, over the distance gone. */
    private static final double SMOOTHING = 0.5;

    private static final double DIFFUSION = 1.5;

    private final int points;
    private final double[] heights;

    /** By step and then by point. */
    private final double[][] x;

    private final double[][] z;

    AdvancingFront(List<Vec3> curve, double size, double reach) {
        points = curve.size();
        int steps = 2 + (int) (Math.log(reach / (FIRST_STEP * size)) / Math.log(GROWTH));
        heights = Scalars.tabulate(steps, n -> n == 0 ? 0 : FIRST_STEP * size * Math.pow(GROWTH, n - 1));
        x = new double[steps + 1][];
        z = new double[steps + 1][];
        x[0] = curve.stream().mapToDouble(Vec3::x).toArray();
        z[0] = curve.stream().mapToDouble(Vec3::z).toArray();
        for (int n = 1; n <= steps; n++) {
            advance(n, size);
        }
    }

    /** Returns the point of a line at a distance from the curve. */
    Vec3 point(int line, double height) {
        int n = Scalars.interval(heights, height);
        double t = (height - heights[n]) / (heights[n + 1] - heights[n]);
        return new Vec3(Scalars.lerp(x[n][line], x[n + 1][line], t), 0, Scalars.lerp(z[n][line], z[n + 1][line], t));
    }

    private void advance(int n, double size) {
        double[] oldX = x[n - 1];
        double[] oldZ = z[n - 1];
        double[] gap = Scalars.tabulate(points - 2, i -> Math.hypot(oldX[i + 1] - oldX[i], oldZ[i + 1] - oldZ[i]));
        double[] normalX = new double[points];
        double[] normalZ = new double[points];
        for (int i = 0; i < points - 1; i++) {
            for (int end = i; end <= i + 1; end++) {
                double share = end == 0 || end == points - 1 ? 1 : 0.5;
                normalX[end] -= share * (oldZ[i + 1] - oldZ[i]) / gap[i];
                normalZ[end] += share * (oldX[i + 1] - oldX[i]) / gap[i];
            }
        }
        double square = Math.pow(SMOOTHING * heights[n], 2);
        IntToDoubleFunction width = i -> 0.5 * (gap[i - 1] + gap[i]);
        for (double[] component : List.of(normalX, normalZ)) {
            smooth(
                    component,
                    i -> square / (gap[i - 1] * width.applyAsDouble(i)),
                    i -> square / (gap[i] * width.applyAsDouble(i)));
        }
        double step = heights[n] - heights[n - 1];
        x[n] = Scalars.tabulate(points - 1, i -> oldX[i] + step * normalX[i] / Math.hypot(normalX[i], normalZ[i]));
        z[n] = Scalars.tabulate(points - 1, i -> oldZ[i] + step * normalZ[i] / Math.hypot(normalX[i], normalZ[i]));
        double slide = DIFFUSION * step * heights[n] / (heights[n] + ORTHOGONAL_DEPTH * size);
        IntToDoubleFunction weight = i -> slide / width.applyAsDouble(i);
        smooth(x[n], weight, weight);
        smooth(z[n], weight, weight);
    }

    /** Diffuses values implicitly, with these weights on each one's neighbours. The ends are held. */
    private void smooth(double[] values, IntToDoubleFunction before, IntToDoubleFunction after) {
        double[] below = new double[points];
        double[] above = new double[points];
        for (int i = 1; i < points - 1; i++) {
            below[i] = -before.applyAsDouble(i);
            above[i] = -after.applyAsDouble(i);
        }
        double[] diagonal = Scalars.tabulate(points - 1, i -> 1 - below[i] - above[i]);
        SmallSystem.solveTridiagonal(below, diagonal, above, values, points);
    }
}
