package org.kutta.structures.core.beam;

import java.util.Arrays;
import org.kutta.structures.core.section.SectionAnalysis;

/**
 * The stiffness and mass of a cross-section about its shear centre, with η along the chord and ζ across it.
 *
 * <p>Its four strains are extension, the curvatures that stretch fibres at positive η (lag) and at positive ζ (flap),
 * and the twist rate τ that turns η towards ζ. With β′ the pretwist rate, the strain of a fibre is
 * ε + η κ_η + ζ κ_ζ + ½(η² + ζ²)τ² + (ζψ_η − ηψ_ζ)β′τ. The fourth term stiffens a blade in torsion under tension, and
 * the fifth untwists it.
 */
public final class Properties {
    public static final int EXTENSION = 0, LAG = 1, FLAP = 2, TWIST = 3, STRAINS = 4;

    private static final int PATTERNS = SectionAnalysis.PATTERNS;

    /** The layout of the numbers: E-weighted moments of the patterns, GJ, mass moments, then the fibres. */
    private static final int TORSION = PATTERNS * PATTERNS, MASS = TORSION + 1, FIBRES = MASS + 9;

    /** Each fibre holds η, ζ, E times each pattern, and the shear stress for a unit twist rate. */
    private static final int FIBRE = PATTERNS + 3;

    private final double[] numbers;

    private Properties(double[] numbers) {
        this.numbers = numbers;
    }

    /**
     * Returns the properties of an analysed section.
     *
     * @param nodes those of its mesh at which stresses are wanted
     */
    public static Properties of(
            SectionAnalysis section, int[] nodes, double modulus, double shearModulus, double density) {
        double[] numbers = new double[FIBRES + FIBRE * nodes.length];
        for (int i = 0; i < PATTERNS * PATTERNS; i++) {
            numbers[i] = modulus * section.moment(i / PATTERNS, i % PATTERNS);
        }
        numbers[TORSION] = shearModulus * section.torsionConstant();
        for (int i = 0; i < 9; i++) {
            numbers[MASS + i] = density * section.moment(i / 3, i % 3);
        }
        for (int k = 0; k < nodes.length; k++) {
            double[] pattern = section.pattern(nodes[k]);
            int at = FIBRES + FIBRE * k;
            numbers[at] = pattern[1];
            numbers[at + 1] = pattern[2];
            for (int i = 0; i < PATTERNS; i++) {
                numbers[at + 2 + i] = modulus * pattern[i];
            }
            numbers[at + FIBRE - 1] = shearModulus * section.shear(nodes[k]);
        }
        return new Properties(numbers);
    }

    /**
     * Returns uncoupled stiffnesses, with the mass spread along the chord. They have no fibres, and so no stresses.
     *
     * @param stiffness for each strain
     * @param offset η of the centre of mass
     * @param inertia about the shear centre
     */
    public static Properties of(double[] stiffness, double mass, double offset, double inertia) {
        double[] numbers = new double[FIBRES];
        for (int i = 0; i < TWIST; i++) {
            numbers[i * PATTERNS + i] = stiffness[i];
        }
        numbers[TORSION] = stiffness[TWIST];
        numbers[MASS] = mass;
        numbers[MASS + 1] = mass * offset;
        numbers[MASS + 3] = mass * offset;
        numbers[MASS + 4] = inertia;
        return new Properties(numbers);
    }

    Properties towards(Properties other, double fraction) {
        double[] blend = new double[numbers.length];
        Arrays.setAll(blend, i -> numbers[i] + fraction * (other.numbers[i] - numbers[i]));
        return new Properties(blend);
    }

    /** Returns the mass moment of a product of two of 1, η and ζ, per unit length. */
    public double mass(int first, int second) {
        return numbers[MASS + 3 * first + second];
    }

    /** Returns the stiffness for one strain, with the others held at zero and no pretwist. */
    public double stiffness(int strain) {
        return strain == TWIST ? numbers[TORSION] : numbers[strain * PATTERNS + strain];
    }

    /** Returns the tension and the three moments: the derivatives of the energy per length by the strains. */
    double[] resultants(double[] strains, double pretwist) {
        double[] forces = forces(strains, pretwist);
        double twist = strains[TWIST];
        return new double[] {
            forces[0], forces[1], forces[2], numbers[TORSION] * twist + forces[3] * twist + forces[4] * pretwist
        };
    }

    /** Returns the derivatives of the {@link #resultants} by the strains. */
    double[][] tangent(double[] strains, double pretwist) {
        double[][] tangent = new double[STRAINS][STRAINS];
        double[] factors = {1, 1, 1, strains[TWIST], pretwist};
        for (int i = 0; i < PATTERNS; i++) {
            for (int j = 0; j < PATTERNS; j++) {
                tangent[Math.min(i, TWIST)][Math.min(j, TWIST)] += factors[i] * factors[j] * numbers[i * PATTERNS + j];
            }
        }
        tangent[TWIST][TWIST] += numbers[TORSION] + forces(strains, pretwist)[3];
        return tangent;
    }

    private double[] forces(double[] strains, double pretwist) {
        double[] amounts = amounts(strains, pretwist);
        double[] forces = new double[PATTERNS];
        Arrays.setAll(forces, i -> combine(i * PATTERNS, amounts));
        return forces;
    }

    private double combine(int start, double[] amounts) {
        double sum = 0;
        for (int j = 0; j < PATTERNS; j++) {
            sum += numbers[start + j] * amounts[j];
        }
        return sum;
    }

    private static double[] amounts(double[] strains, double pretwist) {
        double twist = strains[TWIST];
        return new double[] {strains[EXTENSION], strains[LAG], strains[FLAP], twist * twist / 2, twist * pretwist};
    }

    /** Returns the number of points round the outline at which stresses are known. */
    public int fibres() {
        return (numbers.length - FIBRES) / FIBRE;
    }

    /** Returns a fibre's η (axis 0) or ζ (axis 1). */
    public double fibre(int fibre, int axis) {
        return numbers[FIBRES + FIBRE * fibre + axis];
    }

    /** Returns each fibre's von Mises stress, from its axial stress and the shear stress of torsion. */
    double[] stresses(double[] strains, double pretwist) {
        double[] amounts = amounts(strains, pretwist);
        double[] stresses = new double[fibres()];
        for (int k = 0; k < stresses.length; k++) {
            double axial = combine(FIBRES + FIBRE * k + 2, amounts);
            double shear = numbers[FIBRES + FIBRE * (k + 1) - 1] * strains[TWIST];
            stresses[k] = Math.sqrt(axial * axial + 3 * shear * shear);
        }
        return stresses;
    }
}
