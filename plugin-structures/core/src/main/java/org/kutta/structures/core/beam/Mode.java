package org.kutta.structures.core.beam;

import org.kutta.api.input.Option;

/**
 * A natural mode about a deflected state.
 *
 * @param order its place among the modes of its kind, from 1
 * @param frequency in radians per second
 * @param shape the change of the coordinates, for unit generalised mass
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Mode(Kind kind, int order, double frequency, double[] shape) {
    /** What a mode mostly is; lag is along the local chord, and flap across it. */
    public enum Kind {
        AXIAL,
        LAG,
        FLAP,
        TORSION
    }

    /** Returns a name such as "flap 2". */
    public String label() {
        return Option.spell(kind) + " " + order;
    }

    /** Returns 1 for a mode of the same beam with the same strains, and 0 for one whose strains are orthogonal. */
    public double likeness(Mode other) {
        double overlap = Matrices.dot(shape, other.shape);
        return overlap * overlap / (Matrices.dot(shape, shape) * Matrices.dot(other.shape, other.shape));
    }

    public double hertz() {
        return frequency / (2 * Math.PI);
    }
}
