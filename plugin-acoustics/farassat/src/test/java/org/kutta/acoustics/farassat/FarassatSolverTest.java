package org.kutta.acoustics.farassat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kutta.acoustics.core.Emitter;
import org.kutta.acoustics.core.Medium;
import org.kutta.acoustics.core.Periodic;
import org.kutta.acoustics.core.Source;
import org.kutta.acoustics.core.Tone;
import org.kutta.acoustics.core.validation.GivenLoads;
import org.kutta.acoustics.core.validation.KnownNoise;
import org.kutta.acoustics.hanson.HansonSolver;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Solver;

class FarassatSolverTest {
    private static final Solver FARASSAT = new FarassatSolver();
    private static final Solver HANSON = new HansonSolver();
    private static final Vec3 FAR = new Vec3(-300, 1500, 700);

    @Test
    void bothMethodsGiveGutinsLevels() {
        Stream.of(FARASSAT, HANSON)
                .flatMap(solver -> KnownNoise.gutin(solver).stream())
                .forEach(check -> assertTrue(check.passed(), check.toString()));
    }

    /** The two integrals are independent, and must agree on any subsonic source, near or far, in any stream. */
    @Property(seed = "1", tries = 30)
    void theIntegralOverSourceTimeEqualsFormulation1A(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<Vec3> vectors = () -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Periodic force =
                Periodic.through(Stream.generate(vectors).limit(5).toList()).times(100);
        Source source =
                new Source(new Vec3(0.2, 0.3, 0.8), force, 1e-3, vectors.get().times(0.01));
        Emitter emitter = new Emitter(
                List.of(source),
                1 + random.nextInt(3),
                200,
                random.nextBoolean() ? 1 : -1,
                new Medium(1.2, 340, vectors.get().unit().times(90)));
        Vec3 observer = vectors.get().unit().times(2);
        RetardedTime backward = new RetardedTime(emitter, observer, 2, emitter.greatestMach(source));
        CollapsingSphere forward = new CollapsingSphere(emitter, observer, 16);
        backward.add(source);
        forward.add(source);
        Tone expected = backward.tones(2).get(0);
        Tone actual = forward.tones().get(0);
        assertEquals(
                0,
                expected.thickness().subtract(actual.thickness()).abs(),
                1e-3 * expected.thickness().abs());
        assertEquals(
                0,
                expected.loading().subtract(actual.loading()).abs(),
                1e-3 * expected.loading().abs());
    }

    @Test
    void theMethodsAgreeInTheFarFieldWithASupersonicTip() {
        GivenLoads rotor = GivenLoads.generic(4, Math.sqrt(1.14 * 1.14 - 0.8 * 0.8), Vec3.X.times(0.8));
        Result expected = rotor.heardAt(HANSON, FAR, Map.of("harmonics", 3));
        assertAgree(expected, rotor.heardAt(FARASSAT, FAR, Map.of("harmonics", 3, "sources", "mean-surface")), 0.05);
        // The full surface differs from the mean surface by terms of the order of its thickness.
        assertAgree(expected, rotor.heardAt(FARASSAT, FAR, Map.of("harmonics", 3)), 0.5);
    }

    /** At a rotational Mach number of 1.3 this observer hears the tip from three emission times at once. */
    @Test
    void theMethodsAgreeWithSeveralEmissionTimes() {
        GivenLoads rotor = GivenLoads.generic(3, 1.3, Vec3.ZERO);
        Map<String, Object> options = Map.of("harmonics", 4, "sources", "mean-surface");
        assertAgree(rotor.heardAt(HANSON, FAR, options), rotor.heardAt(FARASSAT, FAR, options), 0.05);
    }

    @Test
    void theMethodsAgreeOnUnsteadyLoadsInAnInclinedStream() {
        GivenLoads rotor = GivenLoads.generic(3, 0.6, new Vec3(0.3, 0.02, 0.05));
        List<Double> factors = List.of(1.0, 1.4, 1.1, 0.7, 0.5, 0.9);
        Map<String, Object> options = Map.of("harmonics", 3, "sources", "compact");
        Result unsteady = rotor.heardAt(FARASSAT, FAR, options, factors);
        assertAgree(rotor.heardAt(HANSON, FAR, options, factors), unsteady, 0.05);
        assertTrue(Math.abs(unsteady.value("loadingSPL")
                        - rotor.heardAt(FARASSAT, FAR, options).value("loadingSPL"))
                > 1);
    }

    @Test
    void theSourceModelsAgreeOnTheFirstHarmonicOfASlowRotor() {
        GivenLoads rotor = GivenLoads.generic(2, 0.5, Vec3.X.times(0.2));
        Result full = rotor.heardAt(FARASSAT, FAR, Map.of("harmonics", 1));
        for (String model : List.of("mean-surface", "compact")) {
            Result other = rotor.heardAt(FARASSAT, FAR, Map.of("harmonics", 1, "sources", model));
            assertEquals(full.value("thicknessSPL"), other.value("thicknessSPL"), 0.5, model);
            assertEquals(full.value("loadingSPL"), other.value("loadingSPL"), 0.5, model);
        }
    }

    /** An observer at rest in the air, straight ahead of a source that flies at Mach M, hears 1/(1 − M) times its frequency. */
    @Test
    void anObserverOnTheGroundHearsTheDopplerShift() {
        GivenLoads rotor = GivenLoads.generic(2, 0.5, Vec3.X.times(0.2));
        Vec3 ahead = new Vec3(-1000, 1, 0);
        Settings grounded = Settings.of(List.of(), Map.of("position", ahead, "velocity", Vec3.X.times(0.2 * 340)));
        double onBoard = rotor.heardAt(HANSON, ahead, Map.of()).value("bladePassingFrequency");
        assertEquals(
                onBoard / 0.8,
                rotor.heardAt(HANSON, ahead, Map.of("observers", List.of(grounded)))
                        .value("bladePassingFrequency"),
                1e-3);
    }

    @Test
    void anObserverInTheDiskIsRefusedAndANearOneIsFlaggedInTheFarFieldTheory() {
        GivenLoads rotor = GivenLoads.generic(2, 0.5, Vec3.ZERO);
        assertThrows(InputException.class, () -> rotor.heardAt(FARASSAT, Vec3.Y.times(0.7), Map.of()));
        assertEquals(
                1,
                rotor.heardAt(HANSON, Vec3.Y.times(3), Map.of()).diagnostics().size());
    }

    private static void assertAgree(Result expected, Result actual, double decibels) {
        for (String column : List.of("SPL", "thicknessSPL", "loadingSPL")) {
            assertArrayEquals(
                    expected.table("spectra").orElseThrow().numbers(column),
                    actual.table("spectra").orElseThrow().numbers(column),
                    decibels,
                    column);
        }
    }
}
