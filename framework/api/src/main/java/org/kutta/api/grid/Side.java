package org.kutta.api.grid;

/** One of the six sides of a {@link GridBlock}. */
public enum Side {
    IMIN,
    IMAX,
    JMIN,
    JMAX,
    KMIN,
    KMAX;

    /** Returns the side at the lowest or the highest index along axis 0, 1 or 2. */
    public static Side of(int axis, boolean isMax) {
        return switch (axis) {
            case 0 -> isMax ? IMAX : IMIN;
            case 1 -> isMax ? JMAX : JMIN;
            default -> isMax ? KMAX : KMIN;
        };
    }

    /** Returns the index that is constant on it: 0, 1 or 2 for i, j or k. */
    public int axis() {
        return switch (this) {
            case IMIN, IMAX -> 0;
            case JMIN, JMAX -> 1;
            case KMIN, KMAX -> 2;
        };
    }

    public boolean isMax() {
        return this == IMAX || this == JMAX || this == KMAX;
    }

    /** Returns the lower of the two indices that vary along it. */
    public int firstAxis() {
        return axis() == 0 ? 1 : 0;
    }

    /** Returns the higher of the two indices that vary along it. */
    public int secondAxis() {
        return axis() == 2 ? 1 : 2;
    }
}
