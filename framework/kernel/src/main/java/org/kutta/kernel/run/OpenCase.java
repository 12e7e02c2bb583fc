package org.kutta.kernel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.engine.Request;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Parameters;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.remote.RemoteWorkers;
import org.kutta.kernel.solve.Plan;
import org.kutta.kernel.solve.Solves;
import org.kutta.kernel.solve.Workspace;
import org.kutta.kernel.steps.Analysis;
import org.kutta.kernel.steps.Inspection;
import org.kutta.kernel.steps.Solution;
import org.kutta.kernel.store.RunStore;
import org.kutta.kernel.study.LocalThreads;
import org.kutta.kernel.study.Optimizing;
import org.kutta.kernel.study.Placement;
import org.kutta.kernel.study.PointSolver;

/**
 * A case file that has been read for a run or a check.
 *
 * @param findings what concerns the file as a whole
 */
record OpenCase(
        CaseFile file,
        Solves solves,
        PointSolver solver,
        Placement placement,
        Optional<Optimizing> optimizing,
        Findings findings)
        implements AutoCloseable {
    /** Reads the case. If the file as a whole has faults, it throws them together with those of the first point. */
    static OpenCase read(Request request, Workspace workspace, @Nullable RunStore store) {
        Findings findings = new Findings();
        CaseFile file;
        try {
            file = CaseFile.read(request, workspace.sources(), findings);
        } catch (InputException e) {
            findings.add(e, new Origin(request.file().toString(), 0));
            throw new InputException(findings.list());
        }
        Solves solves = new Solves(workspace, store, file.title());
        // An error estimate pins the choice of auto, under which the options were open to any method.
        boolean pins = request.estimatesError() && file.isAuto() && !Analysis.hasSteps(file.root());
        PointSolver solver =
                new PointSolver(new Analysis(solves, file.sharedOptions() || pins), request.estimatesError());
        for (Node method : file.methods()) {
            if (!Trees.text(method).equalsIgnoreCase(CaseFile.AUTO)) {
                solves.planner().find(method, findings);
            }
        }
        Findings ofFirst = new Findings();
        Node.Mapping first = file.tree(0, ofFirst);
        Parameters.check(first, findings);
        Placement placement = request.cluster().isPresent()
                ? new RemoteWorkers(request, file.title(), solves, solver, store)
                : new LocalThreads(solver);
        Optional<Optimizing> optimizing = Optimizing.read(first, solver, placement, findings);
        if (findings.errors() > 0) {
            if (!first.entries().containsKey("optimize")) {
                solver.inspect(first).and(ofFirst).diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .forEach(findings::add);
            }
            findings.throwIfAnyError();
        }
        return new OpenCase(file, solves, solver, placement, optimizing, findings);
    }

    /** Joins the request's cluster, if it names one, until this is closed. */
    void connect() {
        if (placement instanceof RemoteWorkers cluster) {
            cluster.connect();
        }
    }

    @Override
    public void close() {
        if (placement instanceof RemoteWorkers cluster) {
            cluster.close();
        }
    }

    Workspace workspace() {
        return solves.workspace();
    }

    Inspection inspect(int point) {
        Findings faults = new Findings();
        Node.Mapping tree =
                optimizing.map(given -> given.tree(given.start())).orElseGet(() -> file.tree(point, faults));
        return solver.inspect(tree).and(faults);
    }

    /** Solves a point of the sweep. Only cancellation is thrown. */
    Solution solve(int point, Map<String, byte[]> restarts) {
        try {
            Findings faults = new Findings();
            Node.Mapping tree = file.tree(point, faults);
            return faults.errors() == 0
                    ? placement.solve(tree, restarts)
                    : inspect(point).refusal();
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            return Solution.refused(
                    Trees.text(file.method(point)),
                    Plan.State.FAILED,
                    List.of(workspace().fault("The analysis", e)));
        }
    }

    /** Names a point for progress messages. */
    String label(int point) {
        List<String> words = new ArrayList<>();
        if (file.methods().size() > 1) {
            words.add(Trees.text(file.method(point)));
        }
        for (Map.Entry<String, Node> change : file.changes(point).entrySet()) {
            words.add(change.getKey() + "=" + Trees.text(change.getValue()));
        }
        return String.join(" ", words);
    }
}
