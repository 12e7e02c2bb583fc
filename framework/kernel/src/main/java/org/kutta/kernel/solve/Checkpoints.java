package org.kutta.kernel.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.kernel.store.Codecs;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.store.Stored;

/** The state of one unfinished solve, as an entry of the run store. */
final class Checkpoints {
    /** A killed process loses at most so much work, beyond the method's own interval. */
    private static final long INTERVAL_NANOS = 10_000_000_000L;

    private final RunStore store;
    private final String key;
    private final String title;
    private final String method;
    private final Codecs codecs;
    private byte[] unwritten = new byte[0];
    private long writtenAt = System.nanoTime();
    private boolean isStored;

    Checkpoints(RunStore store, String key, String title, String method, Codecs codecs) {
        this.store = store;
        this.key = key;
        this.title = title;
        this.method = method;
        this.codecs = codecs;
    }

    synchronized Optional<byte[]> load() {
        Optional<byte[]> state =
                store.read(key, codecs).map(stored -> stored.result().restart());
        isStored = state.isPresent();
        return state;
    }

    synchronized void offer(byte[] state) {
        unwritten = state.clone();
        if (System.nanoTime() - writtenAt > INTERVAL_NANOS) {
            write();
        }
    }

    /** Removes the state of a solve that has ended. */
    synchronized void discard() {
        if (isStored) {
            store.remove(key);
        }
    }

    /** Stores the latest state, unless that has been done. */
    synchronized void write() {
        if (unwritten.length > 0) {
            Result state = Result.builder().restart(unwritten).build(Status.CANCELLED);
            store.write(key, title, method, new Stored(Map.of(), List.of(), Set.of(), state), codecs);
            unwritten = new byte[0];
            writtenAt = System.nanoTime();
            isStored = true;
        }
    }
}
