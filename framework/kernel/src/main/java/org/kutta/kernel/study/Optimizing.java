package org.kutta.kernel.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;
import org.kutta.api.input.Node;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Optimization;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Driver;
import org.kutta.api.study.Evaluation;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Parameters;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.solve.Memo;
import org.kutta.kernel.solve.PointContext;
import org.kutta.kernel.solve.Workspace;
import org.kutta.kernel.steps.Inspection;
import org.kutta.kernel.steps.Solution;

/** The {@code optimize} of a case: a driver, its options and its study. */
public final class Optimizing {
    private static final List<String> KEYS =
            List.of("method", "options", "variables", "minimize", "maximize", "constraints");

    private final Placement placement;
    private final Evaluator evaluator;
    private final CaseStudy study;
    private final Offer<Driver> driver;
    private final Settings options;

    private Optimizing(
            Placement placement, Evaluator evaluator, CaseStudy study, Offer<Driver> driver, Settings options) {
        this.placement = placement;
        this.evaluator = evaluator;
        this.study = study;
        this.driver = driver;
        this.options = options;
    }

    /** Reads and checks a case's {@code optimize}. It is empty if there is none, or after a fault. */
    public static Optional<Optimizing> read(
            Node.Mapping tree, PointSolver solver, Placement placement, Findings findings) {
        Node written = tree.entries().get("optimize");
        if (written == null || Trees.isBlank(written)) {
            return Optional.empty();
        }
        Evaluator evaluator = new Evaluator(solver.analysis().workspace(), placement);
        Sources sources = evaluator.workspace().sources();
        OptionReader reader = new OptionReader(sources, findings);
        Map<String, Node> keys = reader.keys(Trees.mapping(written, "optimize", findings), KEYS, "optimize");
        CaseStudy study = new CaseStudy(evaluator, Trees.without(tree, "optimize"), keys, Map.of(), findings);
        Node.Mapping start = study.tree(study.inputs(study.start()));
        Inspection inspection = solver.inspect(start, false);
        study.measures().forEach(measure -> measure.check(start, inspection.values(), findings));
        inspection.diagnostics().stream().filter(Diagnostic::isError).forEach(findings::add);
        Set<String> used = Parameters.words(tree);
        for (String path : study.inputs(study.start()).keySet()) {
            String name = path.replaceFirst("^parameters\\.", "");
            if (!name.equals(path) && !used.contains(name)) {
                findings.error(
                        written.origin(),
                        "No expression uses the parameter '" + name + "', so varying it would do nothing.",
                        Spelling.suggest(name, Scope.of(tree, Map.of()).parameterNames()));
            }
        }
        Node method = keys.get("method");
        try {
            if (method == null) {
                List<String> ids = sources.providers().newest(Driver.class).stream()
                        .map(Offer::id)
                        .toList();
                throw new InputException(
                        Diagnostic.error("optimize lacks the key 'method'.", Spelling.suggest("", ids)));
            }
            Offer<Driver> driver =
                    sources.providers().find(Driver.class, Trees.text(method), "method for optimize named");
            Node given = Scope.of(start, Map.of())
                    .substitute(keys.getOrDefault("options", Trees.empty(written.origin())), findings);
            Settings options = reader.read(given, driver.service().description().options(), "optimize.options");
            if (findings.errors() == 0) {
                driver.service()
                        .check(study, options)
                        .forEach(one -> findings.add(one.origin().file().isEmpty() ? one.at(written.origin()) : one));
            }
            return findings.errors() == 0
                    ? Optional.of(new Optimizing(placement, evaluator, study, driver, options))
                    : Optional.empty();
        } catch (InputException e) {
            findings.add(e, method == null ? written.origin() : method.origin());
            return Optional.empty();
        }
    }

    public String method() {
        return driver.label();
    }

    /** Returns every path that the start sets. */
    public Map<String, Double> start() {
        return study.inputs(study.start());
    }

    /** Returns the case of a design, without its {@code optimize}. */
    public Node.Mapping tree(Map<String, Double> inputs) {
        return study.tree(inputs);
    }

    /** Analyses the start in full. The driver's own request for it will be answered from this. */
    public Solution solveStart() {
        Solution solution = solve(start());
        if (solution.errors().isEmpty()) {
            evaluator.remember(start(), solution);
        }
        return solution;
    }

    /** Analyses a design in full. */
    public Solution solve(Map<String, Double> inputs) {
        return placement.solve(tree(inputs), evaluator.restarts());
    }

    /** Runs the driver, whose messages go to the findings. Only cancellation is thrown. */
    public Optimization drive(Findings findings) {
        Workspace workspace = evaluator.workspace();
        Conclusion conclusion;
        try (Memo.User user = workspace.memo().begin(driver.id())) {
            PointContext context = new PointContext(workspace, user, placement::parallel);
            conclusion = conclude(context);
            findings.addAll(context.reported());
        }
        workspace.checkCancelled();
        findings.addAll(conclusion.diagnostics());
        return new Optimization(
                driver.label(),
                conclusion.status(),
                study.variables(),
                study.objective(),
                study.constraints(),
                conclusion.best().filter(Evaluation::succeeded),
                history(conclusion.history()),
                conclusion.active(),
                conclusion.tables(),
                evaluator.evaluations());
    }

    private Conclusion conclude(PointContext context) {
        Workspace workspace = evaluator.workspace();
        try {
            return Objects.requireNonNull(
                    workspace.providers().use(driver).drive(study, options, context), "it returned nothing");
        } catch (InputException e) {
            return new Conclusion(
                    Status.UNSUPPORTED, Optional.empty(), List.of(), List.of(), List.of(), e.diagnostics());
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            return new Conclusion(
                    Status.FAILED,
                    Optional.empty(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(workspace.fault(driver.id(), e)));
        }
    }

    private Table history(List<Evaluation> iterates) {
        List<Quantity> columns = new ArrayList<>(List.of(Quantity.of("iteration", "", "Iteration; 0 is the start")));
        study.objective().ifPresent(aim -> columns.add(Quantity.of(aim.name(), "", "Objective")));
        study.variables().forEach(variable -> columns.add(Quantity.of(variable.path(), "", "Variable")));
        study.constraints().forEach(constraint -> columns.add(Quantity.of(constraint.name(), "", "Constraint")));
        Table.Builder table = Table.builder("optimization-history", "Optimization history", columns);
        for (int iteration = 0; iteration < iterates.size(); iteration++) {
            Evaluation iterate = iterates.get(iteration);
            List<Double> row = new ArrayList<>(List.of((double) iteration));
            study.objective().ifPresent(aim -> row.add(iterate.objective()));
            study.variables().forEach(variable -> row.add(iterate.inputs().getOrDefault(variable.path(), Double.NaN)));
            Arrays.stream(iterate.constraints()).forEach(row::add);
            table.row(row.stream()
                    .map(number -> Double.isFinite(number) ? (Object) number : "")
                    .toArray());
        }
        study.objective().ifPresent(aim -> table.plot(new Table.Plot("Objective", "iteration", aim.name(), "", false)));
        return table.build();
    }
}
