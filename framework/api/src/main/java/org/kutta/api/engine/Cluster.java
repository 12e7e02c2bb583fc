package org.kutta.api.engine;

import java.nio.file.Path;
import java.util.List;

/**
 * Where the nodes of a cluster are, and how they know each other.
 *
 * @param addresses of workers, each as {@code HOST} or {@code HOST:PORT}; one that answers leads to all the others
 * @param host this machine's address for the cluster; with {@link #LOOPBACK}, no other machine is reached
 * @param certificates a folder as {@link StudyExecutor#certify} makes it
 * @param scratch a folder for this node's temporary files, which the caller removes
 */
public record Cluster(List<String> addresses, String host, Path certificates, Path scratch) {
    public static final String LOOPBACK = "127.0.0.1";

    /** The port of a worker whose address names none. */
    public static final int PORT = 47_500;

    public Cluster {
        addresses = List.copyOf(addresses);
    }
}
