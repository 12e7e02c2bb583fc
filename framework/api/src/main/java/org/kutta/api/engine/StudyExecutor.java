package org.kutta.api.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Carries the analyses of a study to other processes. The kernel writes and reads the messages, which are plain data. It uses
 * this service only for a request that names a {@link Cluster}, and otherwise its own threads.
 */
@ConsumerType
public interface StudyExecutor {
    /** The workers that one run can use. Any thread may call it. */
    interface Crew extends AutoCloseable {
        /** Counts the jobs that they can now do at once. It changes as workers come and go. */
        int slots();

        /**
         * Waits for a free slot, and holds it for a job. If its worker is lost, the job begins again with another.
         *
         * @param job is given the way to send a message to that worker and get its {@link Worker#answer}
         * @throws InputException if no worker is left, or the job has been lost too often
         * @throws CancellationException if the run's monitor says to stop
         */
        <T> T run(Function<UnaryOperator<byte[]>, T> job);

        @Override
        void close();
    }

    /**
     * Joins a cluster for one run.
     *
     * @param code what a worker's {@link Worker#code} must equal
     * @throws InputException if there is no such worker
     */
    Crew connect(Cluster cluster, Map<String, String> code, Monitor monitor);

    /**
     * Offers a worker to a cluster, until the monitor says to stop. With no addresses, it begins a new cluster.
     *
     * @param port to listen on, or 0 for any that is free
     * @param ready is told the worker's own address, once it takes jobs
     * @throws InputException if it cannot join, or has been cut off
     */
    void serve(Cluster cluster, int port, Worker worker, Consumer<String> ready, Monitor monitor);

    /** Makes the certificates of a new cluster in a folder that has none, and returns their files. */
    List<Path> certify(Path folder);
}
