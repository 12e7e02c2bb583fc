package org.kutta.geometry.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** Gives the mean surfaces of wings, fins, cowls and pylons. */
@Component(service = ViewProvider.class)
public final class MeanSurfaceProvider implements ViewProvider {
    @Override
    public boolean provides(ViewRequest<?> request) {
        return request instanceof MeanSurface.Request;
    }

    @Override
    public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
        List<MeanSurface> surfaces = new ArrayList<>();
        for (Wing wing : geometry.parts(Wing.class)) {
            surfaces.add(surface(wing));
        }
        return request.viewType().cast(new MeanSurface.View(surfaces, List.of()));
    }

    private static MeanSurface surface(Wing wing) {
        List<Loft> lofts = wing.lofts();
        Loft loft = lofts.get(lofts.size() - 1);
        if (!wing.mirrored() || lofts.size() > 1) {
            return new LoftSurface(wing.name(), wing.mirrored(), loft, 0, 1);
        }
        double from = wing.stations().get(0).leadingEdge().y() == 0 ? 0.5 : 0;
        return new LoftSurface(wing.name(), true, loft, from, from + 0.5);
    }
}
