package org.kutta.euler.core.steady;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.grid.Patch;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.scheme.Trouble;

/** Says in words how a solve went, and if it failed, where and most likely why. */
public final class Diagnosis {
    private Diagnosis() {}

    static String summary(Model model, Iteration iteration) {
        Layout layout = model.border().layout();
        String kind = switch (layout.space()) {
            case PLANAR -> "planar";
            case AXISYMMETRIC -> "axisymmetric";
            case FULL -> layout.mirrored() ? "half-model" : "whole-model";
        };
        int retreats = iteration.retreats();
        return "Converged in " + iteration.residuals().size() + " cycles on "
                + model.cells().count() + " " + kind + " cells" + model.remark() + "."
                + (retreats == 0
                        ? ""
                        : " The iteration had to back off " + (retreats == 1 ? "once." : retreats + " times."));
    }

    static Diagnostic of(Iteration.Ending ending, Iteration iteration, Problem problem) {
        List<Double> residuals = iteration.residuals();
        String last = residuals.isEmpty() ? "" : Diagnostic.number(residuals.get(residuals.size() - 1));
        if (ending == Iteration.Ending.OUT_OF_CYCLES && iteration.retreats() == 0) {
            return Diagnostic.error(
                    "The flow had not settled after " + residuals.size() + " cycles; the residual is " + last + ".",
                    "Raise options." + Keys.MOST_CYCLES + " or options." + Keys.TOLERANCE + ".");
        }
        return explained(
                ending == Iteration.Ending.DIVERGED
                        ? "The iteration diverged, even at its gentlest pace."
                        : "The flow does not settle, even at a gentler pace; the residual stays near " + last + ".",
                iteration.trouble(),
                problem);
    }

    public static Diagnostic ofTimeStep(int step, Trouble trouble, Problem problem) {
        Diagnostic found = explained("Time step " + step + " could not be solved.", trouble, problem);
        return Diagnostic.error(found.message(), "Shorten options.time.step. " + found.remedy())
                .on(found.component());
    }

    private static Diagnostic explained(String what, Trouble trouble, Problem problem) {
        double gamma = problem.flow().air().gamma();
        State state = trouble.state();
        Optional<BoundaryFace> face = trouble.nearbyFace();
        Patch.Label label = face.map(near -> near.label).orElse(Patch.Label.of(Patch.Role.GUIDE));
        String surface =
                label.part().isEmpty() ? "" : label.part() + (label.surface().isEmpty() ? "" : "." + label.surface());
        String where = what + " The trouble is greatest at " + trouble.place()
                + (surface.isEmpty() ? "" : ", beside " + surface) + ". ";
        boolean isPowered = problem.boundaries().stream()
                .anyMatch(boundary -> !boundary.type().equals(BoundaryType.WALL.id()));
        Diagnostic diagnostic;
        if (face.filter(Forces::isEngine).isPresent() || (isPowered && state.mach(gamma) > 1)) {
            diagnostic = Diagnostic.error(
                    where
                            + "Most likely the intake, nozzle or disk asks for more flow than can pass, or for reversed flow.",
                    "Bring its mass flow, pressure or load nearer to the free stream's.");
        } else if (state.pressure < 0.05 / gamma) {
            diagnostic = Diagnostic.error(
                    where + "The flow there expands almost to vacuum, as it does round a sharp edge or a blunt tail.",
                    "Round or taper the shape there, or lower the incidence or the Mach number."
                            + (problem.options().has("flux") ? " Or try flux: flux.roe." : ""));
        } else {
            diagnostic = Diagnostic.error(
                    where
                            + "Most likely the flow separates there or upstream, behind a strong shock or from a blunt tail or"
                            + " a sharp edge, and has no steady state.",
                    "Lower the incidence or the Mach number, or taper the shape."
                            + (problem.options().has("flux") ? " Or follow the flow with options.time." : ""));
        }
        return diagnostic.on(label.part());
    }
}
