package org.kutta.formats.text;

import java.util.HashSet;
import java.util.Set;

/** Hands out the names of a file's networks, each one once. */
public final class Names {
    private final Source source;
    private final Set<String> taken = new HashSet<>();

    public Names(Source source) {
        this.source = source;
    }

    /** Returns the given name, numbered if it is blank or taken. */
    public String unique(String given, int line) {
        String name = given.isEmpty() ? "network-" + (taken.size() + 1) : given;
        String unique = name;
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = name + "-" + copy;
        }
        if (!unique.equals(name)) {
            source.note(line, "Another network " + Source.quote(name) + " was named " + Source.quote(unique) + ".");
        }
        return unique;
    }
}
