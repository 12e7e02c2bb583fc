package org.kutta.propfan.liftingline;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.kutta.propfan.core.validation.Goldstein;
import org.kutta.propfan.core.validation.Sr2;
import org.kutta.propfan.core.validation.Tunnel;
import org.osgi.service.component.annotations.Component;

/** The evidence that {@code kutta validate propfan.lifting-line} gives. */
@Component(service = ValidationSuite.class)
public final class LiftingLineValidation implements ValidationSuite {
    private static final String ID = LiftingLineSolver.ID;
    private static final String PANPER = "NASA CR-4199's own prediction, with its airfoil tables";
    private static final String DUCT = "viscous.duct";
    private static final String CRUISE = """
            flow: {speed: 267.73, density: 0.95510, temperature: 284.42}
            boundaries: {prop: {type: rotor, rpm: 8440}}
            """;

    /** The report's nacelle is lost. This one, in tip radii, meets the blade's root and grows to 35% of the diameter. */
    private static final double[][] NACELLE = {
        {-0.81, 0},
        {-0.66, 0.075},
        {-0.36, 0.17},
        {-0.06, 0.235},
        {0.34, 0.3},
        {0.84, 0.342},
        {1.34, 0.35},
        {2.14, 0.32},
        {3.14, 0.26},
        {3.94, 0.25},
        {5, 0.25}
    };

    private static final double RADIUS_FEET = 1.020833;
    private static final double SPEED_FEET = 878.39;
    private static final double DENSITY_SLUGS = 0.0018532;
    /** The report's axial speed (ft/s) and density (slug/ft³) beside the nacelle, at each station of the blade. */
    private static final double[] AXIAL = {
        900.43, 902.06, 904.86, 924.62, 918.63, 926.03, 918.83, 919.33, 916.75, 919.65, 916.33, 914.64
    };

    private static final double[] DENSITY = {
        0.0017489, 0.0017550, 0.0017679, 0.0017728, 0.0017728, 0.0017698, 0.0017833, 0.0017871, 0.0017880, 0.0017916,
        0.0017967, 0.0017992
    };

    @Override
    public List<ValidationCase> cases() {
        List<ValidationCase> cases = new ArrayList<>(Goldstein.cases(ID, false));
        cases.addAll(Tunnel.cases(ID));
        cases.add(new ValidationCase(ID, "CR-4199 prop-fan at Mach 0.792", LiftingLineValidation::propFan));
        cases.add(new ValidationCase(DUCT, "CR-4199 prop-fan on a nacelle", LiftingLineValidation::installed));
        cases.add(Sr2.cruise(ID));
        cases.add(new ValidationCase(ID, "T-motor 28 in coaxial pair in hover", LiftingLineValidation::coaxial));
        return cases;
    }

    private static List<Check> propFan(ValidationContext context) {
        List<double[]> rows = bladeRows(context);
        List<List<Double>> inflow = IntStream.range(0, rows.size())
                .mapToObj(i -> List.of(
                        rows.get(i)[0],
                        AXIAL[i] / SPEED_FEET,
                        rows.get(i)[7],
                        DENSITY[i] / DENSITY_SLUGS,
                        rows.get(i)[8]))
                .toList();
        Result result = context.run(propFanGeometry(rows) + CRUISE + "method: " + ID
                        + "\noptions: {trim: {CP: 1.653}, wake: wake.modified, inflow: " + inflow + "}")
                .get(0);
        Table blade = result.table("blade").orElseThrow();
        double[] load = blade.numbers("thrustLoad");
        int peak = IntStream.range(0, load.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> load[i]))
                .orElseThrow();
        return List.of(
                new Check("reference blade angle", 59.338, 58.509 + result.value("pitchChange"), 2, PANPER),
                Check.relative("CT", 0.3767, result.value("CT"), 0.1, PANPER),
                new Check("r/R of the peak load", 0.815, blade.numbers("r/R")[peak], 0.085, PANPER));
    }

    /** A run that returns has converged its loop. */
    private static List<Check> installed(ValidationContext context) {
        double tip = 0.3048 * RADIUS_FEET;
        List<List<Double>> wall = Arrays.stream(NACELLE)
                .map(point -> List.of(tip * point[0], tip * point[1]))
                .toList();
        Result result = context.run(propFanGeometry(bladeRows(context))
                        + "  nacelle: {type: duct, smooth: true, inner: " + wall + "}\n" + CRUISE
                        + """
                        steps:
                          nacelle: {method: %s, components: [nacelle], inputs: {loads: blades.loads}}
                          blades: {method: %s, components: [prop], inputs: {inflow: nacelle.field}, options: {trim: {CP: 1.653}}}
                        """.formatted(DUCT, ID))
                .get(0);
        double perNewton = 267.73 / result.value("blades.power");
        double net = (result.value("blades.thrust") - result.value("nacelle.nacelleDrag")) * perNewton;
        return List.of(
                new Check("momentumError", 0, result.value("nacelle.momentumError"), 0.01, "Conservation"),
                new Check(
                        "apparentEfficiency",
                        result.value("blades.efficiency"),
                        result.value("nacelle.apparentEfficiency"),
                        1e-4,
                        "The blades' own, once the loop has converged"),
                new Check("netEfficiency", net, result.value("nacelle.netEfficiency"), 1e-4, "The same, less the drag"),
                new Check("reference blade angle", 59.338, 58.509 + result.value("blades.pitchChange"), 2, PANPER),
                Check.relative("CT", 0.3767, result.value("blades.CT"), 0.1, PANPER));
    }

    private static List<double[]> bladeRows(ValidationContext context) {
        return DataFiles.rows(context.data("propeller/from-reports/cr4199_propfan_blade.csv"));
    }

    private static String propFanGeometry(List<double[]> rows) {
        List<String> stations = rows.stream()
                .filter(row -> !Double.isNaN(row[5]))
                .map(row -> "{radius: %s, sweep: %s, rake: %s, twist: %s, designLift: %s, chord: %s%s}"
                        .formatted(
                                row[0],
                                -row[1],
                                -row[2],
                                row[3],
                                row[4],
                                row[5] / RADIUS_FEET,
                                Double.isNaN(row[6]) ? "" : ", thickness: " + row[6]))
                .toList();
        return "geometry:\n  prop: {type: propeller, blades: 8, diameter: %s ft, airfoil: naca16-006, pitch: 58.509, stations: %s}\n"
                .formatted(2 * RADIUS_FEET, stations);
    }

    /** The published geometry stops at 90% of the radius, so only the ratio of the two thrusts is compared. */
    private static List<Check> coaxial(ValidationContext context) {
        double[] measured = DataFiles.rows(context.data("propeller/tmotor28/tmotor28_coaxial_data.csv"))
                .get(10);
        Result result = context.run("""
                        geometry:
                          upper:
                            {type: propeller, blades: 2, diameter: 0.7112, polars: %1$s, stations: %2$s}
                          lower: {type: propeller, blades: 2, diameter: 0.7112, polars: %1$s, stations: %2$s,
                                  origin: [0.115, 0, 0], rotation: counter-clockwise}
                        boundaries: {upper: {type: rotor, rpm: %3$s}, lower: {type: rotor, rpm: %4$s}}
                        method: %5$s
                        """.formatted(
                                DataFiles.quoted(context.data("propeller/tmotor28/GOE_450.dat")),
                                coaxialStations(context),
                                measured[7],
                                measured[0],
                                ID))
                .get(0);
        return List.of(Check.relative(
                "lower rotor's thrust over the upper's",
                measured[1] / measured[4],
                result.value("thrust2") / result.value("thrust1"),
                0.1,
                "Measurements published by K. E. T. Giljarhus with pyBEMT"));
    }

    private static List<String> coaxialStations(ValidationContext context) {
        Properties keys = new Properties();
        try (InputStream in = Files.newInputStream(context.data("propeller/tmotor28/tmotor28.ini"))) {
            keys.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Function<String, double[]> column =
                key -> Arrays.stream(keys.getProperty(key, "").strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        double tip = 0.7112 / 2;
        double[] radii = column.apply("radius");
        return IntStream.range(0, radii.length)
                .mapToObj(i -> "{radius: %s, chord: %s, twist: %s}"
                        .formatted(radii[i] / tip, column.apply("chord")[i] / tip, column.apply("pitch")[i]))
                .toList();
    }
}
