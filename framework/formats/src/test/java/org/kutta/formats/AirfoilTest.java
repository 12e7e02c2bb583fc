package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.geometry.Airfoil;
import org.kutta.formats.airfoil.AirfoilWriter;

class AirfoilTest {
    private static final String FOLDER = "airfoils/coordinates/";

    /** Returns the greatest thickness and the highest point of the mean line, in percent, measured vertically. */
    private static double[] measure(Airfoil airfoil) {
        double[] most = {0, 0};
        for (int station = 1; station < 200; station++) {
            double x = station / 200.0;
            List<Double> heights = new ArrayList<>();
            for (int i = 1; i < airfoil.size(); i++) {
                double fraction = (x - airfoil.x(i - 1)) / (airfoil.x(i) - airfoil.x(i - 1));
                if (fraction >= 0 && fraction <= 1) {
                    heights.add(airfoil.z(i - 1) + fraction * (airfoil.z(i) - airfoil.z(i - 1)));
                }
            }
            // First minus last, so that a reversed outline has no thickness.
            most[0] = Math.max(most[0], 100 * (heights.get(0) - heights.get(heights.size() - 1)));
            most[1] = Math.max(most[1], 50 * (heights.get(0) + heights.get(heights.size() - 1)));
        }
        return most;
    }

    /**
     * Figures come from the section's designation or the notes in its file, or else are its commonly quoted ones (Clark
     * Y, RAE 2822, E387, S809, S1223, DAE 11, AG24, Whitcomb). 0.25% of the chord covers their rounding.
     */
    @ParameterizedTest
    @CsvSource({
        "n0012.dat, 12, 0",
        "naca4412.dat, 12, 4",
        "NACA_4412.txt, 12, 4",
        "naca2415.dat, 15, 2",
        "naca23015.dat, 15, 1.84",
        "23015.af, 15, 1.84",
        "naca4512.csv, 12, 4",
        "n642415.dat, 15, 2.2",
        "airfoil-rae101.csv, 12, 0",
        "rae2822.dat, 12.1, 1.3",
        "RAE 2822_coordinates.csv, 12.1, 1.3",
        "Clark_y.txt, 11.7, 3.4",
        "e387.dat, 9.1, 3.8",
        "s1223.dat, 12.1, 8.7",
        "S809.txt, 21,",
        "m77.dat, 7, 7",
        "mh112.dat, 10.01,",
        "as5045.dat, 15,",
        "ah93w480b.dat, 48,",
        "nasasc2-0714.dat, 14,",
        "whitcomb.dat, 11,",
        "dae11.dat, 12.8,",
        "ag24.dat, 8.4, 2.2",
        "phonix10.dat, 10,",
        "../../wings/onera-m6/profile_ONERA-D.dat, 10.5, 0"
    })
    void hasItsKnownThicknessAndCamber(String name, double thickness, Double camber) {
        double[] measured = measure(new Reading().file(FOLDER + name, Airfoil.class));
        assertEquals(thickness, measured[0], 0.25);
        if (camber != null) {
            assertEquals(camber, measured[1], 0.25);
        }
    }

    /** For these no outside figure is at hand, so the count is the file's own, less repeats. */
    @ParameterizedTest
    @CsvSource({
        "30P-30N-Flap-raw.dat, 242, turned onto its own chord",
        "30P-30N-Slat-raw.dat, 201, turned onto its own chord",
        "30P-30N-Main-raw.dat, 221, incidence was kept",
        "B737a.txt, 45, incidence was kept",
        "VKT_e0.1_k0.1_t10.dat, 122, reversed",
        "e231.dat, 65, ''",
        "e337.dat, 72, Repeated",
        "e49.dat, 24, ''",
        "e664ex.dat, 68, chord 1.1998",
        "e850.dat, 67, ''",
        "goe187.dat, 33, windows-1252",
        "hm1001.dat, 496, Text after",
        "lrn1007.dat, 59, ''",
        "tasopt-c.dat, 160, MSES",
        "ua79sff.dat, 39, chord 0.35",
        "ua79sfm.dat, 51, short of the other"
    })
    void keepsEveryPointOnUnitChord(String name, int points, String repair) {
        Reading reading = new Reading();
        Airfoil airfoil = reading.file(FOLDER + name, Airfoil.class);
        assertEquals(points, airfoil.size());
        assertEquals(1, (airfoil.x(0) + airfoil.x(points - 1)) / 2, 1e-3);
        assertEquals(0, IntStream.range(0, points).mapToDouble(airfoil::x).min().orElseThrow(), 1e-3);
        assertTrue(measure(airfoil)[0] > 5, "the upper surface comes first");
        reading.assertReported(repair);
    }

    @ParameterizedTest
    @CsvSource({"s1221.dat, 73", "blade.iso_prop, 302"})
    void refusesSeveralSectionsInOneFile(String name, int line) {
        Path file = Reading.data(FOLDER + name);
        InputException fault =
                assertThrows(InputException.class, () -> new Reading().file(FOLDER + name, Airfoil.class));
        assertEquals(
                new Origin(file.toString(), line), fault.diagnostics().get(0).origin());
        assertTrue(fault.getMessage().contains("unclear which"));
    }

    @Test
    void mirrorsTheOneraM6Table() {
        Airfoil airfoil = new Reading().file("wings/onera-m6/profile_M6_streamwise_alongy=0.dat", Airfoil.class);
        assertEquals(143, airfoil.size());
        assertEquals(-0.0007052, airfoil.z(142));
        assertEquals(0, measure(airfoil)[1], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 .01\n.5 .06\n0 0\n.5 -.04\n1 -.01",
                "1 -.01\n.5 -.04\n0 0\n.5 .06\n1 .01",
                "2412\n3. 3.\n0 0\n.5 .06\n1 .01\n0 0\n.5 -.04\n1 -.01",
                "upper\n1 .01\n.5 .06\n0 0\nlower\n1 -.01\n.5 -.04\n0 0",
                "0 0\n.5 .06\n1 .01\n1 -.01\n.5 -.04\n0 0",
                "1 0\n1 .01\n.5 .06\n0 0\n.5 -.04\n1 -.01\n1 0",
                "y/c,x/c\n.01,1\n.06,.5\n0,0\n-.04,.5\n-.01,1",
                "1 .01\n.5 .06\n(0) 0\n.5 (.04)\n1 (.01)",
                "100 1\n50 6\n0 0\n50 -4\n100 -1",
                "210 2\n110 12\n10 0\n110 -8\n210 -2",
                "x upper lower\n0 0 0\n.5 .06 -.04\n1 .01 -.01",
                "0 0 0 0\n50 6 50 -4\n100 1 100 -1",
                "1 0 .01\n.5 0 .06\n0 0 0\n.5 0 -.04\n1 0 -.01"
            })
    void readsEveryLayoutAsOneShape(String text) {
        Airfoil airfoil = new Reading().text("a.dat", text, Airfoil.class);
        Airfoil again = new Reading().bytes("a.dat", Reading.written(new AirfoilWriter(), airfoil), Airfoil.class);
        for (Airfoil read : List.of(airfoil, again)) {
            assertArrayEquals(
                    new double[] {1, .5, 0, .5, 1},
                    IntStream.range(0, read.size()).mapToDouble(read::x).toArray(),
                    1e-12);
            assertArrayEquals(
                    new double[] {.01, .06, 0, -.04, -.01},
                    IntStream.range(0, 5).mapToDouble(read::z).toArray(),
                    1e-12);
        }
    }

    @Test
    void keepsBuiltInIncidenceAndSaysSo() {
        Reading reading = new Reading();
        assertEquals(
                -0.05,
                reading.text("a.dat", "1 -.05\n.5 .04\n0 0\n.5 -.06\n1 -.05", Airfoil.class)
                        .z(0));
        reading.assertReported("2.86 degrees");
    }

    @Test
    void refusesWhatItCannotTell() {
        Reading.assertRefused("a.dat", "0 0\n.25 .03\n.5 .04\n1 0", Airfoil.class, 4, "camber line");
        Reading.assertRefused("a.dat", "1 0\n.5 O.06\n0 0\n.5 -.04\n1 0", Airfoil.class, 2, "not a point");
        Reading.assertRefused("a.dat", "1 0\n.5 .06\n0 0\n.3 -.04\n.6 -.03", Airfoil.class, 5, "short of the other");
    }
}
