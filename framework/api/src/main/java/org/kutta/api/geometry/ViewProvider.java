package org.kutta.api.geometry;

import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns geometry into views. A bundle adds a kind of view with a request type and one of these. */
@ConsumerType
public interface ViewProvider {
    /** Tells whether it answers such a request. */
    boolean provides(ViewRequest<?> request);

    /** Tells whether a component has a place in the view. Whoever only shows a geometry leaves the others out. */
    default boolean covers(Part part, ViewRequest<?> request) {
        return true;
    }

    /**
     * Builds the view for a request that it {@link #provides}.
     *
     * @param diagnostics receives notes and warnings
     * @throws InputException if the geometry has no such view, naming the component
     */
    <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics);

    /** Returns a provider that answers every request for a view of this type with this view, for tests of a method. */
    static ViewProvider of(Object view) {
        return new ViewProvider() {
            @Override
            public boolean provides(ViewRequest<?> request) {
                return request.viewType().isInstance(view);
            }

            @Override
            public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
                return request.viewType().cast(view);
            }
        };
    }
}
