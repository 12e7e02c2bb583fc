package org.kutta.api.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.osgi.annotation.versioning.ConsumerType;

/** What {@code optimize.method} names. It keeps no state between calls, so runs may overlap. */
@ConsumerType
public interface Driver extends Variant {
    /** Returns its id, summary, citation and the options that go under {@code optimize.options}. */
    Description description();

    @Override
    default String id() {
        return description().id();
    }

    /** Looks at a study without evaluating it. An error refuses it, as when it lacks an objective or a needed bound. */
    List<Diagnostic> check(Study study, Settings options);

    /**
     * Drives a study that {@link #check} accepted. A run that was killed resumes by starting again and finding its
     * evaluations in the run store, so the same evaluations must lead to the same requests: seed any random numbers.
     *
     * @throws InputException if the study proves unsupported after all
     * @throws CancellationException from the study or the run
     */
    Conclusion drive(Study study, Settings options, RunContext run);
}
