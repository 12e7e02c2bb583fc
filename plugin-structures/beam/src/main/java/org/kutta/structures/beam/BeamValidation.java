package org.kutta.structures.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate structures.beam} gives. */
@Component(service = ValidationSuite.class)
public final class BeamValidation implements ValidationSuite {
    /** Rows of Ω, three flap frequencies and the first in lag, each over √(EI/mL⁴). */
    private static final double[][] ROTATING = {
        {0, 3.5160, 22.0345, 61.6972, 3.5160},
        {3, 4.7973, 23.3203, 62.9850, 3.7435},
        {6, 7.3604, 26.8091, 66.6839, 4.2632},
        {12, 13.1702, 37.6031, 79.6145, 5.4270}
    };

    private static final List<String> FREQUENCIES =
            List.of("flapFrequency1", "flapFrequency2", "flapFrequency3", "lagFrequency1");
    private static final String SERIES = "Series solution of the rotating Euler-Bernoulli beam";
    private static final String EXACT = "Exact";

    @Override
    public List<ValidationCase> cases() {
        List<ValidationCase> cases = new ArrayList<>();
        for (double[] row : ROTATING) {
            cases.add(unitBeam(
                    "rotating cantilever at " + (int) row[0] + " rad/s",
                    "",
                    row[0],
                    "",
                    result -> IntStream.range(0, FREQUENCIES.size())
                            .mapToObj(i -> check(result, FREQUENCIES.get(i), row[i + 1] / (2 * Math.PI), 0.001, SERIES))
                            .toList()));
        }
        cases.add(unitBeam(
                "centrifugal tension and torsion",
                "axialStiffness: 1e6, torsionInertia: 0.0001",
                6,
                "",
                result -> List.of(
                        check(result, "rootTension", 36.0 / 2, 0.001, EXACT),
                        check(result, "tipY", 36 / 3e6, 0.001, EXACT),
                        check(
                                result,
                                "torsionFrequency1",
                                Math.hypot(50 * Math.PI, 6) / (2 * Math.PI),
                                0.001,
                                EXACT))));
        double radius = 2 / Math.PI;
        cases.add(unitBeam(
                "quarter circle under a tip load",
                "arc: 90",
                0,
                "tipForce: [0, 0, 0.001]",
                result -> List.of(check(
                        result, "tipZ", 0.001 * Math.pow(radius, 3) * (Math.PI - 2), 0.001, "Castigliano's theorem"))));
        String elastica = "The elastica's elliptic integrals (Mattiasson, 1981)";
        cases.add(unitBeam(
                "elastica at PL²/EI = 10",
                "",
                0,
                "tipForce: [0, 0, 10]",
                result -> List.of(
                        check(result, "tipZ", 0.81061, 0.001, elastica),
                        check(result, "tipY", -0.55500, 0.001, elastica))));
        cases.add(new ValidationCase(
                BeamSolver.ID, "straight wing at half its divergence pressure", BeamValidation::amplification));
        return cases;
    }

    /**
     * A wing so slender that strip theory holds, and stiff in bending. With λ = (π/2)√(q/q_D), its lift grows by
     * tan λ / λ and its tip twists by α(sec λ − 1).
     */
    private static List<Check> amplification(ValidationContext context) {
        double length = 1000;
        double lambda = Math.PI / 2 * Math.sqrt(0.5);
        double stiffness = 0.5 * 1.225 * 10 * 10 * 2 * Math.PI * (0.4 - 0.25) * length * length / (lambda * lambda);
        Result result =
                context.run("""
                geometry:
                  wing: {type: wing, sections: [{leadingEdge: [0, 0, 0], chord: 1}, {leadingEdge: [0, 1000, 0], chord: 1}]}
                flow: {speed: 10, density: 1.225, alpha: 0.1}
                steps:
                  rigid: {method: panel.lattice}
                  aero: {method: panel.lattice, inputs: {deflection: beam.deflection}}
                  beam:
                    method: structures.beam
                    inputs: {loads: aero.loads}
                    options:
                      properties: {massPerLength: 1, flapStiffness: 1e16, lagStiffness: 1e17, elasticAxis: 0.4, torsionStiffness: GJ}
                """.replace("GJ", Double.toString(stiffness))).get(0);
        String source = "Strip theory; Bisplinghoff, Ashley and Halfman, Aeroelasticity";
        return List.of(
                Check.relative(
                        "CL over the rigid wing's",
                        Math.tan(lambda) / lambda,
                        result.value("aero.CL") / result.value("rigid.CL"),
                        0.01,
                        source),
                check(result, "beam.tipTwist", 0.1 * (1 / Math.cos(lambda) - 1), 0.02, source));
    }

    private static ValidationCase unitBeam(
            String name, String keys, double spin, String options, Function<Result, List<Check>> checks) {
        String text =
                "geometry: {beam: {type: beam, length: 1, massPerLength: 1, flapStiffness: 1, lagStiffness: 1, torsionStiffness: 1, "
                        + keys + "}}\n"
                        + "boundaries: {beam: {type: rotor, rpm: " + spin * 30 / Math.PI + "}}\n"
                        + "method: " + BeamSolver.ID + "\noptions: {" + options + "}";
        return new ValidationCase(
                BeamSolver.ID, name, context -> checks.apply(context.run(text).get(0)));
    }

    private static Check check(Result result, String quantity, double reference, double fraction, String source) {
        return Check.relative(quantity, reference, result.value(quantity), fraction, source);
    }
}
