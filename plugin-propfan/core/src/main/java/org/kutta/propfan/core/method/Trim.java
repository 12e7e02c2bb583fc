package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.math.Scalars;

/** Turns the blades until the rotors together give a thrust or absorb a power, and a pair's torques are equal. */
final class Trim {
    private static final List<String> TARGETS = List.of("CP", "CT", "power", "thrust");
    static final Option OPTION = Option.group(
            "trim",
            List.of(
                    Option.number("CP", Dimension.NONE, "The power coefficient to reach."),
                    Option.number("CT", Dimension.NONE, "The thrust coefficient to reach."),
                    Option.number("power", Dimension.POWER, "The power to reach."),
                    Option.number("thrust", Dimension.FORCE, "The thrust to reach."),
                    Option.flag(
                            "equalTorque", false, "Pitches the second of two rotors until their torques are equal.")),
            "Changes the pitch to meet a target.");

    private static final double FIRST_STEP = Math.toRadians(1.5);
    private static final double LONGEST_STEP = Math.toRadians(6);
    private static final double REACH = Math.toRadians(70);
    /** On a coefficient. */
    private static final double TOLERANCE = 1e-7;

    private final Settings keys;
    private final Scales scales;
    private final int count;
    private final Optional<String> target;

    private Trim(Settings keys, List<Row> rows, Optional<String> target) {
        this.keys = keys;
        this.target = target;
        scales = Scales.of(rows.get(0));
        count = rows.size();
    }

    static Optional<Trim> of(Settings options, List<Row> rows) {
        if (!options.has(OPTION.name())) {
            return Optional.empty();
        }
        Settings keys = options.group(OPTION.name());
        List<String> given = TARGETS.stream().filter(keys::has).toList();
        if (given.size() > 1) {
            throw new InputException(keys.fault(
                    given.get(1),
                    "The pitch cannot meet both " + String.join(" and ", given) + ".",
                    "Give one target."));
        }
        if (keys.flag("equalTorque") && rows.size() != 2) {
            throw new InputException(
                    keys.fault("equalTorque", "Equal torque needs exactly two rotors.", "Remove the key."));
        }
        return given.isEmpty() && !keys.flag("equalTorque")
                ? Optional.empty()
                : Optional.of(new Trim(keys, rows, given.stream().findFirst()));
    }

    /** Returns the trimmed solution of a method that solves for each rotor's change of pitch. */
    Solution solve(Function<double[], Solution> method, Result.Builder result) {
        double[] lastSplit = {0};
        DoubleFunction<Solution> collective = pitch -> {
            if (!keys.flag("equalTorque")) {
                return method.apply(
                        DoubleStream.generate(() -> pitch).limit(count).toArray());
            }
            Solution balanced = new Search(
                            "equal torques",
                            split -> method.apply(new double[] {pitch, pitch + split}),
                            this::imbalance)
                    .from(lastSplit[0]);
            lastSplit[0] = balanced.rows().get(1).row().pitchChange() - pitch;
            return balanced;
        };
        if (target.isEmpty()) {
            return collective.apply(0);
        }
        Search search =
                new Search(target.get() + " " + Diagnostic.number(keys.number(target.get())), collective, this::excess);
        Solution solution = search.from(0);
        result.history(search.history());
        return solution;
    }

    private double excess(Solution solution) {
        String key = target.orElseThrow();
        boolean byThrust = key.equals("CT") || key.equals("thrust");
        double scale = byThrust ? scales.force() : scales.power();
        double total = solution.rows().stream()
                .mapToDouble(byThrust ? RowLoads::thrust : RowLoads::power)
                .sum();
        return total / scale - keys.number(key) / (key.startsWith("C") ? 1 : scale);
    }

    private double imbalance(Solution solution) {
        List<RowLoads> rows = solution.rows();
        return (rows.get(1).torque() - rows.get(0).torque()) * rows.get(0).row().omega() / scales.power();
    }

    /** Finds the pitch at which an error that grows with pitch is zero: by secant steps to a bracket, then within it. */
    private static final class Search {
        private final String goal;
        private final DoubleFunction<Solution> method;
        private final ToDoubleFunction<Solution> error;
        private final List<Double> errors = new ArrayList<>();
        private @Nullable Solution latest;

        Search(String goal, DoubleFunction<Solution> method, ToDoubleFunction<Solution> error) {
            this.goal = goal;
            this.method = method;
            this.error = error;
        }

        Solution from(double start) {
            double pitch = start;
            double value = at(pitch);
            double step = -Math.copySign(FIRST_STEP, value);
            while (Math.abs(value) > TOLERANCE && Math.abs(pitch) < REACH) {
                double next = at(pitch + step);
                if ((next < 0) != (value < 0)) {
                    Scalars.root(this::at, pitch, value, pitch + step, next, TOLERANCE);
                    break;
                }
                double ahead =
                        Math.abs(next) < Math.abs(value) ? 1.2 * Math.abs(step * next / (value - next)) : LONGEST_STEP;
                pitch += step;
                value = next;
                step = Math.copySign(Scalars.clamp(ahead, FIRST_STEP / 10, LONGEST_STEP), step);
            }
            if (errors.get(errors.size() - 1) > 100 * TOLERANCE) {
                throw new NotConverged(
                        "No pitch gives " + goal + "; the nearest missed by "
                                + Diagnostic.number(Collections.min(errors)) + " as a coefficient.",
                        "The blades may stall first. Choose another target or rpm, or start from another blade angle.",
                        history());
            }
            return Objects.requireNonNull(latest);
        }

        History history() {
            return new History("trim", errors);
        }

        private double at(double pitch) {
            latest = method.apply(pitch);
            double value = error.applyAsDouble(latest);
            errors.add(Math.abs(value));
            return value;
        }
    }
}
