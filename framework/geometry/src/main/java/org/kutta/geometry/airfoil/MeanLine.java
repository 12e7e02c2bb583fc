package org.kutta.geometry.airfoil;

import java.util.function.DoubleUnaryOperator;
import org.kutta.geometry.math.Scalars;

/** The NACA mean lines: Abbott and von Doenhoff, <i>Theory of Wing Sections</i>, chapters 4 and 6. */
@FunctionalInterface
interface MeanLine {
    MeanLine STRAIGHT = x -> 0;

    double height(double x);

    /** Returns the slope. Within 0.5% of the ends it is held, as NACA did for lines whose slope is infinite there. */
    default double slope(double x) {
        double at = Scalars.clamp(x, 0.005, 0.995);
        double step = 1e-6;
        return (height(at + step) - height(at - step)) / (2 * step);
    }

    /** Two parabolas that meet at the highest point; eq. (6.4). */
    static MeanLine fourDigit(double camber, double position) {
        return x -> {
            double distance = (x - position) / (x < position ? position : 1 - position);
            return camber * (1 - distance * distance);
        };
    }

    /**
     * A cubic followed by a straight line or, with reflex, a second cubic; eq. (6.6) and NACA Report 537.
     *
     * @param position of the highest point in twentieths of the chord: 1 to 5, or 2 to 5 with reflex
     */
    static MeanLine fiveDigit(double designLift, int position, boolean reflex) {
        // The joint r and the factor k1, for a design lift coefficient of 0.3.
        double[][] plain = {{0.0580, 361.4}, {0.1260, 51.64}, {0.2025, 15.957}, {0.2900, 6.643}, {0.3910, 3.230}};
        double[][] reflexed = {{0.1300, 51.99}, {0.2170, 15.793}, {0.3180, 6.520}, {0.4410, 3.191}};
        double[] constants = reflex ? reflexed[position - 2] : plain[position - 1];
        double r = constants[0];
        double scale = constants[1] / 6 * designLift / 0.3;
        double aft = reflex ? (3 * Math.pow(r - position / 20.0, 2) - r * r * r) / Math.pow(1 - r, 3) : 0;
        return x ->
                scale * ((x < r ? 1 : aft) * Math.pow(x - r, 3) - aft * Math.pow(1 - r, 3) * x + r * r * r * (1 - x));
    }

    /** The line whose load is uniform up to x = a and then falls linearly to zero; eqs. (4.26) and (4.27). */
    static MeanLine uniformLoad(double designLift, double a) {
        if (a > 1 - 1e-4) {
            return x -> -designLift / (4 * Math.PI) * (timesLog(1 - x) + timesLog(x));
        }
        DoubleUnaryOperator kernel = d -> 0.5 * Math.abs(d) * timesLog(Math.abs(d)) - 0.25 * d * d;
        DoubleUnaryOperator shape =
                x -> (kernel.applyAsDouble(a - x) - kernel.applyAsDouble(1 - x)) / (1 - a) - timesLog(x);
        // Taking away the line through both ends supplies the book's constants g and h.
        double nose = shape.applyAsDouble(0);
        double tail = shape.applyAsDouble(1);
        return x -> designLift / (2 * Math.PI * (a + 1)) * (shape.applyAsDouble(x) - Scalars.lerp(nose, tail, x));
    }

    /** The a = 0.8 line with a straight end, which the 6A sections use; NACA Report 903. */
    static MeanLine modifiedUniformLoad(double designLift) {
        MeanLine curved = uniformLoad(0.97948 * designLift, 0.8);
        double joint = 0.87437;
        double slope = curved.slope(joint);
        // The tangent ends just under the chord, so the whole line is tilted to close.
        double shortfall = curved.height(joint) + slope * (1 - joint);
        return x -> curved.height(Math.min(x, joint)) + slope * Math.max(0, x - joint) - shortfall * x;
    }

    private static double timesLog(double x) {
        return x > 0 ? x * Math.log(x) : 0;
    }
}
