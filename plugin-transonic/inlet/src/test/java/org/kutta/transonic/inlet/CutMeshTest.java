package org.kutta.transonic.inlet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Skin;

class CutMeshTest {
    private static final RunContext RUN = RunContext.detached();
    private static final Vec3 STREAM = new Vec3(0.6, -0.3, 0.7).unit();

    private static double[] lines(double from, double to, int cells) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(n -> from + (to - from) * n / cells)
                .toArray();
    }

    private static Mesh mesh(boolean cylindrical) {
        double[] even = lines(-2, 2, 20);
        double[] angles = {0, 0.4, 1, 1.5, 2.4, Math.PI, 4, 4.7, 5.5, 2 * Math.PI};
        return new Mesh(
                cylindrical ? new double[][] {even, lines(0, 2, 10), angles} : new double[][] {even, even, even},
                cylindrical,
                Vec3.ZERO);
    }

    private static PointGrid sphere() {
        return new PointGrid(61, 121, (row, column) -> {
            double radius = row % 60 == 0 ? 0 : Math.sin(Math.PI * row / 60);
            double angle = -2 * Math.PI * (column % 120) / 120;
            return new Vec3(-Math.cos(Math.PI * row / 60), radius * Math.sin(angle), radius * Math.cos(angle));
        });
    }

    private static CutMesh cut(Mesh mesh, Network.Role role, PointGrid... grids) {
        List<Network> networks = Arrays.stream(grids)
                .map(grid -> new Network("a", "a", "skin", role, grid, true))
                .toList();
        Skin skin = new Skin(new SurfaceModel(networks, List.of(), false), List.of(), false);
        return new CutMesh(new Lattice(mesh, skin.panels(), patch -> true, 2, RUN), STREAM, RUN);
    }

    @Test
    void anEmptyCylindricalMeshKeepsAnInclinedStream() {
        Balance balance = new Balance(cut(mesh(true), Network.Role.WALL).level);
        balance.evaluate(Gas.of(0.7, 1.4), RUN);
        assertEquals(0, Arrays.stream(balance.residual).map(Math::abs).max().orElseThrow(), 1e-13);
    }

    /** The walls that face upstream cover the sphere's great circle. The lattice's chords lose (h/R)²/6 of it at most. */
    @Test
    void aperturesFollowTheTrueSurface() {
        CutMesh cut = cut(mesh(false), Network.Role.WALL, sphere());
        double frontal = IntStream.range(0, cut.level.pieces)
                .mapToDouble(piece -> Math.max(0, -cut.wallArea(piece).x()))
                .sum();
        assertEquals(Math.PI, frontal, 0.004 * Math.PI);
        cut.wallPoints.forEach(wall -> assertEquals(1, wall.place().length(), 1e-3));
    }

    @Test
    void circlesMeetTheSurfaceWhereItIs() {
        Vec3 centre = new Vec3(0.1, 0.45, 0.2);
        CutMesh cut = cut(mesh(true), Network.Role.WALL, sphere().map(centre::plus));
        assertTrue(cut.wallPoints.size() > 1000);
        cut.wallPoints.forEach(
                wall -> assertEquals(1, cut.mesh.point(wall.place()).distance(centre), 1e-3));
    }

    @Test
    void aSheetKeepsItsSidesApartOnCoarserLevels() {
        PointGrid plate = new PointGrid(2, 2, (row, column) -> new Vec3(6 * row - 3, 3 - 6 * column, 0.13));
        Level coarse = Coarsening.of(cut(mesh(false), Network.Role.SHEET, plate).level, false)
                .orElseThrow()
                .coarse;
        assertEquals(coarse.mesh.cells() + (long) coarse.mesh.cells(0) * coarse.mesh.cells(1), coarse.pieces);
    }

    @Test
    void refusesGapsAndReversedNormals() {
        PointGrid sphere = sphere();
        PointGrid open = new PointGrid(45, sphere.columns(), sphere::point);
        for (PointGrid faulty : List.of(open, sphere.flipped())) {
            InputException refusal =
                    assertThrows(InputException.class, () -> cut(mesh(false), Network.Role.WALL, faulty));
            assertTrue(refusal.getMessage().contains("back of the surface"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void multigridGainsADigitInEveryThreeCycles(boolean cylindrical) {
        CutMesh cut = cut(mesh(cylindrical), Network.Role.WALL, sphere());
        Balance balance = new Balance(cut.level);
        Gas gas = Gas.of(0, 1.4);
        Multigrid multigrid = new Multigrid(balance, new Multigrid.Controls(10, new int[] {2, 1}, 1, false), RUN);
        DoubleSupplier residual = () -> {
            balance.evaluate(gas, RUN);
            return Arrays.stream(balance.residual).map(Math::abs).sum();
        };
        double first = residual.getAsDouble();
        for (int cycle = 0; cycle < 9; cycle++) {
            multigrid.cycle(gas, 1);
        }
        assertTrue(residual.getAsDouble() < 1e-3 * first, "fell to " + residual.getAsDouble() / first);
    }
}
