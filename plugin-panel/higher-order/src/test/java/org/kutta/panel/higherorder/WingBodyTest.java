package org.kutta.panel.higherorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kutta.api.Services;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.PartType;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Option;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.airfoil.NacaFamily;
import org.kutta.geometry.part.BodyType;
import org.kutta.geometry.part.WingType;
import org.kutta.geometry.surface.SurfaceModelProvider;

/** Junctions, as the geometry bundle panels them and as a triangle mesh that knows nothing of wakes. */
class WingBodyTest {
    @Test
    void liftCarriesOverTheBodyOnNetworksAndOnTriangles() {
        SurfaceModel networks = wingBody(-0.25);
        Result expected = new Runs(networks).at(0.3, 4);
        Result triangles = new Runs(Shapes.of(Shapes.triangles(networks))).at(0.3, 4);
        assertEquals(expected.value("CL"), expected.value("CLwake"), 0.02 * expected.value("CL"));
        assertEquals(expected.value("CL"), triangles.value("CL"), 0.03 * expected.value("CL"));
        for (Result result : List.of(expected, triangles)) {
            double[] load = result.table("span-load").orElseThrow().numbers("load");
            assertTrue(load[load.length / 2] > 0.95 * Arrays.stream(load).max().orElseThrow(), "no dip at the root");
        }
    }

    private static SurfaceModel wingBody(double height) {
        ReadContext context = ReadContext.detached(Path.of(""), Services.of(new NacaFamily()), diagnostic -> {});
        PartType wing = new WingType();
        PartType body = new BodyType();
        List<Option> section = wing.options().get(0).children();
        List<Settings> sections = List.of(
                Settings.of(section, Map.of("leadingEdge", new Vec3(3, 0, height), "chord", 1.8)),
                Settings.of(section, Map.of("leadingEdge", new Vec3(4, 5, height), "chord", 0.9)));
        List<List<Double>> profile =
                List.of(List.of(0.0, 0.0), List.of(0.5, 0.4), List.of(2.0, 0.6), List.of(6.0, 0.6), List.of(9.0, 0.0));
        Geometry geometry = Geometry.of(
                wing.build(
                        "wing",
                        Settings.of(wing.options(), Map.of("sections", sections, "airfoil", "naca2412")),
                        context),
                body.build("body", Settings.of(body.options(), Map.of("profile", profile)), context));
        return RunContext.detached(new SurfaceModelProvider())
                .view(geometry, new SurfaceModel.Request(Resolution.COARSE.refinement(), Vec3.X));
    }
}
