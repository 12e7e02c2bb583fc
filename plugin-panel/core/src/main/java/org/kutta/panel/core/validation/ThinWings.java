package org.kutta.panel.core.validation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/** Flat wings whose lifting-surface solutions are known, as case files. */
public final class ThinWings {
    private static final double DEGREE = Math.toRadians(1);
    private static final int CIRCLE_SECTIONS = 60;

    private ThinWings() {}

    /** Returns the cases, to be run by the method with the given id. */
    public static List<ValidationCase> cases(String method) {
        return List.of(
                new ValidationCase(method, "thin circular wing", context -> circle(context, method)),
                new ValidationCase(method, "thin rectangle, aspect ratio 2", context -> rectangle(context, method)),
                new ValidationCase(method, "Weber-Brebner wing, thin", context -> weberBrebner(context, method)),
                new ValidationCase(method, "ONERA M6 planform, thin", context -> oneraM6(context, method)));
    }

    private static List<Check> circle(ValidationContext context, String method) {
        String sections = IntStream.rangeClosed(0, CIRCLE_SECTIONS)
                .mapToObj(i -> {
                    double angle = Math.PI / 2 * i / CIRCLE_SECTIONS;
                    double half = i == CIRCLE_SECTIONS ? 0 : Math.cos(angle);
                    return section(-half, Math.sin(angle), 2 * half);
                })
                .collect(Collectors.joining(", "));
        Result result = run(context, method, sections, "flow: {mach: 0, alpha: 1}\nreference: {area: " + Math.PI + "}");
        return List.of(Check.relative(
                "lift slope", 1.790, result.value("CL") / DEGREE, 0.015, "Kinner's exact solution, in NASA CR-3079"));
    }

    private static List<Check> rectangle(ValidationContext context, String method) {
        Result result = run(
                context,
                method,
                section(0, 0, 1) + ", " + section(0, 1, 1),
                "flow: {mach: 0, alpha: 1}\nreference: {point: [0, 0, 0]}");
        String source = "converged lifting-surface theory";
        return List.of(
                Check.relative("lift slope", 2.474, result.value("CL") / DEGREE, 0.015, source),
                new Check("centre of pressure", 0.2094, -result.value("Cm") / result.value("CL"), 0.005, source));
    }

    private static List<Check> weberBrebner(ValidationContext context, String method) {
        Result result =
                run(context, method, section(0, 0, 1) + ", " + section(2.5, 2.5, 1), "flow: {mach: 0, alpha: 4.2}");
        return List.of(
                Check.relative("CL", 0.2334, result.value("CL"), 0.02, "AVL 3.32, 1,280 vortices"),
                Check.relative("CDi", 0.00384, result.value("CDi"), 0.03, "AVL 3.32, 1,280 vortices"),
                Check.relative("CL", 0.238, result.value("CL"), 0.05, "measured by Weber and Brebner, ARC R&M 2882"));
    }

    private static List<Check> oneraM6(ValidationContext context, String method) {
        String sections =
                section(0, 0, 0.8059) + ", " + section(1.1963 * Math.tan(30 * DEGREE), 1.1963, 0.562 * 0.8059);
        Result result = run(context, method, sections, "flow: {mach: 0.699, alpha: 3.06}");
        return List.of(
                Check.relative("CL", 0.2164, result.value("CL"), 0.02, "AVL 3.32"),
                Check.relative("CDi", 0.00395, result.value("CDi"), 0.03, "AVL 3.32"));
    }

    private static String section(double x, double y, double chord) {
        return "{leadingEdge: [" + x + ", " + y + ", 0], chord: " + chord + "}";
    }

    private static Result run(ValidationContext context, String method, String sections, String rest) {
        return context.run("method: " + method + "\ngeometry: {wing: {type: wing, airfoil: flat, sections: [" + sections
                        + "]}}\n" + rest)
                .get(0);
    }
}
