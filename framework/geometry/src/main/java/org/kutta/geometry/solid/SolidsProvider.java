package org.kutta.geometry.solid;

import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Solids;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.osgi.service.component.annotations.Component;

/** Gives every component as a closed solid or a sheet. Nothing is refused for the way in which they meet. */
@Component(service = ViewProvider.class)
public final class SolidsProvider implements ViewProvider {
    @Override
    public boolean provides(ViewRequest<?> request) {
        return request instanceof Solids.Request;
    }

    @Override
    public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
        return request.viewType().cast(new Vehicle(geometry, (Solids.Request) request, diagnostics).solids());
    }
}
