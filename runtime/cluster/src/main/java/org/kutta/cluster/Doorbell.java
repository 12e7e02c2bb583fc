package org.kutta.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;
import org.kutta.api.engine.Monitor;

/** Tries the addresses before Ignite does, which would wait long and then not say plainly what is wrong. */
final class Doorbell {
    private static final int CONNECT_MILLIS = 3000;
    private static final int HANDSHAKE_MILLIS = 15_000;
    private static final int VERDICT_MILLIS = 200;
    private static final long RETRY_NANOS = 250_000_000;

    /** A node that hangs up so many times in a row is refusing, and not just stopping. */
    private static final int HANG_UPS = 3;

    private enum Answer {
        NONE,
        HUNG_UP,
        TRUSTED,
        UNTRUSTED
    }

    private Doorbell() {}

    static void requireOwn(InetAddress host) {
        try (Socket socket = new Socket()) {
            socket.bind(new InetSocketAddress(host, 0));
        } catch (IOException e) {
            throw new InputException(Diagnostic.error(
                    host.getHostAddress() + " is not an address of this machine.", "Check what follows --host."));
        }
    }

    /** Returns an address of this machine on which nothing listens. Port 0 stands for any. */
    static Address free(String host, int port) {
        InetAddress own = Address.of(host, port == 0 ? Cluster.PORT : port).host();
        requireOwn(own);
        while (true) {
            try (ServerSocket socket = new ServerSocket(port, 1, own)) {
                if (socket.getLocalPort() <= Address.MOST_PORT) {
                    return new Address(own, socket.getLocalPort());
                }
            } catch (IOException e) {
                throw new InputException(
                        Diagnostic.error(new Address(own, port) + " is in use.", "Name another port with --port."));
            }
        }
    }

    /** Waits until one of the addresses has a trusted node, and returns those that have no untrusted one. */
    static List<Address> trusted(
            List<Address> addresses, InetAddress from, SSLContext tls, Duration patience, Monitor monitor) {
        long start = System.nanoTime();
        while (true) {
            Map<Address, Answer> answers = ring(addresses, from, tls);
            if (answers.containsValue(Answer.TRUSTED) || answers.containsValue(Answer.UNTRUSTED)) {
                return sift(answers, monitor);
            }
            if (monitor.cancelled()) {
                throw new CancellationException();
            }
            if (System.nanoTime() - start >= patience.toNanos()) {
                throw new InputException(Diagnostic.error(
                        "No worker answers at " + joined(addresses) + ".", "Start one with 'kutta worker'."));
            }
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    /** Returns the addresses that have no untrusted node, whether or not any has a node yet. */
    static List<Address> notUntrusted(List<Address> addresses, InetAddress from, SSLContext tls, Monitor monitor) {
        return sift(ring(addresses, from, tls), monitor);
    }

    /** Strangers alone are an error. Beside trusted nodes, they are left out with a warning. */
    private static List<Address> sift(Map<Address, Answer> answers, Monitor monitor) {
        List<Address> strangers = answers.keySet().stream()
                .filter(address -> answers.get(address) == Answer.UNTRUSTED)
                .toList();
        if (!strangers.isEmpty()) {
            String message = "This node and " + joined(strangers) + " do not both trust the other's certificate.";
            String remedy =
                    "Give every node a copy of the same folder from 'kutta certificates', and check their clocks.";
            if (!answers.containsValue(Answer.TRUSTED)) {
                throw new InputException(Diagnostic.error(message, remedy));
            }
            monitor.notice(Diagnostic.warning(message, remedy));
        }
        return answers.keySet().stream()
                .filter(address -> !strangers.contains(address))
                .toList();
    }

    private static String joined(List<Address> addresses) {
        return addresses.stream().map(Address::toString).collect(Collectors.joining(", "));
    }

    /** Tries all at once, so that machines which are down cost one wait together. */
    private static Map<Address, Answer> ring(List<Address> addresses, InetAddress from, SSLContext tls) {
        Map<Address, CompletableFuture<Answer>> pending = new LinkedHashMap<>();
        for (Address address : addresses) {
            pending.put(
                    address,
                    CompletableFuture.supplyAsync(
                            () -> ring(address, from, tls), work -> new Thread(work, "kutta-doorbell").start()));
        }
        Map<Address, Answer> answers = new LinkedHashMap<>();
        pending.forEach((address, answer) -> answers.put(address, answer.join()));
        return answers;
    }

    /** A node that refuses may close the connection before its reason has been read. */
    private static Answer ring(Address address, InetAddress from, SSLContext tls) {
        for (int attempt = 0; attempt < HANG_UPS; attempt++) {
            Answer answer = ringOnce(address, from, tls);
            if (answer != Answer.HUNG_UP) {
                return answer;
            }
        }
        return Answer.UNTRUSTED;
    }

    private static Answer ringOnce(Address address, InetAddress from, SSLContext tls) {
        try (Socket plain = new Socket()) {
            plain.bind(new InetSocketAddress(from, 0));
            plain.connect(address.socket(), CONNECT_MILLIS);
            plain.setSoTimeout(HANDSHAKE_MILLIS);
            return shakeHands((SSLSocket)
                    tls.getSocketFactory().createSocket(plain, address.host().getHostAddress(), address.port(), true));
        } catch (IOException e) {
            return Answer.NONE;
        }
    }

    /** In TLS 1.3 the other end judges this node's certificate only after the handshake, so it listens a little longer. */
    private static Answer shakeHands(SSLSocket socket) throws IOException {
        try {
            socket.startHandshake();
        } catch (SSLException e) {
            return Answer.UNTRUSTED;
        } catch (SocketException e) {
            return Answer.HUNG_UP;
        }
        try {
            socket.setSoTimeout(VERDICT_MILLIS);
            return socket.getInputStream().read() < 0 ? Answer.HUNG_UP : Answer.TRUSTED;
        } catch (SocketTimeoutException notTurnedAway) {
            return Answer.TRUSTED;
        } catch (IOException turnedAway) {
            return Answer.UNTRUSTED;
        }
    }
}
