package org.kutta.panel.higherorder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Network.Role;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;

/** Wings, against exact solutions and invariants. */
class LiftingSurfacesTest {
    private static final double DEGREE = Math.toRadians(1);
    private static final List<String> LOADS = List.of("CL", "CD", "CDi", "CY", "Cm", "Croll", "Cyaw");

    /** Kinner's exact slope, as quoted in NASA CR-3079. */
    @Test
    void circularWing() {
        Result result =
                new Runs(Shapes.circle(16)).reference(Math.PI, 1, 2, Vec3.ZERO).at(0, 1);
        assertEquals(1.790, result.value("CL") / DEGREE, 0.015 * 1.790);
        assertEquals(1, result.value("spanEfficiency"), 0.005);
    }

    /** The converged lifting-surface values are 2.474 per radian, acting at 0.2094 chords. */
    @Test
    void rectangularWing() {
        Result result = new Runs(Shapes.half(Shapes.rectangle("wing", 0, 1, 20)))
                .reference(2, 1, 2, Vec3.ZERO)
                .at(0, 1);
        assertEquals(2.474, result.value("CL") / DEGREE, 0.015 * 2.474);
        assertEquals(0.2094, -result.value("Cm") / result.value("CL"), 0.005);
        assertEquals(result.value("CL"), result.value("CLwake"), 1e-3 * result.value("CL"));
    }

    /** The Kutta condition on a cambered section with a finite wedge: Γ = 4πR sin(α + β) by conformal mapping. */
    @Test
    void karmanTrefftzSection() {
        double radius = Math.hypot(1.07, 0.1);
        double camber = Math.asin(0.1 / radius);
        Network[] wing = Shapes.wing(around -> karmanTrefftz(around, radius, camber), 1000, 16, 4);
        Table loads = new Runs(Shapes.half(wing)).at(0, 3).table("span-load").orElseThrow();
        double exact = 8 * Math.PI * radius * Math.sin(3 * DEGREE + camber);
        assertEquals(exact, loads.numbers("load")[loads.rows().size() / 2], 0.01 * exact);
    }

    /** Prandtl and Glauert: a flat wing at Mach M has 1/β times the lift coefficient of one β times as wide. */
    @Test
    void compressibleSimilarity() {
        double compressible = new Runs(Shapes.half(Shapes.rectangle("wing", 0, 1, 8)))
                .option("pressureRule", "linear")
                .at(0.6, 0.1)
                .value("CL");
        double narrow = new Runs(Shapes.half(Shapes.rectangle("wing", 0, 0.8, 8)))
                .option("pressureRule", "linear")
                .at(0, 0.1)
                .value("CL");
        assertEquals(narrow / 0.64, compressible, 1e-5 * compressible);
    }

    @Test
    void aSymmetricWingHasNoLiftAtZeroIncidence() {
        Result result = new Runs(thickWing()).at(0.3, 0);
        assertEquals(0, result.value("CL"), 1e-9);
        assertEquals(0, result.value("Cm"), 1e-9);
    }

    @Test
    void halfAndWholeModelsAgreeInAsymmetricFlow() {
        PointGrid fin = new PointGrid(5, 5, (i, j) -> new Vec3(3 + Shapes.cosine(i, 4), 0, 0.5 + Shapes.cosine(j, 4)));
        List<Network> networks =
                new ArrayList<>(Shapes.transformed(thickWing(), p -> p.plus(0.1 * p.y(), new Vec3(3, 0, 1)))
                        .networks());
        networks.addAll(List.of(Shapes.sheet("fin", fin)));
        SurfaceModel half = new SurfaceModel(networks, List.of(), true);
        Flow flow = Flow.of(0.4, 0).withAngles(4 * DEGREE, 3 * DEGREE).withRates(new Vec3(0.02, 0.01, -0.03));
        Result fromHalf =
                new Runs(half).reference(6, 1, 6, new Vec3(0.3, 0.2, 0.1)).at(flow);
        Result fromWhole = new Runs(half.whole())
                .reference(6, 1, 6, new Vec3(0.3, 0.2, 0.1))
                .at(flow);
        for (String name : LOADS) {
            assertTrue(Math.abs(fromWhole.value(name)) > 1e-4, name + " is exercised");
            assertEquals(fromWhole.value(name), fromHalf.value(name), 1e-6, name);
        }
    }

    @Test
    void coefficientsDoNotDependOnSizeOrPosition() {
        Result plain = new Runs(thickWing()).reference(6, 1, 6, Vec3.ZERO).at(0.5, 5);
        Vec3 shift = new Vec3(4000, 0, -300);
        Result moved = new Runs(Shapes.transformed(thickWing(), p -> shift.plus(250, p)))
                .reference(6 * 250 * 250, 250, 1500, shift)
                .at(0.5, 5);
        LOADS.forEach(name -> assertEquals(plain.value(name), moved.value(name), 1e-7, name));
    }

    @Test
    void groundEffectEqualsThatOfARealImage() {
        UnaryOperator<Vec3> pitch = p -> p.x() > 100 ? p.plus(0.5 - 0.1, Vec3.Z) : p.plus(0.5 - 0.1 * p.x(), Vec3.Z);
        SurfaceModel wing = Shapes.transformed(Shapes.half(Shapes.rectangle("wing", 0, 1, 8)), pitch);
        List<Network> pair = new ArrayList<>(wing.networks());
        for (Network network : wing.networks()) {
            PointGrid image = network.grid().map(p -> new Vec3(p.x(), p.y(), -p.z()));
            pair.add(new Network(network.name() + "-image", "image", "skin", network.role(), image, false));
        }
        Result nearGround =
                new Runs(wing).reference(2, 1, 2, Vec3.Z).at(Flow.of(0.3, 0).withGroundHeight(1));
        Result withImage = new Runs(new SurfaceModel(pair, List.of(), true))
                .reference(2, 1, 2, Vec3.Z)
                .at(0.3, 0);
        assertEquals(withImage.value("CL"), nearGround.value("CL"), 1e-7);
        assertEquals(withImage.value("CDi") / 2, nearGround.value("CDi"), 1e-7);
        assertTrue(nearGround.value("CL")
                > 1.05 * new Runs(wing).reference(2, 1, 2, Vec3.Z).at(0.3, 0).value("CL"));
    }

    /** NASA CR-3079: two wings act as one when they touch, and carry no load at the edges of any real gap. */
    @Test
    void unequalSheetsJoinButARealGapIsRespected() {
        double single = new Runs(Shapes.half(Shapes.rectangle("wing", 0, 2, 16)))
                .at(0, 1)
                .value("CL");
        assertEquals(single, twoPanels(0).value("CL"), 0.02 * single);
        assertTrue(twoPanels(0.01).value("CL") < 0.9 * single);
    }

    @Test
    void aShortWakeIsContinued() {
        Network[] wing = Shapes.rectangle("wing", 0, 1, 8);
        double expected = new Runs(Shapes.half(wing)).at(0, 1).value("CL");
        wing[1] = wing[1].withGrid(wing[1].grid().map(p -> new Vec3(Math.min(p.x(), 1.2), p.y(), p.z())));
        assertEquals(expected, new Runs(Shapes.half(wing)).at(0, 1).value("CL"), 1e-4 * expected);
    }

    @Test
    void narrowStripsOfALongWakeAreNotTakenForPoints() {
        Network[] wing = Shapes.sheet(
                "wing", new PointGrid(7, 61, (i, j) -> new Vec3(Shapes.cosine(i, 6), Shapes.cosine(j, 60), 0)));
        assertEquals(
                1,
                new Runs(Shapes.half(wing))
                        .reference(2, 1, 2, Vec3.ZERO)
                        .at(0, 1)
                        .value("spanEfficiency"),
                0.005);
    }

    /** A502 gives CL 0.4801 for this wing on 8,036 panels; the section's own suction peak is near −2. */
    @Test
    void trianglesFindTheirTrailingEdge() {
        SurfaceModel wing = Shapes.half(Shapes.wing(Shapes::naca0012, 3, 16, 8));
        Result quadrilaterals = new Runs(wing).reference(6, 1, 6, Vec3.ZERO).at(0.2, 6);
        Result triangles = new Runs(Shapes.of(Shapes.triangles(wing)))
                .reference(6, 1, 6, Vec3.ZERO)
                .at(0.2, 6);
        assertEquals(0.4801, quadrilaterals.value("CL"), 0.02 * 0.4801);
        assertEquals(0.4801, triangles.value("CL"), 0.02 * 0.4801);
        assertEquals(
                quadrilaterals.value("CpMin"), triangles.value("CpMin"), 0.3, "the tip's singular corner is set aside");
    }

    @Test
    void derivativesAgreeWithSeparateRunsAndLinearSolversWithEachOther() {
        Runs runs = new Runs(thickWing()).reference(6, 1, 6, Vec3.ZERO).option("derivatives", true);
        Result middle = runs.at(0.2, 3);
        assertEquals(
                (runs.at(0.2, 3.5).value("CL") - runs.at(0.2, 2.5).value("CL")) / DEGREE,
                middle.value("CLalpha"),
                1e-3);
        assertEquals(0.25, middle.value("neutralPoint"), 0.02);
        Result iterated = runs.option("linearSolver", "linear.gmres").at(0.2, 3);
        assertEquals(middle.value("Crollp"), iterated.value("Crollp"), 1e-6);
        assertFalse(iterated.histories().isEmpty());
    }

    @Test
    void theSpanLoadIntegratesToTheLift() {
        Result result = new Runs(thickWing()).reference(6, 1, 6, Vec3.ZERO).at(0, 5);
        assertIntegratesTo(result.value("CLwake"), result.table("span-load").orElseThrow());
        assertIntegratesTo(result.value("CL"), result.table("section-loads").orElseThrow());
    }

    private static void assertIntegratesTo(double lift, Table table) {
        double[] y = table.numbers("y");
        double[] load = table.numbers("load");
        double integral = IntStream.range(1, y.length)
                .mapToDouble(i -> (y[i] - y[i - 1]) * (load[i] + load[i - 1]) / 2)
                .sum();
        assertEquals(lift, integral / 6, 0.02 * lift, "the trapezoid rule misses the ends of " + table.name());
    }

    @Test
    void supercriticalFlowIsFlagged() {
        assertEquals(List.of(), new Runs(thickWing()).at(0.3, 4).diagnostics());
        assertTrue(
                new Runs(thickWing()).at(0.74, 4).diagnostics().get(0).message().contains("locally supersonic"));
    }

    static SurfaceModel thickWing() {
        return Shapes.half(Shapes.wing(Shapes::naca0012, 3, 10, 6));
    }

    private static Result twoPanels(double gap) {
        List<Network> networks = new ArrayList<>(List.of(Shapes.rectangle("inner", 0, 1, 12)));
        networks.addAll(List.of(Shapes.rectangle("outer", 1 + gap, 2, 17)));
        assertEquals(Role.SHEET, networks.get(2).role());
        return new Runs(new SurfaceModel(networks, List.of(), true)).at(0, 1);
    }

    /** z = k (1 + w)/(1 − w), with w = ((ζ − 1)/(ζ + 1))^k on a circle through ζ = 1. */
    private static Vec3 karmanTrefftz(double around, double radius, double camber) {
        double k = 2 - 12.0 / 180;
        double x = -0.07 + radius * Math.cos(2 * Math.PI * around - camber);
        double y = 0.1 + radius * Math.sin(2 * Math.PI * around - camber);
        double size = Math.pow(Math.hypot(x - 1, y) / Math.hypot(x + 1, y), k);
        double angle = k * Math.atan2(2 * y, x * x + y * y - 1);
        double denominator = 1 - 2 * size * Math.cos(angle) + size * size;
        return new Vec3(k * (1 - size * size) / denominator, 0, 2 * k * size * Math.sin(angle) / denominator);
    }
}
