package org.kutta.kernel.run;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.solver.RunContext;

/**
 * What the points of a run share. Each value is computed once, however many threads ask.
 *
 * <p>Sizes are unknown, so memory is bounded in two ways. When a point has had to compute something, whatever it did not
 * use is dropped, which leaves at most two points' worth. And values are held softly, so they give way before the heap
 * runs out.
 */
final class Memo {
    /** A value, and what its computation reported and used. Its fields are guarded by the memo. */
    static final class Entry {
        private final @Nullable Entry parent;
        private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        private final Set<Object> uses = new HashSet<>();
        private @Nullable SoftReference<Object> value;
        private boolean used;

        private Entry(@Nullable Entry parent) {
            this.parent = parent;
        }
    }

    /** A refusal is as final as a value, and as costly to repeat. */
    private record Refused(InputException cause) {}

    private static final long POLL_MILLIS = 50;

    private final Map<Object, Entry> entries = new HashMap<>();
    private boolean grown;

    /** The computation that each thread is working for. */
    @SuppressWarnings("ThreadLocalUsage") // runs must not see each other's
    private final ThreadLocal<@Nullable Entry> current = new ThreadLocal<>();

    /** Returns the value for a key, and reports to the caller what its computation reported. */
    Object get(Object key, Supplier<?> compute, RunContext caller) {
        Entry outer = current.get();
        Entry entry;
        Object value;
        List<Diagnostic> replay;
        synchronized (this) {
            entry = settled(key, outer, caller);
            value = entry == null || entry.value == null ? null : entry.value.get();
            if (entry == null || value == null) {
                entry = new Entry(outer);
                entries.put(key, entry);
                grown = true;
            }
            touch(key);
            if (outer != null) {
                outer.uses.add(key);
            }
            replay = List.copyOf(entry.diagnostics);
        }
        replay.forEach(caller::report);
        if (value == null) {
            value = compute(key, entry, compute);
        }
        if (value instanceof Refused refused) {
            throw refused.cause();
        }
        return value;
    }

    /** Waits, with the lock held, until no other thread is computing the key. */
    private @Nullable Entry settled(Object key, @Nullable Entry outer, RunContext caller) {
        Entry entry = entries.get(key);
        while (entry != null && entry.value == null) {
            for (Entry open = outer; open != null; open = open.parent) {
                if (open == entry) {
                    throw new IllegalStateException("A shared value depends on itself");
                }
            }
            caller.checkCancelled();
            try {
                wait(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            entry = entries.get(key);
        }
        return entry;
    }

    private Object compute(Object key, Entry entry, Supplier<?> compute) {
        Object value = null;
        Entry outer = enter(entry);
        try {
            value = Objects.requireNonNull(compute.get(), "A shared value is null");
            return value;
        } catch (InputException e) {
            value = new Refused(e);
            return value;
        } finally {
            enter(outer);
            synchronized (this) {
                if (value == null) {
                    entries.remove(key, entry);
                } else {
                    entry.value = new SoftReference<>(value);
                }
                notifyAll();
            }
        }
    }

    private void touch(Object key) {
        Entry entry = entries.get(key);
        if (entry != null && !entry.used) {
            entry.used = true;
            for (Object inner : entry.uses) {
                touch(inner);
            }
        }
    }

    /** Makes this thread work for a computation, or for none, and returns the one that it worked for. */
    private @Nullable Entry enter(@Nullable Entry entry) {
        Entry before = current.get();
        if (entry == null) {
            current.remove(); // a pooled thread must not keep a bundle's classes alive
        } else {
            current.set(entry);
        }
        return before;
    }

    /** Returns a task that counts, on any thread, as part of the computation under way on this one. */
    IntConsumer inherit(IntConsumer task) {
        Entry entry = current.get();
        if (entry == null) {
            return task;
        }
        return index -> {
            Entry before = enter(entry);
            try {
                task.accept(index);
            } finally {
                enter(before);
            }
        };
    }

    /** Keeps a diagnostic with every computation that this thread is inside. */
    synchronized void record(Diagnostic diagnostic) {
        for (Entry open = current.get(); open != null; open = open.parent) {
            open.diagnostics.add(diagnostic);
        }
    }

    /** Marks the end of a point. */
    synchronized void endPoint() {
        if (grown) {
            entries.values().removeIf(entry -> !entry.used && entry.value != null);
        }
        for (Entry entry : entries.values()) {
            entry.used = false;
        }
        grown = false;
    }

    synchronized void clear() {
        entries.clear();
    }
}
