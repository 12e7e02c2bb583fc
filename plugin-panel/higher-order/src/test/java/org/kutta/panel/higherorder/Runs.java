package org.kutta.panel.higherorder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Reference;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.ViewProvider;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.AutoSolver;
import org.kutta.numerics.linear.GmresSolver;
import org.kutta.numerics.linear.LuSolver;

/** Runs the solver on a given surface, outside a framework. */
final class Runs {
    private static final HigherOrderSolver SOLVER = new HigherOrderSolver();

    private final RunContext run;
    private final Geometry geometry = Geometry.of();
    private final Map<String, Object> options = new HashMap<>();
    private final List<Boundary> boundaries = new ArrayList<>();
    private Reference reference = Reference.UNIT;

    Runs(SurfaceModel surface) {
        run = RunContext.detached(ViewProvider.of(surface), new AutoSolver(), new LuSolver(), new GmresSolver());
    }

    Runs option(String name, Object value) {
        options.put(name, value);
        return this;
    }

    Runs reference(double area, double chord, double span, Vec3 point) {
        reference = new Reference(area, chord, span, point);
        return this;
    }

    Runs boundary(String surface, BoundaryType type, Map<String, ?> values) {
        boundaries.add(new Boundary("model", surface, type.id(), Settings.of(type.options(), values)));
        return this;
    }

    Result at(double mach, double alphaDegrees) {
        return at(Flow.of(mach, Math.toRadians(alphaDegrees)));
    }

    Result at(Flow flow) {
        Problem problem = new Problem(
                geometry,
                flow,
                reference,
                boundaries,
                Settings.of(SOLVER.description().options(), options),
                Map.of());
        InputException.throwIfAnyError(SOLVER.check(problem, run).diagnostics());
        return SOLVER.solve(problem, run);
    }
}
