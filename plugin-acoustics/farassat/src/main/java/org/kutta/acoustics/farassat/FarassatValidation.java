package org.kutta.acoustics.farassat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kutta.acoustics.core.validation.GivenLoads;
import org.kutta.acoustics.core.validation.GivenLoads.Element;
import org.kutta.acoustics.core.validation.KnownNoise;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate acoustics.farassat} gives. */
@Component(service = ValidationSuite.class)
public final class FarassatValidation implements ValidationSuite {
    private static final FarassatSolver SOLVER = new FarassatSolver();
    private static final String F8745 = """
            geometry:
              prop: {type: propeller, blades: 2, diameter: 2.03, file: %s, airfoil: clark-y, bladeAngle: 21}
            flow: {speed: %s, temperature: %s}
            boundaries: {prop: {type: rotor, rpm: %s}}
            steps:
              aero: {method: propfan.lifting-line, options: {trim: {CP: %s}}}
              noise: {method: acoustics.farassat, inputs: {loads: aero.loads}, options: {arc: {radius: 4, angles: [60, 90]}}}
            """;

    @Override
    public List<ValidationCase> cases() {
        List<ValidationCase> cases = new ArrayList<>(KnownNoise.common(SOLVER));
        cases.add(new ValidationCase(SOLVER.id(), "ANOPP2 signature in plane", context -> anopp2(context, 0, "")));
        cases.add(new ValidationCase(
                SOLVER.id(), "ANOPP2 signature 45 deg aft", context -> anopp2(context, -45, "_theta-45")));
        IntStream.rangeClosed(1, 3)
                .forEach(test -> cases.add(
                        new ValidationCase(SOLVER.id(), "F8745-D4, case " + test, context -> f8745(context, test))));
        cases.add(new ValidationCase(SOLVER.id(), "SR-2, helical tip Mach 1.15", FarassatValidation::supersonicTip));
        return cases;
    }

    /** The reference rotor advances along its z, which is −x here, and its first blade starts a quarter turn from the observer. */
    private static List<Check> anopp2(ValidationContext context, double degrees, String suffix) {
        List<double[]> shape = DataFiles.rows(context.data("propeller/anopp2-reference/geometry.csv"));
        List<double[]> loads = DataFiles.rows(context.data("propeller/anopp2-reference/ccblade_omega11.csv"));
        double tip = 1.1684;
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < shape.size(); i++) {
            double inner = i == 0 ? 0.10 : tip * (shape.get(i - 1)[0] + shape.get(i)[0]) / 2;
            double outer = i == shape.size() - 1 ? tip : tip * (shape.get(i)[0] + shape.get(i + 1)[0]) / 2;
            elements.add(new Element(
                    inner,
                    outer,
                    tip * shape.get(i)[0],
                    tip * shape.get(i)[1],
                    0.064,
                    loads.get(i)[0],
                    loads.get(i)[1]));
        }
        Vec3 observer = new Vec3(-Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)), 0).times(30.48);
        Table signature = new GivenLoads(2, 2200, Vec3.X.times(5), elements)
                .heardAt(SOLVER, observer, Map.of("sources", "compact", "harmonics", 100))
                .table("signature")
                .orElseThrow();
        List<double[]> reference =
                DataFiles.rows(context.data("propeller/anopp2-reference/anopp2_const_vel_omega11" + suffix + ".csv"));
        return List.of(
                worstError(context, signature, "thickness", reference, 1),
                worstError(context, signature, "loading", reference, 2));
    }

    /** Compares without the means, since a steady pressure is no tone. */
    private static Check worstError(
            ValidationContext context, Table signature, String part, List<double[]> reference, int column) {
        List<String> parts = signature.labels("part");
        double[] pressures =
                Arrays.copyOfRange(signature.numbers("pressure"), parts.indexOf(part), parts.lastIndexOf(part) + 1);
        double period = signature.numbers("time")[pressures.length - 1];
        double[] errors = reference.stream()
                .mapToDouble(row -> {
                    double position = row[0] % period / period * (pressures.length - 1);
                    int k = (int) position;
                    return pressures[k] + (position - k) * (pressures[k + 1] - pressures[k]) - row[column];
                })
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow();
        double[] times = reference.stream().mapToDouble(row -> 1000 * row[0]).toArray();
        double[] theirs = reference.stream().mapToDouble(row -> row[column]).toArray();
        double[] ours = IntStream.range(0, times.length)
                .mapToDouble(n -> theirs[n] + errors[n] - mean)
                .toArray();
        context.show(Figure.of(part + " noise", "time in ms", "pressure in Pa")
                .computed("Kutta", times, ours)
                .reference("ANOPP2", times, theirs));
        DoubleSummaryStatistics range = Arrays.stream(theirs).summaryStatistics();
        double worst =
                Arrays.stream(errors).map(error -> Math.abs(error - mean)).max().orElseThrow();
        return new Check(
                part + " error / peak-to-peak",
                0,
                worst / (range.getMax() - range.getMin()),
                0.02,
                "ANOPP2, computed at NASA Glenn");
    }

    private static List<Check> f8745(ValidationContext context, int test) {
        List<double[]> rows = DataFiles.rows(context.data("propeller/f8745-d4/tones.csv")).stream()
                .filter(row -> row[0] == test && row[6] <= 10)
                .toList();
        double[] run = rows.get(0);
        double soundSpeed = Math.hypot(run[2], run[1] * Math.PI / 30 * 1.015) / run[3];
        double temperature = Air.SEA_LEVEL.temperature() * Math.pow(soundSpeed / Air.SEA_LEVEL.soundSpeed(), 2);
        String file = DataFiles.quoted(context.data("propeller/f8745-d4/geometry.csv"));
        double[] levels = KnownNoise.stepLevels(context.run(F8745.formatted(file, run[2], temperature, run[1], run[4]))
                .get(0));
        Figure tones = Figure.of("tones", "harmonic", "SPL in dB");
        double[] harmonics = IntStream.rangeClosed(1, 10).asDoubleStream().toArray();
        for (int angle : new int[] {60, 90}) {
            int first = angle == 60 ? 0 : 10;
            tones = tones.computed(angle + " deg", harmonics, Arrays.copyOfRange(levels, first, first + 10))
                    .reference(
                            angle + " deg measured",
                            rows.stream().filter(row -> row[5] == angle).toList(),
                            6,
                            7);
        }
        context.show(tones);
        return IntStream.of(60, 90)
                .mapToObj(angle -> new Check(
                        "mean dB error at " + angle + " deg",
                        0,
                        rows.stream()
                                .filter(row -> row[5] == angle && Double.isFinite(row[7]))
                                .mapToDouble(
                                        row -> Math.abs(levels[(angle == 60 ? 0 : 10) + (int) row[6] - 1] - row[7]))
                                .average()
                                .orElseThrow(),
                        angle == 90 ? 2 : 3,
                        "measured in the DNW tunnel by Dobrzynski and colleagues"))
                .toList();
    }

    private static List<Check> supersonicTip(ValidationContext context) {
        String options = "harmonics: 3, arc: {radius: 100, angles: [90]}";
        double[] own = KnownNoise.stepLevels(context.run(KnownNoise.sr2Case(context, SOLVER.id(), 0.8, options))
                .get(0));
        double[] other =
                KnownNoise.stepLevels(context.run(KnownNoise.sr2Case(context, "acoustics.hanson", 0.8, options))
                        .get(0));
        return IntStream.range(0, 3)
                .mapToObj(m -> new Check("harmonic " + (m + 1), other[m], own[m], 1.5, "acoustics.hanson"))
                .toList();
    }
}
