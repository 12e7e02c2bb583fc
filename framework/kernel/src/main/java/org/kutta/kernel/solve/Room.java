package org.kutta.kernel.solve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Lets solves run side by side only while their forecasts fit in memory together. One alone is always let in. */
final class Room {
    /** Forecasts are rough, and the collector needs space of its own. */
    private final long capacity = Runtime.getRuntime().maxMemory() / 2;

    private final Cores cores;
    private final Deque<Object> queue = new ArrayDeque<>();
    private long taken;
    private int inside;
    private long entries;

    Room(Cores cores) {
        this.cores = cores;
    }

    /** Does some work when there is room. If it runs out of memory in company, it is tried again alone. */
    <T> T with(long bytes, Runnable poll, Supplier<T> work) {
        long share = Math.max(0, Math.min(bytes, capacity + 1));
        long ticket = enter(share, poll);
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            if (wasAlone(ticket) || share > capacity) {
                throw e;
            }
        } finally {
            leave(share);
        }
        return with(Long.MAX_VALUE, poll, work);
    }

    /** Waits in turn, and returns the number of this entry, or −1 if others are inside. */
    private synchronized long enter(long bytes, Runnable poll) {
        Object turn = new Object();
        queue.add(turn);
        try {
            cores.await(this, () -> turn.equals(queue.peek()) && (inside == 0 || taken + bytes <= capacity), poll);
        } finally {
            queue.remove(turn);
            notifyAll();
        }
        taken += bytes;
        entries++;
        return inside++ == 0 ? entries : -1;
    }

    private synchronized boolean wasAlone(long ticket) {
        return ticket == entries;
    }

    private synchronized void leave(long bytes) {
        taken -= bytes;
        inside--;
        notifyAll();
    }
}
