package org.kutta.optimizer.bobyqa;

import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.RunContext;
import org.kutta.api.study.Conclusion;
import org.kutta.api.study.Driver;
import org.kutta.api.study.Study;
import org.kutta.optimizer.core.AugmentedLagrangian;
import org.kutta.optimizer.core.Controls;
import org.kutta.optimizer.core.Course;
import org.kutta.optimizer.core.Program;
import org.osgi.service.component.annotations.Component;

/** Powell's quadratic-model search, from Commons Math, with constraints by an augmented Lagrangian. */
@Component(service = Driver.class)
public final class Bobyqa implements Driver {
    private static final int ROUNDS = 30;
    private static final int EVALUATIONS_PER_VARIABLE = 500;
    private static final double LAST_RADIUS = 1e-7;
    private static final Description DESCRIPTION = Description.of(
                    "optimizer.bobyqa", "Local optimization without gradients, by quadratic models in a trust region.")
            .withCitation("M. J. D. Powell, The BOBYQA algorithm, Cambridge report NA2009/06; Apache Commons Math")
            .withOptions(Controls.options(ROUNDS));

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
        return new AugmentedLagrangian(new Program(study), Controls.of(options)).run(Bobyqa::search);
    }

    /** BOBYQA needs two variables or more, so a lone one gets a companion that sits in a bowl of its own. */
    private static void search(
            MultivariateFunction function, double[] start, double[] lower, double[] upper, double radius) {
        int n = start.length;
        if (n == 1) {
            search(
                    x -> function.value(new double[] {x[0]}) + x[1] * x[1],
                    new double[] {start[0], 0},
                    new double[] {lower[0], -1},
                    new double[] {upper[0], 1},
                    radius);
            return;
        }
        new BOBYQAOptimizer(2 * n + 1, radius, LAST_RADIUS)
                .optimize(
                        new MaxEval(EVALUATIONS_PER_VARIABLE * n),
                        new ObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new SimpleBounds(lower, upper));
    }
}
