package org.kutta.kernel.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadFactory;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cores of one run, shared by all its loops: over points, over steps, and inside methods. The caller of a loop works on
 * it, and helpers join while a core is free. They prefer the newest loop, so that work under way ends before more begins.
 */
public final class Cores implements AutoCloseable {
    /** Native linear algebra needs far more than the default. */
    public static final long STACK_BYTES = 64L << 20;

    private static final long POLL_MILLIS = 50;

    /** Its fields are guarded by the cores. */
    private static final class Loop {
        final int count;
        final IntConsumer task;
        int next;
        int helpers;
        boolean awaited;

        @Nullable
        Throwable failure;

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        boolean hasWork() {
            return next < count && failure == null;
        }
    }

    private final int threads;
    private final List<Loop> loops = new ArrayList<>();
    private int free;
    private int idleHelpers;
    private boolean closed;

    /** Creates cores, of which the calling thread holds one. */
    public Cores(int threads) {
        this.threads = threads;
        this.free = threads - 1;
    }

    /** Makes threads on which methods can run. They do not keep the process alive. */
    public static ThreadFactory threads(String name) {
        return work -> {
            Thread thread = new Thread(null, work, name, STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        };
    }

    public int threads() {
        return threads;
    }

    /** Calls a task for each index in rising order of starting, waits, and passes on the first failure. */
    public void parallel(int count, IntConsumer task) {
        if (count <= 1 || threads == 1) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        Loop loop = new Loop(count, task);
        for (int index = begin(loop); index >= 0; index = claim(loop)) {
            run(loop, index);
        }
        Throwable failure = finish(loop);
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Applies a function to each index, in parallel. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = Collections.synchronizedList(new ArrayList<>(Collections.nCopies(count, null)));
        parallel(count, index -> results.set(index, task.apply(index)));
        return List.copyOf(results);
    }

    private synchronized int begin(Loop loop) {
        loops.add(loop);
        int first = claim(loop);
        recruit();
        return first;
    }

    private synchronized int claim(Loop loop) {
        return loop.hasWork() ? loop.next++ : -1;
    }

    private void run(Loop loop, int index) {
        try {
            loop.task.accept(index);
        } catch (RuntimeException | Error e) {
            synchronized (this) {
                loop.failure = loop.failure == null ? e : loop.failure;
            }
        }
    }

    private synchronized @Nullable Throwable finish(Loop loop) {
        loops.remove(loop);
        boolean interrupted = false;
        loop.awaited = loop.helpers > 0;
        if (loop.awaited) {
            lend(); // the last helper to leave hands its own core back
        }
        while (loop.helpers > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true; // tasks may still write to the caller's data, so keep waiting
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return loop.failure;
    }

    /** Gives up the calling thread's core. */
    public synchronized void lend() {
        free++;
        recruit();
    }

    /** Takes a core for the calling thread at once. If none is free, the next helper to finish is not replaced. */
    public synchronized void take() {
        free--;
    }

    /**
     * Waits for a condition, and lends this thread's core meanwhile.
     *
     * @param lock held by the caller, and notified when the condition may have changed
     * @param poll throws if the wait should end
     */
    public void await(Object lock, BooleanSupplier condition, Runnable poll) {
        if (condition.getAsBoolean()) {
            return;
        }
        lend();
        try {
            while (!condition.getAsBoolean()) {
                poll.run();
                lock.wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            take();
        }
    }

    private @Nullable Loop wanting() {
        for (int i = loops.size() - 1; i >= 0 && free > 0; i--) {
            Loop loop = loops.get(i);
            if (loop.hasWork() && loop.helpers < threads - 1) {
                return loop;
            }
        }
        return null;
    }

    private void recruit() {
        if (closed || wanting() == null) {
            return;
        }
        if (idleHelpers > 0) {
            notifyAll();
        } else {
            Thread helper = new Thread(null, this::help, "kutta-helper", STACK_BYTES);
            helper.setDaemon(true);
            helper.start();
            idleHelpers++;
        }
    }

    private void help() {
        for (Loop loop = join(null); loop != null; loop = join(loop)) {
            int index = claim(loop);
            if (index >= 0) {
                run(loop, index);
            }
        }
    }

    /** Leaves a loop, and waits for the next that wants help. It returns null when the run is over. */
    private synchronized @Nullable Loop join(@Nullable Loop left) {
        if (left != null) {
            idleHelpers++;
            if (--left.helpers == 0 && left.awaited) {
                notifyAll();
            } else {
                free++;
            }
        }
        Loop loop = wanting();
        while (loop == null && !closed) {
            try {
                wait();
            } catch (InterruptedException e) {
                // A task has left its thread interrupted, which is no reason to stop helping others.
            }
            loop = wanting();
        }
        idleHelpers--;
        if (loop != null) {
            free--;
            loop.helpers++;
            recruit();
        }
        return loop;
    }

    /** Lets the helpers' threads end. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
