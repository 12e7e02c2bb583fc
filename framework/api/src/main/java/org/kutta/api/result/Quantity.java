package org.kutta.api.result;

/**
 * The meaning of a value, column or field.
 *
 * @param unit empty if it has none
 */
public record Quantity(String name, String unit, Frame frame, String description) {
    /** The axes that a quantity is resolved in. */
    public enum Frame {
        NONE,
        /** x aft, y to starboard, z up. */
        VEHICLE,
        /** Drag along the stream and lift across it, in the vehicle's plane of symmetry. */
        WIND,
        /** Turning with a rotor. */
        ROTATING
    }

    public static final Quantity CL = wind("CL", "Lift coefficient");
    public static final Quantity CD = wind("CD", "Drag coefficient");
    public static final Quantity CDI = wind("CDi", "Induced drag coefficient, from the Trefftz plane");
    public static final Quantity CY = wind("CY", "Side force coefficient, positive to starboard");
    public static final Quantity CM = wind("Cm", "Pitching moment coefficient, positive nose up");
    public static final Quantity CROLL = wind("Croll", "Rolling moment coefficient, positive right wing down");
    public static final Quantity CYAW = wind("Cyaw", "Yawing moment coefficient, positive nose right");
    public static final Quantity CP_MIN = of("CpMin", "", "Lowest pressure coefficient");
    public static final Quantity CP = of("Cp", "", "Pressure coefficient");

    /** Returns a quantity that is in no axes. Its unit is SI, or degrees, or empty. */
    public static Quantity of(String name, String unit, String description) {
        return new Quantity(name, unit, Frame.NONE, description);
    }

    /** Returns a coefficient in wind axes. */
    public static Quantity wind(String name, String description) {
        return new Quantity(name, "", Frame.WIND, description);
    }
}
