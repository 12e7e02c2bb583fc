package org.kutta.api.engine;

import org.kutta.api.Diagnostic;
import org.kutta.api.result.Point;
import org.osgi.annotation.versioning.ConsumerType;

/** Watches and steers work under way. Its methods are called from any thread, and must be quick. */
@ConsumerType
public interface Monitor {
    /** Ignores everything, and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Tells whether the work should stop. Finished points are kept. */
    default boolean cancelled() {
        return false;
    }

    /** Tells a check whether to go on to another point, or to report on those that it has seen. */
    default boolean wantsMore() {
        return true;
    }

    /** A point or a validation case begins, after {@code done} of {@code total}. */
    default void started(int done, int total, String label) {}

    /** Passes on a method's current stage, and the fraction of it that is done. */
    default void progress(String stage, double fraction) {}

    /** Passes on the latest residual of a method's iteration or of a coupling loop. */
    default void residual(String history, double value) {}

    /** An optimization has moved to a design with this value of its objective. */
    default void iterated(String objective, double value) {}

    /** A point has ended. Points are counted from 0, and need not end in that order. */
    default void finished(int index, Point point) {}

    /** Passes on news that cannot wait for the result, such as that a worker has joined or been refused. */
    default void notice(Diagnostic news) {}

    /** Passes on an unexpected exception. The result already describes it in words. */
    default void fault(Throwable cause) {}
}
