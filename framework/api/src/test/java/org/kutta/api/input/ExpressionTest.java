package org.kutta.api.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2*3 | 7",
                "-2^2 | -4",
                "2^3^2 | 512",
                "2**-1 | 0.5",
                "8/4/2 | 1",
                "1 - 2 - 3 | -4",
                "=1.5D1 + .5 | 15.5",
                "max(1, x, 2) | 3",
                "degrees(pi) | 180",
                "aero.CL*x | 9",
                "SQRT(x^2 + 16) | 5"
            })
    void followsTheUsualRules(String text, double value) {
        assertEquals(value, Expression.parse(text).evaluate(name -> 3), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abs(-x)",
                "sqrt(x)",
                "exp(x)",
                "ln(x)",
                "log10(x)",
                "sin(x)",
                "cos(x)",
                "tan(x)",
                "asin(x)",
                "acos(x)",
                "atan(x)",
                "sinh(x)",
                "cosh(x)",
                "tanh(x)",
                "radians(x)",
                "degrees(x)",
                "floor(x)",
                "x^x",
                "(-x)^3",
                "atan2(x, 1 - x^2)",
                "hypot(x, x^2)",
                "min(x, 2*x)",
                "max(x, 2*x)",
                "x/(1 + x) - x*x",
                "x + sqrt(0)"
            })
    void derivativesMatchCentralDifferences(String text) {
        Expression expression = Expression.parse(text);
        double differenced = (expression.evaluate(name -> 0.4 + 1e-6) - expression.evaluate(name -> 0.4 - 1e-6)) / 2e-6;
        assertEquals(differenced, expression.derivative(name -> 0.4, name -> 1), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "2 b", "2 in", "(1", "1)", "1,5", "sin(1, 2)", "exec(1)", "a.getClass()", "${a}", "1 +"})
    void refusesWhatIsNotArithmetic(String text) {
        assertThrows(InputException.class, () -> Expression.parse(text));
    }

    @Test
    void sizeNeverOverflowsTheStack() {
        assertEquals(40_001, Expression.parse("1+".repeat(40_000) + "1").evaluate(name -> 0));
        for (String piece : List.of("(", "-", "2^", "sin(")) {
            assertThrows(InputException.class, () -> Expression.parse(piece.repeat(20_000) + "1"));
        }
    }

    @Property(seed = "1", tries = 5000)
    void anyTextIsReadOrRefusedWithARemedy(
            @ForAll @Chars({'1', '.', 'e', 'x', '+', '-', '*', '/', '^', '(', ')', ',', ' '}) @StringLength(max = 12)
                    String text) {
        try {
            Expression expression = Expression.parse(text);
            assertEquals(
                    expression.evaluate(name -> 2),
                    Expression.parse("(" + expression + ")").evaluate(name -> 2));
        } catch (InputException e) {
            assertFalse(e.diagnostics().get(0).remedy().isEmpty());
        }
    }
}
