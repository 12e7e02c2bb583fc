package org.kutta.euler.core.flux;

import static org.kutta.euler.core.flux.RoeFlux.LEFT;
import static org.kutta.euler.core.flux.RoeFlux.RIGHT;
import static org.kutta.euler.core.kernel.Lanes.WIDTH;
import static org.kutta.euler.core.kernel.Lanes.all;
import static org.kutta.euler.core.kernel.Lanes.at;

import jdk.incubator.vector.DoubleVector;
import org.kutta.api.grid.Flux;
import org.kutta.euler.core.kernel.Kernels;

/** {@link RoeFlux} in vectors, as several small loops that pass their results through the work arrays. */
final class VectorRoe {
    /** Roe's mean u, v, w and H. The left state then gives way to the jumps, and the right one to the waves. */
    private static final int MEAN = 12;

    private static final int CARRIED = RIGHT;
    private static final int MASS = RIGHT + 1;
    private static final int PUSH = RIGHT + 2;
    private static final int FLOW = RIGHT + 3;

    private VectorRoe() {}

    static void subtractFlux(RoeFlux.Run faces, double[][] out) {
        double[][] w = faces.work();
        subtractHalfFlux(faces, LEFT, out);
        subtractHalfFlux(faces, RIGHT, out);
        average(w, faces.count());
        splitIntoWaves(faces);
        addWaves(faces, out);
    }

    static void reconstruct(Flux.Faces faces, double[] w, double[] left, double[] right) {
        int first = faces.first();
        int stride = faces.stride();
        DoubleVector smooth = all(RoeFlux.SMOOTH);
        DoubleVector twice = all(2 * RoeFlux.SMOOTH);
        DoubleVector half = all(0.5);
        DoubleVector zero = all(0);
        for (int n = 0, count = faces.count(); n < count; n += WIDTH) {
            DoubleVector wl = at(w, first + n - stride);
            DoubleVector wr = at(w, first + n);
            DoubleVector jump = wr.sub(wl);
            DoubleVector before = wl.sub(at(w, first + n - 2 * stride));
            DoubleVector after = at(w, first + n + stride).sub(wr);
            DoubleVector floor = jump.fma(jump, twice);
            DoubleVector limitL = before.mul(jump).max(zero).add(smooth).div(before.fma(before, floor));
            DoubleVector limitR = after.mul(jump).max(zero).add(smooth).div(after.fma(after, floor));
            before.add(jump).mul(half).fma(limitL, wl).intoArray(left, n);
            wr.sub(after.add(jump).mul(half).mul(limitR)).intoArray(right, n);
        }
    }

    private static void subtractHalfFlux(RoeFlux.Run faces, int side, double[][] out) {
        double[][] w = faces.work();
        double[][] areas = faces.areas();
        int first = faces.first();
        DoubleVector ratio = all(faces.gamma() / (faces.gamma() - 1));
        DoubleVector vacuum = all(Kernels.VACUUM);
        DoubleVector half = all(0.5);
        DoubleVector minusHalf = all(-0.5);
        for (int n = 0, count = faces.count(); n < count; n += WIDTH) {
            DoubleVector density = at(w[side], n).max(vacuum);
            DoubleVector pressure = at(w[side + 5], n).max(vacuum);
            DoubleVector x = at(w[side + 1], n);
            DoubleVector y = at(w[side + 2], n);
            DoubleVector z = at(w[side + 3], n);
            DoubleVector sx = at(areas[0], first + n).mul(minusHalf);
            DoubleVector sy = at(areas[1], first + n).mul(minusHalf);
            DoubleVector sz = at(areas[2], first + n).mul(minusHalf);
            DoubleVector enthalpy =
                    ratio.fma(pressure, x.fma(x, y.fma(y, z.mul(z))).mul(half).div(density));
            DoubleVector mass = x.fma(sx, y.fma(sy, z.mul(sz)));
            DoubleVector volume = mass.div(density);
            density.intoArray(w[side], n);
            enthalpy.intoArray(w[side + 4], n);
            pressure.intoArray(w[side + 5], n);
            at(out[0], n).add(mass).intoArray(out[0], n);
            volume.fma(x, pressure.fma(sx, at(out[1], n))).intoArray(out[1], n);
            volume.fma(y, pressure.fma(sy, at(out[2], n))).intoArray(out[2], n);
            volume.fma(z, pressure.fma(sz, at(out[3], n))).intoArray(out[3], n);
            volume.fma(enthalpy, at(out[4], n)).intoArray(out[4], n);
        }
    }

    private static void average(double[][] w, int count) {
        DoubleVector one = all(1);
        for (int n = 0; n < count; n += WIDTH) {
            DoubleVector densityL = at(w[LEFT], n);
            DoubleVector densityR = at(w[RIGHT], n);
            DoubleVector density = densityL.mul(densityR).sqrt();
            densityR.sub(densityL).intoArray(w[LEFT], n);
            at(w[RIGHT + 5], n).sub(at(w[LEFT + 5], n)).intoArray(w[LEFT + 5], n);
            one.div(densityL.add(density)).intoArray(w[RIGHT], n);
            one.div(densityR.add(density)).intoArray(w[RIGHT + 5], n);
        }
        for (int q = 1; q <= 4; q++) {
            for (int n = 0; n < count; n += WIDTH) {
                DoubleVector left = at(w[LEFT + q], n);
                DoubleVector right = at(w[RIGHT + q], n);
                left.fma(at(w[RIGHT], n), right.mul(at(w[RIGHT + 5], n))).intoArray(w[MEAN + q - 1], n);
                right.sub(left).intoArray(w[LEFT + q], n);
            }
        }
    }

    private static void splitIntoWaves(RoeFlux.Run faces) {
        double[][] w = faces.work();
        double[][] areas = faces.areas();
        int first = faces.first();
        DoubleVector half = all(0.5);
        DoubleVector work = all(faces.gamma() - 1);
        DoubleVector scale = all(0.25 * faces.strength());
        DoubleVector tiny = all(RoeFlux.TINY);
        DoubleVector vacuum = all(Kernels.VACUUM);
        DoubleVector acoustic = all(RoeFlux.LEAST_ACOUSTIC);
        DoubleVector convective = all(RoeFlux.LEAST_CONVECTIVE);
        for (int n = 0, count = faces.count(); n < count; n += WIDTH) {
            DoubleVector sx = at(areas[0], first + n);
            DoubleVector sy = at(areas[1], first + n);
            DoubleVector sz = at(areas[2], first + n);
            DoubleVector u = at(w[MEAN], n);
            DoubleVector v = at(w[MEAN + 1], n);
            DoubleVector z = at(w[MEAN + 2], n);
            DoubleVector square = sx.fma(sx, sy.fma(sy, sz.fma(sz, tiny)));
            DoubleVector kinetic = u.fma(u, v.fma(v, z.mul(z))).mul(half);
            DoubleVector sound2 = at(w[MEAN + 3], n).sub(kinetic).mul(work).max(vacuum);
            DoubleVector sound = sound2.mul(square).sqrt();
            DoubleVector flow = u.fma(sx, v.fma(sy, z.mul(sz)));
            DoubleVector fastest = flow.abs().add(sound);
            DoubleVector least = fastest.mul(acoustic);
            DoubleVector forward = flow.add(sound).abs().max(least).mul(scale);
            DoubleVector backward = flow.sub(sound).abs().max(least).mul(scale);
            DoubleVector carried = flow.abs().max(fastest.mul(convective)).mul(scale.add(scale));
            DoubleVector even = forward.add(backward).sub(carried);
            DoubleVector odd = forward.sub(backward).div(sound);
            DoubleVector pressureJump = at(w[LEFT + 5], n);
            DoubleVector massJump = at(w[LEFT + 1], n)
                    .fma(sx, at(w[LEFT + 2], n).fma(sy, at(w[LEFT + 3], n).mul(sz)))
                    .sub(flow.mul(at(w[LEFT], n)));
            carried.intoArray(w[CARRIED], n);
            odd.fma(massJump, even.mul(pressureJump).div(sound2)).intoArray(w[MASS], n);
            odd.fma(pressureJump, even.mul(massJump).div(square)).intoArray(w[PUSH], n);
            flow.intoArray(w[FLOW], n);
        }
    }

    private static void addWaves(RoeFlux.Run faces, double[][] out) {
        double[][] w = faces.work();
        int count = faces.count();
        for (int n = 0; n < count; n += WIDTH) {
            at(w[CARRIED], n)
                    .fma(at(w[LEFT], n), at(w[MASS], n).add(at(out[0], n)))
                    .intoArray(out[0], n);
            at(w[LEFT + 4], n).sub(at(w[LEFT + 5], n)).intoArray(w[LEFT + 4], n);
        }
        for (int q = 1; q <= 4; q++) {
            double[] direction = q < 4 ? faces.areas()[q - 1] : w[FLOW];
            int first = q < 4 ? faces.first() : 0;
            for (int n = 0; n < count; n += WIDTH) {
                DoubleVector sum = at(w[PUSH], n).fma(at(direction, first + n), at(out[q], n));
                at(w[CARRIED], n)
                        .fma(at(w[LEFT + q], n), at(w[MASS], n).fma(at(w[MEAN + q - 1], n), sum))
                        .intoArray(out[q], n);
            }
        }
    }
}
