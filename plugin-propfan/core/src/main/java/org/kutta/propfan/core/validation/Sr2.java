package org.kutta.propfan.core.validation;

import java.util.stream.DoubleStream;
import org.kutta.api.boundary.Air;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;

/** NASA's straight, eight-bladed SR-2 prop-fan at cruise. Its camber is not in the public data, so the sections are symmetric. */
public final class Sr2 {
    private static final double ADVANCE_RATIO = 3.06;
    private static final double DIAMETER = 0.622;

    private Sr2() {}

    /** Returns the case at J = 3.06 and sea level. */
    public static String text(
            ValidationContext context, String method, double mach, double bladeAngle, String options) {
        return """
                geometry:
                  prop: {type: propeller, blades: 8, diameter: %s, file: %s, airfoil: naca16-006, bladeAngle: %s}
                flow: {mach: %s}
                boundaries: {prop: {type: rotor, rpm: %s}}
                method: %s
                options: {%s}
                """.formatted(
                        DIAMETER,
                        DataFiles.quoted(context.data("propeller/sr2/geometry.csv")),
                        bladeAngle,
                        mach,
                        60 * mach * Air.SEA_LEVEL.soundSpeed() / (ADVANCE_RATIO * DIAMETER),
                        method,
                        options);
    }

    /** No measured performance is at hand, so this shows that the method converges to a possible answer. */
    public static ValidationCase cruise(String method) {
        return new ValidationCase(
                method,
                "SR-2 at Mach 0.6 to 0.8",
                context -> DoubleStream.of(0.6, 0.7, 0.8)
                        .mapToObj(mach -> {
                            Result result = context.run(text(context, method, mach, 59, ""))
                                    .get(0);
                            double ideal = 2
                                    / (1
                                            + Math.sqrt(1
                                                    + 8
                                                            * Math.max(0, result.value("CT"))
                                                            / (Math.PI * ADVANCE_RATIO * ADVANCE_RATIO)));
                            return new Check(
                                    "efficiency at Mach " + mach,
                                    ideal / 2,
                                    result.value("efficiency"),
                                    ideal / 2 - 1e-9,
                                    "Positive thrust, and less than the actuator disk's efficiency");
                        })
                        .toList());
    }
}
