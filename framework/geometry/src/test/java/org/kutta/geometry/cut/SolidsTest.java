package org.kutta.geometry.cut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.kutta.api.Services;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.geometry.Solids;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.airfoil.NacaFamily;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.part.BodyType;
import org.kutta.geometry.part.NacelleType;
import org.kutta.geometry.shape.Station;
import org.kutta.geometry.shape.Wing;
import org.kutta.geometry.solid.SolidsProvider;

class SolidsTest {
    private static final Section FOIL =
            Section.of(new NacaFamily().generate("naca0012").orElseThrow());

    private static Wing wing(String name, Vec3 root, Vec3 tip, double chord) {
        return new Wing(
                name, List.of(new Station(root, chord, 0, FOIL), new Station(tip, 0.6 * chord, 0, FOIL)), false, false);
    }

    private static Part build(PartType type, String name, Map<String, ?> keys) {
        ReadContext context = ReadContext.detached(Path.of(""), Services.of(new NacaFamily()), note -> {});
        return type.build(name, Settings.of(type.options(), keys), context);
    }

    private static Solids solids(Set<String> open, Part... parts) {
        return new SolidsProvider().view(Geometry.of(parts), new Solids.Request(0.4, open, false), note -> {});
    }

    private static Part body() {
        List<List<Double>> profile =
                List.of(List.of(0.0, 0.0), List.of(1.0, 0.4), List.of(4.0, 0.4), List.of(5.0, 0.2));
        return build(new BodyType(), "body", Map.of("profile", profile, "interpolation", "straight"));
    }

    private static Part nacelle() {
        return build(
                new NacelleType(), "engine", Map.of("origin", new Vec3(1.4, 1, -0.4), "diameter", 0.4, "chord", 0.9));
    }

    private static Solids aircraft() {
        return solids(
                Set.of("engine.fan", "engine.exhaust"),
                body(),
                nacelle(),
                wing("wing", new Vec3(1.8, 0.41, 0.05), new Vec3(2.6, 2.5, 0.1), 1),
                wing("pylon", new Vec3(1.7, 1, -0.2), new Vec3(2.2, 1, 0.05), 0.5));
    }

    @Test
    void everyComponentIsClosedAndFacesOutwards() {
        Map<String, Vec3> areas = new HashMap<>();
        Map<String, Double> volumes = new HashMap<>();
        for (Network network : aircraft().surfaces().networks()) {
            CutSurface own =
                    new CutSurface.Builder().add(network.grid(), 0, false).build();

            for (int n = 0; n < own.triangles(); n++) {
                Vec3 corner = own.point(n, 0);
                Vec3 area = own.point(n, 1)
                        .minus(corner)
                        .cross(own.point(n, 2).minus(corner))
                        .times(0.5);
                areas.merge(network.part(), area, Vec3::plus);
                volumes.merge(network.part(), area.dot(corner) / 3, Double::sum);
            }
        }

        for (String part : List.of("body", "engine", "wing", "pylon")) {
            assertEquals(0, areas.getOrDefault(part, Vec3.X).length(), 1e-12, part);
            assertTrue(volumes.getOrDefault(part, 0.0) > 0, part);
        }
        // A cone, a cylinder and a frustum; the polygon lacks 0.6% of the circle.
        assertEquals(Math.PI * (0.16 / 3 + 0.48 + 0.28 / 3), volumes.getOrDefault("body", 0.0), 0.015);
    }

    @Test
    void aRootReachesItsBodyAndAnEngineFillsItsCowl() {
        CutSurface surface = surface(aircraft(), point -> point);

        assertTrue(surface.isSolid(new Vec3(2.1, 0.405, 0.06)));
        assertTrue(surface.isSolid(new Vec3(1.9, -1, -0.4)));
        assertFalse(surface.isSolid(new Vec3(1.6, 1, -0.4)));
        assertFalse(surface.isSolid(new Vec3(2.2, 1, -0.4)));
    }

    @Test
    void theWettedAreaDoesNotDependOnHowTheVehicleLiesInTheGrid() {
        Solids aircraft = aircraft();
        double[] areas = new double[3];
        for (int n = 0; n < areas.length; n++) {
            Vec3 turn = new Vec3(0.7, -0.4, 0.9).times(n);
            CutSurface surface = surface(aircraft, point -> point.rotated(turn));
            Octree tree = Octree.of(
                    new Vec3(-8, -8, -8),
                    new Vec3(8, 8, 8),
                    2,
                    2,
                    2,
                    box -> box.level() < 6 && surface.touches(box, 0, any -> true));
            CutCells cells = new CutCells(tree, surface, false, RunContext.detached());
            CutCellsTest.assertClosed(cells);
            areas[n] = cells.facets().stream()
                    .mapToDouble(facet -> facet.areaVector().length())
                    .sum();
        }

        assertEquals(areas[0], areas[1], 1e-6);
        assertEquals(areas[0], areas[2], 1e-6);
    }

    private static CutSurface surface(Solids solids, UnaryOperator<Vec3> place) {
        CutSurface.Builder builder = new CutSurface.Builder();
        solids.surfaces()
                .networks()
                .forEach(network -> builder.add(network.grid().map(place), 0, false));
        return builder.build();
    }
}
