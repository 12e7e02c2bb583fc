package org.kutta.kernel.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;
import org.kutta.kernel.input.Findings;

class FlowReaderTest {
    private final Findings findings = new Findings();

    private Flow flow(Map<String, Double> given) {
        return FlowReader.flow(Settings.of(FlowReader.OPTIONS, given), findings);
    }

    /** U.S. Standard Atmosphere, 1976, by geopotential altitude; the table gives five digits. */
    @ParameterizedTest
    @CsvSource({
        "-1000, 294.65, 113930, 1.3470",
        "0, 288.15, 101325, 1.2250",
        "5000, 255.65, 54020, 0.73612",
        "11000, 216.65, 22632, 0.36392",
        "20000, 216.65, 5474.9, 0.088035",
        "32000, 228.65, 868.02, 0.013225",
        "47000, 270.65, 110.91, 0.0014275",
        "51000, 270.65, 66.939, 8.6160e-4",
        "71000, 214.65, 3.9564, 6.4211e-5",
        "84852, 186.946, 0.37338, 6.9579e-6"
    })
    void matchesThePublishedAtmosphere(double altitude, double temperature, double pressure, double density) {
        Air air = flow(Map.of("altitude", altitude)).air();
        assertEquals(temperature, air.temperature(), 1e-3);
        assertEquals(pressure, air.pressure(), 5e-5 * pressure);
        assertEquals(density, air.density(), 5e-5 * density);
    }

    /** The same table's speed of sound and viscosity at the tropopause. */
    @Test
    void speedAndMachFollowFromEachOther() {
        Flow cruise = flow(Map.of("altitude", 11000.0, "mach", 0.8));
        assertEquals(0.8 * 295.07, cruise.speed(), 0.005);
        assertEquals(1.4216e-5, cruise.air().viscosity(), 1e-9);
        assertEquals(0.5, flow(Map.of("speed", 340.294 / 2)).mach(), 1e-6);
        assertEquals(0, findings.errors());
    }

    @Test
    void aHotDayKeepsThePressureOfItsAltitude() {
        Air air = flow(Map.of("altitude", 0.0, "temperature", 2 * 288.15)).air();
        assertEquals(101325, air.pressure(), 1e-6);
        assertEquals(1.225 / 2, air.density(), 1e-5);
    }

    @Test
    void contradictionsAreNamedAndRoundedAgreementIsNot() {
        flow(Map.of("mach", 0.2, "speed", 68.0, "altitude", 0.0, "density", 1.225));
        assertEquals(0, findings.errors());
        flow(Map.of("mach", 0.2, "speed", 100.0, "altitude", 5000.0, "density", 1.225));
        assertEquals(
                2,
                findings.list().stream()
                        .filter(fault -> fault.message().contains("contradict"))
                        .count());
    }
}
