package org.kutta.optimizer.conmin;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Driver;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.Controls;
import org.kutta.optimizer.core.Course;
import org.kutta.optimizer.core.Differences;
import org.kutta.optimizer.core.FeasibleDirections;
import org.kutta.optimizer.core.Program;
import org.osgi.service.component.annotations.Component;

/** The method of feasible directions. The algorithm is in the family's core, because COPES drives it too. */
@Component(service = Driver.class)
public final class Conmin implements Driver {
    private static final Option CHECK_GRADIENTS = Option.flag(
            "checkGradients", false, "Compares the method's gradients at the start with finite differences.");
    private static final Description DESCRIPTION = Description.of(
                    "optimizer.conmin",
                    "Constrained optimization with gradients, by the method of feasible directions.")
            .withCitation("G. N. Vanderplaats, CONMIN, NASA TM X-62282, 1973; AFWAL-TR-81-3091")
            .withOptions(Controls.options(Controls.DEFAULT.iterations(), FeasibleDirections.PUSH_OFF, CHECK_GRADIENTS));

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Diagnostic> check(Study study, Settings options) {
        return Course.check(study);
    }

    @Override
    public Conclusion drive(Study study, Settings options, RunContext run) {
        Program program = new Program(study);
        Controls controls = Controls.of(options);
        Conclusion found = new FeasibleDirections(
                        program, controls, options.number(FeasibleDirections.PUSH_OFF.name()), program.start())
                .run();
        if (!options.flag(CHECK_GRADIENTS.name()) || found.best().isEmpty()) {
            return found;
        }
        List<Table> tables = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>(found.diagnostics());
        new Differences(program, controls).check(program.evaluate(program.start()), tables::add, diagnostics::add);
        return new Conclusion(found.status(), found.best(), found.history(), found.active(), tables, diagnostics);
    }
}
