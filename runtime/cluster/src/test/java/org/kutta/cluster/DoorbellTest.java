package org.kutta.cluster;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.engine.Monitor;

class DoorbellTest {
    @Test
    void aNodeThatResetsEveryHandshakeIsRefusingAndNotAbsent() throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        SSLContext tls = SSLContext.getDefault();
        try (ServerSocket node = new ServerSocket(0, 5, loopback)) {
            new Thread(() -> resetEach(node)).start();
            List<Address> addresses = List.of(new Address(loopback, node.getLocalPort()));

            InputException refusal = assertThrows(
                    InputException.class,
                    () -> Doorbell.trusted(addresses, loopback, tls, Duration.ZERO, Monitor.NONE));

            assertTrue(refusal.getMessage().contains("do not both trust"), refusal.getMessage());
        }
    }

    private static void resetEach(ServerSocket node) {
        while (!node.isClosed()) {
            try (Socket caller = node.accept()) {
                caller.setSoLinger(caller.getInputStream().read() >= 0, 0);
            } catch (IOException closed) {
                return;
            }
        }
    }
}
