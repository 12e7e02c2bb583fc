package org.kutta.optimizer.core;

/** The gradients of a {@link Design}'s objective and limits, in scaled variables. */
@SuppressWarnings("ArrayRecordComponent") // never changed or compared
public record Slopes(double[] objective, double[][] limits) {}
