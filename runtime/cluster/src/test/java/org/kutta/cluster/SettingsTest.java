package org.kutta.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;

/** What is refused before any socket is opened. */
class SettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"127.0.0.1, 127.0.0.1:47500", "127.0.0.2:5000, 127.0.0.2:5000", "[::1]:5000, [0:0:0:0:0:0:0:1]:5000"})
    void anAddressIsReadAsItIsPrinted(String given, String printed) {
        assertEquals(printed, Address.parse(given).toString());
        assertEquals(Address.parse(given), Address.parse(printed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "127.0.0.1:", "127.0.0.1:80", "127.0.0.1:70000", "127.0.0.1:5000..5010", "0.0.0.0", "a b"})
    void aFaultyAddressIsRefused(String given) {
        assertThrows(InputException.class, () -> Address.parse(given));
    }

    /** The address is one that RFC 5737 keeps for documentation, and it is only parsed. */
    @Test
    void aNodeOnLoopbackNamesNoOtherMachine() {
        Cluster cluster = new Cluster(List.of("192.0.2.1"), Cluster.LOOPBACK, folder, folder);
        assertSays("--host", () -> Address.allOf(cluster, InetAddress.getLoopbackAddress()));
    }

    @Test
    void certificatesArePrivateAndNeverOverwritten() throws IOException {
        assertSays("kutta certificates", () -> Certificates.load(folder));
        Path key = Certificates.make(folder).get(2);
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(key)));
        assertEquals("TLS", Certificates.load(folder).getProtocol());
        assertSays("already holds", () -> Certificates.make(folder));
        Files.writeString(key, "damaged");
        assertSays("cannot be used", () -> Certificates.load(folder));
    }

    @Test
    void aRefusalNamesEachDifference() {
        Badge badge = new Badge("there", 1, Map.of("a@1", "x", "b@1", "y"));
        assertEquals(Optional.empty(), badge.refusal(badge.code()));
        assertEquals(
                "The worker there is refused: its a@1 has other content; it also has b@1; it lacks c@1.",
                badge.refusal(Map.of("a@1", "z", "c@1", "y")).orElseThrow().message());
    }

    private static void assertSays(String words, Runnable action) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(words), message);
    }
}
