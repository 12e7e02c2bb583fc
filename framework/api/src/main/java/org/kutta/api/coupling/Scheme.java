package org.kutta.api.coupling;

import java.util.List;
import org.kutta.api.Variant;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** Converges a coupling loop: finds x = G(x), where G is one pass through the loop's steps. */
@ConsumerType
public interface Scheme extends Variant {
    /** The state of one loop. */
    interface Iteration {
        /** Returns the next x from the present x and G(x). */
        double[] next(double[] input, double[] output);
    }

    List<Option> options();

    Iteration start(Settings options);
}
