package org.kutta.api.study;

/**
 * Derivatives with respect to a study's variables, unscaled, with the effect of their links included.
 *
 * @param objective of the objective as written; zeros if there is none
 * @param constraints a row for each constraint's expression
 */
@SuppressWarnings("ArrayRecordComponent") // handed over, and never compared
public record Gradients(double[] objective, double[][] constraints) {}
