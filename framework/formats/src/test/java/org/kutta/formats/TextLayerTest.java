package org.kutta.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.geometry.Airfoil;
import org.kutta.formats.text.Numbers;

class TextLayerTest {
    private static final String CLEAN = "Göttingen\n1.0 0.0\n0.5 0.06\n0.0 0.0\n0.5 -0.04\n1.0 0.0\n";

    private static void assertClean(byte[] content) {
        Airfoil airfoil = new Reading().bytes("a.dat", content, Airfoil.class);
        assertEquals("Göttingen", airfoil.name());
        assertArrayEquals(
                new double[] {1, 0.5, 0, 0.5, 1},
                IntStream.range(0, airfoil.size()).mapToDouble(airfoil::x).toArray());
        assertArrayEquals(
                new double[] {0, 0.06, 0, -0.04, 0},
                IntStream.range(0, 5).mapToDouble(airfoil::z).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "ISO-8859-1"})
    void readsAnyEncodingAndLineEnd(String name) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            if (name.startsWith("UTF")) {
                assertClean(("\uFEFF" + CLEAN.replace("\n", end)).getBytes(Charset.forName(name)));
            }
            if (!name.startsWith("UTF-32")) {
                assertClean(CLEAN.replace("\n", end).getBytes(Charset.forName(name)));
            }
        }
    }

    @Test
    void readsWhatSpreadsheetsAndPeopleWrite() {
        String commas = CLEAN.replace('.', ',');
        for (String text : List.of(
                CLEAN.replace(' ', '\t'),
                CLEAN.replace(' ', ','),
                CLEAN.replace(" ", ", "),
                CLEAN.replace(' ', '\u00A0').replace('-', '\u2212'),
                CLEAN.replace(" -", "-"),
                CLEAN.replace("0.06", "6.0D-02 # crest"),
                CLEAN.replace("\n", "\n\n") + "Measured in 1922\n\u001A",
                commas,
                commas.replace(' ', ';').replace("\n", ";;\n;;;\n"),
                commas.replaceAll("(\\S+) (\\S+)", "\"$1\",\"$2\""))) {
            assertClean(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void unpacksGzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertClean(packed.toByteArray());
    }

    @Test
    void reportsRepairs() {
        Reading reading = new Reading();
        reading.bytes("a.dat", CLEAN.replace('.', ',').getBytes(StandardCharsets.ISO_8859_1), Airfoil.class);
        reading.assertReported("windows-1252");
        reading.assertReported("a.dat:2: Commas were read as decimal marks");
    }

    @Test
    void refusesWhatIsUnclear() {
        Reading.assertRefused("a.dat", " \n", Airfoil.class, 0, "empty");
        Reading.assertRefused("a.dat", "PK\3\4\0\0\0\0 workbook", Airfoil.class, 0, "workbook");
        Reading.assertRefused("a.dat", CLEAN.replace("0.5 0.06", "0,5 0,06"), Airfoil.class, 3, "decimal mark");
        Reading.assertRefused("a.dat", "1.000;0\n500,0;60,5\n0;0\n500,0;-40,5\n", Airfoil.class, 1, "thousands");
    }

    @ParameterizedTest
    @CsvSource({"-.5, -0.5", "+2., 2", "1.5D2, 150", "0.1-105, 1e-106", "1.25+02, 125", "3e-1, 0.3", "-0.0, 0"})
    void parsesFortranNumbers(String text, double expected) {
        assertEquals(expected, Numbers.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "-", "1e", "1.2.3", "NaN", "Infinity", "1e999", "0x10", "1f", "64-210", "1 2"})
    void takesNothingElseForANumber(String text) {
        assertEquals(Double.NaN, Numbers.parse(text));
    }

    @Property(seed = "1")
    void roundsAsTheJdkDoes(@ForAll long digits, @ForAll @IntRange(min = -40, max = 40) int exponent) {
        String text = (digits % 1000) + "." + Long.toUnsignedString(digits >> 12) + "e" + exponent;
        assertEquals(Double.parseDouble(text), Numbers.parse(text), 0);
    }
}
