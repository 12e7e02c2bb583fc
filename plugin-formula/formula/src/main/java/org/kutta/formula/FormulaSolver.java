package org.kutta.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.osgi.service.component.annotations.Component;

/** Evaluates named expressions in order, and differentiates them exactly. */
@Component(service = Solver.class)
public final class FormulaSolver implements Solver {
    static final String ID = "formula";

    private static final Option OUTPUTS = Option.expressions(
                    "outputs", "The values to give, as in {area: span*chord}. Each may use those before it.")
            .required();
    private static final Description DESCRIPTION = Description.of(
                    ID, "Expressions of parameters and of other steps' values, with exact derivatives.")
            .withFlowFeatures(Flow.Feature.values())
            .withOptions(OUTPUTS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Quantity> values(Settings options) {
        List<Quantity> quantities = new ArrayList<>();
        outputs(options).forEach((name, expression) -> quantities.add(quantity(name, expression)));
        return quantities;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        return new Assessment(
                outputs(problem.options()).isEmpty()
                        ? List.of(problem.options()
                                .fault(
                                        OUTPUTS.name(),
                                        "There are no outputs.",
                                        "Write, for example, outputs: {area: span*chord}."))
                        : List.of(),
                0,
                0);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Result.Builder result = Result.builder();
        Map<String, Double> known = inputs(problem);
        outputs(problem.options()).forEach((name, expression) -> {
            double value = expression.evaluate(lookUp(known));
            if (!Double.isFinite(value)) {
                throw new InputException(
                        expression.notFinite(lookUp(known)).at(problem.options().origin(OUTPUTS.name())));
            }
            known.put(name, value);
            result.value(quantity(name, expression), value + 0.0); // the sum turns -0 into 0
        });
        return result.build(Status.CONVERGED);
    }

    @Override
    public Map<String, Map<String, Double>> derivatives(Problem problem, List<String> numbers, RunContext run) {
        Map<String, Map<String, Double>> derivatives = new HashMap<>();
        for (String input : numbers) {
            if (problem.inputs().containsKey(input)) {
                derivatives.put(input, derivativesBy(input, problem));
            }
        }
        return derivatives;
    }

    private static Map<String, Double> derivativesBy(String input, Problem problem) {
        Map<String, Double> known = inputs(problem);
        Map<String, Double> rates = new HashMap<>();
        outputs(problem.options()).forEach((name, expression) -> {
            rates.put(
                    name,
                    expression.derivative(
                            lookUp(known), used -> rates.getOrDefault(used, used.equals(input) ? 1.0 : 0.0)));
            known.put(name, expression.evaluate(lookUp(known)));
        });
        return rates;
    }

    private static Map<String, Expression> outputs(Settings options) {
        return options.expressions(OUTPUTS.name());
    }

    private static Quantity quantity(String name, Expression expression) {
        return Quantity.of(name, "", expression.toString());
    }

    private static Map<String, Double> inputs(Problem problem) {
        Map<String, Double> numbers = new HashMap<>();
        problem.inputs().forEach((name, value) -> numbers.put(name, (Double) value));
        return numbers;
    }

    private static ToDoubleFunction<String> lookUp(Map<String, Double> known) {
        return name -> known.getOrDefault(name, Double.NaN);
    }
}
