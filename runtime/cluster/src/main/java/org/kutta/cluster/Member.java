package org.kutta.cluster;

import java.net.InetAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import javax.net.ssl.SSLContext;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.IgniteState;
import org.apache.ignite.Ignition;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.lang.IgniteFuture;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Worker;

/** This process's node of a cluster. */
final class Member implements AutoCloseable {
    private final TcpDiscoveryVmIpFinder finder;
    private final Ignite ignite;
    private volatile boolean closed;

    private Member(IgniteConfiguration configuration, TcpDiscoveryVmIpFinder finder, Monitor monitor) {
        this.finder = finder;
        // Ignite finds its own parts through the context's class loader, and its threads inherit that.
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(Member.class.getClassLoader());
        try {
            this.ignite = Ignition.start(configuration);
        } catch (IgniteException e) {
            monitor.fault(e);
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new InputException(Diagnostic.error(
                    "The cluster could not be joined (" + cause.getMessage() + ").",
                    "Check that every node can reach each worker's two ports; --debug shows more."));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    static Member driver(Cluster cluster, Monitor monitor) {
        InetAddress host = Address.of(cluster.host(), Cluster.PORT).host();
        List<Address> addresses = Address.allOf(cluster, host);
        SSLContext tls = Certificates.load(cluster.certificates());
        Doorbell.requireOwn(host);
        TcpDiscoveryVmIpFinder finder = finder(Doorbell.trusted(addresses, host, tls, Duration.ZERO, monitor));
        return new Member(Configurations.driver(host, finder, tls, cluster.scratch()), finder, monitor);
    }

    /** A worker that is among the addresses, or has none, may begin the cluster. Any other must find one. */
    static Member worker(String name, Cluster cluster, Address own, Worker worker, Monitor monitor) {
        List<Address> others = new ArrayList<>(Address.allOf(cluster, own.host()));
        boolean mayBegin = others.isEmpty() || others.removeIf(own::equals);
        SSLContext tls = Certificates.load(cluster.certificates());

        List<Address> addresses = new ArrayList<>(
                mayBegin
                        ? Doorbell.notUntrusted(others, own.host(), tls, monitor)
                        : Doorbell.trusted(others, own.host(), tls, Configurations.JOINING, monitor));
        if (mayBegin) {
            addresses.add(own);
        }
        TcpDiscoveryVmIpFinder finder = finder(addresses);
        Badge badge = new Badge(own.toString(), worker.slots(), worker.code());
        return new Member(Configurations.worker(name, own, badge, finder, tls, cluster.scratch()), finder, monitor);
    }

    private static TcpDiscoveryVmIpFinder finder(List<Address> addresses) {
        TcpDiscoveryVmIpFinder finder = new TcpDiscoveryVmIpFinder(false);
        finder.registerAddresses(addresses.stream().map(Address::socket).toList());
        return finder;
    }

    /** Returns the workers, or none while this node is cut off. */
    Collection<ClusterNode> workers() {
        try {
            return ignite.cluster().forServers().nodes();
        } catch (IgniteException | IllegalStateException cutOff) {
            return List.of();
        }
    }

    /** Adds a worker to those through which this node can find its way back, should the ones that it was given all go. */
    void remember(String address) {
        if (!address.isEmpty()) {
            finder.registerAddresses(List.of(Address.parse(address).socket()));
        }
    }

    IgniteFuture<byte[]> send(UUID node, Delivery delivery) {
        return ignite.compute(ignite.cluster().forNodeId(node)).withNoFailover().callAsync(delivery);
    }

    boolean hasStopped() {
        return Ignition.state(ignite.name()) != IgniteState.STARTED;
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        Ignition.stop(ignite.name(), true);
    }
}
