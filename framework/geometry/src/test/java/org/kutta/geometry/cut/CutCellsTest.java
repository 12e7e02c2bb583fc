package org.kutta.geometry.cut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.solver.RunContext;

class CutCellsTest {
    private static final RunContext RUN = RunContext.detached();

    private static CutSurface.Builder cube(CutSurface.Builder builder, UnaryOperator<Vec3> place) {
        Box unit = new Box(0, 0, 0, 0, Vec3.ZERO, new Vec3(1, 1, 1));
        for (int side = 0; side < 6; side++) {
            double[] p = unit.side(side);
            for (int n = 1; n < 3; n++) {
                builder.add(
                        place.apply(Vec3.at(p, 0)),
                        place.apply(Vec3.at(p, n)),
                        place.apply(Vec3.at(p, n + 1)),
                        side,
                        false);
            }
        }
        return builder;
    }

    /** Cuts the cube from −2 to 2, in boxes of a quarter at the surface. */
    private static CutCells cut(CutSurface surface) {
        Octree tree = Octree.of(
                new Vec3(-2, -2, -2),
                new Vec3(2, 2, 2),
                2,
                2,
                2,
                box -> box.level() < 3 && surface.touches(box, 0, n -> true));
        CutCells cells = new CutCells(tree, surface, true, RUN);
        assertClosed(cells);
        return cells;
    }

    static void assertClosed(CutCells cells) {
        Vec3[] sums = new Vec3[cells.pieces()];
        Arrays.fill(sums, Vec3.ZERO);
        BiConsumer<Integer, Vec3> add = (piece, area) -> {
            if (piece >= 0) {
                sums[piece] = sums[piece].plus(area);
            }
        };
        for (int n = 0; n < cells.apertures(); n++) {
            add.accept(cells.from(n), cells.areaVector(n));
            add.accept(cells.to(n), cells.areaVector(n).times(-1));
        }
        for (Facet facet : cells.facets()) {
            assertFalse(facet.isGap(), () -> "gap at " + facet.centroid());
            add.accept(facet.front(), facet.areaVector().times(-1));
            add.accept(facet.back(), facet.areaVector());
        }
        for (int piece = 0; piece < sums.length; piece++) {
            assertEquals(
                    0,
                    sums[piece].length()
                            / Math.pow(cells.tree().box(cells.leaf(piece)).width(), 2),
                    1e-6);
        }
    }

    private static double solidVolume(CutCells cells) {
        return 64
                - IntStream.range(0, cells.pieces()).mapToDouble(cells::volume).sum();
    }

    private static double area(CutCells cells) {
        return cells.facets().stream()
                .mapToDouble(facet -> facet.areaVector().length())
                .sum();
    }

    @Test
    void aCubeKeepsItsVolumeAndAreaHoweverItIsTurned() {
        SplittableRandom random = new SplittableRandom(1);
        for (int n = 0; n < 12; n++) {
            // The first lies on sides of boxes, and the next ones ever less nearly so.
            double angle = n == 0 ? 0 : Math.min(1, Math.pow(30, n - 9));
            Vec3 turn = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(angle);
            CutCells cells = cut(
                    cube(new CutSurface.Builder(), point -> point.rotated(turn)).build());
            assertEquals(1, solidVolume(cells), 1e-7);
            assertEquals(6, area(cells), 1e-6);
        }
    }

    @Test
    void overlappingSolidsGiveTheirUnion() {
        Vec3 turn = new Vec3(0.3, -0.5, 0.2);
        CutSurface.Builder builder = cube(new CutSurface.Builder(), point -> point.rotated(turn));
        // They share part of a side's plane.
        CutCells cells =
                cut(cube(builder, point -> point.minus(new Vec3(0.5, 0.6, 0)).rotated(turn))
                        .build());

        assertEquals(2 - 0.5 * 0.4, solidVolume(cells), 1e-9);
        assertEquals(12 - 2 * (0.5 + 0.4 + 0.5 * 0.4), area(cells), 1e-9);
    }

    @Test
    void aThinPlateSplitsItsBoxes() {
        CutCells cells = cut(cube(new CutSurface.Builder(), p -> new Vec3(p.x(), p.y(), 0.1 + 1e-4 * p.z()))
                .build());

        assertEquals(2, cells.piecesOf(cells.tree().find(new Vec3(0.6, 0.6, 0.1))).length);
        assertEquals(0.25 * 0.25 * 0.1, cells.volume(cells.pieceAt(new Vec3(0.6, 0.6, 0.05))), 1e-14);
        assertTrue(cells.pieceAt(new Vec3(0.6, 0.6, 0.10005)) < 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-14, 1e-11, 1e-9, 1e-8, 1e-7, 1e-5, 0.2})
    void nothingLeaksThroughASheetHoweverNearItIsToASide(double ripple) {
        PointGrid sheet = new PointGrid(
                14,
                14,
                (row, column) ->
                        new Vec3(0.4 * row - 2.5, 0.4 * column - 2.5, ripple * Math.sin(row + 2.0 * column * row)));
        CutCells cells = cut(new CutSurface.Builder().add(sheet, 0, true).build());

        Groups groups = new Groups(cells.pieces());
        for (int n = 0; n < cells.apertures(); n++) {
            groups.join(cells.from(n), cells.to(n) < 0 ? cells.from(n) : cells.to(n));
        }
        assertNotEquals(groups.of(cells.pieceAt(Vec3.Z)), groups.of(cells.pieceAt(Vec3.Z.times(-1))));
        assertEquals(
                -16,
                cells.facets().stream()
                        .mapToDouble(facet -> facet.areaVector().z())
                        .sum(),
                1e-6);
    }

    @Test
    void aSheetEndsWhereItsEdgeIs() {
        PointGrid sheet = new PointGrid(2, 2, (row, column) -> new Vec3(0.9 * row, 0.7 * column, 0.1 * row));

        assertEquals(
                0.7 * Math.hypot(0.9, 0.1),
                area(cut(new CutSurface.Builder().add(sheet, 0, true).build())),
                1e-12);
    }

    @Test
    void momentsAreThoseOfTheFluid() {
        CutCells cells = cut(cube(new CutSurface.Builder(), point -> point.plus(new Vec3(0.1, 0.15, 0.2)))
                .build());
        double[] moments = cells.moments(cells.pieceAt(new Vec3(0.01, 0.01, 0.01)));

        for (int n = 0; n < 27; n++) {
            int a = n % 3 + 1;
            int b = n / 3 % 3 + 1;
            int c = n / 9 + 1;
            double corner = (1 - Math.pow(0.4, a)) * (1 - Math.pow(0.6, b)) * (1 - Math.pow(0.8, c));
            assertEquals((1 - corner) / (a * b * c), moments[n], 1e-13);
        }
    }

    @Test
    void aSealedCavityIsLeftOut() {
        CutSurface.Builder builder = cube(new CutSurface.Builder(), point -> point.times(1.3));

        assertEquals(
                Math.pow(1.3, 3),
                solidVolume(cut(cube(builder, p -> new Vec3(0.9 - 0.5 * p.x(), 0.3 + 0.5 * p.y(), 0.3 + 0.5 * p.z()))
                        .build())),
                1e-9);
    }

    @Test
    void touchingLeavesDifferByOneLevelAtMostAndMergeAgain() {
        Vec3 point = new Vec3(0.49, 0.51, 0.26);
        Octree tree =
                Octree.of(Vec3.ZERO, new Vec3(1, 2, 1), 2, 1, 1, box -> box.level() < 7 && box.distance(point) == 0);

        for (int leaf = 0; leaf < tree.leaves(); leaf++) {
            Box box = tree.box(leaf);
            assertEquals(leaf, tree.find(box.centre()));
            for (int n = 0; n < 27; n++) {
                int other = tree.find(box.level(), box.i() + n % 3 - 1, box.j() + n / 3 % 3 - 1, box.k() + n / 9 - 1);
                assertTrue(other < 0 || tree.level(other) >= box.level() - 1);
            }
        }
        assertEquals(8 * tree.leaves(), tree.adapted(leaf -> 1).leaves());
        assertEquals(tree.leaves(), tree.adapted(leaf -> 1).adapted(leaf -> -1).leaves());
    }
}
