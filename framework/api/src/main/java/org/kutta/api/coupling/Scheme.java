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
        /** Returns the next x from the present x and G(x). Each link's numbers are scaled to a norm near one. */
        double[] next(double[] input, double[] output);
    }

    /** Returns one sentence on what it is for. */
    String summary();

    /** Lists the keys that it adds to {@code coupling}. */
    List<Option> options();

    /** A case that names no scheme gets the installed one with the highest rank. */
    default int rank() {
        return 0;
    }

    /** Begins one loop, with the values of its {@link #options()}. */
    Iteration start(Settings options);
}
