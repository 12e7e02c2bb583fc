package org.kutta.euler.core.flux;

import org.kutta.api.grid.Flux;
import org.kutta.euler.core.kernel.Kernels;
import org.osgi.service.component.annotations.Component;

/**
 * Roe's upwind flux (J. Comput. Phys. 43, 1981) between states reconstructed to second order with van Albada's limiter.
 * Wave speeds are kept from vanishing, which rules out expansion shocks and steadies blunt bow shocks.
 *
 * <p>This is the scalar reference; {@link VectorRoe} does the same in vectors.
 */
@Component(service = Flux.class)
public final class RoeFlux implements Flux {
    public static final String ID = "flux.roe";

    /** Differences whose square is below this are smooth, and are not limited. */
    static final double SMOOTH = 1e-5;

    /** The least speeds of the sound waves and of the others, as shares of the fastest. */
    static final double LEAST_ACOUSTIC = 0.1;

    static final double LEAST_CONVECTIVE = 0.05;

    /** Keeps a face without area from dividing by zero. */
    static final double TINY = 1e-200;

    /** Where the work arrays hold the left and the right state, in the order of the cells' arrays. */
    public static final int LEFT = 0;

    public static final int RIGHT = 6;

    static final int[] RECONSTRUCTED = {0, 1, 2, 3, 5};

    @Override
    public String id() {
        return ID;
    }

    @Override
    public double stepRatio() {
        return 0.6;
    }

    @Override
    public void dissipation(Faces faces, double[][] out) {
        for (int n = 0; n < out.length; n++) {
            System.arraycopy(faces.mean()[n], 0, out[n], 0, faces.count());
        }
        for (int n : RECONSTRUCTED) {
            if (faces.isLarge()) {
                VectorRoe.reconstruct(faces, faces.cells()[n], faces.work()[LEFT + n], faces.work()[RIGHT + n]);
            } else {
                reconstruct(faces, faces.cells()[n], faces.work()[LEFT + n], faces.work()[RIGHT + n]);
            }
        }
        subtractFlux(
                new Run(
                        faces.work(),
                        faces.areas(),
                        faces.first(),
                        faces.count(),
                        faces.gamma(),
                        faces.strength(),
                        faces.isLarge()),
                out);
    }

    /** Faces whose two states are in the work arrays, where they need no enthalpy. The components are as in {@link Faces}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Run(
            double[][] work, double[][] areas, int first, int count, double gamma, double strength, boolean isLarge) {}

    /** Takes the flux through each face away from {@code out}. */
    public static void subtractFlux(Run faces, double[][] out) {
        if (faces.isLarge()) {
            VectorRoe.subtractFlux(faces, out);
            return;
        }
        subtractHalfFlux(faces, LEFT, out);
        subtractHalfFlux(faces, RIGHT, out);
        for (int n = 0; n < faces.count(); n++) {
            addWaves(faces, n, out);
        }
    }

    private static void reconstruct(Faces faces, double[] w, double[] left, double[] right) {
        int stride = faces.stride();
        for (int n = 0, r = faces.first(); n < faces.count(); n++, r++) {
            double jump = w[r] - w[r - stride];
            left[n] = w[r - stride] + halfSlope(w[r - stride] - w[r - 2 * stride], jump);
            right[n] = w[r] - halfSlope(w[r + stride] - w[r], jump);
        }
    }

    private static double halfSlope(double a, double b) {
        return 0.5 * (a + b) * (Math.max(a * b, 0) + SMOOTH) / (a * a + b * b + 2 * SMOOTH);
    }

    /** Completes one side's state, and takes half its flux away. */
    private static void subtractHalfFlux(Run faces, int side, double[][] out) {
        double[][] w = faces.work();
        double[][] areas = faces.areas();
        double ratio = faces.gamma() / (faces.gamma() - 1);
        for (int n = 0, r = faces.first(); n < faces.count(); n++, r++) {
            double density = Math.max(w[side][n], Kernels.VACUUM);
            double pressure = Math.max(w[side + 5][n], Kernels.VACUUM);
            double x = w[side + 1][n];
            double y = w[side + 2][n];
            double z = w[side + 3][n];
            double enthalpy = ratio * pressure + 0.5 * (x * x + y * y + z * z) / density;
            double mass = 0.5 * (x * areas[0][r] + y * areas[1][r] + z * areas[2][r]);
            double volume = mass / density;
            w[side][n] = density;
            w[side + 4][n] = enthalpy;
            w[side + 5][n] = pressure;
            out[0][n] -= mass;
            out[1][n] -= volume * x + 0.5 * pressure * areas[0][r];
            out[2][n] -= volume * y + 0.5 * pressure * areas[1][r];
            out[3][n] -= volume * z + 0.5 * pressure * areas[2][r];
            out[4][n] -= volume * enthalpy;
        }
    }

    /** Adds ½ |A| ΔW, as the convective speed times ΔW plus what the two sound waves add to that. */
    private static void addWaves(Run faces, int n, double[][] out) {
        double[][] w = faces.work();
        double sx = faces.areas()[0][faces.first() + n];
        double sy = faces.areas()[1][faces.first() + n];
        double sz = faces.areas()[2][faces.first() + n];
        double rootL = Math.sqrt(w[LEFT][n]);
        double rootR = Math.sqrt(w[RIGHT][n]);
        double left = 1 / (rootL * (rootL + rootR));
        double right = 1 / (rootR * (rootL + rootR));
        double u = left * w[LEFT + 1][n] + right * w[RIGHT + 1][n];
        double v = left * w[LEFT + 2][n] + right * w[RIGHT + 2][n];
        double z = left * w[LEFT + 3][n] + right * w[RIGHT + 3][n];
        double h = left * w[LEFT + 4][n] + right * w[RIGHT + 4][n];
        double square = sx * sx + sy * sy + sz * sz + TINY;
        double sound2 = Math.max((faces.gamma() - 1) * (h - 0.5 * (u * u + v * v + z * z)), Kernels.VACUUM);
        double sound = Math.sqrt(sound2 * square);
        double flow = u * sx + v * sy + z * sz;
        double fastest = Math.abs(flow) + sound;
        double half = 0.5 * faces.strength();
        double forward = half * Math.max(Math.abs(flow + sound), LEAST_ACOUSTIC * fastest);
        double backward = half * Math.max(Math.abs(flow - sound), LEAST_ACOUSTIC * fastest);
        double carried = half * Math.max(Math.abs(flow), LEAST_CONVECTIVE * fastest);
        double even = 0.5 * (forward + backward) - carried;
        double odd = 0.5 * (forward - backward) / sound;
        double pressureJump = w[RIGHT + 5][n] - w[LEFT + 5][n];
        double massJump = (w[RIGHT + 1][n] - w[LEFT + 1][n]) * sx
                + (w[RIGHT + 2][n] - w[LEFT + 2][n]) * sy
                + (w[RIGHT + 3][n] - w[LEFT + 3][n]) * sz
                - flow * (w[RIGHT][n] - w[LEFT][n]);
        double mass = even * pressureJump / sound2 + odd * massJump;
        double push = even * massJump / square + odd * pressureJump;
        out[0][n] += carried * (w[RIGHT][n] - w[LEFT][n]) + mass;
        out[1][n] += carried * (w[RIGHT + 1][n] - w[LEFT + 1][n]) + mass * u + push * sx;
        out[2][n] += carried * (w[RIGHT + 2][n] - w[LEFT + 2][n]) + mass * v + push * sy;
        out[3][n] += carried * (w[RIGHT + 3][n] - w[LEFT + 3][n]) + mass * z + push * sz;
        out[4][n] += carried * (w[RIGHT + 4][n] - w[LEFT + 4][n] - pressureJump) + mass * h + push * flow;
    }
}
