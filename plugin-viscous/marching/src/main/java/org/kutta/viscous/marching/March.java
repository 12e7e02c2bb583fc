package org.kutta.viscous.marching;

import static org.kutta.viscous.marching.Gas.SIZE;

import java.util.Optional;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.solver.RunContext;

/** Chooses the steps, and says why if the flow cannot be followed to the end. */
final class March {
    /** Steps start at this fraction of their full length, at the first plane and after each break. */
    private static final double FIRST_STEP = 0.05;

    private static final double GROWTH = 1.25;
    private static final double UNSTART = 1.1;
    private static final int MOST_FAILURES = 200;

    private March() {}

    /** Hands each new plane on, and returns the error that stopped the march short, if any. */
    static Optional<Diagnostic> run(Plane first, double fullStep, Consumer<Plane> planes, RunContext run) {
        Layout layout = first.layout;
        Stepper stepper = new Stepper(layout);
        Plane last = first;
        Plane before = first;
        double wanted = FIRST_STEP * fullStep;
        int failures = 0;
        while (last.s < layout.stop) {
            run.checkCancelled();
            run.progress("Marching", (last.s - layout.start) / (layout.stop - layout.start));
            double target = layout.breaks.tailSet(last.s, false).first();
            double s = target - last.s <= wanted ? target : last.s + Math.min(wanted, 0.5 * (target - last.s));
            Plane next = target - last.s < 1e-6 * fullStep
                    ? last.moved(s)
                    : stepper.advance(s, last, before).orElse(null);
            if (next != null && isReversed(next) && before.s != last.s) {
                // Second-order differences undershoot where a wall has just stopped the flow, so first order decides.
                before = last;
                continue;
            }
            if (next == null) {
                wanted = (s - last.s) / 4;
                failures++;
                if (wanted < 1e-5 * fullStep || failures > MOST_FAILURES) {
                    return Optional.of(error(
                            "No solution continues beyond", last, ": a shock may detach there, or a layer separate."));
                }
                before = last;
                continue;
            }
            wanted = s == target ? FIRST_STEP * fullStep : Math.min(fullStep, GROWTH * (s - last.s));
            before = s == target || !isGradual(last, next) ? next : last;
            last = next;
            planes.accept(next);
            if (isReversed(next)) {
                return Optional.of(error("The flow separates at", next, ", and a march cannot pass reversed flow."));
            }
            if (next.hasSubsonicCore()) {
                return Optional.of(
                        error("The flow outside the wall layers is subsonic at", next, ": a shock has detached."));
            }
            if (next.massMean(cell -> layout.gas.machAt(next.q, SIZE * cell)) < UNSTART) {
                return Optional.of(error("The inlet unstarts at", next, ": the mean Mach number has fallen to 1.1."));
            }
        }
        return Optional.empty();
    }

    /** Second-order differences extrapolate each cell's mass flow, which is safe only if it changed little. */
    private static boolean isGradual(Plane last, Plane next) {
        return next.sum(cell -> Math.abs(next.mass(cell) / last.mass(cell) - 1) < 0.25 ? 0 : 1) == 0;
    }

    private static boolean isReversed(Plane plane) {
        return plane.sum(cell -> plane.forward(cell) < 0 ? 1 : 0) > 0;
    }

    private static Diagnostic error(String what, Plane plane, String why) {
        return Diagnostic.error(
                        what + " x = " + Diagnostic.number(plane.x(0)) + " m" + why,
                        "Turn or contract the flow less, bleed the walls, or stop upstream with options.stop.")
                .on(plane.layout.duct.name());
    }
}
