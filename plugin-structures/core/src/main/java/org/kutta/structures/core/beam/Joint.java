package org.kutta.structures.core.beam;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A short length of beam, with all its strain gathered at its middle.
 *
 * @param axes as {@link Slice#strainAxes}
 * @param pretwist the rate at which the unloaded section turns
 * @param first the index of the first coordinate that strains it
 * @param shapes its strains for a unit of that coordinate and of each that follows
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and not changed once the beam is built
record Joint(Slice slice, List<Vec3> axes, double length, double pretwist, int first, double[][] shapes) {
    double[] strains(double[] coordinates) {
        double[] strains = new double[Properties.STRAINS];
        for (int a = 0; a < shapes.length; a++) {
            for (int i = 0; i < strains.length; i++) {
                strains[i] += coordinates[first + a] * shapes[a][i];
            }
        }
        return strains;
    }

    /** Returns the rotation of its outer end against its inner one, in unloaded axes. */
    Vec3 rotation(double[] strains) {
        return axes.get(1)
                .times(strains[1])
                .plus(strains[2], axes.get(2))
                .plus(strains[3], axes.get(3))
                .times(length);
    }

    Vec3 extension(double[] strains) {
        return axes.get(0).times(length * strains[0]);
    }
}
