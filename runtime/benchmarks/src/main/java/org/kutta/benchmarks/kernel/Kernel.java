package org.kutta.benchmarks.kernel;

/**
 * A hot loop on made-up data of a usual size.
 *
 * @param flops counted from its formulas, with a root or a division as one
 * @param bytes that must pass to or from memory; what stays in a cache does not count
 */
record Kernel(String name, double flops, double bytes, Runnable work) {}
