package org.kutta.api.solver;

import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A parallel loop in which the caller works too, so loops may nest and never wait for a free thread. */
final class Workers {
    private final RunContext run;
    private final int count;
    private final IntConsumer task;
    private int next;
    private int running;
    private @Nullable Throwable failure;

    private Workers(RunContext run, int count, IntConsumer task) {
        this.run = run;
        this.count = count;
        this.task = task;
    }

    static void run(RunContext run, int count, IntConsumer task) {
        Workers loop = new Workers(run, count, task);
        for (int helper = 1; helper < Math.min(count, run.threads()); helper++) {
            ForkJoinPool.commonPool().execute(loop::work);
        }
        loop.work();
        loop.await();
    }

    private void work() {
        for (int index = claim(); index >= 0; index = claim()) {
            Throwable thrown = null;
            try {
                run.checkCancelled();
                task.accept(index);
            } catch (RuntimeException | Error e) {
                thrown = e;
            }
            finish(thrown);
        }
    }

    private synchronized int claim() {
        if (next >= count || failure != null) {
            return -1;
        }
        running++;
        return next++;
    }

    private synchronized void finish(@Nullable Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        if (--running == 0) {
            notifyAll();
        }
    }

    private synchronized void await() {
        boolean interrupted = false;
        while (running > 0) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true; // tasks may still write to the caller's data, so keep waiting
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
