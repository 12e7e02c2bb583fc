package org.kutta.cluster;

import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import javax.cache.configuration.Factory;
import javax.net.ssl.SSLContext;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** Sets Ignite up as a compute grid and no more: one address, static discovery, TLS on every socket, and no other service. */
final class Configurations {
    static final Duration JOINING = Duration.ofSeconds(30);

    /** A node that is silent for so long is dropped. One whose process dies is dropped at once. */
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** Jobs arrive at the first free port from so far above the worker's own. */
    private static final int JOB_PORT_OFFSET = 100;

    private static final int JOB_PORTS = 100;
    private static final int FEW_THREADS = 2;
    private static final long LEAST_REGION_BYTES = 20L << 20;

    private static final Map<String, String> SWITCHES = Map.of(
            "IGNITE_UPDATE_NOTIFIER", "false",
            "IGNITE_NO_SHUTDOWN_HOOK", "true",
            "IGNITE_MBEANS_DISABLED", "true",
            "IGNITE_NO_ASCII", "true",
            "IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true",
            "IGNITE_JVM_PAUSE_DETECTOR_DISABLED", "true",
            "IGNITE_DUMP_THREADS_ON_FAILURE", "false",
            "IGNITE_IGNORE_LOCAL_HOST_NAME", "true");

    private Configurations() {}

    /** A driver opens every connection itself, and listens on no port. */
    static IgniteConfiguration driver(InetAddress host, TcpDiscoveryVmIpFinder finder, SSLContext tls, Path scratch) {
        TcpCommunicationSpi jobs = new TcpCommunicationSpi().setForceClientToServerConnections(true);
        return common("driver-" + UUID.randomUUID(), host, discovery(finder), jobs, tls, scratch)
                .setClientMode(true);
    }

    static IgniteConfiguration worker(
            String name, Address own, Badge badge, TcpDiscoveryVmIpFinder finder, SSLContext tls, Path scratch) {
        TcpDiscoverySpi discovery = discovery(finder).setLocalPort(own.port()).setLocalPortRange(0);
        TcpCommunicationSpi jobs = new TcpCommunicationSpi()
                .setLocalPort(own.port() + JOB_PORT_OFFSET)
                .setLocalPortRange(JOB_PORTS);
        return common(name, own.host(), discovery, jobs, tls, scratch)
                .setUserAttributes(badge.attributes())
                .setPublicThreadPoolSize(badge.slots() + FEW_THREADS);
    }

    private static TcpDiscoverySpi discovery(TcpDiscoveryVmIpFinder finder) {
        return new TcpDiscoverySpi()
                .setIpFinder(finder)
                .setJoinTimeout(JOINING.toMillis())
                .setNetworkTimeout(SILENCE.toMillis());
    }

    private static IgniteConfiguration common(
            String name,
            InetAddress host,
            TcpDiscoverySpi discovery,
            TcpCommunicationSpi jobs,
            SSLContext tls,
            Path scratch) {
        SWITCHES.forEach(System::setProperty);
        System.setProperty("IGNITE_LOCAL_HOST", host.getHostAddress());
        Factory<SSLContext> contexts = () -> tls;
        return new IgniteConfiguration()
                .setIgniteInstanceName(name)
                .setConsistentId(UUID.randomUUID())
                .setLocalHost(host.getHostAddress())
                .setDiscoverySpi(discovery)
                .setCommunicationSpi(jobs.setSelectorsCount(FEW_THREADS))
                .setSslContextFactory(contexts)
                .setConnectorConfiguration(null)
                .setClientConnectorConfiguration(null)
                .setPeerClassLoadingEnabled(false)
                .setClassLoader(Configurations.class.getClassLoader())
                .setIncludeProperties() // or Ignite would tell every node this process's environment
                .setWorkDirectory(scratch.toAbsolutePath().resolve(name).toString())
                .setGridLogger(new NullLogger())
                .setMetricsLogFrequency(0)
                .setFailureHandler(new StopNodeFailureHandler())
                .setFailureDetectionTimeout(SILENCE.toMillis())
                .setClientFailureDetectionTimeout(SILENCE.toMillis())
                .setStripedPoolSize(FEW_THREADS)
                .setDataStreamerThreadPoolSize(1)
                .setDataStorageConfiguration(new DataStorageConfiguration()
                        .setDefaultDataRegionConfiguration(new DataRegionConfiguration()
                                .setInitialSize(LEAST_REGION_BYTES)
                                .setMaxSize(LEAST_REGION_BYTES)));
    }
}
