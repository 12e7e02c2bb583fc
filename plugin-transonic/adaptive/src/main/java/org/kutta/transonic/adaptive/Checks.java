package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.input.Settings;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.solver.Problem;
import org.kutta.transonic.core.Engines;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Intake;
import org.kutta.transonic.core.Polygons;

/** What the method refuses or warns of before it solves. */
final class Checks {
    /** The cosine within which a normal points into the stream. */
    private static final double HEAD_ON = 0.9;

    private Checks() {}

    static void beforeSurfaces(Problem problem) {
        Settings options = problem.options();
        Settings grid = Keys.grid(options);
        Flow flow = problem.flow();
        if (Math.abs(flow.mach() - 1) < 0.005) {
            throw new InputException(Diagnostic.error(
                    "At Mach 1 disturbances do not fade with distance.", "Move the Mach number by 0.01."));
        }
        if (flow.direction().x() < 0.5) {
            throw new InputException(Diagnostic.error(
                    "Wakes cannot trail aft in a stream more than 60 degrees off the x axis.",
                    "Use transonic.inlet for a crosswind."));
        }
        if (grid.has(Keys.ROTATION) && !options.flag(Keys.GRID_ONLY)) {
            throw new InputException(grid.fault(
                    Keys.ROTATION,
                    "A rotation serves only to try the grid.",
                    "Set options.gridOnly, or leave it out."));
        }
        if (grid.has(Keys.ASPECT)) {
            Vec3 aspect = grid.vector(Keys.ASPECT);
            DoubleSummaryStatistics sides =
                    DoubleStream.of(aspect.x(), aspect.y(), aspect.z()).summaryStatistics();
            if (!(sides.getMin() > 0 && sides.getMax() <= 3 * sides.getMin())) {
                throw new InputException(grid.fault(
                        Keys.ASPECT,
                        "A cell's sides must be positive, and within a factor of three.",
                        "Make them more alike."));
            }
        }
        Restarts.file(options);
    }

    static List<Diagnostic> of(Problem problem, Model model) {
        Engines.requireUsed(problem, model.skin);
        List<Diagnostic> diagnostics = new ArrayList<>(LayerConditions.check(problem));
        for (Boundary boundary : problem.boundaries()) {
            if (boundary.type().equals(BoundaryType.FAN_FACE.id())) {
                Intake.check(boundary, model.flow, model.gas);
            } else if (boundary.type().equals(BoundaryType.EXHAUST.id())) {
                checkJet(boundary, model, diagnostics);
            }
        }
        for (Network wall : model.skin.walls()) {
            Boundary.find(problem.boundaries(), wall.part(), wall.surface())
                    .filter(boundary -> boundary.type().equals(BoundaryType.THIN_WALL.id()))
                    .ifPresent(boundary -> checkSheet(boundary, wall, problem, diagnostics));
        }
        model.skin.panels().stream()
                .filter(panel ->
                        panel.patch().is(BoundaryType.PRESSURE) || panel.patch().is(BoundaryType.POROUS_WALL))
                .filter(panel -> Polygons.area(panel.corners()).unit().dot(model.stream) < -HEAD_ON)
                .findFirst()
                .ifPresent(panel -> diagnostics.add(fault(
                        panel.patch().condition().orElseThrow(),
                        "An open wall takes its potential from upstream, so it cannot face the stream, as at "
                                + panel.corners().get(0) + ".",
                        "Give the nose a solid network of its own.")));
        if (model.flow.mach() > 2.2 && !model.isLinear) {
            diagnostics.add(Diagnostic.warning(
                    "Above Mach 2.2 only slender shapes have shocks weak enough for a potential flow.",
                    "Check the answer with an Euler method."));
        }
        return diagnostics;
    }

    private static void checkJet(Boundary exhaust, Model model, List<Diagnostic> diagnostics) {
        double pressure = exhaust.settings().number("totalPressureRatio");
        double temperature = exhaust.settings().number("totalTemperatureRatio");
        Gas gas = model.gas.withTotals(pressure, temperature);
        if ((model.isLinear || model.flow.mach() == 0) && (pressure != 1 || temperature != 1)) {
            diagnostics.add(fault(
                    exhaust,
                    "A jet with its own totals needs the full equation and a free stream that moves.",
                    "Give flow.mach, and leave out options.linear."));
        } else if (gas.speedSquaredUnder(0) == 0) {
            diagnostics.add(fault(
                    exhaust, "The jet's total pressure is below the ambient pressure.", "Raise totalPressureRatio."));
        }
    }

    private static void checkSheet(Boundary boundary, Network wall, Problem problem, List<Diagnostic> diagnostics) {
        Settings settings = boundary.settings();
        if (settings.flag("velocity")) {
            diagnostics.add(fault(
                    boundary,
                    "This method puts a thin wall's conditions on the mass flux only.",
                    "Leave out 'velocity'."));
        }
        if (wall.role() != Network.Role.SHEET
                && problem.geometry()
                        .part(wall.part())
                        .filter(part -> part.type().equals("mesh"))
                        .isEmpty()) {
            diagnostics.add(fault(
                    boundary, "A thin wall needs a surface without thickness.", "Give the component 'thin: true'."));
        }
        for (String key : List.of("thickness", "camber")) {
            int count = settings.has(key) ? settings.numbers(key).length : 1;
            if (count != 1 && count != wall.grid().panels()) {
                diagnostics.add(fault(
                        boundary,
                        "'" + key + "' has " + count + " values for "
                                + wall.grid().panels() + " panels.",
                        "Give one value, or one for each panel."));
            }
        }
    }

    private static Diagnostic fault(Boundary boundary, String message, String remedy) {
        return Diagnostic.error(message, remedy)
                .on(boundary.part())
                .at(boundary.settings().origin());
    }
}
