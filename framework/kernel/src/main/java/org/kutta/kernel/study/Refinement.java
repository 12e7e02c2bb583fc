package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.result.ErrorEstimate;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Resolutions;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Solution;

/** Solves a point at each resolution, and gives the finest result with an estimate of each value's error. */
final class Refinement {
    /** A load coefficient that should vanish is left with about this much by an iterative solver. */
    private static final double COEFFICIENT_NOISE = 1e-8;

    private static final double NOISE = 1e-13;

    private Refinement() {}

    static Solution estimate(Node.Mapping tree, Function<Node.Mapping, Solution> solve) {
        Solution fine = solve.apply(Resolutions.at(tree, Resolution.FINE));
        if (!fine.converged()) {
            return fine;
        }
        // Left to itself, auto might choose another method for a coarser mesh.
        boolean auto = !Analysis.hasSteps(tree)
                && Trees.text(Trees.child(tree, "method").orElseThrow()).equalsIgnoreCase(CaseFile.AUTO);
        Node.Mapping pinned = auto ? Trees.with(tree, "method", new Node.Scalar(fine.method(), tree.origin())) : tree;
        List<Result> levels = new ArrayList<>();
        for (Resolution level : List.of(Resolution.COARSE, Resolution.MEDIUM)) {
            Result result = solve.apply(Resolutions.at(pinned, level)).result();
            if (result.status() != Status.CONVERGED) {
                Diagnostic error = Diagnostic.error(
                        "The error cannot be estimated, because the " + Option.spell(level)
                                + " resolution gave no answer.",
                        "Run the case at the fine resolution alone.");
                return fine.with(result.toBuilder().diagnostic(error).build(result.status()));
            }
            levels.add(result);
        }
        return compare(levels.get(0), levels.get(1), fine);
    }

    private static Solution compare(Result coarse, Result medium, Solution fine) {
        double ratio = Resolution.FINE.refinement() / Resolution.MEDIUM.refinement();
        Map<String, ErrorEstimate> errors = new LinkedHashMap<>();
        Map<ErrorEstimate.Convergence, List<String>> kinds = new EnumMap<>(ErrorEstimate.Convergence.class);
        fine.result().values().forEach((name, value) -> {
            if (coarse.values().containsKey(name) && medium.values().containsKey(name)) {
                double noise = value.quantity().frame() == Quantity.Frame.WIND ? COEFFICIENT_NOISE : NOISE;
                ErrorEstimate estimate =
                        GridConvergence.of(coarse.value(name), medium.value(name), value.value(), ratio, noise);
                errors.put(name, estimate);
                kinds.computeIfAbsent(estimate.convergence(), kind -> new ArrayList<>())
                        .add(name);
            }
        });
        Result.Builder result = fine.result().toBuilder();
        if (Set.of(ErrorEstimate.Convergence.UNCHANGED).containsAll(kinds.keySet())) {
            result.diagnostic(Diagnostic.warning(
                    "No value changes with the resolution, so no error is estimated.",
                    "An imported mesh or deck keeps its own panels: run finer ones to judge it."));
            return fine.with(result.build(Status.CONVERGED));
        }
        for (ErrorEstimate.Convergence kind :
                List.of(ErrorEstimate.Convergence.OSCILLATORY, ErrorEstimate.Convergence.DIVERGENT)) {
            if (kinds.containsKey(kind)) {
                result.diagnostic(Diagnostic.warning(
                        "Convergence with resolution is not monotone, but " + Option.spell(kind) + ", for "
                                + String.join(", ", kinds.get(kind)) + ".",
                        "Take the error, which is three times the spread of the levels, as a rough guide only."));
            }
        }
        return fine.with(result.build(Status.CONVERGED)).withErrors(errors);
    }
}
