package org.kutta.api.coupling;

import org.kutta.api.Variant;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Maps one step's output to another's input. It is chosen by the types of the two ports.
 *
 * @param <A> the output's type
 * @param <B> the input's type
 */
@ConsumerType
public interface Transfer<A, B> extends Variant {
    /** Returns the type of the output that it takes. */
    Class<A> from();

    /** Returns the type of the input that it fills. */
    Class<B> to();

    /** Maps a value for the step that is about to solve {@code target}. */
    B apply(A value, Problem target, RunContext run);
}
