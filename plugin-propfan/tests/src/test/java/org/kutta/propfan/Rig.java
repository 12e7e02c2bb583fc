package org.kutta.propfan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.SectionData;
import org.kutta.api.solver.Port;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.geometry.airfoil.NacaFamily;
import org.kutta.geometry.blade.ClarkY;
import org.kutta.geometry.part.PropellerType;
import org.kutta.propfan.bladeelement.BladeElementSolver;
import org.kutta.propfan.core.section.ClarkYModel;
import org.kutta.propfan.core.section.Naca16Model;
import org.kutta.propfan.core.section.OutlineModel;
import org.kutta.propfan.core.wake.ClassicalWake;
import org.kutta.propfan.core.wake.ContractingWake;
import org.kutta.propfan.core.wake.IteratedWake;
import org.kutta.propfan.core.wake.ModifiedWake;
import org.kutta.propfan.core.wake.RigidWake;
import org.kutta.propfan.lattice.PropellerLatticeSolver;
import org.kutta.propfan.liftingline.LiftingLineSolver;

/** Builds propellers from their keys, and solves them outside a framework. */
final class Rig {
    static final Solver ELEMENTS = new BladeElementSolver();
    static final Solver LINE = new LiftingLineSolver();
    static final Solver LATTICE = new PropellerLatticeSolver();
    static final List<Solver> ALL = List.of(ELEMENTS, LINE, LATTICE);
    static final double RPM = 1200;

    /** An inviscid flat plate. */
    private static final SectionData PLATE = new SectionData() {
        @Override
        public String id() {
            return "plate";
        }

        @Override
        public String summary() {
            return id();
        }

        @Override
        public Function<Airfoil, Model> prepare(Source source) {
            return outline -> (alpha, reynolds, mach, answer) -> answer.cl = 2 * Math.PI * Math.sin(alpha);
        }
    };

    private static final Object[] SERVICES = {
        new NacaFamily(),
        new ClarkY(),
        PLATE,
        new OutlineModel(),
        new ClarkYModel(),
        new Naca16Model(),
        new RigidWake(),
        new IteratedWake(),
        new ClassicalWake(),
        new ModifiedWake(),
        new ContractingWake()
    };

    private final List<Propeller> rotors;
    private final Map<String, Object> options = new HashMap<>();
    private final Map<String, Object> inputs = new HashMap<>();
    private Flow flow = Flow.of(0, 0);
    private double rpm = RPM;

    Rig(Propeller... rotors) {
        this.rotors = List.of(rotors);
    }

    static Map<String, Object> keys(Object... pairs) {
        Map<String, Object> keys = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            keys.put((String) pairs[i], pairs[i + 1]);
        }
        return keys;
    }

    /** Returns stations from one r/R to the tip, crowded towards both ends. */
    static List<Settings> stations(double root, DoubleFunction<Map<String, Object>> shape) {
        return IntStream.rangeClosed(0, 40)
                .mapToDouble(i -> root + (1 - root) * (1 - Math.cos(Math.PI * i / 40)) / 2)
                .mapToObj(radius -> {
                    Map<String, Object> keys = shape.apply(radius);
                    keys.put("radius", radius);
                    return Settings.of(List.of(), keys);
                })
                .toList();
    }

    /** Returns a propeller of radius 1 m and a pitch of 0.8 diameters, unless the keys say otherwise. */
    static Propeller propeller(Object... pairs) {
        Map<String, Object> keys = keys(
                "name",
                "prop",
                "blades",
                2,
                "diameter",
                2.0,
                "airfoil",
                "naca4412",
                "stations",
                stations(0.2, r -> keys("chord", 0.14 - 0.08 * r * r, "twist", Math.atan(0.8 / (Math.PI * r)))));
        keys.putAll(keys(pairs));
        PropellerType type = new PropellerType();
        ReadContext context = ReadContext.detached(Path.of("."), Services.of(SERVICES), note -> {});
        return (Propeller) type.build((String) keys.get("name"), Settings.of(type.options(), keys), context);
    }

    /** Sets the speed for an advance ratio of a 2 m propeller at the usual rpm. */
    Rig at(double advanceRatio) {
        return in(Flow.of(
                Math.abs(advanceRatio) * 2 * RPM / 60 / Air.SEA_LEVEL.soundSpeed(), advanceRatio < 0 ? Math.PI : 0));
    }

    Rig in(Flow other) {
        flow = other;
        return this;
    }

    Rig rpm(double other) {
        rpm = other;
        return this;
    }

    Rig with(Object... pairs) {
        options.putAll(keys(pairs));
        return this;
    }

    Rig trimmed(Object... pairs) {
        Map<String, Object> keys = keys("equalTorque", false);
        keys.putAll(keys(pairs));
        return with("trim", Settings.of(List.of(), keys));
    }

    Rig given(Port port, Object value) {
        inputs.put(port.name(), value);
        return this;
    }

    Problem problem(Solver solver) {
        List<Boundary> spins = rotors.stream()
                .map(rotor -> new Boundary(rotor.name(), "", "rotor", Settings.of(List.of(), Map.of("rpm", rpm))))
                .toList();
        return new Problem(
                new Geometry(rotors),
                flow,
                Reference.UNIT,
                spins,
                Settings.of(solver.description().options(), options),
                inputs);
    }

    static RunContext context() {
        return RunContext.detached(SERVICES);
    }

    Result solve(Solver solver) {
        RunContext run = context();
        Problem problem = problem(solver);
        InputException.throwIfAnyError(solver.check(problem, run).diagnostics());
        return solver.solve(problem, run);
    }

    static BladeLoads.Row loads(Result result) {
        return ((BladeLoads) result.outputs().get("loads")).rows().get(0);
    }

    static void assertNear(double expected, double actual, double fraction) {
        assertEquals(expected, actual, Math.abs(fraction * expected));
    }
}
