package org.kutta.structures.flutter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.kutta.api.solver.RunContext;

/** Follows every root along a path of equations, in steps so short that no root can be mistaken for another. */
final class Tracker {
    private static final int MOST_HALVINGS = 8;

    /** In one step a root's shape must stay this alike, and it may move by this fraction of its size. */
    private static final double LIKENESS = 0.9, REACH = 0.2;

    /** A root with this damping ratio has all but stopped oscillating, and is followed no further. */
    private static final double APERIODIC = 0.95;

    /** A root that is lost while this well damped has met a fold of the p-k equations, far from any instability. */
    private static final double WELL_DAMPED = 0.3;

    private final DoubleFunction<Equations> path;
    private final RunContext run;

    Tracker(DoubleFunction<Equations> path, RunContext run) {
        this.path = path;
        this.run = run;
    }

    /** Returns the roots at one place given those at another, or nothing if a lightly damped one is lost. */
    Optional<List<Root>> follow(List<Root> roots, double from, double to) {
        return follow(roots, from, to, 0);
    }

    private Optional<List<Root>> follow(List<Root> roots, double from, double to, int halvings) {
        run.checkCancelled();
        Equations equations = path.apply(to);
        boolean last = halvings == MOST_HALVINGS;
        List<Root> moved = new ArrayList<>();
        for (Root root : roots.stream()
                .sorted(Comparator.comparingDouble(Root::growth).reversed())
                .toList()) {
            Optional<Root> next = root.refined(equations)
                    .filter(found -> last
                            || (found.likeness(root) > LIKENESS
                                    && found.p().subtract(root.p()).abs()
                                            < REACH * root.p().abs()))
                    .filter(found -> moved.stream().noneMatch(other -> isSame(found, other)));
            if (next.isEmpty() && !last) {
                double middle = (from + to) / 2;
                return follow(roots, from, middle, halvings + 1)
                        .flatMap(half -> follow(half, middle, to, halvings + 1));
            }
            if (next.isEmpty() && root.growth() > -WELL_DAMPED) {
                return Optional.empty();
            }
            next.filter(found -> found.growth() > -APERIODIC).ifPresent(moved::add);
        }
        return Optional.of(moved);
    }

    private static boolean isSame(Root a, Root b) {
        return a.p().subtract(b.p()).abs() < 1e-5 * a.p().abs() && a.likeness(b) > 0.999;
    }
}
