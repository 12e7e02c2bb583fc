package org.kutta.propfan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kutta.propfan.Rig.assertNear;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData;
import org.kutta.api.rotor.SectionData.Coefficients;
import org.kutta.propfan.core.section.ImportedPolars;
import org.kutta.propfan.core.section.Naca16Model;
import org.kutta.propfan.core.section.OutlineModel;

class SectionDataTest {
    private static final SectionData.Source NONE = new SectionData.Source(0, "", List.of(), Map.of());
    private static final SectionData.Model SHORT_TABLE = imported(line(1e5, 0, 0.02), line(1e6, 0, 0.01));
    private static final SectionData.Model THIN =
            new Naca16Model().prepare(NONE).apply(outline("naca16-304"));

    private static Airfoil outline(String name) {
        return Rig.propeller("airfoil", name).rotor().blade().at(0.5).outline();
    }

    private static Polar line(double reynolds, double mach, double cd) {
        return new Polar(
                "line",
                reynolds,
                mach,
                DoubleStream.of(-0.02, 0, 0.1)
                        .mapToObj(alpha -> new Polar.Entry(alpha, 6 * alpha, cd, 0))
                        .toList());
    }

    private static SectionData.Model imported(Polar... polars) {
        return new ImportedPolars()
                .prepare(new SectionData.Source(0, "", List.of(polars), Map.of()))
                .apply(outline("naca0006"));
    }

    private static Coefficients at(SectionData.Model model, double alpha, double reynolds, double mach) {
        Coefficients answer = new Coefficients();
        model.evaluate(alpha, reynolds, mach, answer);
        return answer;
    }

    @Test
    void polarsAreInterpolatedAndTheirRangeIsReported() {
        Coefficients inside = at(SHORT_TABLE, 0.05, Math.sqrt(1e11), 0);
        assertEquals(0.3, inside.cl, 1e-12);
        assertEquals(0.015, inside.cd, 1e-12);
        assertEquals(0, inside.beyond);
        assertEquals(0.3 / 0.8, at(SHORT_TABLE, 0.05, 2e5, 0.6).cl, 1e-12);
        assertEquals(Coefficients.ALPHA, at(SHORT_TABLE, 0.3, 2e5, 0).beyond);
        assertEquals(Coefficients.REYNOLDS, at(SHORT_TABLE, 0, 2e4, 0).beyond);
        assertEquals(Coefficients.MACH, at(SHORT_TABLE, 0, 2e5, 0.9).beyond);
        assertEquals(0.025, at(imported(line(1e6, 0.3, 0.01), line(1e6, 0.9, 0.04)), 0, 1e6, 0.6).cd, 1e-12);
    }

    @Property(tries = 2000, seed = "1")
    void coefficientsAreContinuousEverywhere(
            @ForAll @DoubleRange(min = -3.14, max = 3.14) double alpha,
            @ForAll @DoubleRange(min = 0, max = 2) double mach,
            @ForAll @DoubleRange(min = 2, max = 8) double decade) {
        for (SectionData.Model model : List.of(SHORT_TABLE, THIN)) {
            double reynolds = Math.pow(10, decade);
            Coefficients before = at(model, alpha - 1e-7, reynolds * (1 - 1e-7), Math.max(0, mach - 1e-7));
            Coefficients after = at(model, alpha + 1e-7, reynolds * (1 + 1e-7), mach + 1e-7);
            assertEquals(before.cl, after.cl, 1e-4);
            assertEquals(before.cd, after.cd, 1e-4);
            assertEquals(before.cm, after.cm, 1e-4);
            assertTrue(before.cd > 0);
        }
    }

    /** Abbott and von Doenhoff at Re 3 million: zero lift at −3.8°, 0.106 a degree, least drag 0.0065, cm −0.093, most lift 1.5. */
    @Test
    void theOutlineModelIsNearTheMeasuredNaca4412() {
        SectionData.Model model = new OutlineModel().prepare(NONE).apply(outline("naca4412"));
        assertEquals(0, at(model, Math.toRadians(-3.8), 3e6, 0).cl, 0.04);
        assertNear(0.106 * 7.8, at(model, Math.toRadians(4), 3e6, 0).cl, 0.07);
        assertNear(0.0065, at(model, 0.01, 3e6, 0).cd, 0.15);
        assertNear(-0.093, at(model, 0.01, 3e6, 0).cm, 0.1);
        assertNear(
                1.5,
                IntStream.range(0, 25)
                        .mapToDouble(i -> at(model, Math.toRadians(i), 3e6, 0).cl)
                        .max()
                        .orElseThrow(),
                0.12);
    }

    @Test
    void aThinSectionFollowsAckeretInSupersonicFlow() {
        double beta = Math.sqrt(1.4 * 1.4 - 1);
        assertNear(4 * 0.05 / beta, at(THIN, 0.05, 3e6, 1.4).cl, 0.01);
        assertNear(4 * 0.05 * 0.05 / beta, at(THIN, 0.05, 3e6, 1.4).cd - at(THIN, 0, 3e6, 1.4).cd, 0.01);
    }
}
