package org.kutta.viscous.airfoil;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.viscous.core.Tables;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate viscous.airfoil} gives. */
@Component(service = ValidationSuite.class)
public final class AirfoilValidation implements ValidationSuite {
    private static final String RESOURCE = "NASA Turbulence Modeling Resource, grid-converged";
    private static final String TEN_DEGREES = "mach: 0.15, alpha: 10, reynolds: 6e6";

    @Override
    public List<ValidationCase> cases() {
        String id = AirfoilSolver.ID;
        return List.of(
                new ValidationCase(id, "NACA 0012, laminar", AirfoilValidation::laminar),
                new ValidationCase(id, "NACA 0012, Spalart-Allmaras, fine", AirfoilValidation::turbulent),
                new ValidationCase(id, "NACA 0012 on an imported 225 x 65 grid", AirfoilValidation::imported),
                new ValidationCase(id, "NACA 0012, mixing length", AirfoilValidation::mixingLength),
                new ValidationCase(id, "RAE 2822, case 9", AirfoilValidation::transonic),
                new ValidationCase(id, "Small pitching", AirfoilValidation::theodorsen),
                new ValidationCase(id, "Shedding at a fixed incidence", AirfoilValidation::shedding),
                new ValidationCase(id, "AGARD CT3", AirfoilValidation::pitching),
                new ValidationCase(id, "Deep dynamic stall", AirfoilValidation::deepStall));
    }

    private static List<Check> laminar(ValidationContext context) {
        Result result = run(context, "mach: 0.5, reynolds: 5000", "turbulence: turbulence.laminar");
        Table layer = result.table("boundary-layer").orElseThrow();
        String source = "Accepted value of many Navier-Stokes codes";
        return List.of(
                Check.relative("CD", 0.0555, result.value("CD"), 0.05, source),
                new Check(
                        "separation x/c", 0.81, crossing(layer.numbers("x"), layer.numbers("Cf"), 0, 1), 0.05, source));
    }

    private static List<Check> turbulent(ValidationContext context) {
        Result result = run(context, TEN_DEGREES, "resolution: fine");
        return List.of(
                Check.relative("CL at 10 deg", 1.091, result.value("CL"), 0.02, RESOURCE),
                Check.relative("CD at 10 deg", 0.01227, result.value("CD"), 0.1, RESOURCE));
    }

    /** The case of the benchmark: its default tolerance must leave the forces settled. */
    private static List<Check> imported(ValidationContext context) {
        List<Result> results = context.run("geometry: {grid: {type: mesh, file: "
                + DataFiles.quoted(context.data("grids/n0012_225-65.p2dfmt")) + "}}\nflow: {" + TEN_DEGREES
                + "}\nmethod: " + AirfoilSolver.ID + "\nsweep: {options.tolerance: [1e-5, 1e-9]}");
        String source = "The same, converged four orders further";
        return List.of(
                Check.relative("CL", 1.091, results.get(0).value("CL"), 0.02, RESOURCE),
                Check.relative(
                        "settled CL", results.get(1).value("CL"), results.get(0).value("CL"), 0.001, source),
                new Check(
                        "settled CD", results.get(1).value("CD"), results.get(0).value("CD"), 1e-4, source));
    }

    private static List<Check> mixingLength(ValidationContext context) {
        String options = "turbulence: turbulence.mixing-length, transition: {upper: 0.05, lower: 0.05}";
        String source = "Ladson, NASA TM 4074, tripped";
        return List.of(
                Check.relative(
                        "CD at 0 deg",
                        0.0081,
                        run(context, "mach: 0.15, reynolds: 6e6", options).value("CD"),
                        0.25,
                        source),
                Check.relative(
                        "CL at 10 deg", 1.08, run(context, TEN_DEGREES, options).value("CL"), 0.07, source));
    }

    /** The tunnel's walls changed the incidence, so the lift is matched to the measured pressures' normal force. */
    private static List<Check> transonic(ValidationContext context) {
        double[][] taps = DataFiles.fullRows(context.data("airfoils/measured/rae2822-case9-cp.csv"))
                .toArray(double[][]::new);
        double[] x = Arrays.stream(taps).mapToDouble(tap -> tap[0]).toArray();
        double[] cp = Arrays.stream(taps).mapToDouble(tap -> tap[1]).toArray();
        double normal = IntStream.range(1, x.length)
                .mapToDouble(i -> 0.5 * (cp[i] + cp[i - 1]) * (x[i] - x[i - 1]))
                .sum();
        Table computed = context.run("geometry: {section: {type: airfoil, airfoil: "
                        + DataFiles.quoted(context.data("airfoils/coordinates/rae2822.dat"))
                        + "}}\nflow: {mach: 0.73, alpha: 2.8, reynolds: 6.5e6}\nmethod: " + AirfoilSolver.ID
                        + "\noptions: {transition: {upper: 0.03, lower: 0.03}}"
                        + "\ntrim: {variables: {flow.alpha: {lower: 2, upper: 3.5}}, targets: {CL: " + normal + "}}")
                .get(0)
                .table("pressure")
                .orElseThrow();
        context.show(
                Figure.of("pressure", "x", "Cp").computed("Kutta", computed).reference("measured", x, cp));
        double sonic = new Isentropic(0.73, 1.4).criticalCoefficient();
        return List.of(new Check(
                "shock x/c",
                crossing(x, cp, sonic, -1),
                crossing(computed.numbers("x"), computed.numbers("Cp"), sonic, -1),
                0.05,
                "Cook, McDonald and Firmin, AGARD AR-138"));
    }

    private static List<Check> theodorsen(ValidationContext context) {
        String flow = "mach: 0.1, reynolds: 6e6";
        String pitch = "refinement: 0.5, pitch: {amplitude: 1, reducedFrequency: 0.1, cycles: 2}";
        Result result = run(context, flow, pitch);
        // Thickness lessens the damping, so it is extrapolated to none from 12% and 4%.
        double damping =
                1.5 * run(context, "naca0004", flow, pitch).value("pitchDamping") - 0.5 * result.value("pitchDamping");
        Table motion = result.table("motion").orElseThrow();
        double[] parts = new double[2];
        int samples = 72;
        for (int n = 0; n < samples; n++) {
            double phase = 2 * Math.PI * (1 + (double) n / samples);
            double lift = Tables.linear(motion.numbers("time"), motion.numbers("CL"), phase / 0.2);
            parts[0] -= 2 * lift * Math.cos(phase) / samples;
            parts[1] += 2 * lift * Math.sin(phase) / samples;
        }
        String source = "Theodorsen's theory, at k = 0.1";
        return List.of(
                Check.relative("lift per radian", 5.33, Math.toDegrees(Math.hypot(parts[0], parts[1])), 0.12, source),
                new Check("phase in deg", -2.6, Math.toDegrees(Math.atan2(parts[1], parts[0])), 4, source),
                Check.relative("pitchDamping at no thickness", Math.PI * 0.1 / 2, damping, 0.12, source));
    }

    private static List<Check> pitching(ValidationContext context) {
        double mean = 4.86;
        double amplitude = 2.44;
        double frequency = 0.081;
        Table motion = run(
                        context,
                        "mach: 0.6, alpha: " + mean + ", reynolds: 4.8e6",
                        "pitch: {amplitude: " + amplitude + ", reducedFrequency: " + frequency + ", cycles: 2}")
                .table("motion")
                .orElseThrow();
        double[][] measured = DataFiles.rows(context.data("airfoils/measured/naca0012-pitching-alphaclcm_exp.dat"))
                .toArray(double[][]::new);
        context.show(Figure.of("lift", "alpha", "CL")
                .computed("Kutta", motion)
                .reference("measured", List.of(measured), 0, 1));
        double squares = 0;
        for (int n = 0; n < measured.length; n++) {
            // The instants are in order round the cycle, and the third to the sixth are on the way down.
            double fromLowest = Math.acos((mean - measured[n][0]) / amplitude);
            double phase = n >= 2 && n <= 5 ? 4 * Math.PI - fromLowest : 2 * Math.PI + fromLowest;
            double lift = Tables.linear(motion.numbers("time"), motion.numbers("CL"), phase / (2 * frequency));
            squares += Math.pow(lift - measured[n][1], 2);
        }
        return List.of(new Check("rms CL error", 0, Math.sqrt(squares / measured.length), 0.06, "Landon, AGARD R-702"));
    }

    /** A bluff wake sheds at a Strouhal number of 0.15 to 0.2 on its frontal height, which here is c sin α. */
    private static List<Check> shedding(ValidationContext context) {
        Table motion = run(context, "mach: 0.2, alpha: 25, reynolds: 1000", "turbulence: turbulence.laminar, hold: 40")
                .table("motion")
                .orElseThrow();
        double[] time = motion.numbers("time");
        double[] lift = motion.numbers("CL");
        double[] late = IntStream.range(0, time.length)
                .filter(n -> time[n] > 28)
                .mapToDouble(n -> lift[n])
                .toArray();
        double mean = Arrays.stream(late).average().orElseThrow();
        double[] rises = IntStream.range(1, time.length)
                .filter(n -> time[n] > 28 && lift[n - 1] < mean && lift[n] >= mean)
                .mapToDouble(n -> time[n])
                .toArray();
        double frequency = rises.length < 2 ? 0 : (rises.length - 1) / (rises[rises.length - 1] - rises[0]);
        return List.of(new Check(
                "Strouhal number",
                0.175,
                frequency * Math.sin(Math.toRadians(25)),
                0.035,
                "Inclined plates, in round figures"));
    }

    /** When the moment is least, the shed vortex's suction is over the rear half of the upper surface. */
    private static List<Check> deepStall(ValidationContext context) {
        Result result = run(
                context,
                "mach: 0.3, alpha: 15, reynolds: 3.9e6",
                "resolution: coarse, pitch: {amplitude: 10, reducedFrequency: 0.1, cycles: 1}");
        Table table = result.table("motion-pressure").orElseThrow();
        List<String> instants = table.labels("instant");
        double[] x = table.numbers("x");
        double[] cp = table.numbers("Cp");
        int footprint = IntStream.range(instants.indexOf("least Cm"), x.length)
                .takeWhile(n -> x[n] > 0.1)
                .reduce((a, b) -> cp[b] < cp[a] ? b : a)
                .orElseThrow();
        String source = "The usual course of deep stall, in round figures";
        return List.of(
                new Check("CLMax", 2, result.value("CLMax"), 0.4, source),
                new Check("CmMin", -0.45, result.value("CmMin"), 0.25, source),
                new Check("x/c of the vortex at least Cm", 0.75, x[footprint], 0.25, source));
    }

    /** Returns the first x, from the upper trailing edge, at which values pass a level: upward if the sign is 1. */
    private static double crossing(double[] x, double[] values, double level, int sign) {
        int i = IntStream.range(1, x.length)
                .filter(k -> sign * (values[k] - level) > 0 && sign * (values[k - 1] - level) <= 0)
                .findFirst()
                .orElseThrow();
        return x[i] + (level - values[i]) / (values[i - 1] - values[i]) * (x[i - 1] - x[i]);
    }

    private static Result run(ValidationContext context, String flow, String options) {
        return run(context, "naca0012", flow, options);
    }

    private static Result run(ValidationContext context, String airfoil, String flow, String options) {
        return context.run("geometry: {section: {type: airfoil, airfoil: " + airfoil + "}}\nflow: {" + flow
                        + "}\nmethod: " + AirfoilSolver.ID + "\noptions: {" + options + "}")
                .get(0);
    }
}
