package org.kutta.optimizer.copes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Driver;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.Controls;
import org.kutta.optimizer.core.Course;
import org.kutta.optimizer.core.FeasibleDirections;
import org.kutta.optimizer.core.Program;
import org.osgi.service.component.annotations.Component;

/** The control program COPES (AFWAL-TR-81-3091, volume III), which runs six kinds of study on one analysis with CONMIN. */
@Component(service = Driver.class)
public final class Copes implements Driver {
    private enum Mode {
        ANALYSIS,
        OPTIMIZATION,
        SENSITIVITY,
        MAP,
        OPTIMUM_SENSITIVITY,
        APPROXIMATION
    }

    private static final Option MODE = Option.choice("mode", Mode.OPTIMIZATION, "The kind of study.");
    private static final Option VARY = Option.groups(
            "vary",
            List.of(
                    Option.text("path", "Any path of the case that holds a number.")
                            .required(),
                    Option.numbers("values", Dimension.NONE, "Its values, in SI units and degrees.")
                            .required()),
            "What a sensitivity study varies, one path at a time; or the two axes of a map.");
    private static final Option MOVE_LIMIT = Option.number(
                    "moveLimit",
                    Dimension.NONE,
                    "The approximation's longest step, as a fraction of each variable's scale.")
            .within(Range.POSITIVE)
            .orElse(0.2);
    private static final Description DESCRIPTION = Description.of(
                    "optimizer.copes",
                    "Optimization, sensitivity tables, two-variable maps and optimization of Taylor approximations.")
            .withCitation("COPES/CONMIN, in AFWAL-TR-81-3091, volume III")
            .withOptions(Controls.options(
                    Controls.DEFAULT.iterations(), MODE, VARY, MOVE_LIMIT, FeasibleDirections.PUSH_OFF));

    private static final List<Quantity> ONE_AT_A_TIME =
            List.of(Quantity.of("path", "", "What is varied"), Quantity.of("value", "", "Its value"));

    /** One case of a survey: the paths that it sets, and its labels in the table. */
    private record Setting(Map<String, Double> fixed, List<Object> labels) {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Diagnostic> check(Study study, Settings options) {
        Mode mode = options.choice(MODE.name(), Mode.class);
        boolean optimizes = EnumSet.of(Mode.OPTIMIZATION, Mode.OPTIMUM_SENSITIVITY, Mode.APPROXIMATION)
                .contains(mode);
        boolean varies =
                EnumSet.of(Mode.SENSITIVITY, Mode.MAP, Mode.OPTIMUM_SENSITIVITY).contains(mode);
        List<Diagnostic> faults = new ArrayList<>(optimizes ? Course.check(study) : List.of());
        List<Settings> axes = axes(options);
        if (mode == Mode.MAP
                && (axes.size() != 2
                        || axes.get(0).text("path").equals(axes.get(1).text("path")))) {
            faults.add(options.fault(VARY.name(), "A map needs two different paths.", "List exactly two under vary."));
        } else if (varies == axes.isEmpty()) {
            faults.add(options.fault(
                    VARY.name(),
                    "The mode '" + Option.spell(mode) + (varies ? "' needs something to vary." : "' varies nothing."),
                    varies ? "Add vary: [{path: ..., values: [...]}]." : "Remove vary, or change the mode."));
        }
        for (Settings axis : axes) {
            try {
                study.with(Map.of(axis.text("path"), study.nominal(axis.text("path"))));
            } catch (InputException e) {
                e.diagnostics().forEach(fault -> faults.add(fault.at(axis.origin("path"))));
            }
        }
        return faults;
    }

    @Override
    public Conclusion drive(Study study, Settings options, RunContext run) {
        Controls controls = Controls.of(options);
        double pushOff = options.number(FeasibleDirections.PUSH_OFF.name());
        Function<Study, Conclusion> analysis = Copes::analyse;
        Function<Study, Conclusion> optimization = each -> {
            Program program = new Program(each);
            return program.size() == 0
                    ? analyse(each)
                    : new FeasibleDirections(program, controls, pushOff, program.start()).run();
        };
        List<Settings> axes = axes(options);
        return switch (options.choice(MODE.name(), Mode.class)) {
            case OPTIMIZATION -> optimization.apply(study);
            case APPROXIMATION ->
                new Approximation(new Program(study), controls, pushOff, options.number(MOVE_LIMIT.name())).run();
            case ANALYSIS ->
                survey(
                                study,
                                List.of(Quantity.of("design", "", "Which design")),
                                List.of(new Setting(Map.of(), List.of("start"))),
                                analysis,
                                controls,
                                run)
                        .conclude("analysis", "Analysis");
            case SENSITIVITY ->
                survey(study, ONE_AT_A_TIME, oneAtATime(axes), analysis, controls, run)
                        .conclude("sensitivity", "Sensitivity", "value", "path");
            case OPTIMUM_SENSITIVITY ->
                survey(study, ONE_AT_A_TIME, oneAtATime(axes), optimization, controls, run)
                        .conclude("optimum-sensitivity", "Sensitivity of the optimum", "value", "path");
            case MAP -> {
                List<Quantity> labels = axes.stream()
                        .map(axis -> Quantity.of(axis.text("path"), "", axis.text("path")))
                        .toList();
                yield survey(study, labels, grid(axes.get(0), axes.get(1)), analysis, controls, run)
                        .conclude(
                                "map",
                                "Two-variable map",
                                labels.get(0).name(),
                                labels.get(1).name());
            }
        };
    }

    private static List<Settings> axes(Settings options) {
        return options.has(VARY.name()) ? options.groups(VARY.name()) : List.of();
    }

    private static Conclusion analyse(Study study) {
        Evaluation evaluation = study.evaluate(study.start());
        return new Conclusion(
                evaluation.status(),
                Optional.of(evaluation),
                List.of(),
                List.of(),
                List.of(),
                evaluation.diagnostics());
    }

    private static List<Setting> oneAtATime(List<Settings> axes) {
        return axes.stream()
                .flatMap(axis -> Arrays.stream(axis.numbers("values"))
                        .mapToObj(value ->
                                new Setting(Map.of(axis.text("path"), value), List.of(axis.text("path"), value))))
                .toList();
    }

    private static List<Setting> grid(Settings first, Settings second) {
        return Arrays.stream(second.numbers("values"))
                .boxed()
                .flatMap(y -> Arrays.stream(first.numbers("values"))
                        .mapToObj(
                                x -> new Setting(Map.of(first.text("path"), x, second.text("path"), y), List.of(x, y))))
                .toList();
    }

    /** Does the same work for each setting, on all cores. */
    private static Survey survey(
            Study study,
            List<Quantity> labels,
            List<Setting> settings,
            Function<Study, Conclusion> work,
            Controls controls,
            RunContext run) {
        Conclusion[] found = new Conclusion[settings.size()];
        run.parallel(
                found.length,
                k -> found[k] = work.apply(study.with(settings.get(k).fixed())));
        Survey survey = new Survey(study, labels, controls.feasibility());
        for (int k = 0; k < found.length; k++) {
            survey.add(settings.get(k).labels(), found[k]);
        }
        return survey;
    }
}
