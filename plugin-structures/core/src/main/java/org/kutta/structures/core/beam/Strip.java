package org.kutta.structures.core.beam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;

/**
 * A piece of the span at right angles to the axis, and how each mode moves it. Lift and heave are towards the upper side.
 *
 * @param speed of the air across the axis
 * @param heave of the mid-chord
 * @param pitch nose up
 * @param wash the air's velocity up through the displaced strip at rest. On a swept strip the slope of the axis adds to it.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Strip(double length, double semichord, double speed, double[] heave, double[] pitch, double[] wash) {
    /** Nodes for each strip. With a node in its middle, their sum is the midpoint rule. */
    private static final int NODES = 6;

    /** Cuts a deflected beam into strips, given the velocity of the air at the origin. */
    public static List<Strip> of(State state, List<Mode> modes, Vec3 stream) {
        List<Screw[]> motions =
                modes.stream().map(mode -> state.motions(mode.shape())).toList();
        return IntStream.range(0, state.beam().tip() / NODES)
                .mapToObj(i -> of(state, motions, stream, i * NODES + NODES / 2))
                .toList();
    }

    private static Strip of(State state, List<Screw[]> motions, Vec3 stream, int node) {
        Slice slice = state.beam().node(node);
        Motion motion = state.motion(node);
        Vec3 spin = state.loading().spin();
        Vec3 middle = motion.carry(slice.place(slice.chord() / 2 - slice.nose(), 0));
        Vec3 along = motion.turn(slice.along());
        Vec3 chordwise = motion.turn(slice.chordwise());
        Vec3 upper = motion.turn(slice.upper());
        Vec3 air = stream.minus(spin.cross(middle));
        if (air.dot(chordwise) < 0) {
            throw new InputException(Diagnostic.error(
                    "The air meets the section at span "
                            + Diagnostic.number(state.beam().span(node))
                            + " from behind, where strip theory does not hold.",
                    "Check the sweep, the pitch and the flight speed."));
        }
        // The strip is taken to fly at no incidence: the air keeps its speed across the axis, but follows the chord.
        double speed = air.cross(along).length();
        Vec3 tilting = upper.cross(chordwise.times(speed).plus(air.dot(along), along));
        int count = motions.size();
        Strip strip = new Strip(
                IntStream.rangeClosed(node - NODES / 2 + 1, node + NODES / 2)
                        .mapToDouble(state.beam()::length)
                        .sum(),
                slice.chord() / 2,
                speed,
                new double[count],
                new double[count],
                new double[count]);
        for (int m = 0; m < count; m++) {
            Screw screw = motions.get(m)[node];
            Vec3 displacement = screw.displacementOf(middle);
            strip.heave[m] = displacement.dot(upper);
            strip.pitch[m] = screw.angular().dot(upper.cross(chordwise));
            strip.wash[m] =
                    screw.angular().dot(tilting) - spin.cross(displacement).dot(upper);
        }
        return strip;
    }

    /**
     * Tells whether the air has overcome a modal stiffness: the steady determinant, positive at rest, has changed sign.
     *
     * @param lifting the density times the lift slope
     */
    public static boolean diverges(List<Strip> strips, double[][] stiffness, double lifting) {
        double[][] steady = Arrays.stream(stiffness).map(double[]::clone).toArray(double[][]::new);
        for (Strip strip : strips) {
            double[] quarter = strip.heaveAt(0.5);
            for (int row = 0; row < steady.length; row++) {
                Matrices.add(steady[row], -strip.steadyLift(lifting) * quarter[row], strip.wash);
            }
        }
        for (int row = 0; row < steady.length; row++) {
            double scale = Math.abs(stiffness[row][row]);
            steady[row] = Arrays.stream(steady[row]).map(entry -> entry / scale).toArray();
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(steady), 1e-300).getDeterminant() <= 0;
    }

    /** Returns the steady lift for a unit wash, given the density times the lift slope. */
    public double steadyLift(double lifting) {
        return lifting * speed * semichord * length;
    }

    /** Returns the heave of the point that is so many semichords ahead of the mid-chord. */
    public double[] heaveAt(double ahead) {
        double[] moved = new double[heave.length];
        Arrays.setAll(moved, m -> heave[m] + ahead * semichord * pitch[m]);
        return moved;
    }
}
