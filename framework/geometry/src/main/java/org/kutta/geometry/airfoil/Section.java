package org.kutta.geometry.airfoil;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.geometry.math.Scalars;

/** An airfoil with a closed trailing edge, as camber and thickness over a chord from 0 to 1. */
public final class Section {
    /** A flat plate. */
    public static final Section FLAT = new Section(root -> 0);

    /** Sections thinner than this fraction of the chord count as sheets. */
    private static final double SHEET_THICKNESS = 0.002;
    /** The least half thickness is this times √x (1 − x), so that cusps and noise never cross the surfaces. */
    private static final double THICKNESS_FLOOR = 0.001;
    /** Camber below this is the rounding of a symmetric section's ordinates. */
    private static final double NO_CAMBER = 2e-5;

    private static final int SAMPLES = 100;

    private final DoubleUnaryOperator height;
    private final double gap;
    private final double thickness;
    private final boolean symmetric;

    /** Wraps the outline's height as a function of ±√x, positive on the upper surface. */
    private Section(DoubleUnaryOperator height) {
        this.height = height;
        gap = height.applyAsDouble(1) - height.applyAsDouble(-1);
        double mostThickness = 0;
        double mostCamber = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            double upper = height.applyAsDouble((double) i / SAMPLES);
            double lower = height.applyAsDouble((double) -i / SAMPLES);
            mostThickness = Math.max(mostThickness, upper - lower);
            mostCamber = Math.max(mostCamber, 0.5 * Math.abs(upper + lower));
        }
        thickness = mostThickness;
        symmetric = mostCamber < NO_CAMBER;
    }

    /**
     * Fits a section to an outline.
     *
     * @throws InputException if a surface of the outline doubles back
     */
    public static Section of(Airfoil outline) {
        return new Section(OutlineFit.of(outline));
    }

    /** Returns this section with a function of x added to the height of each surface. */
    public Section plus(DoubleUnaryOperator upper, DoubleUnaryOperator lower) {
        return new Section(root -> height.applyAsDouble(root) + (root > 0 ? upper : lower).applyAsDouble(root * root));
    }

    /** Returns the section that is a share of the way to another. */
    public Section towards(Section other, double share) {
        return new Section(root -> Scalars.lerp(height.applyAsDouble(root), other.height.applyAsDouble(root), share));
    }

    /** Returns this section scaled about its camber line to a greatest thickness. */
    public Section withThickness(double wanted) {
        double factor = wanted / thickness;
        return new Section(
                root -> Scalars.lerp(height.applyAsDouble(-root), height.applyAsDouble(root), (1 + factor) / 2));
    }

    /** Tells whether the lower surface lies clearly above the upper anywhere. */
    public boolean crossesItself() {
        return IntStream.range(1, SAMPLES)
                .mapToDouble(i -> (double) i / SAMPLES)
                .anyMatch(root -> height.applyAsDouble(-root) - height.applyAsDouble(root) > NO_CAMBER);
    }

    /** Returns the height midway between the surfaces. */
    public double camber(double x) {
        double root = Math.sqrt(Scalars.clamp(x, 0, 1));
        return symmetric ? 0 : 0.5 * (height.applyAsDouble(root) + height.applyAsDouble(-root));
    }

    /**
     * Returns half the thickness. A blunt trailing edge is closed by taking away its gap times x⁴, which for the NACA
     * four-digit sections is the usual closed form of their equation.
     */
    public double halfThickness(double x) {
        if (x <= 0 || x >= 1) {
            return 0;
        }
        double root = Math.sqrt(x);
        double open = 0.5 * (height.applyAsDouble(root) - height.applyAsDouble(-root));
        double closed = open - Math.min(0.5 * gap, open) * x * x * x * x;
        return Math.max(closed, THICKNESS_FLOOR * root * (1 - x));
    }

    /** Returns half the thickness of the outline as given, whose trailing edge may be blunt. */
    public double openHalfThickness(double x) {
        double root = Math.sqrt(Scalars.clamp(x, 0, 1));
        return Math.max(halfThickness(x), 0.5 * (height.applyAsDouble(root) - height.applyAsDouble(-root)));
    }

    /** Returns the thickness of the outline's trailing edge before it was closed. */
    public double gap() {
        return gap;
    }

    /** Returns the greatest thickness. */
    public double thickness() {
        return thickness;
    }

    /** Tells whether it is too thin to have two sides. */
    public boolean isSheet() {
        return thickness < SHEET_THICKNESS;
    }

    public boolean isSymmetric() {
        return symmetric;
    }
}
