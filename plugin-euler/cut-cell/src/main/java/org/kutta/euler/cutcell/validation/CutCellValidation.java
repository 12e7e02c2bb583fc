package org.kutta.euler.cutcell.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.validation.Check;
import org.kutta.api.validation.Figure;
import org.kutta.api.validation.ValidationCase;
import org.kutta.api.validation.ValidationContext;
import org.kutta.api.validation.ValidationSuite;
import org.osgi.service.component.annotations.Component;

/** The cases of {@code kutta validate euler.cut-cell}. */
@Component(service = ValidationSuite.class)
public final class CutCellValidation implements ValidationSuite {
    private static final String METHOD = "euler.cut-cell";
    private static final String BLOCKS = "euler.multiblock";
    private static final double THRUST = 8000;

    private static final String POWERED_AFT = Aircraft.AFT + """
              prop: {type: disk, origin: [20.6, 3, 0.8], diameter: 3}
            boundaries: {prop: {type: actuator-disk, thrust: 8000, power: 2.1e6, torque: 12000}}
            flow: {mach: 0.75, altitude: 35000 ft, alpha: 1.5, beta: %s}
            method: euler.cut-cell
            options: {refinement: 0.45, symmetry: %s}
            """;

    private static final String WING = """
            geometry:
              wing:
                type: wing
                airfoil: naca64a010
                sections: [{leadingEdge: [0, 0, 0], chord: 0.8}, {leadingEdge: [0.7, 1.2, 0], chord: 0.45}]
            flow: {mach: 0.82, alpha: 2, reynolds: 12e6}
            method: %s
            options: {sections: [0.6], viscous: %s, transition: {upper: 0, lower: 0}}
            """;

    @Override
    public List<ValidationCase> cases() {
        return List.of(
                new ValidationCase(METHOD, "transonic wing", context -> wing(context, false)),
                new ValidationCase(METHOD, "transonic wing, viscous", context -> wing(context, true)),
                new ValidationCase(METHOD, "wing-mounted prop-fan", Propfan::checks),
                new ValidationCase(METHOD, "wing-mounted propeller, viscous", CutCellValidation::installedLayer),
                new ValidationCase(
                        METHOD,
                        "subcritical, nacelle on the wing",
                        context -> subcritical(context, Aircraft.WING_NACELLE)),
                new ValidationCase(
                        METHOD, "subcritical, nacelle on a pylon", context -> subcritical(context, Aircraft.UNDERWING)),
                new ValidationCase(
                        METHOD, "subcritical, aft nacelle and T-tail", context -> subcritical(context, Aircraft.AFT)),
                new ValidationCase(METHOD, "aft turboprop, half and whole", CutCellValidation::halves),
                new ValidationCase(METHOD, "aft turboprop in yaw", CutCellValidation::yaw));
    }

    private static List<Check> wing(ValidationContext context, boolean isViscous) {
        Result cut = context.run(WING.formatted(METHOD, isViscous)).get(0);
        Result blocks = context.run(WING.formatted(BLOCKS, isViscous)).get(0);
        Table theirs = blocks.table("section-pressures").orElseThrow();
        context.show(Figure.of("mid-span", "x/c", "Cp")
                .computed(METHOD, cut.table("section-pressures").orElseThrow())
                .reference(BLOCKS, theirs.numbers("x/c"), theirs.numbers("Cp")));
        return List.of(
                Check.relative("CL", blocks.value("CL"), cut.value("CL"), 0.05, BLOCKS),
                new Check("CD", blocks.value("CD"), cut.value("CD"), 0.002, BLOCKS));
    }

    /** With free transition, the layer should take about the share of the lift that it takes from the bare wing-body. */
    private static List<Check> installedLayer(ValidationContext context) {
        String flow =
                "flow: {mach: 0.72, alpha: 1.5, reynolds: 15e6}\nsweep: {options.viscous: [false, true]}\noptions: {resolution: coarse}\nmethod: ";
        String disk =
                "  prop: {type: disk, origin: [8.3, 4.4, -0.15], diameter: 3.2}\nboundaries: {prop: {type: actuator-disk, totalPressureRatio: 1.05, swirl: 7}}\n";
        List<Result> installed = context.run(Aircraft.WING_NACELLE + disk + flow + METHOD);
        List<Result> alone = context.run(Aircraft.AIRFRAME + flow + BLOCKS);
        return List.of(
                new Check(
                        "CL over that without the layer",
                        alone.get(1).value("CL") / alone.get(0).value("CL"),
                        installed.get(1).value("CL") / installed.get(0).value("CL"),
                        0.05,
                        BLOCKS + ", the wing-body"),
                new Check("mass imbalance", 0, installed.get(1).value("massImbalance"), 0.001, "conservation"));
    }

    private static List<Check> subcritical(ValidationContext context, String geometry) {
        String common = geometry + "flow: {mach: 0.5, alpha: 2}\nmethod: ";
        String panels = "panel.higher-order";
        double expected = context.run(common + panels).get(0).value("CL");
        return List.of(Check.relative(
                "CL",
                expected,
                context.run(common + METHOD + "\noptions: {resolution: coarse}")
                        .get(0)
                        .value("CL"),
                0.05,
                panels));
    }

    /** The jump is that of the fluxes on the disks' two sides. */
    private static List<Check> halves(ValidationContext context) {
        Result half = context.run(POWERED_AFT.formatted(0, true)).get(0);
        Result whole = context.run(POWERED_AFT.formatted(0, false)).get(0);
        List<Check> checks = new ArrayList<>(
                List.of(Check.relative("momentum jump", 2 * THRUST, half.value("thrust"), 0.02, "the thrust set")));
        for (String name : List.of("CL", "CD", "Cm", "massFlow")) {
            checks.add(Check.relative(name, half.value(name), whole.value(name), 0.005, "the half model"));
        }
        return checks;
    }

    private static List<Check> yaw(ValidationContext context) {
        Result right = context.run(POWERED_AFT.formatted(3, true)).get(0);
        Result left = context.run(POWERED_AFT.formatted(-3, true)).get(0);
        return Stream.of("CY", "Cyaw", "Croll")
                .map(name -> Check.relative(name, -right.value(name), left.value(name), 0.01, "the opposite sideslip"))
                .toList();
    }
}
