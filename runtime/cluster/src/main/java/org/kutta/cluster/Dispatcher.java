package org.kutta.cluster;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.ignite.IgniteException;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.lang.IgniteFuture;
import org.apache.ignite.lang.IgniteFutureTimeoutException;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.StudyExecutor;

/** Hands a driver's jobs, in the order that they come, to the workers that have its code and a free slot. */
final class Dispatcher implements StudyExecutor.Crew {
    private static final long POLL_MILLIS = 50;

    /** How long a run waits for a worker after the last has gone. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** A worker that has lost a job is given none for so long, in which the cluster finds whether it is gone. */
    private static final Duration REST = Duration.ofSeconds(2);

    /** A job that has been lost by so many workers may be what kills them. */
    private static final int MOST_LOSSES = 3;

    /** A worker. Its fields are guarded by the dispatcher. */
    private static final class Seat {
        final UUID node;
        final Badge badge;
        final int slots;
        int busy;
        long restsUntil = System.nanoTime();

        Seat(UUID node, Badge badge, int slots) {
            this.node = node;
            this.badge = badge;
            this.slots = slots;
        }
    }

    /** A message went unanswered. */
    private static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1;

        Lost(RuntimeException cause) {
            super(cause);
        }
    }

    private final Member driver;
    private final Map<String, String> code;
    private final Monitor monitor;
    private final Map<UUID, Seat> seats = new LinkedHashMap<>();
    private final Deque<Object> queue = new ArrayDeque<>();
    private long lastManned;

    /** Takes over a node that has joined, or throws {@link InputException} if no worker there has this code. */
    Dispatcher(Member driver, Map<String, String> code, Monitor monitor) {
        this.driver = driver;
        this.code = code;
        this.monitor = monitor;
        if (slots() == 0) {
            throw new InputException(Diagnostic.error(
                    "No worker of the cluster has the same bundles as this run.",
                    "Start one from the same installation, with the same plugins."));
        }
    }

    @Override
    public synchronized int slots() {
        Set<UUID> present = new HashSet<>();
        for (ClusterNode node : driver.workers()) {
            present.add(node.id());
            seats.computeIfAbsent(node.id(), id -> greet(id, Badge.of(node)));
        }
        int slots = 0;
        for (Seat seat : List.copyOf(seats.values())) {
            if (present.contains(seat.node)) {
                slots += seat.slots;
            } else {
                seats.remove(seat.node);
                monitor.notice(Diagnostic.note("The worker " + seat.badge.address() + " has left."));
            }
        }
        lastManned = slots > 0 ? System.nanoTime() : lastManned;
        return slots;
    }

    private Seat greet(UUID node, Badge badge) {
        Optional<Diagnostic> refusal = badge.refusal(code);
        monitor.notice(refusal.orElse(Diagnostic.note("The worker " + badge.address() + " takes part, with "
                + badge.slots() + (badge.slots() == 1 ? " thread." : " threads."))));
        driver.remember(badge.address());
        return new Seat(node, badge, refusal.isPresent() ? 0 : badge.slots());
    }

    @Override
    public <T> T run(Function<UnaryOperator<byte[]>, T> job) {
        for (int losses = 1; ; losses++) {
            Seat seat = reserve();
            try {
                return job.apply(message -> deliver(seat.node, message));
            } catch (Lost e) {
                monitor.fault(e);
                rest(seat);
                if (losses == MOST_LOSSES) {
                    throw new InputException(Diagnostic.error(
                            "The job was lost " + losses + " times, last by the worker " + seat.badge.address() + ".",
                            "See what the workers printed; the job may need more memory than they have."));
                }
            } finally {
                release(seat);
            }
        }
    }

    private synchronized Seat reserve() {
        Object turn = new Object();
        queue.add(turn);
        try {
            while (true) {
                checkCancelled();
                Seat seat = turn.equals(queue.peek()) ? emptiest() : null;
                if (seat != null) {
                    seat.busy++;
                    return seat;
                }
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            queue.remove(turn);
            notifyAll();
        }
    }

    private @Nullable Seat emptiest() {
        if (slots() == 0 && System.nanoTime() - lastManned > PATIENCE.toNanos()) {
            throw new InputException(Diagnostic.error(
                    "The cluster has had no worker for " + PATIENCE.toSeconds() + " s.",
                    "Start one, and run the case again to resume."));
        }
        return seats.values().stream()
                .filter(seat -> seat.busy < seat.slots && System.nanoTime() - seat.restsUntil >= 0)
                .min(Comparator.comparingDouble(seat -> (double) seat.busy / seat.slots))
                .orElse(null);
    }

    private synchronized void rest(Seat seat) {
        seat.restsUntil = System.nanoTime() + REST.toNanos();
    }

    private synchronized void release(Seat seat) {
        seat.busy--;
        notifyAll();
    }

    private byte[] deliver(UUID node, byte[] message) {
        try {
            IgniteFuture<byte[]> reply = driver.send(node, new Delivery(message));
            while (true) {
                try {
                    return reply.get(POLL_MILLIS);
                } catch (IgniteFutureTimeoutException stillAtWork) {
                    if (monitor.cancelled()) {
                        reply.cancel();
                    }
                }
            }
        } catch (IgniteException | IllegalStateException e) {
            checkCancelled();
            throw new Lost(e);
        }
    }

    private void checkCancelled() {
        if (monitor.cancelled() || driver.isClosed()) {
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        driver.close();
    }
}
