package org.kutta.structures.flutter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.kutta.api.solver.RunContext;
import org.kutta.structures.core.beam.StructuralFailure;

/** Raises the speed step by step to the top, and brackets the first flutter and the first divergence. */
final class Search {
    /** The roots at one speed. */
    record Step(double speed, List<Root> roots) {}

    /** The onset of flutter. */
    record Onset(double speed, Root root) {}

    /** Growth below this is rounding, as in a lag mode that the air does not touch. */
    private static final double NEUTRAL = 1e-6;

    /** The diagram runs on to this multiple of the flutter speed. */
    private static final double BEYOND = 1.3;

    private static final double PRECISION = 1e-6;

    /** The lowest speed that is examined, over the first step. */
    private static final double LOWEST = 0.01;

    private final Aeroelastic system;
    private final Tracker tracker;
    private final List<Step> steps = new ArrayList<>();
    private Optional<Onset> flutter = Optional.empty();

    /**
     * Searches for flutter.
     *
     * @throws StructuralFailure if a root is lost before any flutters
     */
    Search(Aeroelastic system, double top, int count, RunContext run) {
        this.system = system;
        tracker = new Tracker(speed -> system.at(speed, 1), run);
        double first = LOWEST * top / count;
        Step last = new Step(
                first,
                new Tracker(share -> system.at(first, share), run)
                        .follow(inVacuum(first), 0, 1)
                        .orElseThrow(() -> lost(first)));
        unstable(last.roots()).ifPresent(root -> flutter = Optional.of(new Onset(first, root)));
        steps.add(last);
        for (int i = 1;
                i <= count
                        && (flutter.isEmpty()
                                || last.speed() < BEYOND * flutter.get().speed());
                i++) {
            run.progress("p-k", (double) i / count);
            double speed = top * i / count;
            Optional<List<Root>> roots = tracker.follow(last.roots(), last.speed(), speed);
            if (roots.isEmpty() && flutter.isPresent()) {
                break;
            }
            Step next = new Step(speed, roots.orElseThrow(() -> lost(speed)));
            if (flutter.isEmpty() && unstable(next.roots()).isPresent()) {
                flutter = Optional.of(bisect(last, next));
            }
            steps.add(next);
            last = next;
        }
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    Optional<Onset> flutter() {
        return flutter;
    }

    /** Returns the first speed at which the steady stiffness vanishes, if there is one below the top. */
    static OptionalDouble divergence(Aeroelastic system, double top, int count) {
        for (int i = 1; i <= count; i++) {
            double high = top * i / count;
            if (system.at(high, 1).diverges()) {
                double low = top * (i - 1) / count;
                while (high - low > PRECISION * high && high > PRECISION * top) {
                    double middle = (low + high) / 2;
                    boolean beyond = system.at(middle, 1).diverges();
                    high = beyond ? middle : high;
                    low = beyond ? low : middle;
                }
                return OptionalDouble.of(high);
            }
        }
        return OptionalDouble.empty();
    }

    private List<Root> inVacuum(double speed) {
        Equations equations = system.at(speed, 0);
        return IntStream.range(0, equations.size())
                .mapToObj(mode -> {
                    double[] shape = new double[2 * equations.size()];
                    shape[2 * mode] = 1;
                    return new Root(mode, new Complex(0, equations.naturalFrequency(mode)), shape);
                })
                .toList();
    }

    private Onset bisect(Step stable, Step growing) {
        Step low = stable;
        Step high = growing;
        while (high.speed() - low.speed() > PRECISION * high.speed()) {
            double speed = (low.speed() + high.speed()) / 2;
            Step middle = new Step(
                    speed, tracker.follow(low.roots(), low.speed(), speed).orElseThrow(() -> lost(speed)));
            boolean grows = unstable(middle.roots()).isPresent();
            high = grows ? middle : high;
            low = grows ? low : middle;
        }
        return new Onset(high.speed(), unstable(high.roots()).orElseThrow());
    }

    private static Optional<Root> unstable(List<Root> roots) {
        return roots.stream().filter(root -> root.growth() > NEUTRAL).max(Comparator.comparingDouble(Root::growth));
    }

    private StructuralFailure lost(double speed) {
        return new StructuralFailure(
                "The p-k iteration lost a lightly damped root just below " + system.words(speed)
                        + ". Nothing flutters before that.",
                "Lower the top speed, or change the number of modes.");
    }
}
