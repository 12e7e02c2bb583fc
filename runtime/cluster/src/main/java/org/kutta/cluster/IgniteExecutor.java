package org.kutta.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Cluster;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.StudyExecutor;
import org.kutta.api.engine.Worker;
import org.osgi.service.component.annotations.Component;

/** Spreads studies over Ignite's compute grid. Workers are its server nodes, and a driver is a client. */
@Component(service = StudyExecutor.class)
public final class IgniteExecutor implements StudyExecutor {
    private static final long POLL_NANOS = 50_000_000;

    @Override
    public Crew connect(Cluster cluster, Map<String, String> code, Monitor monitor) {
        Member driver = Member.driver(cluster, monitor);
        try {
            return new Dispatcher(driver, code, monitor);
        } catch (RuntimeException e) {
            driver.close();
            throw e;
        }
    }

    @Override
    public void serve(Cluster cluster, int port, Worker worker, Consumer<String> ready, Monitor monitor) {
        Address own = Doorbell.free(cluster.host(), port);
        String name = "worker-" + own.port();
        Delivery.WORKERS.put(name, worker);
        try (Member member = Member.worker(name, cluster, own, worker, monitor)) {
            ready.accept(own.toString());
            while (!monitor.cancelled()) {
                if (member.hasStopped()) {
                    throw new InputException(Diagnostic.error(
                            "The worker has been cut off from its cluster.", "Check the network, and start it again."));
                }
                LockSupport.parkNanos(POLL_NANOS);
            }
        } finally {
            Delivery.WORKERS.remove(name);
        }
    }

    @Override
    public List<Path> certify(Path folder) {
        return Certificates.make(folder);
    }
}
