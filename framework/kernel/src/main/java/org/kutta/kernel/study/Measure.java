package org.kutta.kernel.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.Expression;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.Scope;

/** An expression of a case's values and numbers, and where it was written. */
record Measure(Expression expression, Origin origin) {
    /** Reports the names in it that a case cannot give. If the case's values cannot be told, any name may be one. */
    void check(Node.Mapping tree, List<String> values, Findings findings) {
        Map<String, Double> unknown = new LinkedHashMap<>();
        (values.isEmpty() ? expression.names() : values).forEach(name -> unknown.put(name, Double.NaN));
        Scope scope = Scope.of(tree, unknown);
        for (String name : expression.names()) {
            try {
                scope.value(name);
            } catch (InputException e) {
                findings.add(e, origin);
            }
        }
    }

    /** Returns its finite value, or throws {@link InputException}. */
    double in(Scope scope) {
        return scope.evaluate(expression, origin);
    }
}
