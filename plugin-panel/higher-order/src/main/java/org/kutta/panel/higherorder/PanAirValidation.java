package org.kutta.panel.higherorder;

import static org.kutta.panel.higherorder.HigherOrderValidation.load;
import static org.kutta.panel.higherorder.HigherOrderValidation.named;
import static org.kutta.panel.higherorder.HigherOrderValidation.runDeck;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.DataFiles;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The evidence for supersonic flow, the further conditions and results, and compression. */
@Component(service = ValidationSuite.class)
public final class PanAirValidation implements ValidationSuite {
    private static final String A502 = HigherOrderValidation.A502;
    private static final String EXACT = "exact linear theory";

    private static final String WING_BODY = """
            geometry:
              wing:
                type: wing
                airfoil: biconvex04
                sections:
                  - {leadingEdge: [4, 0, 0], chord: 4}
                  - {leadingEdge: [7.4, 2.6, 0], chord: 0.6}
              body:
                type: body
                profile: [[0, 0], [1, 0.2], [2, 0.36], [3.5, 0.5], [8.5, 0.5], [10, 0.4]]
            flow: {mach: 1.8, alpha: 3}
            method: panel.higher-order
            sweep: {options.resolution: [medium, fine]}
            """;

    /** An aspect ratio of 1,000 stands for the two-dimensional test. */
    private static final String VISCOUS_WING = """
            geometry:
              wing:
                type: wing
                airfoil: naca0012
                sections:
                  - {leadingEdge: [0, 0, 0], chord: 1}
                  - {leadingEdge: [0, 500, 0], chord: 1}
            flow: {mach: 0.15, reynolds: 6e6}
            method: panel.higher-order
            options: {viscous: true, transition: {upper: 0, lower: 0}}
            sweep: {flow.alpha: [0, 10]}
            """;

    @Override
    public List<ValidationCase> cases() {
        return Stream.of(own(), PeerDifferences.cases(), NetworkTypes.cases())
                .flatMap(List::stream)
                .toList();
    }

    private static List<ValidationCase> own() {
        return List.of(
                flatWing("flat delta, supersonic edges", "flat_delta_superLE", 2.3094, 0.01, 2.0 / 3),
                flatWing("flat delta, subsonic edges", "flat_delta_subLE", 2.5941, 0.02, 2.0 / 3),
                flatWing("flat rectangle, supersonic", "flat_rect_AR2", 3, 0.015, 4.0 / 9),
                named("10 degree cone at Mach 2", PanAirValidation::cones),
                named("pypanair/agardb", PanAirValidation::agardB),
                named("pdas/case1a", PanAirValidation::thickDelta),
                named("pdas/nac6.inp", PanAirValidation::poweredNacelle),
                named("pdas/vepd.inp and vss.inp, sources alone", PanAirValidation::sourcePatches),
                named("supersonic triangle meshes", PanAirValidation::meshes),
                named("supersonic wing-body", PanAirValidation::wingBody),
                named("added mass of a sphere", PanAirValidation::addedMass),
                named("timing/wing-8036.inp", PanAirValidation::compression),
                named("NACA 0012 with a boundary layer", PanAirValidation::viscous));
    }

    private static ValidationCase flatWing(String name, String deck, double slope, double tolerance, double centre) {
        return named(name, context -> {
            Result result = runDeck(context, "exact/" + deck + ".inp");
            return List.of(
                    Check.relative("lift slope", slope, result.value("CL") / Math.toRadians(1), tolerance, EXACT),
                    new Check("centre of pressure", centre, -result.value("Cm") / result.value("CL"), 0.005, EXACT));
        });
    }

    private static String quoted(ValidationContext context, String file) {
        return DataFiles.quoted(context.data("panel/" + file));
    }

    /** Solves a surface file, with further keys of its component and of the case. */
    static Result mesh(ValidationContext context, String file, String keys, String rest) {
        return context.run("geometry: {model: {type: mesh, file: " + quoted(context, file) + keys
                        + "}}\nmethod: panel.higher-order\n" + rest)
                .get(0);
    }

    private static List<Check> cones(ValidationContext context) {
        String isentropic = "flow: {mach: 2}\noptions: {pressureRule: isentropic";
        return List.of(
                Check.relative(
                        "Cp, mass-flux wall",
                        0.1057,
                        mesh(context, "exact/cone10_massflux.inp", "", isentropic + "}")
                                .value("CpMin"),
                        0.015,
                        EXACT),
                Check.relative(
                        "Cp, velocity wall",
                        0.0905,
                        mesh(context, "exact/cone10_velocity.inp", "", isentropic + ", walls: velocity}")
                                .value("CpMin"),
                        0.015,
                        EXACT));
    }

    private static List<Check> agardB(ValidationContext context) {
        Result result = runDeck(context, "pypanair/agardb/a502.in");
        return List.of(
                Check.relative("CL", 0.24304, result.value("CL"), 0.03, A502),
                Check.relative("CD", 0.04082, result.value("CD"), 0.05, A502),
                new Check("Cm", 0.02639, result.value("Cm"), 0.005, A502));
    }

    private static List<Check> thickDelta(ValidationContext context) {
        List<Check> checks = new ArrayList<>();
        for (String file : List.of("case1a.inp", "case1a.aux")) {
            List<Result> results = context.run(context.data("panel/pdas/" + file));
            checks.add(Check.relative(
                    "CD at no incidence, " + file, 0.00592, results.get(0).value("CD"), 0.03, A502));
            checks.add(Check.relative("CL, " + file, 0.02352, results.get(2).value("CL"), 0.02, A502));
        }
        return checks;
    }

    private static List<Check> poweredNacelle(ValidationContext context) {
        List<Result> results = context.run(context.data("panel/pdas/nac6.inp"));
        List<List<Object>> points =
                results.get(0).table("field-points").orElseThrow().rows();
        int cp = FieldPoints.COLUMNS.indexOf(Quantity.CP);
        return List.of(
                Check.relative("CL", 0.23538, results.get(1).value("CL"), 0.1, A502),
                Check.relative("CD", -0.0766, results.get(1).value("CD"), 0.1, A502),
                Check.relative("Cm", 0.00251, results.get(1).value("Cm"), 0.1, A502),
                Check.relative("CD of the fan face", 2 * 0.29162, load(results.get(0), "inlet", "CD"), 0.05, A502),
                Check.relative("Cp in the inlet", 0.7762, (Double) points.get(0).get(cp), 0.05, A502),
                Check.relative(
                        "Cp in the nozzle", 0.0749, (Double) points.get(19).get(cp), 0.05, A502));
    }

    /** A502 lists each network's loads on one half, in vehicle axes. */
    private static List<Check> sourcePatches(ValidationContext context) {
        Result subsonic = runDeck(context, "pdas/vepd.inp");
        Result supersonic = runDeck(context, "pdas/vss.inp");
        double lift = 2 * Math.cos(Math.toRadians(4));
        return List.of(
                Check.relative("CL of kt17, Mach 0.6", lift * 0.01964, load(subsonic, "kt17", "CL"), 0.05, A502),
                Check.relative("Cm of kt17, Mach 0.6", 2 * -0.00976, load(subsonic, "kt17", "Cm"), 0.05, A502),
                Check.relative("CL of kt17, Mach 1.2", lift * 0.02169, load(supersonic, "kt17", "CL"), 0.05, A502),
                Check.relative("Cm of kt17, Mach 1.2", 2 * -0.01073, load(supersonic, "kt17", "Cm"), 0.05, A502));
    }

    private static List<Check> meshes(ValidationContext context) {
        String rest = "}\noptions: {pressureRule: isentropic}\nreference: {area: ";
        Result cone = mesh(
                context, "meshes/cone_10_deg_coarse_improved_full.vtk", ", aft: -x", "flow: {mach: 2" + rest + "1}");
        Result diamond =
                mesh(context, "meshes/diamond_5_deg_full_coarse.stl", "", "flow: {mach: 2, alpha: 2" + rest + "4}");
        Result delta = mesh(
                context,
                "meshes/delta_wing_clustered_mesh_coarse.vtk",
                ", up: y",
                "flow: {mach: 1.62, alpha: 2" + rest + "1.0065}");
        return List.of(
                Check.relative("Cp of the cone", 0.1050, cone.value("CpMin"), 0.05, "MachLine"),
                Check.relative("CD of the diamond wing", 0.02035, diamond.value("CD"), 0.05, "MachLine"),
                Check.relative(
                        "CL of the diamond wing, against the peer", 0.0713, diamond.value("CL"), 0.05, "MachLine"),
                Check.relative("CL of the diamond wing", 0.0748, diamond.value("CL"), 0.05, "flat-plate theory"),
                Check.relative("CD of Love's delta wing", 0.0433, delta.value("CD"), 0.05, "MachLine"),
                Check.relative(
                        "CL of Love's delta wing, against the peer", 0.0795, delta.value("CL"), 0.05, "MachLine"),
                Check.relative("CL of Love's delta wing", 0.0858, delta.value("CL"), 0.05, "Love's measurement"));
    }

    private static List<Check> wingBody(ValidationContext context) {
        List<Result> results = context.run(WING_BODY);
        Result medium = results.get(0);
        return List.of(
                Check.relative("CL, medium", results.get(1).value("CL"), medium.value("CL"), 0.02, "fine resolution"),
                Check.relative("CL", medium.value("CLwake"), medium.value("CL"), 0.02, "the Trefftz plane"));
    }

    private static List<Check> addedMass(ValidationContext context) {
        Result result = mesh(context, "exact/sphere32.inp", "", "flow: {density: 1}\noptions: {addedMass: true}");
        return Extras.ADDED_MASSES.stream()
                .map(mass -> Check.relative(
                        mass.name(),
                        2 * Math.PI / 3,
                        result.value(mass.name()),
                        0.01,
                        "exact: half the displaced mass"))
                .toList();
    }

    private static List<Check> compression(ValidationContext context) {
        double compressed = runDeck(context, "timing/wing-8036.inp").value("CL");
        String dense = "flow: {mach: 0.2, alpha: 6}\nreference: {area: 6}\noptions: {compressibilityAlpha: 6, matrix: ";
        return List.of(
                Check.relative("CL", 0.4801, compressed, 0.005, A502),
                Check.relative(
                        "CL, compressed",
                        mesh(context, "timing/wing-8036.inp", "", dense + "dense}")
                                .value("CL"),
                        mesh(context, "timing/wing-8036.inp", "", dense + "compressed}")
                                .value("CL"),
                        0.001,
                        "the dense matrix"));
    }

    private static List<Check> viscous(ValidationContext context) {
        List<Result> results = context.run(VISCOUS_WING);
        String source = "Spalart-Allmaras solutions of the NASA Turbulence Modeling Resource";
        return List.of(
                Check.relative("CD at 0 degrees", 0.00819, results.get(0).value("CDprofile"), 0.05, source),
                Check.relative("CL at 10 degrees", 1.091, results.get(1).value("CL"), 0.04, source),
                Check.relative("CD at 10 degrees", 0.01227, results.get(1).value("CDprofile"), 0.15, source));
    }
}
