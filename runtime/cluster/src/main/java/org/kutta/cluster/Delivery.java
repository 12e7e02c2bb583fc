package org.kutta.cluster;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.ignite.Ignition;
import org.apache.ignite.lang.IgniteCallable;
import org.kutta.api.engine.Worker;

/** The one kind of closure that travels: a message for the worker where it lands. No code travels with it. */
final class Delivery implements IgniteCallable<byte[]> {
    /** This process's workers, by the names of their nodes. */
    static final Map<String, Worker> WORKERS = new ConcurrentHashMap<>();

    private static final long serialVersionUID = 1;

    private final byte[] message;

    Delivery(byte[] message) {
        this.message = message;
    }

    /** Ignite interrupts this thread if the driver cancels the job or goes away. */
    @Override
    public byte[] call() {
        Worker worker =
                Objects.requireNonNull(WORKERS.get(Ignition.localIgnite().name()), "The worker has stopped");
        return worker.answer(message, Thread.currentThread()::isInterrupted);
    }
}
