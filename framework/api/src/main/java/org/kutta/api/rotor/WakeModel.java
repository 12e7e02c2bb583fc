package org.kutta.api.rotor;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Prescribes the paths of a rotor's trailing vortices. Lengths are in tip radii R, and speeds in tip speeds ΩR.
 *
 * <p>A wake depends on the loads through one number, its <i>excess</i>: how much faster than the stream it travels. A
 * method iterates until the loads under a wake give that wake's excess back.
 */
@ConsumerType
public interface WakeModel extends Variant {
    /**
     * What does not change while the wake is iterated.
     *
     * @param advance the free stream's speed aft along the shaft
     * @param inflow the local axial speed at a radius, without what rotors induce
     * @param solidity blade area over disk area
     * @param twist the change of blade angle per unit radius on the outer blade, in radians
     */
    record Conditions(int blades, double advance, DoubleUnaryOperator inflow, double solidity, double twist) {}

    /**
     * The loads under the present wake.
     *
     * @param thrust over ρπR²(ΩR)²
     * @param interference the mean axial speed that other rotors induce at the disk
     * @param pitch the mean of r tan φ along the blade, weighted by load, where φ is the angle of the local flow
     */
    record Loading(double thrust, double interference, double pitch) {}

    /** The paths of a wake. A vortex is known by the radius at which it starts; its age is the angle turned since. */
    interface Trail {
        /** Returns how far aft of its start a vortex is. It must grow steadily with age. */
        double depth(double start, double age);

        /** Returns how far from the shaft a vortex is. */
        default double radius(double start, double age) {
            return start;
        }

        /** Returns the depth of the vortex into which the tip's sheet rolls up. */
        default double tipDepth(double start, double age) {
            return depth(start, age);
        }
    }

    /** Returns the excess that some loads call for. */
    double excess(Conditions conditions, Loading loading);

    /** Returns the paths of the wake that has an excess. */
    Trail trail(Conditions conditions, double excess);

    /**
     * Returns the speed at which its trail takes a vortex to be carried, apart from what rotors induce. Where a nacelle's
     * streamlines are known, they replace that part of the path. It is empty for a trail that must not be displaced.
     */
    default OptionalDouble carriage(Conditions conditions, double start) {
        return OptionalDouble.of(conditions.advance());
    }

    /** Returns the radius outside which the sheet rolls up unless the user says otherwise; infinite for none. */
    default double tipRollUp() {
        return Double.POSITIVE_INFINITY;
    }
}
