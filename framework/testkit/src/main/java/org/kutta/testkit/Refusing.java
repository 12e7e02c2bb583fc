package org.kutta.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.runtime.json.Json;

/**
 * Checks that a method either refuses a condition by name or honours it. The kernel refuses what a description leaves out, so
 * the risk lies in what it claims: a condition that changes nothing, or a Mach number at which the method breaks down.
 */
final class Refusing {
    private static final double UNCHANGED = 1e-9;
    private static final double SUPERSONIC = 2;

    /** A small disturbance in most units. */
    private static final double SMALL = 0.01;

    private final Baseline base;
    private final Description about;
    private final List<String> seen = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private Refusing(Baseline base) {
        this.base = base;
        this.about = base.bench().description();
    }

    static String check(Baseline base) {
        if (base.sample().hasSteps() || base.call().problem().geometry().parts().isEmpty()) {
            throw Stop.skip("It needs a sample with a geometry and no steps.");
        }
        Refusing check = new Refusing(base);
        try {
            check.conditions().forEach(check::tryCondition);
            if (base.isFlow()) {
                check.tryHighestMach();
            }
        } catch (Stop stop) {
            if (!stop.isSkip() || check.faults.isEmpty()) {
                throw stop;
            }
        }
        Stop.failOnAny(check.faults);
        return ("What it does not declare is refused. " + String.join(" ", check.seen)).strip();
    }

    /** A changed sample, and whether the description lets it through. */
    private record Condition(Sample sample, boolean claimed) {}

    private Map<String, Condition> conditions() {
        Sample sample = base.sample();
        Problem problem = base.call().problem();
        Map<String, Condition> conditions = new LinkedHashMap<>();
        for (Flow.Feature feature : Flow.Feature.values()) {
            Sample changed = switch (feature) {
                case SIDESLIP -> sample.with(3, "flow", "beta");
                case ROTATION -> sample.with(SMALL, "flow", "pitchRate");
                case GROUND ->
                    sample.with(
                            Math.max(
                                    problem.reference().span(),
                                    problem.reference().chord()),
                            "flow",
                            "groundHeight");
            };
            if (!problem.flow().features().contains(feature)) {
                conditions.put(
                        Option.spell(feature),
                        new Condition(changed, about.flowFeatures().contains(feature)));
            }
        }
        String part = problem.geometry().parts().get(0).name();
        base.bench().vocabulary().boundaries().forEach((type, kind) -> {
            Map<String, Object> keys = Json.object("type", type);
            kind.options().stream().filter(Option::isRequired).forEach(option -> keys.put(option.name(), SMALL));
            if (keys.size() > 1 && problem.boundaries().isEmpty()) {
                conditions.put(
                        type,
                        new Condition(
                                sample.with(keys, "boundaries", part),
                                about.boundaryTypes().contains(type)));
            }
        });
        return conditions;
    }

    private void tryCondition(String name, Condition condition) {
        if (!condition.claimed()) {
            if (base.bench().review(condition.sample()).status() != Status.UNSUPPORTED) {
                faults.add("It does not declare " + name + ", yet a case with that is not refused.");
            }
            return;
        }
        if (!base.isFlow()) {
            return;
        } // a structure, say, may rightly take no notice of the wind
        base.spend(1);
        Bench.Trial trial = base.bench().run(condition.sample());
        if (trial.status() == Status.FAILED) {
            faults.add("It declares " + name + ", but breaks down on it: " + trial.reasons());
        } else if (trial.status() != Status.CONVERGED) {
            seen.add("It declines " + name + " here.");
        } else if (Baseline.difference(base.result(), trial.converged(name).result(), UNCHANGED, value -> 1)
                .isEmpty()) {
            faults.add("It declares " + name
                    + ", but ignores it: no value changes. Model it, or take it out of the description.");
        } else {
            seen.add("It honours " + name + ".");
        }
    }

    private void tryHighestMach() {
        Range range = about.mach();
        double mach = Double.isFinite(range.upper())
                ? range.upper() - SMALL * (range.upper() - range.lower())
                : Math.max(SUPERSONIC, 2 * range.lower());
        base.spend(1);
        Bench.Trial trial = base.bench()
                .run(base.sample()
                        .with(null, "flow", "speed")
                        .with(null, "flow", "advanceRatio")
                        .with(mach, "flow", "mach"));
        if (trial.status() == Status.FAILED && trial.call().isEmpty()) {
            faults.add("It declares Mach " + Diagnostic.number(mach) + ", but breaks down there: " + trial.reasons()
                    + " Narrow its range, or refuse the case in check().");
        }
        seen.add("At Mach " + Diagnostic.number(mach) + " it ends as "
                + trial.status().label() + ".");
    }
}
