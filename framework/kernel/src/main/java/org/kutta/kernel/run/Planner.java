package org.kutta.kernel.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.model.Model;
import org.kutta.kernel.model.ModelReader;
import org.kutta.kernel.registry.Offer;

/** Validates each point of a case, and has its method look at it. */
final class Planner {
    private final CaseFile file;
    private final Workspace workspace;
    private final ModelReader models;

    Planner(CaseFile file, Workspace workspace) {
        this.file = file;
        this.workspace = workspace;
        this.models = new ModelReader(workspace.sources());
    }

    /** Returns a point's plan. Only cancellation is thrown. */
    Plan plan(int point) {
        try {
            return validate(point);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            workspace.monitor().fault(e);
            return new Plan(
                    Plan.State.FAILED,
                    Trees.text(file.method(point)),
                    null,
                    List.of(Faults.describe("Reading the case", e)));
        }
    }

    private Plan validate(int point) {
        Findings findings = new Findings();
        Node.Mapping tree = file.tree(point, findings);
        Model model = models.read(tree, findings);
        Node method = Trees.child(tree, "method").orElseThrow();
        String name = Trees.text(method);
        Node.Mapping options =
                Trees.mapping(Trees.child(tree, "options").orElse(Trees.empty(tree.origin())), "options", findings);
        boolean auto = name.equalsIgnoreCase(CaseFile.AUTO);
        Offer<Solver> solver = auto ? null : find(method, findings);
        if (solver == null) {
            reportOptionsOfNoMethod(options, findings);
        }
        boolean needsGeometry = auto
                ? workspace.providers().newest(Solver.class).stream().noneMatch(Planner::ignoresGeometry)
                : solver != null && !ignoresGeometry(solver);
        if (needsGeometry && findings.errors() == 0 && model.components().isEmpty()) {
            findings.error(
                    tree.origin(),
                    "The case has no geometry.",
                    "Add a component under 'geometry', with a name and a type.");
        }
        boolean valid = findings.errors() == 0;
        if (solver != null) {
            return attempt(solver, model, options, file.sharedOptions(), valid).after(findings.list());
        }
        if (!valid) {
            return new Plan(Plan.State.INVALID, name, null, findings.list());
        }
        return choose(model, options, method.origin()).after(findings.list());
    }

    /** Returns the method that a node names, or reports that there is none. */
    @Nullable
    Offer<Solver> find(Node method, Findings findings) {
        try {
            return workspace.providers().find(Solver.class, Trees.text(method), "method");
        } catch (InputException e) {
            findings.add(e, method.origin());
            return null;
        }
    }

    private Plan choose(Model model, Node.Mapping options, Origin origin) {
        List<Plan> candidates = new ArrayList<>();
        for (Offer<Solver> solver : workspace.providers().newest(Solver.class)) {
            if (ignoresGeometry(solver) == model.components().isEmpty()) {
                candidates.add(attempt(solver, model, options, true, true));
            }
        }
        return AutoChoice.among(candidates, origin);
    }

    private static boolean ignoresGeometry(Offer<Solver> solver) {
        return solver.service().description().partTypes().isEmpty();
    }

    /** Takes a method as far as the case's faults allow: its options, its description, and its own check. */
    private Plan attempt(Offer<Solver> solver, Model model, Node.Mapping options, boolean shared, boolean valid) {
        Description description = solver.service().description();
        Findings findings = new Findings();
        Node.Mapping own = shared ? withoutOthers(options, description, findings) : options;
        Settings settings = new OptionReader(workspace.sources(), findings).read(own, description.options(), "options");
        boolean invalid = !valid || findings.errors() > 0;
        findings.addAll(Refusals.of(description, model));
        if (invalid || findings.errors() > 0) {
            return new Plan(invalid ? Plan.State.INVALID : Plan.State.REFUSED, solver.label(), null, findings.list());
        }
        return assess(solver, model, model.problem(settings)).after(findings.list());
    }

    private Plan assess(Offer<Solver> solver, Model model, Problem problem) {
        PointContext context = new PointContext(workspace);
        List<Diagnostic> verdict = new ArrayList<>();
        Plan.Job job = null;
        Plan.State otherwise = Plan.State.REFUSED;
        try {
            Assessment assessment = solver.service().check(problem, context);
            verdict.addAll(assessment.diagnostics());
            if (assessment.bytes() > Runtime.getRuntime().maxMemory()) {
                verdict.add(Faults.tooLarge(solver.id(), assessment.bytes()));
            }
            job = new Plan.Job(solver, model, problem, assessment);
        } catch (InputException e) {
            verdict.addAll(e.diagnostics());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            workspace.monitor().fault(e);
            verdict.add(Faults.describe(solver.id(), e));
            otherwise = Plan.State.FAILED;
        }
        verdict.addAll(0, context.reported());
        Findings findings = new Findings();
        for (Diagnostic diagnostic : verdict) {
            findings.add(model.locate(diagnostic));
        }
        return job != null && findings.errors() == 0
                ? new Plan(Plan.State.READY, solver.label(), job, findings.list())
                : new Plan(otherwise, solver.label(), null, findings.list());
    }

    /** Drops the options that belong to other methods. A key that belongs to none stays, to be reported. */
    private Node.Mapping withoutOthers(Node.Mapping options, Description method, Findings findings) {
        Map<String, Node> kept = new LinkedHashMap<>();
        List<String> dropped = new ArrayList<>();
        Set<String> own = optionNames(method);
        for (Map.Entry<String, Node> option : options.entries().entrySet()) {
            if (Trees.match(option.getKey(), own).isEmpty() && isAnyOption(option.getKey())) {
                dropped.add(option.getKey());
            } else {
                kept.put(option.getKey(), option.getValue());
            }
        }
        if (!dropped.isEmpty()) {
            findings.note(
                    options.origin(),
                    method.id() + " has no use for these options of other methods: " + String.join(", ", dropped)
                            + ".");
        }
        return new Node.Mapping(kept, options.origin());
    }

    private void reportOptionsOfNoMethod(Node.Mapping options, Findings findings) {
        for (Map.Entry<String, Node> option : options.entries().entrySet()) {
            if (!isAnyOption(option.getKey())) {
                findings.error(
                        option.getValue().origin(),
                        "No installed method has the option '" + Trees.excerpt(option.getKey()) + "'.",
                        Spelling.suggest(option.getKey(), allOptionNames()));
            }
        }
    }

    private boolean isAnyOption(String key) {
        return allOptionNames().stream().anyMatch(key::equalsIgnoreCase);
    }

    private Set<String> allOptionNames() {
        Set<String> names = new TreeSet<>();
        for (Offer<Solver> solver : workspace.providers().newest(Solver.class)) {
            names.addAll(optionNames(solver.service().description()));
        }
        return names;
    }

    static Set<String> optionNames(Description method) {
        Set<String> names = new LinkedHashSet<>();
        for (Option option : method.options()) {
            names.add(option.name());
        }
        return names;
    }
}
