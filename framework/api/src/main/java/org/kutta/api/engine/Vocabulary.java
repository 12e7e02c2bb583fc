package org.kutta.api.engine;

import java.util.List;
import java.util.Map;
import org.kutta.api.input.Option;

/**
 * What a case may hold besides methods.
 *
 * @param components each type of component, by id
 * @param boundaries each type of boundary condition, by id
 * @param variants the ids that are installed for each service that a method's option chooses among
 */
public record Vocabulary(
        Map<String, Type> components,
        Map<String, Type> boundaries,
        List<Option> flow,
        List<Option> reference,
        Map<Class<?>, List<String>> variants) {
    /** What a type is for, in a sentence, and its keys. */
    public record Type(String summary, List<Option> options) {}
}
