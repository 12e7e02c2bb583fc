package org.kutta.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.InputException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A case as a function. A design is an array with one number for each of {@link #variables()}, unscaled and in the units
 * of the case: SI and degrees. Bounds are the driver's to keep. It may be used from any thread.
 */
@ProviderType
public interface Study {
    /** Returns the independent variables. The paths linked to them follow by themselves. */
    List<Variable> variables();

    /** Returns the objective, if the case gives one. */
    Optional<Objective> objective();

    List<Constraint> constraints();

    /** Analyses designs on all cores, and returns them in order. Failures are returned; only cancellation is thrown. */
    List<Evaluation> evaluate(List<double[]> designs);

    default Evaluation evaluate(double[] design) {
        return evaluate(List.of(design)).get(0);
    }

    /** Returns the exact gradients at a design, if every method involved offers them there. */
    default Optional<Gradients> gradients(double[] design) {
        return Optional.empty();
    }

    /**
     * Tells of the driver's present design. The user sees it as progress, and later analyses start from its restart state.
     */
    default void moveTo(Evaluation iterate) {}

    /**
     * Returns the number that the case gives a path, such as {@code parameters.length}.
     *
     * @throws InputException if it gives none
     */
    double nominal(String path);

    /**
     * Returns the study of the case with some paths set, as for a sensitivity table, a map or an optimum's sensitivity. A
     * variable that is set is a variable no more, and the paths linked to it follow it.
     *
     * @throws InputException if a path leads nowhere
     */
    Study with(Map<String, Double> fixed);

    /** Returns the design at which the case starts. */
    default double[] start() {
        return variables().stream().mapToDouble(Variable::start).toArray();
    }
}
