package org.kutta.optimizer.core.validation;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kutta.api.study.Constraint;
import org.kutta.api.validation.ValidationCase;

/** The examples of CONMIN and COPES, and problems from Hock and Schittkowski's collection. */
public final class KnownProblems {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final String CONMIN = "the CONMIN manual, NASA TM X-62282";

    private KnownProblems() {}

    /** The optimum is at (0, 1, 2, −1). */
    public static KnownProblem rosenSuzuki(String name, double... start) {
        return KnownProblem.of(name, CONMIN, 6, "x1^2 - 5*x1 + x2^2 - 5*x2 + 2*x3^2 - 21*x3 + x4^2 + 7*x4 + 50", start)
                .nonNegative(
                        "8 - x1^2 - x1 - x2^2 + x2 - x3^2 - x3 - x4^2 + x4",
                        "10 - x1^2 + x1 - 2*x2^2 - x3^2 - 2*x4^2 + x4",
                        "5 - 2*x1^2 - 2*x1 - x2^2 + x2 - x3^2 + x4");
    }

    /** The volume of a cantilever of width x1 and height x2, under limits on stress, deflection and slenderness. */
    public static KnownProblem cantilever() {
        return KnownProblem.of("cantilever", "AFWAL-TR-81-3091; the optimum by algebra", 6603.9, "length*x1*x2", 2, 18)
                .within(0.5, 5, 1, 20)
                .with(Map.of("length", 200.0))
                .subjectTo(
                        Constraint.of("6e4*length/(x1*x2^2)", -FREE, 20000),
                        Constraint.of("1.5e4/(x1*x2)", -FREE, 10000),
                        Constraint.of("4e4*length^3/(3e7*x1*x2^3)", -FREE, 1),
                        Constraint.of("x2/x1", -FREE, 10));
    }

    /** Returns the problems of the two manuals. */
    public static List<KnownProblem> classics() {
        String stiffness = "/(2*x1*x2 + sqrt(2)*x1^2)";
        return List.of(
                rosenSuzuki("Rosen-Suzuki, feasible start", 1, 1, 1, 1),
                rosenSuzuki("Rosen-Suzuki, infeasible start", 3, -3, 4, 3),
                KnownProblem.of("three-bar truss", CONMIN, 2.6390, "2*sqrt(2)*x1 + x2", 1, 1)
                        .within(0.001, FREE)
                        .subjectTo(
                                Constraint.of("20*(x2 + sqrt(2)*x1)" + stiffness, -15, 20),
                                Constraint.of("20*sqrt(2)*x1" + stiffness, -15, 20),
                                Constraint.of("-20*x2" + stiffness, -15, 20)),
                cantilever());
    }

    /** Returns problems with inequality constraints, from their standard starts. */
    public static List<KnownProblem> hockSchittkowski() {
        return List.of(
                number(10, -1, "x1 - x2", -10, 10).nonNegative("-3*x1^2 + 2*x1*x2 - x2^2 + 1"),
                number(11, -8.498464223, "(x1 - 5)^2 + x2^2 - 25", 4.9, 0.1).nonNegative("x2 - x1^2"),
                number(12, -30, "0.5*x1^2 + x2^2 - x1*x2 - 7*x1 - 7*x2", 0, 0).nonNegative("25 - 4*x1^2 - x2^2"),
                number(18, 5, "0.01*x1^2 + x2^2", 2, 2)
                        .within(2, 50, 0, 50)
                        .nonNegative("x1*x2 - 25", "x1^2 + x2^2 - 25"),
                number(22, 1, "(x1 - 2)^2 + (x2 - 1)^2", 2, 2)
                        .subjectTo(linear("x1 + x2", -FREE, 2))
                        .nonNegative("x2 - x1^2"),
                number(23, 2, "x1^2 + x2^2", 3, 1)
                        .within(-50, 50)
                        .nonNegative("x1 + x2 - 1", "x1^2 + x2^2 - 1", "9*x1^2 + x2^2 - 9", "x1^2 - x2", "x2^2 - x1"),
                number(29, -16 * Math.sqrt(2), "-x1*x2*x3", 1, 1, 1).nonNegative("48 - x1^2 - 2*x2^2 - 4*x3^2"),
                number(34, -Math.log(Math.log(10)), "-x1", 0, 1.05, 2.9)
                        .within(0, 100, 0, 100, 0, 10)
                        .nonNegative("x2 - exp(x1)", "x3 - exp(x2)"),
                number(
                                35,
                                1.0 / 9,
                                "9 - 8*x1 - 6*x2 - 4*x3 + 2*x1^2 + 2*x2^2 + x3^2 + 2*x1*x2 + 2*x1*x3",
                                0.5,
                                0.5,
                                0.5)
                        .within(0, FREE)
                        .subjectTo(linear("x1 + x2 + 2*x3", -FREE, 3)),
                number(65, 0.9535288567, "(x1 - x2)^2 + (x1 + x2 - 10)^2/9 + (x3 - 5)^2", -5, 5, 0)
                        .within(-4.5, 4.5, -4.5, 4.5, -5, 5)
                        .nonNegative("48 - x1^2 - x2^2 - x3^2"),
                number(71, 17.0140173, "x1*x4*(x1 + x2 + x3) + x3", 1, 5, 5, 1)
                        .within(1, 5)
                        .subjectTo(
                                Constraint.of("x1*x2*x3*x4", 25, FREE),
                                Constraint.of("x1^2 + x2^2 + x3^2 + x4^2", 40, 40)),
                number(
                                76,
                                -4.681818181,
                                "x1^2 + 0.5*x2^2 + x3^2 + 0.5*x4^2 - x1*x3 + x3*x4 - x1 - 3*x2 + x3 - x4",
                                0.5,
                                0.5,
                                0.5,
                                0.5)
                        .within(0, FREE)
                        .subjectTo(
                                linear("x1 + 2*x2 + x3 + x4", -FREE, 5),
                                linear("3*x1 + x2 + 2*x3 - x4", -FREE, 4),
                                linear("x2 + 4*x3", 1.5, FREE)),
                number(
                                100,
                                680.6300573,
                                "(x1 - 10)^2 + 5*(x2 - 12)^2 + x3^4 + 3*(x4 - 11)^2 + 10*x5^6 + 7*x6^2 + x7^4 - 4*x6*x7 - 10*x6 - 8*x7",
                                1,
                                2,
                                0,
                                4,
                                0,
                                1,
                                1)
                        .nonNegative(
                                "127 - 2*x1^2 - 3*x2^4 - x3 - 4*x4^2 - 5*x5",
                                "282 - 7*x1 - 3*x2 - 10*x3^2 - x4 + x5",
                                "196 - 23*x1 - x2^2 - 6*x6^2 + 8*x7",
                                "-4*x1^2 - x2^2 + 3*x1*x2 - 2*x3^2 - 5*x6 + 11*x7"));
    }

    /** Returns all problems as validation cases of a driver. */
    public static List<ValidationCase> cases(String driver, String options) {
        return Stream.concat(classics().stream(), hockSchittkowski().stream())
                .map(problem -> problem.asCase(driver, options))
                .toList();
    }

    private static KnownProblem number(int number, double optimum, String minimize, double... start) {
        return KnownProblem.of(
                "Hock-Schittkowski " + number,
                "Hock and Schittkowski, Test Examples for Nonlinear Programming Codes, 1981",
                optimum,
                minimize,
                start);
    }

    private static Constraint linear(String expression, double lower, double upper) {
        return new Constraint(expression, lower, upper, OptionalDouble.empty(), true);
    }
}
