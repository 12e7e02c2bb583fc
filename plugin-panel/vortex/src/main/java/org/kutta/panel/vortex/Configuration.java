package org.kutta.panel.vortex;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airframe;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.MeanSurface;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;

/** What a problem's geometry offers this method: one wing, as its starboard and port sides, and at most one central body. */
record Configuration(
        List<Planform> sides, Optional<Hull> hull, Keys.Separation separation, double refinement, Spacing spacing) {
    /**
     * Reads a problem.
     *
     * @throws InputException if it has other components
     */
    static Configuration of(Problem problem, RunContext run) {
        Geometry geometry = problem.geometry();
        List<MeanSurface> wings = run.view(geometry, new MeanSurface.Request()).surfaces();
        if (wings.size() != 1) {
            throw new InputException(Diagnostic.error(
                    "This method solves one wing, and the geometry has " + wings.size() + ".",
                    wings.isEmpty()
                            ? "Add a slender wing."
                            : "Leave out the tails and fins, or give a strake and its wing as sections of one wing."));
        }
        List<Airframe.Body> bodies = run.view(geometry, new Airframe.Request()).bodies();
        for (Airframe.Body body : bodies) {
            double middle = 0.5 * (body.front() + body.back());
            if (bodies.size() > 1
                    || Math.abs(body.point(middle, Math.PI / 2).y()) > 1e-9 * (body.back() - body.front())) {
                throw new InputException(
                        Diagnostic.error("This method takes one body, on the plane y = 0.", "Leave out pods and booms.")
                                .on(body.part()));
            }
        }
        return new Configuration(
                Planform.sidesOf(wings.get(0)),
                bodies.stream().findFirst().map(Hull::new),
                problem.options().choice(Keys.SEPARATION.name(), Keys.Separation.class),
                Resolution.of(problem.options()).refinement(),
                Spacing.of(problem.options()));
    }

    boolean isSymmetric() {
        return sides.get(0).equals(sides.get(1));
    }

    double incidence() {
        return 0.5 * (sides.get(0).incidence() + sides.get(1).incidence());
    }
}
