package org.kutta.kernel.registry;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a piece of work has drawn on. Any thread may add to it. */
public final class Trace {
    private final Set<Plugin> plugins = ConcurrentHashMap.newKeySet();
    private final Set<String> lookups = ConcurrentHashMap.newKeySet();
    private final Set<Path> read = ConcurrentHashMap.newKeySet();
    private final Set<Path> named = ConcurrentHashMap.newKeySet();

    /** Returns the bundles whose services it was given. */
    public Set<Plugin> plugins() {
        return plugins;
    }

    /** Returns its requests for services: a type's name, then a space and an id if it asked for one variant. */
    public Set<String> lookups() {
        return lookups;
    }

    /** Returns the files that were read for it. */
    public Set<Path> read() {
        return read;
    }

    /** Returns the files and folders that its options name, which a method may open by itself. */
    public Set<Path> named() {
        return named;
    }

    public void addAll(Trace other) {
        plugins.addAll(other.plugins);
        lookups.addAll(other.lookups);
        read.addAll(other.read);
        named.addAll(other.named);
    }
}
