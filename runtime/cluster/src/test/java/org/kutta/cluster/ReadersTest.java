package org.kutta.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kutta.api.InputException;

/** Every host here is a loopback number, so no name is looked up. */
class ReadersTest {
    @Property(seed = "1", tries = 200)
    void anAddressReadsBackAsItIsPrinted(
            @ForAll @IntRange(min = 1, max = 254) int last,
            @ForAll @IntRange(min = 1024, max = Address.MOST_PORT) int port) {
        for (String host : List.of("127.0.0." + last, "::1")) {
            Address address = Address.of(host, port);
            assertEquals(address, Address.parse(address.toString()));
        }
    }

    @Property(seed = "2", tries = 500)
    void anyPortIsReadOrRefused(
            @ForAll @Chars({'0', '1', '5', '9', ':', '-', '.', ' ', ']'}) @StringLength(max = 12) String port) {
        try {
            int read = Address.parse("127.0.0.1:" + port).port();
            assertEquals(Integer.parseInt(port), read);
        } catch (InputException e) {
            assertFalse(e.diagnostics().get(0).remedy().isEmpty());
        }
    }

    @Test
    void certificatesAreReadHoweverAnEditorSavedThem(@TempDir Path folder) throws IOException {
        for (Path file : Certificates.make(folder)) {
            String text = Files.readString(file);
            String label = text.contains(Pem.KEY) ? Pem.KEY : Pem.CERTIFICATE;
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                Files.writeString(
                        file, "\uFEFFMade in 2026\r\n" + text.replace("\n", " \r\n"), Charset.forName(charset));
                assertEquals(text, Pem.text(label, Pem.read(file, label).get(0)));
            }
        }
        assertEquals("TLS", Certificates.load(folder).getProtocol());
    }

    @Test
    void damagedCertificatesAreReadOrRefused(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (Path file : Certificates.make(folder)) {
            byte[] whole = Files.readAllBytes(file);
            for (int trial = 0; trial < 40; trial++) {
                byte[] damaged = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                damaged[random.nextInt(damaged.length)] = (byte) ('+' + random.nextInt(80));
                Files.write(file, damaged);
                try {
                    Certificates.load(folder);
                } catch (InputException e) {
                    assertTrue(e.getMessage().contains("cannot be used"), e::getMessage);
                }
            }
            Files.write(file, whole);
        }
    }
}
