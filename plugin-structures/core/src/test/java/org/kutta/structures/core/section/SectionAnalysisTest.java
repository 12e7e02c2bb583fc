package org.kutta.structures.core.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SectionAnalysisTest {
    /** Timoshenko and Goodier: J = √3 a⁴/80, and the greatest shear stress is 20 T/a³. */
    @Property(tries = 40, seed = "7")
    void equilateralTriangleAtAnyAngleAndPlace(
            @ForAll @DoubleRange(max = 6.3) double angle, @ForAll @DoubleRange(min = -50, max = 50) double shift) {
        List<Spot> corners = IntStream.range(0, 3)
                .mapToObj(i -> new Spot(
                        shift + Math.cos(angle - i * 2 * Math.PI / 3) / Math.sqrt(3),
                        Math.sin(angle - i * 2 * Math.PI / 3) / Math.sqrt(3)))
                .toList();
        SectionAnalysis section = new SectionAnalysis(new Region(corners, List.of()), 200);
        assertEquals(Math.sqrt(3) / 4, section.area(), 1e-9);
        assertEquals(Math.sqrt(3) / 80, section.torsionConstant(), 2e-6);
        assertEquals(0, section.shearCentre().distance(new Spot(shift, 0)), 1e-4);
        double shear = IntStream.range(0, section.mesh().nodes().size())
                .mapToDouble(section::shear)
                .max()
                .orElseThrow();
        assertEquals(20, shear / section.torsionConstant(), 0.2);
    }

    @Test
    void theTorsionConstantOfASquareConvergesFromAboveAtNearlyFourthOrder() {
        double exact = 1.0 / 3;
        for (int n = 1; n < 2000; n += 2) {
            exact -= 64 / Math.pow(Math.PI * n, 5) * Math.tanh(n * Math.PI / 2);
        }
        Region square = new Region(polygon(0, 0, 1, 0, 1, 1, 0, 1), List.of());
        double coarse = new SectionAnalysis(square, 64).torsionConstant() - exact;
        double fine = new SectionAnalysis(square, 256).torsionConstant() - exact;
        assertTrue(fine > 0);
        // The corners' r² log r terms keep the order a little below four.
        assertEquals(3.8, Math.log(coarse / fine) / Math.log(2), 0.3);
    }

    /** Thin-wall theory for flanges b and a web h: e = 3b²/(6b + h) and Γ = t b³h²(3b + 2h)/(12(6b + h)). */
    @Test
    void channel() {
        double t = 0.005;
        SectionAnalysis section = new SectionAnalysis(
                new Region(
                        polygon(1, 1 + t, -t, 1 + t, -t, -1 - t, 1, -1 - t, 1, t - 1, t, t - 1, t, 1 - t, 1, 1 - t),
                        List.of()),
                400);
        assertEquals(-3.0 / 8, section.shearCentre().x(), 1e-3);
        assertEquals(0, section.shearCentre().z(), 1e-5);
        assertEquals(1, section.warpingConstant() / (2 * t * 4 * 7 / 96), 0.002);
        assertEquals(1, section.torsionConstant() / (4 * Math.pow(2 * t, 3) / 3), 0.005);
    }

    /** Bredt-Batho for square cells of sides 1 x 1 and 2 x 1. */
    @Test
    void twoCellBox() {
        double t = 0.004;
        Region box =
                new Walls(t, List.of((1 + t / 2) / (3 + t)), t).fill(polygon(0, 0, 3 + t, 0, 3 + t, 1 + t, 0, 1 + t));
        assertEquals(2, box.holes().size());
        assertEquals(Optional.empty(), box.fault());
        SectionAnalysis section = new SectionAnalysis(box, 400);
        assertEquals(9 * t - t * t, section.area(), 1e-9);
        assertEquals(1, section.torsionConstant() / (104.0 / 23 * t), 0.003);
    }

    @Test
    void aSkinKeepsItsThicknessRoundACurve() {
        List<Spot> circle = IntStream.range(0, 200)
                .mapToObj(i -> new Spot(Math.cos(i * Math.PI / 100), Math.sin(i * Math.PI / 100)))
                .toList();
        Region tube = new Walls(0.1, List.of(), 0.1).fill(circle);
        tube.holes().get(0).forEach(spot -> assertEquals(0.9, spot.distance(new Spot(0, 0)), 2e-4));
        assertEquals(List.of(), new Walls(1.5, List.of(), 1).fill(circle).holes());
    }

    @Test
    void faultsAreNamed() {
        List<Spot> square = polygon(0, 0, 4, 0, 4, 4, 0, 4);
        assertFault("The outline meets itself", new Region(polygon(0, 0, 1, 1, 1, 0, 0, 1), List.of()));
        assertFault("fewer than three", new Region(polygon(0, 0, 1, 1, 0, 0), List.of()));
        assertFault("Hole 1 meets the outline", new Region(square, List.of(polygon(1, 1, 5, 1, 1, 2))));
        assertFault("Hole 1 does not lie", new Region(square, List.of(polygon(5, 5, 6, 5, 5, 6))));
        assertFault(
                "Hole 2 does not lie",
                new Region(square, List.of(polygon(1, 1, 3, 1, 3, 3, 1, 3), polygon(2, 2, 2.5, 2, 2, 2.5))));
    }

    private static void assertFault(String words, Region region) {
        assertTrue(region.fault().orElseThrow().contains(words), region.fault()::toString);
    }

    private static List<Spot> polygon(double... xz) {
        return IntStream.range(0, xz.length / 2)
                .mapToObj(i -> new Spot(xz[2 * i], xz[2 * i + 1]))
                .toList();
    }
}
