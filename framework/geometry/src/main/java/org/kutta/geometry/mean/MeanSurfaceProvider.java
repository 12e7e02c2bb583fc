package org.kutta.geometry.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.geometry.assembly.BodyContacts;
import org.kutta.geometry.shape.Body;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.RuledLoft;
import org.kutta.geometry.shape.Station;
import org.kutta.geometry.shape.Tags;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** Gives the mean surfaces of wings, fins, cowls and pylons. */
@Component(service = ViewProvider.class)
public final class MeanSurfaceProvider implements ViewProvider {
    /** The sine of the steepest dihedral at which a surface is a wing to carry through a body, and not a fin. */
    private static final double STEEPEST = Math.sin(Math.toRadians(55));

    @Override
    public boolean provides(ViewRequest<?> request) {
        return request instanceof MeanSurface.Request;
    }

    @Override
    public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
        List<MeanSurface> surfaces = new ArrayList<>();
        List<String> omitted = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (Part part : geometry.parts()) {
            if (part instanceof Wing wing) {
                surfaces.add(surface(carriedThrough(wing, geometry, diagnostics)));
            } else if (part instanceof Nacelle nacelle) {
                boolean onPlane = nacelle.cowl().origin().y() == 0;
                surfaces.add(new LoftSurface(
                        nacelle.name(), onPlane || nacelle.mirrored(), nacelle.cowl(), 0, onPlane ? 0.5 : 1));
                nacelle.pylon().ifPresent(pylon -> surfaces.add(surface(pylon)));
                nacelle.centreBody().ifPresent(body -> omitted.add(nacelle.name() + "." + Tags.CENTRE_BODY));
            } else if (part instanceof Body) {
                omitted.add(part.name());
            } else {
                faults.add(Diagnostic.error(
                                "A component of type '" + part.type() + "' has no mean surface.",
                                "Describe it as a wing, or use a method that works on the wetted surface.")
                        .on(part.name()));
            }
        }
        InputException.throwIfAnyError(faults);
        return request.viewType().cast(new MeanSurface.View(surfaces, omitted));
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

    /** Continues a root that lies in a central body level and unswept to y = 0, so that it sheds no tip vortex. */
    private static Wing carriedThrough(Wing wing, Geometry geometry, Consumer<Diagnostic> diagnostics) {
        List<Station> stations = new ArrayList<>(wing.stations());
        int last = stations.size() - 1;
        boolean rootFirst = Math.abs(stations.get(0).leadingEdge().y())
                < Math.abs(stations.get(last).leadingEdge().y());
        Station root = stations.get(rootFirst ? 0 : last);
        Vec3 edge = root.leadingEdge();
        Vec3 outward = root.stepTo(stations.get(rootFirst ? 1 : last - 1)).unit();
        if (edge.y() * outward.y() <= 0 || Math.abs(outward.z()) > STEEPEST) {
            return wing;
        }
        Loft loft = new RuledLoft(stations, true);
        for (Body body : geometry.parts(Body.class)) {
            if (body.shape().origin().y() == 0 && BodyContacts.touches(loft, rootFirst ? 0 : 1, body.shape())) {
                stations.add(rootFirst ? 0 : last + 1, root.at(new Vec3(edge.x(), 0, edge.z())));
                diagnostics.accept(
                        Diagnostic.note("The root section is carried through '" + body.name() + "' to y = 0.")
                                .on(wing.name()));
                return new Wing(wing.name(), stations, wing.mirrored(), wing.thin());
            }
        }
        return wing;
    }
}
