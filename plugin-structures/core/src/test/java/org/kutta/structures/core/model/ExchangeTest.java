package org.kutta.structures.core.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.rotor.Sense;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.structure.BeamLoads;
import org.kutta.api.structure.SurfaceDeflection;
import org.kutta.api.structure.SurfaceLoads;
import org.kutta.api.structure.SurfaceLoads.PointLoad;
import org.kutta.api.structure.WingSections;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.Screw;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Statics;

/** Loads and deflections pass between a flow method and a swept, twisted beam without loss of force, moment or work. */
class ExchangeTest {
    private static final RunContext RUN = RunContext.detached();
    private static final String NAME = "part";
    private static final Blade SHAPE = shape();
    private static final Rotor ROTOR = new Rotor(NAME, 2, 1.2, Vec3.ZERO, Vec3.X, SHAPE);

    private record Wing(String name, String type, List<String> surfaces) implements Part {}

    @Property(tries = 5, seed = "3")
    void aWingKeepsForceMomentAndWorkAtLargeDeflection(@ForAll long seed) {
        Random random = new Random(seed);
        List<PointLoad> loads = Stream.generate(() -> new PointLoad(
                        NAME,
                        SHAPE.at(random.nextDouble()).place(random.nextDouble(), 0.05),
                        vector(random).plus(Vec3.X).times(20),
                        Vec3.ZERO))
                .limit(30)
                .toList();
        Structure structure = structure(
                new Wing(NAME, "wing", List.of()),
                new BeamLoads(Optional.of(new SurfaceLoads(loads)), Optional.empty()));
        List<Member> members = structure.members();
        Loading loading = structure.loadings(members).get(0);
        State state = new Statics(members.get(0).beam(), RUN).solve(loading);
        SurfaceDeflection deflection =
                Exchange.deflection(members, List.of(state)).surfaces();
        assertTrue(deflection.displacement(NAME, SHAPE.at(1).point()).length() > 0.1, "the deflection is large");

        Screw total = Screw.ZERO;
        for (PointLoad load : loads) {
            Vec3 moved = load.point().plus(deflection.displacement(NAME, load.point()));
            total = total.plus(1, new Screw(moved.cross(load.force()), load.force()));
            assertEquals(0, deflection.origin(NAME, moved).distance(load.point()), 1e-9);
        }
        assertSameLoad(total, state.rootLoad(), 1e-11);

        // The work in passing to a nearby state: on the surface, and by the trapezoidal rule on the nodes.
        State near = new Statics(state.beam(), RUN).solve(loading.times(1.0001), state);
        SurfaceDeflection next = Exchange.deflection(members, List.of(near)).surfaces();
        double work = loads.stream()
                .mapToDouble(load -> load.force()
                        .dot(next.displacement(NAME, load.point()).minus(deflection.displacement(NAME, load.point()))))
                .sum();
        assertEquals(1, (nodalWork(state, near) - nodalWork(near, state) / 1.0001) / 2 / work, 1e-7);
    }

    @Test
    void aBladeKeepsForceMomentAndWork() {
        double pitchChange = 0.2;
        Blade pitched = SHAPE.pitched(pitchChange);
        Random random = new Random(5);
        List<BladeLoads.Strip> strips = new ArrayList<>();
        Screw total = Screw.ZERO;
        for (int i = 0; i < 17; i++) {
            double from = Math.sin(i * Math.PI / 34);
            double to = Math.sin((i + 1) * Math.PI / 34);
            BladeLoads.Strip strip = new BladeLoads.Strip(
                    from,
                    to,
                    pitched.at((from + to) / 2).point(),
                    to - from,
                    vector(random).plus(Vec3.X).times(1e-3),
                    vector(random).times(1e-4),
                    new BladeLoads.Section(Vec3.X, 0, 0, 1, 0, 0, 0));
            strips.add(strip);
            total = total.plus(
                    strip.length(), new Screw(strip.point().cross(strip.force()).plus(strip.moment()), strip.force()));
        }
        BladeLoads loads = new BladeLoads(
                List.of(new BladeLoads.Row(ROTOR.withBlade(pitched), 1e-9, pitchChange, Vec3.ZERO, List.of(strips))));
        Structure structure =
                structure(new Propeller(ROTOR, List.of()), new BeamLoads(Optional.empty(), Optional.of(loads)));
        List<Member> members = structure.members();
        Loading loading = structure.loadings(members).get(0);
        Statics statics = new Statics(members.get(0).beam(), RUN);
        State state = statics.solve(loading);
        // The loads are those of the unloaded blade, so the moment differs by the small deflection times the force.
        assertSameLoad(total, state.rootLoad(), 1e-6);

        BladeDeflection.Shape shape = Exchange.deflection(members, List.of(state))
                .blades()
                .shape(NAME)
                .orElseThrow();
        assertEquals(pitchChange, shape.pitchChange());
        double work = 0;
        for (BladeLoads.Strip strip : strips) {
            for (int i = 0; i < 200; i++) {
                BladeDeflection.Motion motion = shape.at(strip.from() + (i + 0.5) / 200 * (strip.to() - strip.from()));
                Vec3 arm = strip.point().minus(pitched.at(motion.span()).point());
                work += strip.length()
                        / 200
                        * (strip.force()
                                        .dot(motion.displacement()
                                                .plus(motion.rotation().cross(arm)))
                                + strip.moment().dot(motion.rotation()));
            }
        }
        // Within a strip the arm varies between nodes, which leaves the square of their spacing: 1/150².
        assertEquals(1, -nodalWork(state, statics.solve(loading.times(0))) / work, 4.5e-5);
    }

    /** Sums each node's load in one state times its motion from there to another. */
    private static double nodalWork(State from, State to) {
        double work = 0;
        for (int node = 0; node <= from.beam().tip(); node++) {
            Screw load = from.nodeLoad(node);
            Vec3 turn = to.motion(node)
                    .rotation()
                    .times(from.motion(node).rotation().transposed())
                    .rotationVector();
            work += load.linear().dot(to.position(node).minus(from.position(node)))
                    + load.momentAbout(from.position(node)).dot(turn);
        }
        return work;
    }

    private static void assertSameLoad(Screw expected, Screw actual, double tolerance) {
        assertEquals(
                0,
                expected.linear().distance(actual.linear()) / expected.linear().length(),
                1e-12);
        assertEquals(
                0,
                expected.angular().distance(actual.angular())
                        / expected.angular().length(),
                tolerance);
    }

    private static Vec3 vector(Random random) {
        return new Vec3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
    }

    private static Structure structure(Part part, BeamLoads loads) {
        Settings options =
                Settings.of(Structure.describe(Description.of("test", "")).options(), Map.of("resolution", "coarse"));
        Problem problem = new Problem(
                Geometry.of(part), Flow.of(0.1, 0), Reference.UNIT, List.of(), options, Map.of("loads", loads));
        return new Structure(
                problem,
                RunContext.detached(ViewProvider.of(
                        new WingSections(List.of(new WingSections.Cantilever(NAME, SHAPE.stations()))))));
    }

    private static Blade shape() {
        Airfoil diamond = new Airfoil("diamond", new double[] {1, 0.4, 0, 0.4, 1}, new double[] {0, 0.06, 0, -0.04, 0});
        return new Blade(
                Sense.CLOCKWISE,
                IntStream.rangeClosed(0, 20)
                        .mapToObj(i -> {
                            double span = i / 20.0;
                            Vec3 turn = Vec3.Z.times(0.8 - 0.5 * span);
                            return new BladeStation(
                                    span,
                                    new Vec3(0, -0.2 * span * span, 0.2 + span),
                                    0.15 - 0.05 * span,
                                    Vec3.Y.times(-1).rotated(turn),
                                    Vec3.X.times(-1).rotated(turn),
                                    diamond);
                        })
                        .toList());
    }
}
