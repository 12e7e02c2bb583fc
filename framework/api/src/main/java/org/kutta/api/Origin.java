package org.kutta.api;

/**
 * A place in the user's input.
 *
 * @param file a path or another label, such as {@code --set}; empty if unknown
 * @param line counted from 1; 0 if the whole file is meant
 */
public record Origin(String file, int line) {
    public static final Origin UNKNOWN = new Origin("", 0);

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
