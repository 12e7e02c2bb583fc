package org.kutta.api.solver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.api.input.Node;
import org.osgi.annotation.versioning.ProviderType;

/** What a run offers the method that it calls. Its methods may be called from any thread. */
@ProviderType
public interface RunContext {
    /** Returns the run's lease, from which to take any other service. */
    Services services();

    /** Returns how many threads {@link #parallel} uses. */
    int threads();

    /** Throws {@link CancellationException} if the run should stop. Call it at least every second or so. */
    void checkCancelled();

    /** Reports the current stage, and the fraction of it that is done. */
    void progress(String stage, double fraction);

    /** Shows the latest residual of an iteration to whoever watches the run. The result's history is the lasting record. */
    default void residual(String history, double value) {}

    /** Adds a note or warning to the current point's result. */
    void report(Diagnostic diagnostic);

    /**
     * Returns something costly that several points of a run may share, such as a mesh or a factorisation, and computes it
     * if need be. The run may drop it at any time, and does so when it ends. Whatever the computation {@link #report}s is
     * reported again to each later user.
     *
     * @param key a value whose equality covers everything that the result depends on; a private record suits
     */
    <T> T shared(Object key, Class<T> type, Supplier<T> compute);

    /** The same, with a rough size in bytes, by which the run decides how many such values it can keep. */
    default <T> T shared(Object key, Class<T> type, long bytes, Supplier<T> compute) {
        return shared(key, type, compute);
    }

    /** Returns the {@code restart} state of an earlier result of this method from which to start, if there is one. */
    default Optional<byte[]> restart() {
        return Optional.empty();
    }

    /**
     * Offers the state from which a long solve could continue after an interruption. The run store keeps the latest, and gives
     * it back as {@link #restart()} when the same problem comes again. Every few seconds is often enough.
     */
    default void checkpoint(byte[] state) {}

    /**
     * Calls a task for each index below {@code count}, on up to {@link #threads()} threads, and waits. It checks for
     * cancellation between tasks and passes on the first failure.
     */
    default void parallel(int count, IntConsumer task) {
        Workers.run(this, count, task);
    }

    /**
     * Returns a view of a geometry, shared between points.
     *
     * @throws InputException if there is none
     */
    default <V> V view(Geometry geometry, ViewRequest<V> request) {
        return shared(
                List.of(geometry, request),
                request.viewType(),
                () -> services()
                        .best(ViewProvider.class, provider -> provider.provides(request) ? 1 : 0)
                        .orElseThrow(() -> new InputException(Diagnostic.error(
                                "No installed bundle provides the view "
                                        + request.viewType().getName() + ".",
                                "Install the geometry bundle.")))
                        .view(geometry, request, this::report));
    }

    /**
     * Returns the problem that another method would be given, for a method that calls it. Its options may not name files.
     *
     * @param options the other method's, as the user wrote them
     * @throws InputException if they are faulty, or its description refuses the problem
     */
    default Problem delegate(Solver other, Problem problem, Node options) {
        throw new InputException(
                Diagnostic.error("One method can call another only in a run of the engine.", "Run it as a case."));
    }

    /** Returns a context for use outside a framework. It uses all cores and drops reported diagnostics. */
    static RunContext detached(Object... services) {
        return new DetachedContext(Services.of(services));
    }
}
