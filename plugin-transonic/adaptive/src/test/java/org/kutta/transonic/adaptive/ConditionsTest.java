package org.kutta.transonic.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.design.WallSession;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Part;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.transonic.core.Gas;

class ConditionsTest {
    private static final Part SPHEROID = Setups.spheroid(6);
    private static final Flow SLOW = Flow.of(0, 0);

    /** Returns the Cp nearest to the body's middle. */
    private static double middle(Result result) {
        Table cut = result.table("section-pressures").orElseThrow();
        double[] x = cut.numbers("x");
        return cut.numbers("Cp")[
                IntStream.range(0, x.length)
                        .boxed()
                        .min(Comparator.comparingDouble(n -> Math.abs(x[n] - 3)))
                        .orElseThrow()];
    }

    private static double middle(Flow flow, Map<String, ?> options, Boundary... boundaries) {
        return middle(Setups.solve(Setups.problem(SPHEROID, flow, options, boundaries)));
    }

    /** Lamb's solution gives a peak speed of 1.0452. */
    @Test
    void aSolidSpheroidHasItsExactPressure() {
        assertEquals(-0.0924, middle(SLOW, Map.of()), 0.005);
    }

    /** By Göthert's rule u is that of a 10:1 spheroid, 0.0207, over β² = 0.36. */
    @Test
    void linearFlowFollowsGoethertsRule() {
        Result result = Setups.solve(Setups.problem(SPHEROID, Flow.of(0.8, 0), Map.of(Keys.LINEAR, true)));
        assertEquals(0.0575, Math.sqrt(Gas.of(0.8, 1.4).speedSquaredUnder(middle(result))) - 1, 0.003);
    }

    @Test
    void aGivenPressureIsMet() {
        assertEquals(-0.04, middle(SLOW, Map.of(), Setups.onMiddle(BoundaryType.PRESSURE, "cp", -0.04)), 0.005);
    }

    /** A wide-open wall cannot hold a pressure. */
    @Test
    void aPorousWallLiesBetweenASolidOneAndNone() {
        double some = middle(SLOW, Map.of(), Setups.onMiddle(BoundaryType.POROUS_WALL, "permeability", 3));
        assertTrue(some > -0.085 && some < -0.005, "Cp is " + some);
        assertEquals(0, middle(SLOW, Map.of(), Setups.onMiddle(BoundaryType.POROUS_WALL, "permeability", 100)), 0.005);
    }

    @Test
    void aRegionSetsTheSizeOfItsCells() {
        Map<String, Object> box = Map.of("from", new Vec3(8, 0, 2), "to", new Vec3(8.5, 0.5, 2.5), "maxSize", 0.1);
        Map<String, Object> options = Map.of(
                "regions",
                List.of(Settings.of(Regions.OPTION.children(), box)),
                Keys.POINTS,
                List.of(List.of(8.2, 0.2, 2.2), List.of(8.2, 0.2, -2.2)));
        double[] sizes = Setups.solve(Setups.problem(SPHEROID, SLOW, options))
                .table("field-points")
                .orElseThrow()
                .numbers("size");
        assertTrue(sizes[0] <= 0.1 && sizes[1] > 0.3, Arrays.toString(sizes));
    }

    /** Blowing a sphere's skin evenly adds a source at its centre, which leaves the speed along the skin as it was. */
    @Test
    void aSessionBlowsThroughItsFaces() {
        WallSession session = new AdaptiveSolver().open(Setups.problem(Setups.spheroid(1), SLOW, Map.of()), Setups.RUN);
        assertEquals(Optional.empty(), session.step(WallSession.Effort.CONVERGE));
        List<WallSession.Sample> before = session.samples();
        session.blow(session.faces().stream().mapToDouble(face -> 0.2).toArray());
        assertEquals(Optional.empty(), session.step(WallSession.Effort.CONVERGE));
        List<WallSession.Sample> after = session.samples();
        double mean = IntStream.range(0, after.size())
                .mapToDouble(n -> after.get(n).cp() - before.get(n).cp())
                .average()
                .orElseThrow();
        assertEquals(-0.04, mean, 0.002);
        FlowField field = (FlowField) session.result().outputs().get("field");
        Vec3 beside = new OctreeSampler()
                .velocities(field, List.of(new Vec3(0.5, -0.7, 0)), Setups.RUN)
                .get(0);
        assertEquals(-0.2 * 0.25 / 0.49, beside.y(), 0.03);
    }
}
