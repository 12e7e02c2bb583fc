package org.kutta.api.validation;

import java.util.List;
import java.util.function.Function;

/**
 * A full-size case with known answers.
 *
 * @param method the id of the method that it validates
 * @param body runs the case and compares
 */
public record ValidationCase(String method, String name, Function<ValidationContext, List<Check>> body) {}
