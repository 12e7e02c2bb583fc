package org.kutta.kernel.solve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Solver;
import org.kutta.kernel.input.CaseFile;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.model.Model;
import org.kutta.kernel.model.ModelReader;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Trace;

/** Validates tasks, and has their methods look at them. Only cancellation is thrown. */
public final class Planner {
    /** The parts of a case that make up a problem, apart from the options. */
    private static final List<String> MODEL_KEYS = List.of("geometry", "boundaries", "flow", "reference");

    /** A task with its model read. */
    private record Reading(
            Task task, Node.Mapping tree, Model model, Node.Mapping options, Trace trace, Memo.User user) {}

    private final Workspace workspace;
    private final ModelReader models = new ModelReader();
    private final MethodOptions methodOptions;

    public Planner(Workspace workspace) {
        this.workspace = workspace;
        this.methodOptions = new MethodOptions(workspace.providers());
    }

    /** Returns the plan of a task that will not be solved. */
    public Plan inspect(Task task, boolean assessed) {
        try (Memo.User user = workspace.memo().begin(task.role())) {
            Plan plan = draft(task, user);
            return (assessed ? assess(plan) : plan).provisional();
        }
    }

    /** Returns a task's plan. A method that is named has not yet looked at it, since the run store may have the answer. */
    Plan draft(Task task, Memo.User user) {
        Node method = Trees.child(task.tree(), "method").orElseThrow();
        try {
            return validate(task, method, user);
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            return new Plan(
                    Plan.State.FAILED, Trees.text(method), null, List.of(workspace.fault("Reading the case", e)));
        }
    }

    private Plan validate(Task task, Node method, Memo.User user) {
        Findings findings = new Findings();
        Findings ofMethod = new Findings();
        String name = Trees.text(method);
        boolean auto = name.equalsIgnoreCase(CaseFile.AUTO);
        Offer<Solver> solver = auto ? null : find(method, ofMethod);
        Reading reading = read(task, solver == null ? null : solver.service().description(), user, findings);
        findings.addAll(ofMethod.list());
        if (solver == null) {
            methodOptions.reportThoseOfNoMethod(reading.options(), findings);
        }
        boolean needsGeometry = auto
                ? workspace.providers().newest(Solver.class).stream()
                        .noneMatch(offer -> ignoresGeometry(offer)
                                && !reading.options().entries().isEmpty())
                : solver != null && !ignoresGeometry(solver);
        if (needsGeometry
                && findings.errors() == 0
                && reading.model().components().isEmpty()) {
            findings.error(
                    task.tree().origin(),
                    "The case has no geometry.",
                    "Add a component under 'geometry', with a name and a type.");
        }
        boolean valid = findings.errors() == 0;
        if (solver != null) {
            return attempt(solver, reading, task.sharedOptions(), valid).after(findings.list());
        }
        if (!valid) {
            return new Plan(Plan.State.INVALID, name, null, findings.list());
        }
        List<Plan> candidates = new ArrayList<>();
        for (Offer<Solver> candidate : workspace.providers().newest(Solver.class)) {
            if (ignoresGeometry(candidate) == reading.model().components().isEmpty()
                    && candidate
                            .service()
                            .description()
                            .isAutomaticFor(reading.model().geometry())) {
                candidates.add(assess(attempt(candidate, reading, true, true)));
            }
        }
        return AutoChoice.among(candidates, reading.options(), method.origin()).after(findings.list());
    }

    private Reading read(Task task, @Nullable Description method, Memo.User user, Findings findings) {
        Trace trace = new Trace();
        Sources sources = workspace.sources().tracing(trace);
        Map<String, Node> written = new OptionReader(sources, findings).keys(task.tree(), CaseFile.KEYS, "");
        Map<String, Node> seen = new LinkedHashMap<>();
        for (String key :
                method != null && MethodOptions.readsOnlyExpressions(method) ? List.<String>of() : MODEL_KEYS) {
            Node node = written.get(key);
            if (node != null) {
                seen.put(key, task.scope().substitute(node, findings));
            }
        }
        Origin origin = task.tree().origin();
        Model model = models.read(new Node.Mapping(seen, origin), sources, findings);
        Node.Mapping options = MethodOptions.substitute(
                Trees.mapping(written.getOrDefault("options", Trees.empty(origin)), "options", findings),
                method,
                task.scope(),
                findings);
        return new Reading(task, new Node.Mapping(seen, origin), model, options, trace, user);
    }

    /** Returns the method that a node names, or reports that there is none. */
    public @Nullable Offer<Solver> find(Node method, Findings findings) {
        try {
            return workspace.providers().find(Solver.class, Trees.text(method), "method");
        } catch (InputException e) {
            findings.add(e, method.origin());
            return null;
        }
    }

    /** Names the values that a method may give for a task. It is empty if that cannot be told. */
    public List<String> values(Offer<Solver> solver, Task task) {
        Findings ignored = new Findings(); // the task's plan reports them
        Node options = Trees.child(task.tree(), "options").orElse(Trees.empty(Origin.UNKNOWN));
        Description method = solver.service().description();
        Node.Mapping numbers =
                MethodOptions.substitute(Trees.mapping(options, "", ignored), method, task.scope(), ignored);
        Settings settings = new OptionReader(workspace.sources(), ignored).read(numbers, method.options(), "options");
        try {
            return solver.service().values(settings).stream()
                    .map(Quantity::name)
                    .toList();
        } catch (NoSuchElementException optionLeftOut) {
            return List.of();
        }
    }

    private static boolean ignoresGeometry(Offer<Solver> solver) {
        return solver.service().description().partTypes().isEmpty();
    }

    /** Takes a method as far as the case's faults allow: its options and its description. */
    private Plan attempt(Offer<Solver> solver, Reading reading, boolean shared, boolean valid) {
        Description description = solver.service().description();
        Findings findings = new Findings();
        Trace trace = new Trace();
        trace.addAll(reading.trace());
        Node.Mapping own =
                shared ? methodOptions.withoutOthers(reading.options(), description, findings) : reading.options();
        Settings settings = new OptionReader(workspace.sources().tracing(trace), findings)
                .read(own, description.options(), "options");
        Map<String, Object> numbers =
                MethodOptions.numbers(own, description, settings, reading.task().scope(), findings);
        boolean invalid = !valid || findings.errors() > 0;
        findings.addAll(Refusals.of(description, reading.model()));
        if (reading.task().step().isEmpty()) {
            findings.addAll(Refusals.ofMissingInputs(description, reading.tree().origin()));
        }
        if (invalid || findings.errors() > 0) {
            return new Plan(invalid ? Plan.State.INVALID : Plan.State.REFUSED, solver.label(), null, findings.list());
        }
        Plan.Job job = new Plan.Job(
                solver,
                reading.model(),
                reading.model().problem(settings, numbers),
                Trees.with(reading.tree(), "options", own),
                trace,
                new PointContext(workspace, reading.user()).solving(reading.model()),
                null);
        return new Plan(Plan.State.READY, solver.label(), job, findings.list());
    }

    /** Has the method look at a plan's problem, unless it already has. */
    Plan assess(Plan plan) {
        Plan.Job job = plan.job();
        if (job == null || job.assessment() != null) {
            return plan;
        }
        PointContext context = job.context();
        Assessment assessment = null;
        Plan.State otherwise = Plan.State.REFUSED;
        try {
            assessment = job.solver().service().check(job.problem(), context);
            assessment.diagnostics().forEach(context::report);
            context.user().forecast(assessment.bytes());
            if (assessment.bytes() > Runtime.getRuntime().maxMemory()) {
                context.report(Faults.tooLarge(job.solver().id(), assessment.bytes()));
            }
        } catch (InputException e) {
            e.diagnostics().forEach(context::report);
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
            context.report(workspace.fault(job.solver().id(), e));
            otherwise = Plan.State.FAILED;
        }
        Findings findings = new Findings();
        findings.addAll(plan.diagnostics());
        for (Diagnostic diagnostic : context.reported()) {
            findings.add(job.model().locate(diagnostic));
        }
        if (assessment == null || findings.errors() > 0) {
            return new Plan(otherwise, plan.method(), null, findings.list());
        }
        Plan.Job assessed =
                new Plan.Job(job.solver(), job.model(), job.problem(), job.tree(), job.trace(), context, assessment);
        return new Plan(Plan.State.READY, plan.method(), assessed, findings.list());
    }
}
