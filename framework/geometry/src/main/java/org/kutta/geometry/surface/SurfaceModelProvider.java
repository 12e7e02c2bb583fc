package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.geometry.ViewRequest;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.Tags;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** Gives the wetted surface as panel networks with their wakes. */
@Component(service = ViewProvider.class)
public final class SurfaceModelProvider implements ViewProvider {
    @Override
    public boolean provides(ViewRequest<?> request) {
        return request instanceof SurfaceModel.Request;
    }

    @Override
    public <V> V view(Geometry geometry, ViewRequest<V> request, Consumer<Diagnostic> diagnostics) {
        SurfaceModel.Request wanted = (SurfaceModel.Request) request;
        boolean symmetric = geometry.parts(Wing.class).stream().allMatch(Wing::isSymmetric);
        List<Network> networks = new ArrayList<>();
        for (Wing wing : geometry.parts(Wing.class)) {
            for (Loft loft : wing.lofts()) {
                int cells = (int) Math.round((loft.thin() ? 32 : 24) * wanted.refinement());
                Rib first = Rib.plain(loft, 0, cells);
                Rib last = Rib.plain(loft, 1, cells);
                Vec3 far = wanted.wakeDirection().times(50 * Math.max(loft.length(), loft.chord(0.5)));
                List<Network> whole = new ArrayList<>();
                for (List<Rib> ribs : Bay.fill(loft, first, last, s -> Spacing.cosineDensity(s, 0, 1, 2 * cells))) {
                    whole.add(loft.thin() ? network(wing, Tags.SKIN, Network.Role.SHEET, Skins.sheet(ribs)) : network(wing, Tags.SKIN, Network.Role.WALL, Skins.wall(ribs)));
                    whole.add(network(wing, Tags.WAKE, Network.Role.WAKE, new PointGrid(2, ribs.size(), (r, c) -> ribs.get(c).point(0).plus(r, far)).flipped()));
                }
                for (int end = 0; end <= 1; end++) {
                    if (!loft.thin() && loft.chord(end) > 0) {
                        whole.add(network(wing, Tags.TIP, Network.Role.WALL, Skins.cap(end == 0 ? first : last, 2 * end - 1, wanted.refinement())));
                    }
                }
                for (Network n : whole) {
                    (symmetric ? Halves.starboard(n.grid(), 1e-9 * loft.length()) : Optional.of(n.grid())).ifPresent(grid -> networks.add(new Network(n.name() + "-" + networks.size(), n.part(), n.surface(), n.role(), grid, n.loaded())));
                }
            }
        }
        return request.viewType().cast(new SurfaceModel(networks, List.of(), symmetric));
    }

    private static Network network(Wing wing, String tag, Network.Role role, PointGrid grid) {
        return new Network(wing.name() + "-" + tag, wing.name(), tag, role, grid, !role.isWake());
    }
}
