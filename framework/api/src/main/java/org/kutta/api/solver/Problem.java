package org.kutta.api.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Settings;

/**
 * One point of a case, validated.
 *
 * @param options the values of the method's declared options
 * @param inputs what other steps supply, by the name of the method's input port; also a {@code Double} for each
 *     name that the expressions among the options use
 */
public record Problem(
        Geometry geometry,
        Flow flow,
        Reference reference,
        List<Boundary> boundaries,
        Settings options,
        Map<String, Object> inputs) {
    public Problem {
        boundaries = List.copyOf(boundaries);
        inputs = Map.copyOf(inputs);
    }

    /** Returns what is linked to an input port. It is empty if nothing is, and in the first pass of a loop. */
    public <T> Optional<T> input(String port, Class<T> type) {
        return Optional.ofNullable(inputs.get(port)).map(type::cast);
    }
}
