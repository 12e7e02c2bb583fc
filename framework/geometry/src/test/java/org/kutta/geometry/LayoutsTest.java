package org.kutta.geometry;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;

/** Every kind of vehicle gives a closed, outward, unfolded mesh whose wakes are attached and in the flow. */
class LayoutsTest {
    private static final double COARSE = Resolution.COARSE.refinement();

    static Set<String> layouts() {
        return Layouts.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void meshesSoundly(String layout) {
        new MeshAudit(Layouts.all().get(layout).get().panels(COARSE)).assertSound();
    }

    @Property(tries = 30, seed = "3252", shrinking = ShrinkingMode.OFF)
    void meshesRandomAircraftSoundly(@ForAll long seed) {
        new MeshAudit(RandomAircraft.of(seed).panels(COARSE)).assertSound();
    }

    @Test
    void meshesFinelyWithAnInclinedWake() {
        Vec3 direction = new Vec3(Math.cos(0.17), 0, Math.sin(0.17));
        for (String layout : List.of("t-tail", "under-wing", "ring")) {
            SurfaceModel model = Layouts.all().get(layout).get().panels(1.5, direction);
            new MeshAudit(model).assertSound();
            for (Network network : model.networks()) {
                PointGrid grid = network.grid();
                Vec3 last = grid.point(grid.rows() - 1, 0).minus(grid.point(grid.rows() - 2, 0));
                assertTrue(!network.role().isWake() || last.unit().distance(direction) < 1e-3, network.name());
            }
        }
    }

    @Test
    void auditNoticesMissingReversedAndBuriedNetworks() {
        List<Network> sound =
                Layouts.all().get("three-point").get().panels(COARSE).networks();
        Network first = sound.get(0);
        List<Network> reversed =
                sound.stream().map(n -> n.withGrid(n.grid().flipped())).toList();
        List<Network> buried = new ArrayList<>(sound);
        buried.add(new Network(
                "inner",
                "inner",
                "skin",
                Network.Role.SHEET,
                first.grid().map(p -> new Vec3(p.x(), p.y() / 2, p.z() / 2)),
                true));
        for (List<Network> faulty : List.of(sound.subList(1, sound.size()), reversed, buried)) {
            assertThrows(AssertionError.class, new MeshAudit(new SurfaceModel(faulty, List.of(), true))::assertSound);
        }
    }
}
