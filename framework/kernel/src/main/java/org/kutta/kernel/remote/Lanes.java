package org.kutta.kernel.remote;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a loop whose tasks mostly wait for workers, on as many threads as there are slots at each moment. */
final class Lanes {
    private static final long POLL_MILLIS = 50;

    private final ExecutorService threads;
    private final IntSupplier width;
    private int running;
    private @Nullable Throwable failure;

    /** Prepares one loop. */
    Lanes(ExecutorService threads, IntSupplier width) {
        this.threads = threads;
        this.width = width;
    }

    /** Calls a task for each index in rising order of starting, waits, and passes on the first failure. */
    synchronized void run(int count, IntConsumer task) {
        int next = 0;
        while (running > 0 || (next < count && failure == null)) {
            // One more than the slots, so that a job is ready when a worker comes free.
            if (next < count && failure == null && running <= width.getAsInt()) {
                int index = next++;
                threads.execute(() -> work(task, index));
                running++;
            } else {
                try {
                    wait(POLL_MILLIS);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new CancellationException();
                }
            }
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work(IntConsumer task, int index) {
        Throwable thrown = null;
        try {
            task.accept(index);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        synchronized (this) {
            failure = failure == null ? thrown : failure;
            running--;
            notifyAll();
        }
    }
}
