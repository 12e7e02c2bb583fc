package org.kutta.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.kutta.api.engine.Cluster;

/** Real nodes, each a process of this test on loopback. cluster_scenario.py kills and adds them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClusterTest {
    private static final String CASE = Fixtures.PLATE + "method: probe.quick\nsweep: {flow.alpha: [1, 2, 3]}\n";

    private Path folder;
    private Process worker;
    private String address;

    @BeforeAll
    void startWorker(@TempDir Path temporary) throws Exception {
        folder = temporary;
        Files.writeString(folder.resolve("case.yaml"), CASE);
        Programs.output(0, "", kutta("certificates"));
        Path out = folder.resolve("address");
        Path log = folder.resolve("log");
        worker = kutta("worker", "--port", 0, "--threads", 2, "--plugins", Fixtures.PLUGINS)
                .redirectOutput(out.toFile())
                .redirectError(log.toFile())
                .start();
        Fixtures.await("the worker is ready", () -> out.toFile().length() > 0 || !worker.isAlive());
        assertTrue(worker.isAlive(), Files.readString(log));
        address = Files.readString(out).strip();
    }

    @AfterAll
    void stopWorker() throws InterruptedException {
        worker.destroy();
        try {
            assertTrue(worker.waitFor(1, TimeUnit.MINUTES));
        } finally {
            worker.destroyForcibly();
        }
    }

    /** The optimizing compiler would only slow these short processes. */
    private ProcessBuilder kutta(Object... words) {
        ProcessBuilder builder = Programs.in(
                folder,
                Stream.concat(Stream.of(Fixtures.ROOT.resolve("kutta")), Stream.of(words))
                        .toArray());
        builder.environment().put("KUTTA_CERTIFICATES", folder.resolve("ours").toString());
        builder.environment().put("KUTTA_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    @Test
    void aWorkerSolvesASweep() throws Exception {
        InFramework.assertMentions(
                Programs.output(0, "", kutta("run", "case.yaml", "--cluster", address, "--plugins", Fixtures.PLUGINS)),
                address + " takes part, with 2 threads");
        InFramework.assertMentions(Files.readString(folder.resolve("kutta-results/case/results.csv")), ",0.2,");
    }

    @Test
    void aWorkerWithADifferentBundleIsRefused() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (Path jar : Container.jarsIn(Fixtures.PLUGINS)) {
            Files.copy(jar, plugins.resolve(jar.getFileName()));
        }
        Fixtures.probe(plugins, "quick", "1.0.0", 7); // the same name and version
        InFramework.assertMentions(
                Programs.output(2, "", kutta("run", "case.yaml", "--cluster", address, "--plugins", plugins)),
                address + " is refused: its fixture.quick@1.0.0 has other content.",
                "No worker of the cluster has the same bundles");
    }

    @Test
    void aNodeWithAnUntrustedCertificateIsRefused() throws Exception {
        Programs.output(0, "", kutta("certificates", "theirs"));
        String refusal = "do not both trust the other's certificate";
        InFramework.assertMentions(
                Programs.output(2, "", kutta("worker", "--port", 0, "--cluster", address, "--certificates", "theirs")),
                refusal);
        // Now the newcomer trusts the worker, so only the worker can be the one to refuse.
        Files.write(folder.resolve("theirs/authority.pem"), Files.readAllBytes(folder.resolve("ours/authority.pem")));
        InFramework.assertMentions(
                Programs.output(
                        2,
                        "",
                        kutta(
                                "run",
                                "case.yaml",
                                "--cluster",
                                address,
                                "--certificates",
                                "theirs",
                                "--plugins",
                                Fixtures.PLUGINS)),
                refusal);
    }

    @Test
    void aWorkerListensOnTwoLoopbackPortsAndEachDemandsACertificate() throws Exception {
        String sockets = Programs.output(0, "", Programs.in(folder, Programs.require("ss"), "-Hltunp"));
        List<String> own = sockets.lines()
                .filter(line -> line.contains("pid=" + worker.pid() + ","))
                .map(line -> line.split("\\s+", -1)[4])
                .toList();
        assertEquals(2, own.size(), sockets);
        for (String listening : own) {
            assertTrue(listening.matches("(127\\.0\\.0\\.1|\\[::ffff:127\\.0\\.0\\.1]):\\d+"), listening);
            int port = Integer.parseInt(listening.substring(listening.lastIndexOf(':') + 1));
            try (Socket socket = withoutCertificate().getSocketFactory().createSocket(Cluster.LOOPBACK, port)) {
                socket.setSoTimeout(20_000);
                assertEquals(-1, socket.getInputStream().read(), listening + " has greeted a stranger");
            } catch (IOException turnedAway) {
                assertFalse(turnedAway instanceof SocketTimeoutException, listening + " has let a stranger stay");
                assertFalse(turnedAway.toString().contains("PKIX"), "it is the worker that must refuse");
            }
        }
    }

    private SSLContext withoutCertificate() throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        try (InputStream in = Files.newInputStream(folder.resolve("ours/authority.pem"))) {
            trusted.setCertificateEntry(
                    "ours", CertificateFactory.getInstance("X.509").generateCertificate(in));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    @Test
    void noOtherCommandStartsTheBundle() {
        assertEquals(
                1, Container.jarsIn(new Installation(Fixtures.HOME).cluster()).size());
        assertTrue(Fixtures.product().stream()
                .noneMatch(jar -> jar.getFileName().toString().matches(".*(cluster|ignite).*")));
    }
}
