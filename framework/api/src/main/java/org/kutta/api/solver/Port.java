package org.kutta.api.solver;

/**
 * A named input or output that links steps of a coupled analysis.
 *
 * @param type a contract type, by which a transfer is chosen
 */
public record Port(String name, Class<?> type, String description) {}
