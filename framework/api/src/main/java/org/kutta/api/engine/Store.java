package org.kutta.api.engine;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A folder that keeps solved problems, so that later runs need not solve them again. Processes may share it.
 *
 * @param limit the size in bytes near which runs hold it, by removing what has gone unused for longest
 */
public record Store(Path folder, long limit) {
    /**
     * A solved problem.
     *
     * @param title that of the case which stored it
     * @param method as {@code ID@VERSION}; empty, like the title, if this release cannot read the entry
     * @param used when a run last stored or reused it
     */
    public record Entry(String key, String title, String method, long bytes, Instant used) {}
}
