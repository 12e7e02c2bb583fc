package org.kutta.geometry.part;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.airfoil.ShapeModes;

/** The keys that reshape an airfoil: thickness, Hicks-Henne bumps and CST coefficients. */
final class SectionShaping {
    private static final String THICKNESS = "thickness";
    private static final String BUMPS = "bumps";
    private static final String CST = "cst";
    private static final String UPPER = "upper";
    private static final String LOWER = "lower";
    private static final int MOST_MODES = 40;

    private static final List<Option> SIDES = List.of(
            Option.numbers(UPPER, Dimension.NONE, "For the upper surface, from the leading edge aft. Positive is up."),
            Option.numbers(LOWER, Dimension.NONE, "For the lower surface. Positive is up."));

    static final List<Option> OPTIONS = List.of(
            Option.number(THICKNESS, Dimension.NONE, "Scales the airfoil's thickness to this fraction of the chord.")
                    .within(Range.closed(0.005, 0.6)),
            Option.group(BUMPS, SIDES, "Heights of Hicks-Henne bumps, in chords, added to the airfoil."),
            Option.group(
                    CST,
                    SIDES,
                    "Class-shape coefficients added to the airfoil. On a flat one they are the whole section."));

    private SectionShaping() {}

    /**
     * Applies a section's keys, or else its wing's.
     *
     * @throws InputException if the result is no airfoil
     */
    static Section apply(Section airfoil, Settings section, Settings wing) {
        Settings bumps = sides(section.has(BUMPS) ? section : wing, BUMPS);
        Settings cst = sides(section.has(CST) ? section : wing, CST);
        Section shaped = airfoil;
        if (!bumps.values().isEmpty() || !cst.values().isEmpty()) {
            shaped = airfoil.plus(side(bumps, cst, UPPER), side(bumps, cst, LOWER));
            if (shaped.crossesItself()) {
                throw new InputException(section.fault(
                        section.has(CST) ? CST : BUMPS,
                        "The reshaped section's lower surface rises above its upper one.",
                        "Reduce the coefficients, or bound them."));
            }
        }
        Settings sizing = section.has(THICKNESS) ? section : wing;
        if (sizing.has(THICKNESS) && shaped.isSheet()) {
            throw new InputException(sizing.fault(
                    THICKNESS, "A flat section has no thickness to scale.", "Name an airfoil, such as naca0012."));
        }
        return sizing.has(THICKNESS) ? shaped.withThickness(sizing.number(THICKNESS)) : shaped;
    }

    private static Settings sides(Settings owner, String key) {
        return owner.has(key) ? owner.group(key) : Settings.EMPTY;
    }

    private static DoubleUnaryOperator side(Settings bumps, Settings cst, String side) {
        DoubleUnaryOperator first = ShapeModes.bumps(numbers(bumps, side));
        DoubleUnaryOperator second = ShapeModes.classShape(numbers(cst, side));
        return x -> first.applyAsDouble(x) + second.applyAsDouble(x);
    }

    private static double[] numbers(Settings sides, String side) {
        double[] numbers = sides.has(side) ? sides.numbers(side) : new double[0];
        if (numbers.length > MOST_MODES) {
            throw new InputException(sides.fault(
                    side,
                    "There are " + numbers.length + " shape modes on one surface.",
                    "Use at most " + MOST_MODES + "."));
        }
        return numbers;
    }
}
