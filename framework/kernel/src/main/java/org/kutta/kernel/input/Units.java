package org.kutta.kernel.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;

/** Reads numbers that may carry a unit. The factors are the exact definitions of the international foot and pound. */
public final class Units {
    /** A unit, as a multiple of its dimension's default unit, and the default unit's reading at its zero. */
    private record Unit(Dimension dimension, double factor, double offset) {}

    /**
     * A number in its dimension's default unit, so an angle is in degrees.
     *
     * @param dimension that of the unit written, or none
     * @param difference the same number taken as a step, which differs for Celsius and Fahrenheit
     */
    public record Measure(double value, Dimension dimension, double difference) {}

    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * 9.80665;
    private static final double SLUG = POUND_FORCE / FOOT;
    private static final int LONGEST = 100;
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d+)?)\\h*(.*)");
    private static final Map<String, Unit> UNITS = new LinkedHashMap<>();

    static {
        define(
                Dimension.LENGTH,
                "m",
                1,
                "mm",
                1e-3,
                "cm",
                1e-2,
                "km",
                1e3,
                "in inch inches",
                INCH,
                "ft foot feet",
                FOOT,
                "yd",
                3 * FOOT,
                "mi",
                5280 * FOOT,
                "nmi",
                1852);
        define(
                Dimension.AREA,
                "m2",
                1,
                "mm2",
                1e-6,
                "cm2",
                1e-4,
                "dm2",
                1e-2,
                "in2 sqin",
                INCH * INCH,
                "ft2 sqft",
                FOOT * FOOT);
        define(Dimension.ANGLE, "deg ° degree degrees", 1, "rad radian radians", 180 / Math.PI);
        define(
                Dimension.SPEED,
                "m/s",
                1,
                "km/h kph",
                1 / 3.6,
                "kt kts kn knot knots",
                1852 / 3600.0,
                "ft/s fps",
                FOOT,
                "ft/min",
                FOOT / 60,
                "mph",
                5280 * FOOT / 3600);
        define(Dimension.TIME, "s sec", 1, "ms", 1e-3, "min", 60, "h", 3600);
        define(Dimension.FREQUENCY, "Hz 1/s", 1, "kHz", 1e3, "rpm", 1 / 60.0, "rad/s", 0.5 / Math.PI);
        define(Dimension.MASS, "kg", 1, "g", 1e-3, "t", 1e3, "lb lbm", POUND, "oz", POUND / 16, "slug", SLUG);
        define(
                Dimension.DENSITY,
                "kg/m3",
                1,
                "g/cm3",
                1e3,
                "slug/ft3",
                SLUG / (FOOT * FOOT * FOOT),
                "lb/ft3 lbm/ft3",
                POUND / (FOOT * FOOT * FOOT),
                "lb/in3 lbm/in3",
                POUND / (INCH * INCH * INCH));
        define(Dimension.MASS_FLOW, "kg/s", 1, "g/s", 1e-3, "kg/h", 1 / 3600.0, "lb/s lbm/s", POUND, "slug/s", SLUG);
        define(Dimension.FORCE, "N", 1, "kN", 1e3, "lbf", POUND_FORCE, "kgf", 9.80665);
        define(
                Dimension.MOMENT,
                "N*m Nm",
                1,
                "kN*m kNm",
                1e3,
                "lbf*ft ft*lbf",
                POUND_FORCE * FOOT,
                "lbf*in in*lbf",
                POUND_FORCE * INCH);
        define(Dimension.POWER, "W", 1, "kW", 1e3, "MW", 1e6, "hp shp", 550 * POUND_FORCE * FOOT);
        define(
                Dimension.PRESSURE,
                "Pa",
                1,
                "hPa mbar",
                100,
                "kPa",
                1e3,
                "MPa",
                1e6,
                "GPa",
                1e9,
                "bar",
                1e5,
                "atm",
                101325,
                "psi",
                POUND_FORCE / (INCH * INCH),
                "ksi",
                1e3 * POUND_FORCE / (INCH * INCH),
                "psf",
                POUND_FORCE / (FOOT * FOOT));
        define(Dimension.TEMPERATURE, "K", 1, "degR °R R", 5 / 9.0);
        for (String degree : List.of("deg", "°", "")) {
            UNITS.put(degree + "C", new Unit(Dimension.TEMPERATURE, 1, 273.15));
            UNITS.put(degree + "F", new Unit(Dimension.TEMPERATURE, 5 / 9.0, 459.67 * 5 / 9));
        }
    }

    private Units() {}

    /** Takes pairs of spellings, separated by spaces, and their factor. */
    private static void define(Dimension dimension, Object... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            Unit unit = new Unit(dimension, ((Number) pairs[i + 1]).doubleValue(), 0);
            for (String name : ((String) pairs[i]).split(" ", -1)) {
                UNITS.put(name, unit);
            }
        }
    }

    /**
     * Returns a number in SI units and radians.
     *
     * @param subject names the key in messages
     * @throws InputException without a place
     */
    public static double parse(String text, Dimension expected, String subject) {
        Matcher parts = split(text);
        if (parts == null) {
            throw fault(
                    subject + " needs a finite number, but is '" + Trees.excerpt(text) + "'.",
                    "Write a number such as 2.5 or 1e-3.");
        }
        String name = parts.group(2);
        Unit unit = unit(name);
        if (unit == null && name.startsWith(",")) {
            throw fault(
                    subject + " is '" + text + "', in which the comma could mean several things.",
                    "Write one number, with a decimal point and no thousands separator.");
        }
        if (unit == null && !Character.isLetter(name.charAt(0))) {
            throw fault(subject + " needs one number, but is '" + text + "'.", "Write a number such as 2.5 or 1e-3.");
        }
        if (unit == null || (!name.isEmpty() && unit.dimension() != expected)) {
            throw wrongUnit(subject, name, unit, expected);
        }
        double value = measure(parts, unit).value();
        if (!Double.isFinite(value)) {
            throw fault(subject + " is '" + text + "', which is too large.", "Write a finite number.");
        }
        return expected == Dimension.ANGLE ? Math.toRadians(value) : value;
    }

    /** Reads a finite number of any dimension, if the text is one. */
    public static Optional<Measure> measure(String text) {
        Matcher parts = split(text);
        Unit unit = parts == null ? null : unit(parts.group(2));
        if (parts == null || unit == null) {
            return Optional.empty();
        }
        Measure measure = measure(parts, unit);
        return Double.isFinite(measure.value()) ? Optional.of(measure) : Optional.empty();
    }

    /** Converts from SI units and radians to what a user would write without a unit. */
    public static double toDefaultUnit(double value, Dimension dimension) {
        return dimension == Dimension.ANGLE ? tidy(Math.toDegrees(value)) : value;
    }

    private static Measure measure(Matcher parts, Unit unit) {
        double number = Double.parseDouble(parts.group(1).replace('d', 'e').replace('D', 'e'));
        if (unit.factor() == 1 && unit.offset() == 0) {
            return new Measure(number + 0.0, unit.dimension(), number); // the sum turns -0 into 0
        }
        double scaled = number * unit.factor();
        return new Measure(tidy(scaled + unit.offset()), unit.dimension(), tidy(scaled));
    }

    /** Removes the rounding of a conversion, so that 35000 ft is 10668 m exactly. */
    private static double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
    }

    private static @Nullable Matcher split(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher parts = NUMBER.matcher(
                text.replace('\u2212', '-').replace('\u00a0', ' ').strip());
        return parts.matches() ? parts : null;
    }

    private static @Nullable Unit unit(String written) {
        if (written.isEmpty()) {
            return new Unit(Dimension.NONE, 1, 0);
        }
        String name = written.replace("**", "")
                .replace("^", "")
                .replace('²', '2')
                .replace('³', '3')
                .replace('·', '*')
                .replace('-', '*');
        Unit exact = UNITS.getOrDefault(name.replace(' ', '*'), UNITS.get(name.replace(" ", "")));
        if (exact != null) {
            return exact;
        }
        for (Map.Entry<String, Unit> known : UNITS.entrySet()) {
            // Letter case tells mega from milli, so it is not forgiven there.
            if (known.getKey().equalsIgnoreCase(name) && !(known.getKey().startsWith("M") && name.startsWith("m"))) {
                return known.getValue();
            }
        }
        return null;
    }

    private static InputException wrongUnit(String subject, String name, @Nullable Unit unit, Dimension expected) {
        if (expected == Dimension.NONE) {
            return fault(subject + " is a plain number, but has the unit '" + name + "'.", "Remove the unit.");
        }
        Map<Unit, String> names = new LinkedHashMap<>();
        UNITS.forEach((spelling, known) -> {
            if (known.dimension() == expected) {
                names.putIfAbsent(known, spelling);
            }
        });
        String found = unit == null ? "is no known unit" : "is a unit of " + words(unit.dimension());
        return fault(
                subject + " needs a unit of " + words(expected) + ", but '" + name + "' " + found + ".",
                "Use one of: " + String.join(", ", names.values()) + ".");
    }

    private static String words(Dimension dimension) {
        return Option.spell(dimension).replace('-', ' ');
    }

    private static InputException fault(String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy));
    }
}
