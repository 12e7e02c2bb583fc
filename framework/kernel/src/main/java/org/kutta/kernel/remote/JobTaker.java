package org.kutta.kernel.remote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Monitor;
import org.kutta.api.engine.Worker;
import org.kutta.kernel.output.Writers;
import org.kutta.kernel.registry.Lease;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.solve.Cores;
import org.kutta.kernel.solve.Faults;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.RunStore;

/** Answers drivers' jobs on one lease. Each run has a folder in the scratch folder, named here and not by the job. */
public final class JobTaker implements Worker {
    /** A driver does not say when it is done. If it comes back after so long, it only has to send its files again. */
    private static final long IDLE_NANOS = 30_000_000_000L;

    /** Guarded by the taker. */
    private static final class Guest {
        final Visit visit;
        int jobs;
        long leftAt;

        Guest(Visit visit) {
            this.visit = visit;
        }
    }

    private final Lease lease;
    private final Path scratch;
    private final int threads;
    private final @Nullable RunStore store;
    private final Monitor monitor;
    private final Map<String, String> code;
    private final Codecs codecs;
    private final ExecutorService pool;
    private final Map<Job.Setting, Guest> guests = new HashMap<>();
    private final AtomicInteger answered = new AtomicInteger();

    public JobTaker(Lease lease, Path scratch, int threads, @Nullable RunStore store, Monitor monitor) {
        Providers providers = new Providers(lease);
        this.lease = lease;
        this.scratch = scratch;
        this.threads = threads;
        this.store = store;
        this.monitor = monitor;
        this.code = providers.fingerprints().all();
        this.codecs = new Codecs(providers);
        this.pool = Executors.newFixedThreadPool(threads, Cores.threads("kutta-job"));
    }

    @Override
    public Map<String, String> code() {
        return code;
    }

    @Override
    public int slots() {
        return threads;
    }

    /** The job runs on a thread of the pool, which has the stack that methods need and is never interrupted. */
    @Override
    public byte[] answer(byte[] message, BooleanSupplier cancelled) {
        AtomicBoolean interrupted = new AtomicBoolean();
        BooleanSupplier stop = () -> interrupted.get() || cancelled.getAsBoolean() || monitor.cancelled();
        try {
            return pool.submit(() -> reply(message, stop).bytes(codecs)).get();
        } catch (InterruptedException e) {
            interrupted.set(true);
            Thread.currentThread().interrupt();
            return Reply.wanting(List.of()).bytes(codecs);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            monitor.fault(cause);
            return Reply.failure("", List.of(Faults.describe("A worker", cause)))
                    .bytes(codecs);
        }
    }

    private Reply reply(byte[] message, BooleanSupplier stop) {
        try {
            Job job = Job.read(message, Job.digest(code));
            Guest guest = stop.getAsBoolean() ? null : enter(job.setting());
            if (guest == null) {
                return Reply.wanting(List.of());
            }
            try {
                Reply reply = guest.visit.answer(job, stop);
                if (reply.solution().isPresent()) {
                    monitor.progress(
                            "job " + answered.incrementAndGet() + " of "
                                    + job.setting().title(),
                            1);
                }
                return reply;
            } finally {
                leave(job.setting(), guest);
            }
        } catch (IOException | IllegalArgumentException e) {
            String reason = e instanceof IOException io ? Writers.reason(io) : String.valueOf(e.getMessage());
            return Reply.failure(
                    "",
                    List.of(Diagnostic.error(
                            "A worker could not take the job: " + reason + ".",
                            "Check that it has the same installation, and room for temporary files.")));
        }
    }

    private synchronized Guest enter(Job.Setting setting) throws IOException {
        Guest guest = guests.get(setting);
        if (guest == null || guest.visit.isCancelled()) {
            Path folder = Files.createTempDirectory(scratch, "run");
            try {
                guest = new Guest(new Visit(setting, folder, lease, threads, store, monitor));
            } catch (IOException | RuntimeException e) {
                Visit.delete(folder);
                throw e;
            }
            guests.put(setting, guest);
        }
        guest.jobs++;
        dropIdle(IDLE_NANOS);
        return guest;
    }

    private synchronized void leave(Job.Setting setting, Guest guest) {
        guest.leftAt = System.nanoTime();
        if (--guest.jobs == 0 && guest.visit.isCancelled()) {
            guests.remove(setting, guest);
            guest.visit.close();
        }
    }

    private synchronized void dropIdle(long nanos) {
        guests.values().removeIf(guest -> {
            boolean idle = guest.jobs == 0 && System.nanoTime() - guest.leftAt >= nanos;
            if (idle) {
                guest.visit.close();
            }
            return idle;
        });
    }

    /** Gives the jobs under way two seconds to stop, in which they leave their checkpoints. */
    @Override
    public void close() {
        pool.shutdown();
        try {
            pool.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        dropIdle(0);
    }
}
