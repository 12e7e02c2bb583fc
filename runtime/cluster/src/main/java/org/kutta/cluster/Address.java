package org.kutta.cluster;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;

/** Where a worker listens. */
record Address(InetAddress host, int port) {
    private static final Pattern FORM = Pattern.compile("(?:\\[([0-9a-fA-F:.]+)]|([\\w.-]+))(?::(\\d{1,5}))?");

    /** Ignite takes no privileged port, and a worker needs a second port above its first. */
    private static final int LEAST_PORT = 1024;

    static final int MOST_PORT = 65_000;

    /** Reads {@code HOST} or {@code HOST:PORT}. */
    static Address parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    Diagnostic.error("'" + text + "' is no address.", "Write HOST, HOST:PORT or [IPV6]:PORT."));
        }
        return of(
                parts.group(1) == null ? parts.group(2) : parts.group(1),
                parts.group(3) == null ? Cluster.PORT : Integer.parseInt(parts.group(3)));
    }

    static Address of(String host, int port) {
        if (port < LEAST_PORT || port > MOST_PORT) {
            throw new InputException(Diagnostic.error(
                    "A worker's port cannot be " + port + ".",
                    "Use one from " + LEAST_PORT + " to " + MOST_PORT + "."));
        }
        try {
            InetAddress found = InetAddress.getByName(host);
            if (found.isAnyLocalAddress() || found.isMulticastAddress()) {
                throw new InputException(Diagnostic.error(
                        "'" + host + "' is not the address of one machine.",
                        "Give the one by which the nodes reach it."));
            }
            return new Address(found, port);
        } catch (UnknownHostException e) {
            throw new InputException(Diagnostic.error("The host '" + host + "' is unknown.", "Check its spelling."));
        }
    }

    /** Reads a cluster's addresses. A node that is on loopback may name no others. */
    static List<Address> allOf(Cluster cluster, InetAddress own) {
        List<Address> all = cluster.addresses().stream().map(Address::parse).toList();
        for (Address address : all) {
            if (own.isLoopbackAddress() && !address.host().isLoopbackAddress()) {
                throw new InputException(Diagnostic.error(
                        address + " is not on loopback, to which a node keeps unless told otherwise.",
                        "Give this machine's own address on that network with --host."));
            }
        }
        return all;
    }

    InetSocketAddress socket() {
        return new InetSocketAddress(host, port);
    }

    @Override
    public String toString() {
        String number = host.getHostAddress();
        return (number.contains(":") ? "[" + number + "]" : number) + ":" + port;
    }
}
