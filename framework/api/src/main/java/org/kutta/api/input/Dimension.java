package org.kutta.api.input;

/** The physical kind of a number. It decides which units a user may write after it. */
public enum Dimension {
    NONE(""),
    LENGTH("m"),
    AREA("m2"),
    /** Degrees in files, radians in code. */
    ANGLE("deg"),
    SPEED("m/s"),
    TIME("s"),
    FREQUENCY("Hz"),
    MASS("kg"),
    DENSITY("kg/m3"),
    MASS_FLOW("kg/s"),
    FORCE("N"),
    MOMENT("N*m"),
    POWER("W"),
    PRESSURE("Pa"),
    TEMPERATURE("K");

    private final String defaultUnit;

    Dimension(String defaultUnit) {
        this.defaultUnit = defaultUnit;
    }

    /** Returns the unit of a number that is written without one. */
    public String defaultUnit() {
        return defaultUnit;
    }
}
