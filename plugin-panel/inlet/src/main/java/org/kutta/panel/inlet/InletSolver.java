package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.panel.core.flow.Validity;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.SolveFailure;
import org.osgi.service.component.annotations.Component;

/** Flow in and about complex inlets, by the higher-order source method of NASA CR-174975. */
@Component(service = Solver.class)
public final class InletSolver implements Solver {
    static final String ID = "panel.inlet";

    private static final Quantity KUTTA_ERROR =
            Quantity.of("kuttaError", "", "Greatest difference in Cp between the sides of a trailing edge");

    /** The correction for compressibility is not meant for faster flight. */
    private static final double FASTEST = 0.7;

    /** On one core, per pair of panels and per panel. */
    private static final double NANOSECONDS_PER_ENTRY = 250, SECONDS_PER_PANEL = 1.5e-3;

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Subsonic flow in and about inlets with slats and auxiliary doors, at any incidence and mass flow, by curved panels.")
            .withCitation("J. L. Hess, D. M. Friedman and R. W. Clark, NASA CR-174975, 1985")
            .withMach(Validity.SUBSONIC)
            .withPartTypes("nacelle", "revolution", "mesh", "wing", "body")
            .withAutomaticFor("nacelle")
            .withBoundaryTypes(BoundaryType.WALL, BoundaryType.FAN_FACE, BoundaryType.WAKE, BoundaryType.BASE)
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(Keys.ALL.toArray(Option[]::new))
            .withValues(Stream.concat(
                            Coefficients.QUANTITIES.stream(),
                            Stream.of(
                                    Quantity.CP_MIN,
                                    WallReport.MACH_MAX,
                                    WallReport.REFERENCE_SPEED,
                                    DuctReport.MASS_IMBALANCE,
                                    DuctReport.MASS_FLOW,
                                    DuctReport.CHOKED,
                                    KUTTA_ERROR))
                    .toList());

    /** The sections of a model have been laid out once, and so are sound. */
    private record Checked(Model model, List<Settings> controls, List<Settings> sections) {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        List<Demand> demands = Demand.all(problem, run);
        Model model = Model.of(problem, demands, run);
        Checked checked = new Checked(
                model,
                demands.stream().map(Demand::section).toList(),
                Keys.groups(problem.options(), Keys.FLUX_SECTIONS));
        run.shared(
                checked,
                Integer.class,
                () -> Survey.places(model, demands, problem.options()).size());
        Gas gas = Operation.gas(problem, demands);
        demands.forEach(demand -> gas.demanded(demand, 1));
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (problem.flow().mach() > FASTEST) {
            diagnostics.add(Diagnostic.warning(
                    "At Mach " + Diagnostic.number(problem.flow().mach())
                            + " the correction for compressibility is poor.",
                    "Use transonic.inlet."));
        }
        if (demands.isEmpty() && !model.wakes.isEmpty()) {
            diagnostics.addAll(Validity.warnings(problem.flow()));
        }
        double tiles = model.surface.tiles.size();
        return new Assessment(
                diagnostics, 0.5 + tiles * (SECONDS_PER_PANEL + 1e-9 * NANOSECONDS_PER_ENTRY * tiles), (long)
                        (tiles * (34 * tiles + 20_000)));
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Settings options = problem.options();
        List<Demand> demands = Demand.all(problem, run);
        Fundamentals fundamentals;
        try {
            fundamentals = Fundamentals.of(Model.of(problem, demands, run), options, run);
        } catch (SolveFailure failure) {
            return failure.toResult();
        }
        Operation operation =
                new Operation(problem, demands, fundamentals, Survey.of(fundamentals, demands, options, run));
        Result.Builder result = Result.builder();
        DenseSystem.addHistory(result, "linear solver", fundamentals.residuals);
        DenseSystem.addHistory(
                result,
                "Kutta condition",
                operation.model.wakes.isEmpty() ? List.of() : operation.combination.residuals);
        if (!operation.converged) {
            return result.diagnostic(Diagnostic.error(
                            "The Kutta condition did not converge: at some trailing edge the flow runs along the edge rather than off it.",
                            "Lower the incidence or the sideslip, or raise the mass flow."))
                    .build(Status.NOT_CONVERGED);
        }
        List<Operation.Point> flows = operation.at(operation.survey.surface);
        new WallReport(operation, flows, problem, run).addTo(result);
        new DuctReport(operation, result).add();
        result.value(KUTTA_ERROR, operation.combination.mismatch() / (operation.reference * operation.reference));
        addLines(result, options, operation.model.surface, flows);
        if (options.flag(Keys.SAVE.name())) {
            result.attachment(fundamentals.file(run));
        }
        return result.build(Status.CONVERGED);
    }

    private static void addLines(
            Result.Builder result, Settings options, Surface surface, List<Operation.Point> flows) {
        List<Vec3> seeds = Keys.points(options, Keys.STREAMLINES.name());
        if (options.has(Keys.ISOBARS.name()) || !seeds.isEmpty()) {
            SurfaceLines lines = new SurfaceLines(surface, flows);
            if (options.has(Keys.ISOBARS.name())) {
                result.table(lines.isobars(options.numbers(Keys.ISOBARS.name())));
            }
            if (!seeds.isEmpty()) {
                result.table(lines.streamlines(seeds));
            }
        }
    }
}
