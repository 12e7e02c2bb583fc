package org.kutta.api.solver;

/**
 * A named input or output that links steps of a coupled analysis. A method's values need no ports: any of them can be
 * linked as a plain number.
 *
 * @param type a contract type, by which a transfer is chosen; {@code Double} for an input that takes a plain number
 * @param isRequired whether an input must be linked. An optional one is also absent in the first pass of a loop that
 *     leads back to it.
 */
public record Port(String name, Class<?> type, String description, boolean isRequired) {
    /** Creates an output or an optional input. */
    public Port(String name, Class<?> type, String description) {
        this(name, type, description, false);
    }

    /** Returns an input without which the method cannot run. */
    public Port required() {
        return new Port(name, type, description, true);
    }
}
