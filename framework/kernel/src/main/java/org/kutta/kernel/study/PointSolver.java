package org.kutta.kernel.study;

import java.util.Map;
import java.util.Optional;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Inspection;
import org.kutta.kernel.steps.Solution;

/** Solves a point in full: its analysis, within its trim, within its error estimate. Only cancellation is thrown. */
public final class PointSolver {
    private final Analysis analysis;
    private final boolean estimatesError;

    public PointSolver(Analysis analysis, boolean estimatesError) {
        this.analysis = analysis;
        this.estimatesError = estimatesError;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Looks at a point, and has its methods do so. */
    public Inspection inspect(Node.Mapping tree) {
        return inspect(tree, true);
    }

    /** Looks at a point. If it is to be assessed, its methods do so too. */
    public Inspection inspect(Node.Mapping tree, boolean assessed) {
        Findings findings = new Findings();
        Optional<Trim> trim = Trim.read(tree, analysis.workspace().sources(), findings);
        Node.Mapping start = trim.map(given -> given.at(given.start())).orElse(tree);
        Inspection inspection = analysis.inspect(start, assessed);
        trim.ifPresent(given ->
                given.targets().forEach(target -> target.measure().check(start, inspection.values(), findings)));
        return inspection.and(findings);
    }

    /** Solves a point whose results are to be shown. Its steps and its trim are checked before any time is spent. */
    public Solution solve(Node.Mapping tree, Map<String, byte[]> restarts) {
        if (Analysis.hasSteps(tree) || tree.entries().containsKey("trim")) {
            Inspection inspection = inspect(tree, Analysis.hasSteps(tree));
            if (!inspection.isReady()) {
                return inspection.refusal();
            }
        }
        return estimatesError ? Refinement.estimate(tree, level -> trimmed(level, Map.of())) : trimmed(tree, restarts);
    }

    /** Solves a point with no error estimate. */
    Solution trimmed(Node.Mapping tree, Map<String, byte[]> restarts) {
        Findings findings = new Findings();
        Trim trim = Trim.read(tree, analysis.workspace().sources(), findings).orElse(null);
        if (findings.errors() > 0) {
            return Solution.refused("", Plan.State.INVALID, findings.list());
        }
        if (trim == null) {
            return analysis.solve(tree, restarts);
        }
        Solution solution = new Trimmer(analysis, trim).solve(restarts);
        return solution.with(solution.result().toBuilder()
                .diagnostics(findings.list())
                .build(solution.result().status()));
    }
}
