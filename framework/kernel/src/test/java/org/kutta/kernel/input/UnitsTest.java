package org.kutta.kernel.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;

class UnitsTest {
    /** The factors are those of NIST Special Publication 811, appendix B, which gives seven digits. */
    @ParameterizedTest
    @CsvSource({
        "10 in, LENGTH, 0.254",
        "35000 ft, LENGTH, 10668",
        "2FT, LENGTH, 0.6096",
        "1.5D+3 mm, LENGTH, 1.5",
        "1 nmi, LENGTH, 1852",
        "1 ft^2, AREA, 0.09290304",
        "1 sq in, AREA, 6.4516e-4",
        "2 m², AREA, 2",
        "0.1 rad, ANGLE, 0.1",
        "180, ANGLE, 3.14159265",
        "−90°, ANGLE, -1.57079633",
        "250 kt, SPEED, 128.6111",
        "1 mph, SPEED, 0.44704",
        "36 km/h, SPEED, 10",
        "2 min, TIME, 120",
        "120 rpm, FREQUENCY, 2",
        "1 slug, MASS, 14.59390",
        "1 slug/ft3, DENSITY, 515.3788",
        "1 lb/s, MASS_FLOW, 0.4535924",
        "1 lbf, FORCE, 4.448222",
        "1 ft-lbf, MOMENT, 1.355818",
        "3 N m, MOMENT, 3",
        "1 hp, POWER, 745.6999",
        "1 psi, PRESSURE, 6894.757",
        "1 psf, PRESSURE, 47.88026",
        "15 C, TEMPERATURE, 288.15",
        "59 °F, TEMPERATURE, 288.15",
        "518.67 R, TEMPERATURE, 288.15"
    })
    void convertsToSi(String text, Dimension dimension, double expected) {
        assertEquals(expected, Units.parse(text, dimension, "x"), 5e-7 * Math.abs(expected));
    }

    @ParameterizedTest
    @EnumSource(Dimension.class)
    void aBareNumberIsInTheDefaultUnit(Dimension dimension) {
        assertEquals(Units.parse("3", dimension, "x"), Units.parse("3 " + dimension.defaultUnit(), dimension, "x"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 kg | LENGTH | unit of mass",
                "3 cubits | LENGTH | no known unit",
                "3 m | NONE | plain number",
                "3 mW | POWER | no known unit",
                "NaN | NONE | finite",
                ".inf | NONE | finite",
                "1e999 | NONE | too large",
                "1,5 | NONE | comma",
                "1.2.3 | NONE | one number",
                "0x10 | NONE | plain number"
            })
    void namesWhatIsWrong(String text, Dimension dimension, String cause) {
        String message = assertThrows(InputException.class, () -> Units.parse(text, dimension, "x"))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "1")
    void everyFiniteNumberReadsBackExactly(@ForAll double number) {
        assertEquals(number + 0.0, Units.parse(Double.toString(number), Dimension.LENGTH, "x"));
    }

    @Property(seed = "2")
    void anyTextIsAFiniteNumberOrANamedFault(@ForAll String text) {
        try {
            assertTrue(Double.isFinite(Units.parse("1" + text, Dimension.LENGTH, "x")));
        } catch (InputException e) {
            assertFalse(e.diagnostics().get(0).remedy().isEmpty());
        }
    }
}
