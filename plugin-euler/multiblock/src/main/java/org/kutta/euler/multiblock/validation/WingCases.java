package org.kutta.euler.multiblock.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationContext;
import org.kutta.numerics.validation.OneraM6;

/** The ONERA M6 wing from its planform. */
final class WingCases {
    private static final List<String> COMPARED = List.of(
            "panel.lattice",
            "panel.higher-order",
            "transonic.small-disturbance",
            "transonic.adaptive",
            "euler.multiblock");

    private WingCases() {}

    static List<Check> inviscid(ValidationContext context) {
        Result result = OneraM6.run(context, "mach: 0.8395", "euler.multiblock", OneraM6.SECTIONS)
                .get(0);
        OneraM6.show(context, result);
        String source = "published Euler solutions";
        List<Check> checks = new ArrayList<>(List.of(
                new Check("CL", 0.2875, result.value("CL"), 0.0125, source),
                new Check("CD", 0.012, result.value("CD"), 0.002, source)));
        checks.addAll(OneraM6.checkShocks(context, station -> station.pressures(result, true)));
        return checks;
    }

    static List<Check> viscous(ValidationContext context) {
        return OneraM6.checkViscous(context, "euler.multiblock");
    }

    /** One case through five methods, as {@code kutta compare} runs it. At Mach 0.699 the flow is barely supercritical. */
    static List<Check> compared(ValidationContext context) {
        List<Result> results = OneraM6.run(context, "mach: 0.699", COMPARED.toString(), OneraM6.SECTIONS);
        List<double[]> taps = DataFiles.rows(context.data("wings/onera-m6/M6_Data_mach_0.6990_AoA_3.06.csv"));
        for (OneraM6.Station station : OneraM6.STATIONS) {
            Figure figure = station.figure();
            for (int n = 0; n < COMPARED.size(); n++) {
                figure = figure.computed(COMPARED.get(n), station.pressures(results.get(n), false), 0, 1);
            }
            int column = 2 * (station.number() - 1);
            context.show(figure.reference("measured", taps, column, column + 1));
        }
        double mean = results.stream()
                .mapToDouble(result -> result.value("CL"))
                .average()
                .orElseThrow();
        return IntStream.range(0, COMPARED.size())
                .mapToObj(n -> Check.relative(
                        "CL of " + COMPARED.get(n), mean, results.get(n).value("CL"), 0.1, "the mean of the five"))
                .toList();
    }
}
