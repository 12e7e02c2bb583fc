package org.kutta.kernel.solve;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.kernel.registry.Trace;

/**
 * What the points of a run share. Each value is computed once, however many threads ask.
 *
 * <p>It keeps what solves under way have used, and what the latest solve in each role used. Of the rest it keeps the most
 * recently used, up to a small allowance. Values are also held softly, so they give way before the heap runs out.
 */
public final class Memo {
    /** A value, and what its computation reported and used. Its fields are guarded by the memo. */
    static final class Entry {
        private final @Nullable Entry parent;
        private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
        private final Set<Object> uses = new HashSet<>();
        private final Trace trace = new Trace();
        private @Nullable SoftReference<Object> value;
        private long bytes;

        private Entry(@Nullable Entry parent, long bytes) {
            this.parent = parent;
            this.bytes = bytes;
        }
    }

    /** One solve's hold on the values that it has used. */
    public final class User implements AutoCloseable {
        private final String role;
        private final long number = ++users;
        private final Set<Entry> used = new HashSet<>();
        private long forecast;

        private User(String role) {
            this.role = role;
        }

        /** Gives the solve's need of memory, which stands in for the sizes that it did not state. */
        void forecast(long bytes) {
            synchronized (Memo.this) {
                forecast = Math.max(forecast, bytes);
            }
        }

        boolean sharedAnything() {
            synchronized (Memo.this) {
                return !used.isEmpty();
            }
        }

        @Override
        public void close() {
            end(this);
        }
    }

    /** A refusal is as final as a value, and as costly to repeat. */
    private record Refused(InputException cause) {}

    static final long UNKNOWN_SIZE = -1;

    private static final int MOST_SPARE = 128;
    private static final long SPARE_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final Cores cores;
    private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);
    private final Set<User> active = new HashSet<>();
    private final Map<String, User> latest = new HashMap<>();
    private long users;

    /** The computation that each thread is working for. */
    @SuppressWarnings("ThreadLocalUsage") // runs must not see each other's
    private final ThreadLocal<@Nullable Entry> current = new ThreadLocal<>();

    Memo(Cores cores) {
        this.cores = cores;
    }

    /** Begins a solve. Its role is what it has in common with the later solves that could use its values. */
    public synchronized User begin(String role) {
        User user = new User(role);
        active.add(user);
        return user;
    }

    /** Returns the value for a key, and passes on to the caller what its computation reported and drew on. */
    Object get(Object key, long bytes, Supplier<?> compute, PointContext caller) {
        Entry outer = current.get();
        Entry entry;
        Object value;
        List<Diagnostic> replay;
        synchronized (this) {
            cores.await(this, () -> isSettled(key, outer), caller::checkCancelled);
            entry = entries.get(key);
            value = entry == null || entry.value == null ? null : entry.value.get();
            if (entry == null || value == null) {
                entry = new Entry(outer, bytes);
                entries.put(key, entry);
            }
            touch(key, caller.user());
            if (outer != null) {
                outer.uses.add(key);
            }
            replay = List.copyOf(entry.diagnostics);
        }
        replay.forEach(caller::report);
        caller.trace().addAll(entry.trace);
        if (value == null) {
            value = compute(key, entry, compute, caller.trace());
        }
        if (value instanceof Refused refused) {
            throw refused.cause();
        }
        return value;
    }

    /** Tells whether no other thread is computing the key. */
    private boolean isSettled(Object key, @Nullable Entry outer) {
        Entry entry = entries.get(key);
        for (Entry open = outer; open != null; open = open.parent) {
            if (open == entry) {
                throw new IllegalStateException("A shared value depends on itself");
            }
        }
        return entry == null || entry.value != null;
    }

    private Object compute(Object key, Entry entry, Supplier<?> compute, Trace trace) {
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
                    entry.trace.addAll(trace); // all of it, since the computation may use services found before it
                    entry.value = new SoftReference<>(value);
                }
                notifyAll();
            }
        }
    }

    private void touch(Object key, User user) {
        Entry entry = entries.get(key);
        if (entry != null && user.used.add(entry)) {
            for (Object inner : entry.uses) {
                touch(inner, user);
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

    private synchronized void end(User user) {
        active.remove(user);
        if (user.used.isEmpty()) {
            return;
        }
        List<Entry> unsized = new ArrayList<>();
        for (Entry entry : user.used) {
            if (entry.bytes == UNKNOWN_SIZE) {
                unsized.add(entry);
            }
        }
        for (Entry entry : unsized) {
            entry.bytes = user.forecast / unsized.size();
        }
        User before = latest.get(user.role);
        if (before == null || before.number < user.number) {
            latest.put(user.role, user);
        }
        dropSpares();
    }

    private void dropSpares() {
        Set<Entry> held = new HashSet<>();
        for (User user : active) {
            held.addAll(user.used);
        }
        for (User user : latest.values()) {
            held.addAll(user.used);
        }
        List<Entry> byAge = new ArrayList<>(entries.values());
        Set<Entry> dropped = new HashSet<>();
        long bytes = 0;
        for (int i = byAge.size() - 1, spares = 0; i >= 0; i--) {
            Entry entry = byAge.get(i);
            if (!held.contains(entry) && entry.value != null) {
                bytes += entry.bytes;
                if (++spares > MOST_SPARE || bytes > SPARE_BYTES) {
                    dropped.add(entry);
                    entry.value.clear(); // an inner entry may still lead to it
                }
            }
        }
        entries.values().removeAll(dropped);
    }

    synchronized void clear() {
        entries.clear();
        latest.clear();
        notifyAll();
    }
}
