package org.kutta.structures.flutter;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.kutta.structures.core.beam.Mode;
import org.kutta.structures.core.beam.Modes;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Strip;

/**
 * The modal equations (p² M + p D + K) x = 0 at one speed, with Theodorsen's strip forces in all three matrices.
 *
 * <p>With w the wash, z the heave and α the pitch of a strip, the circulatory lift a₀ρUb C(k)(w − p z¾) acts at the
 * quarter chord, the lift πρb² p(w − p z½) at mid-chord, and the moment is −πρb³(U p/2 + b p²/8)α. Only C(k) assumes
 * harmonic motion.
 */
final class Equations {
    /** The structure's modal matrices. */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Elastic(double[][] mass, double[][] coriolis, double[][] stiffness) {
        static Elastic of(State state, List<Mode> modes) {
            return new Elastic(
                    Modes.reduce(state.mass(), modes),
                    Modes.reduce(state.coriolis(), modes),
                    Modes.reduce(state.stiffness(), modes));
        }
    }

    /**
     * What does not change with speed.
     *
     * @param liftSlope per radian
     * @param damping the structure's g
     */
    record Constants(double density, double liftSlope, double damping) {}

    /** The matrices with C(k) taken at one frequency. */
    record Frozen(ComplexMatrix mass, ComplexMatrix damping, ComplexMatrix stiffness) {}

    private final Elastic elastic;
    private final List<Strip> strips;
    private final Constants constants;
    private final int size;
    private final Frozen plain;
    private final List<double[]> quarter;
    private final List<double[]> threeQuarter;

    /** Makes the equations with the air and the Coriolis forces scaled by a share, by which a search eases them in. */
    Equations(Elastic elastic, List<Strip> strips, Constants constants, double share) {
        this.elastic = elastic;
        this.strips = strips;
        this.constants = new Constants(share * constants.density(), constants.liftSlope(), constants.damping());
        size = elastic.mass().length;
        quarter = strips.stream().map(strip -> strip.heaveAt(0.5)).toList();
        threeQuarter = strips.stream().map(strip -> strip.heaveAt(-0.5)).toList();
        plain = new Frozen(
                new ComplexMatrix(size).add(Complex.ONE, elastic.mass()),
                new ComplexMatrix(size).add(new Complex(share), elastic.coriolis()),
                new ComplexMatrix(size).add(new Complex(1, constants.damping()), elastic.stiffness()));
        for (Strip strip : strips) {
            double b = strip.semichord();
            double air = Math.PI * this.constants.density() * b * b * strip.length();
            plain.mass().add(new Complex(air), strip.heave(), strip.heave());
            plain.mass().add(new Complex(air * b * b / 8), strip.pitch(), strip.pitch());
            plain.damping().add(new Complex(-air), strip.heave(), strip.wash());
            plain.damping().add(new Complex(air * b * strip.speed() / 2), strip.pitch(), strip.pitch());
        }
    }

    int size() {
        return size;
    }

    Frozen at(double frequency) {
        ComplexMatrix damping = new ComplexMatrix(size).add(Complex.ONE, plain.damping());
        ComplexMatrix stiffness = new ComplexMatrix(size).add(Complex.ONE, plain.stiffness());
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            if (strip.speed() > 0) {
                Complex lift = Theodorsen.of(frequency * strip.semichord() / strip.speed())
                        .multiply(strip.steadyLift(lifting()));
                damping.add(lift, quarter.get(i), threeQuarter.get(i));
                stiffness.add(lift.negate(), quarter.get(i), strip.wash());
            }
        }
        return new Frozen(plain.mass(), damping, stiffness);
    }

    boolean diverges() {
        return Strip.diverges(strips, elastic.stiffness(), lifting());
    }

    /** Returns the greatest speed of the air across any strip. */
    double greatestSpeed() {
        return strips.stream().mapToDouble(Strip::speed).max().orElseThrow();
    }

    /** Returns the frequency of one mode alone in a vacuum. */
    double naturalFrequency(int mode) {
        return Math.sqrt(Math.abs(elastic.stiffness()[mode][mode]) / elastic.mass()[mode][mode]);
    }

    private double lifting() {
        return constants.liftSlope() * constants.density();
    }
}
