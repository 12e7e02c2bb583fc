package org.kutta.api.rotor;

/** The way a rotor turns, seen from behind. */
public enum Sense {
    /** The first blade moves towards +y: a right-handed propeller. */
    CLOCKWISE(-1),
    COUNTER_CLOCKWISE(1);

    private final int sign;

    Sense(int sign) {
        this.sign = sign;
    }

    /** Returns the sign of the angular velocity's x component. */
    public int sign() {
        return sign;
    }
}
