package org.kutta.geometry.airfoil;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;
import org.kutta.geometry.PublicData;
import org.kutta.geometry.math.Scalars;

class NacaFamilyTest {
    private static Airfoil naca(String name) {
        return new NacaFamily().generate(name).orElseThrow();
    }

    private static double distance(Airfoil outline, double x, double z) {
        Vec3 point = new Vec3(x, 0, z);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < outline.size(); i++) {
            Vec3 from = new Vec3(outline.x(i - 1), 0, outline.z(i - 1));
            Vec3 to = new Vec3(outline.x(i), 0, outline.z(i));
            double t = point.minus(from).dot(to.minus(from)) / Math.pow(from.distance(to), 2);
            least = Math.min(least, from.towards(to, Scalars.clamp(t, 0, 1)).distance(point));
        }
        return least;
    }

    /** The files have four or five decimals, and the 66(2)-015 file was itself resampled from a table. */
    @ParameterizedTest
    @CsvSource({
        "naca0012, airfoils/coordinates/n0012.dat, 1, 1e-4",
        "naca2415, airfoils/coordinates/naca2415.dat, 1, 3e-4",
        "naca23015, airfoils/coordinates/naca23015.dat, 1, 3e-4",
        "naca64(2)-415, airfoils/coordinates/n642415.dat, 0.01, 3e-4",
        "naca662015, ducts/annular-duct/naca662015.csv, 1, 5e-4"
    })
    void matchesPublishedFiles(String name, String file, double factor, double tolerance) throws IOException {
        List<double[]> points = PublicData.pairs(file, factor).stream()
                .filter(p -> p[0] < 0.999)
                .toList();
        assertTrue(points.size() > 25);
        Airfoil outline = naca(name);
        double worst = points.stream()
                .mapToDouble(p -> distance(outline, p[0], p[1]))
                .max()
                .orElseThrow();
        assertEquals(0, worst, tolerance);
    }

    /** Half thickness in percent at 10% and 80% of the chord: Abbott and von Doenhoff, appendix I. */
    @ParameterizedTest
    @CsvSource({
        "naca0010-64, 3.533, 2.767",
        "naca16-009, 2.593, 3.149",
        "naca63-010, 3.362, 1.618",
        "naca65-010, 3.040, 1.987",
        "naca63a010, 3.324, 2.040",
        "naca64a010, 3.199, 2.103",
        "naca65a010, 3.040, 2.352"
    })
    void matchesPublishedThickness(String name, double front, double aft) {
        assertEquals(0, distance(naca(name), 0.1, front / 100), 2e-4);
        assertEquals(0, distance(naca(name), 0.8, aft / 100), 2e-4);
    }

    /** Returns coefficient n of thin-airfoil theory's series for the slope. */
    private static double harmonic(MeanLine line, int n) {
        int steps = 2000;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double from = Scalars.cosine((double) i / steps);
            double to = Scalars.cosine((i + 1.0) / steps);
            sum += (line.height(to) - line.height(from)) / (to - from) * Math.cos(n * Math.PI * (i + 0.5) / steps);
        }
        return 2 * sum / steps;
    }

    @Test
    void meanLinesGiveTheirDesignLift() {
        for (double a : new double[] {0, 0.5, 0.8, 1}) {
            assertEquals(0.4, Math.PI * harmonic(MeanLine.uniformLoad(0.4, a), 1), 0.002);
        }
        assertEquals(0.4, Math.PI * harmonic(MeanLine.modifiedUniformLoad(0.4), 1), 0.002);
        for (int position = 2; position <= 5; position++) {
            MeanLine reflexed = MeanLine.fiveDigit(0.3, position, true);
            assertEquals(0.3, Math.PI * harmonic(MeanLine.fiveDigit(0.3, position, false), 1), 0.005);
            assertEquals(0.3, Math.PI * harmonic(reflexed, 1), 0.01);
            assertEquals(0, Math.PI / 4 * (harmonic(reflexed, 2) - harmonic(reflexed, 1)), 0.002, "pitching moment");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"naca642415", "NACA 64(2)-415", "naca64-415", "naca64415", "naca64,2-415", "naca64_2-415 a=1.0"})
    void acceptsTheUsualSpellings(String name) {
        Airfoil expected = naca("naca64(2)-415");
        Airfoil outline = naca(name);
        IntStream.range(0, expected.size()).forEach(i -> assertEquals(expected.z(i), outline.z(i)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "naca63-206",
                "naca67-040",
                "naca66-001",
                "naca65a440",
                "naca65-(12)10",
                "naca16-212",
                "naca23112",
                "naca0012-93",
                "naca9940"
            })
    void hasTheThicknessOfItsName(String name) {
        String digits = name.replace("-93", "");
        double thickness = Integer.parseInt(digits.substring(digits.length() - 2)) / 100.0;
        assertEquals(thickness, Section.of(naca(name)).thickness(), 0.02 * thickness);
    }

    @ParameterizedTest
    @ValueSource(strings = {"naca12", "naca2012", "naca23212", "naca68-212", "naca66a010", "naca0099", "naca64-212a=2"})
    void refusesNamesOfNoSection(String name) {
        assertThrows(InputException.class, () -> naca(name));
    }

    @Test
    void leavesFileNamesAlone() {
        for (String name : List.of("naca4412.dat", "tip.dat", "naca/0012", "e387")) {
            assertEquals(Optional.empty(), new NacaFamily().generate(name));
        }
    }
}
