package org.kutta.kernel.solve;

import org.kutta.api.result.Result;

/**
 * What came of a task.
 *
 * @param identity is the same only for the same result, in any run; it is empty if there is no run store
 */
public record Answer(Plan plan, Result result, String identity) {}
