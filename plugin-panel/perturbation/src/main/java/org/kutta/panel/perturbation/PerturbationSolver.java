package org.kutta.panel.perturbation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.panel.core.flow.Validity;
import org.kutta.panel.core.loads.LoadReport;
import org.kutta.panel.core.report.SurfaceReport;
import org.kutta.panel.core.solution.VehicleFlow;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.SolveFailure;
import org.osgi.service.component.annotations.Component;

/** Variants of a shape from one panel solution and its derivatives, by the method of NASA CR-3528. */
@Component(service = Solver.class)
public final class PerturbationSolver implements Solver {
    static final String ID = "panel.perturbation";

    private static final Quantity CHANGE =
            Quantity.of("change", "", "How far panels have stretched or turned at most, over their size");
    private static final Quantity MEAN_CHANGE =
            Quantity.of("meanChange", "", "The root mean square of the same, on the component that changes most");

    /** Beyond these changes the loads err by more than about 2%. */
    private static final double LARGE_CHANGE = 0.55, LARGE_MEAN_CHANGE = 0.18;

    /** On one core, per entry of the matrix: for the baseline, and for each derivative. */
    private static final double BASELINE_NANOSECONDS = 250, DERIVATIVE_NANOSECONDS = 8;

    private static final Description DESCRIPTION = Description.of(
                    ID, "Subsonic flow about many variants of a thick shape, from one solution and its derivatives.")
            .withCitation("D. R. Bristow and J. D. Hawk, NASA CR-3528, 1982")
            .withMach(Validity.SUBSONIC)
            .withPartTypes("wing", "body", "nacelle", "revolution", "mesh")
            .withBoundaryTypes(
                    BoundaryType.WALL,
                    BoundaryType.TRANSPIRATION,
                    BoundaryType.BASE,
                    BoundaryType.WAKE,
                    BoundaryType.CARRY_OVER)
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(Keys.ALL.toArray(Option[]::new))
            .withValues(Stream.concat(LoadReport.LOADS.stream(), Stream.of(CHANGE, MEAN_CHANGE))
                    .toList())
            .withOutputs(FlowField.PORT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Validity.requireNotSonic(problem.flow());
        Settings options = problem.options();
        SurfaceModel surface = Family.requireThick(run.view(
                problem.geometry(),
                new SurfaceModel.Request(Resolution.of(options).refinement(), Vec3.X)));
        int modes = Keys.modes(options).size();
        // Without modes this is a slower panel.higher-order, which 'method: auto' should pass over at little cost.
        int derivatives = modes == 0 ? 0 : modes * Family.of(problem, run).flows();
        boolean lifts =
                surface.networks().stream().anyMatch(network -> network.role().isWake());
        List<Diagnostic> diagnostics = new ArrayList<>(lifts ? Validity.warnings(problem.flow()) : List.of());
        for (Option option :
                Keys.extrapolates(options) ? List.<Option>of() : List.of(Keys.GRADIENTS, Keys.SAVE, Keys.BASELINE)) {
            if (options.isGiven(option.name())
                    && !Objects.equals(options.values().get(option.name()), false)) {
                diagnostics.add(options.fault(
                        option.name(),
                        "'" + option.name() + "' belongs to the extrapolation, not to 'update: solve'.",
                        "Leave out one of them."));
            }
        }
        return DenseSystem.assess(
                diagnostics,
                (long) surface.panels() * (surface.mirrored() && problem.flow().beta() != 0 ? 2 : 1),
                BASELINE_NANOSECONDS + DERIVATIVE_NANOSECONDS * derivatives);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Family family = Family.of(problem, run);
        Perturbed variant = new Perturbed(family, problem);
        Result.Builder result = Result.builder();
        try {
            VehicleFlow vehicle = variant.flow(run);
            SurfaceReport.add(result, problem, vehicle, vehicle.loads());
            if (problem.options().flag(Keys.GRADIENTS.name())) {
                result.table(gradients(problem, new ValueRates(variant, vehicle, problem, run)));
            }
            if (problem.options().flag(Keys.SAVE.name())) {
                result.attachment(Sensitivities.of(family, problem, run).file());
            }
        } catch (SolveFailure failure) {
            return failure.toResult();
        }
        Perturbed.Change change = variant.change();
        if ((change.local() > LARGE_CHANGE || change.mean() > LARGE_MEAN_CHANGE)
                && Keys.extrapolates(problem.options())) {
            result.diagnostic(Diagnostic.warning(
                    "The change is too large to extrapolate: panels stretch or turn by "
                            + Diagnostic.number(change.local()) + " of their size, and by "
                            + Diagnostic.number(change.mean()) + " in the mean. The limits are " + LARGE_CHANGE
                            + " and " + LARGE_MEAN_CHANGE + ".",
                    "Check it with 'update: solve', or give the modes an 'about' near their amplitudes."));
        }
        return result.value(CHANGE, change.local())
                .value(MEAN_CHANGE, change.mean())
                .build(Status.CONVERGED);
    }

    private static Table gradients(Problem problem, ValueRates rates) {
        List<Quantity> columns = new ArrayList<>(
                List.of(Quantity.of("mode", "", "Its name"), Quantity.of(Mode.AMPLITUDE, "", "Its amplitude")));
        LoadReport.LOADS.forEach(value ->
                columns.add(Quantity.of(value.name(), "", "Derivative of " + value.name() + " by the amplitude")));
        Table.Builder table = Table.builder("gradients", "Gradients", columns);
        List<Settings> modes = Keys.modes(problem.options());
        for (int k = 0; k < modes.size(); k++) {
            Map<String, Double> own = rates.by(ValueRates.amplitude(k)).orElseThrow();
            List<Object> row = new ArrayList<>(
                    List.of(Mode.name(modes.get(k), k), modes.get(k).number(Mode.AMPLITUDE)));
            LoadReport.LOADS.forEach(value -> row.add(own.containsKey(value.name()) ? own.get(value.name()) : ""));
            table.row(row.toArray());
        }
        return table.build();
    }

    @Override
    public Map<String, Map<String, Double>> derivatives(Problem problem, List<String> numbers, RunContext run) {
        Map<String, Map<String, Double>> derivatives = new ConcurrentHashMap<>();
        if (Keys.extrapolates(problem.options())) {
            Perturbed variant = new Perturbed(Family.of(problem, run), problem);
            ValueRates rates = new ValueRates(variant, variant.flow(run), problem, run);
            run.parallel(
                    numbers.size(),
                    k -> rates.by(numbers.get(k)).ifPresent(values -> derivatives.put(numbers.get(k), values)));
        }
        return derivatives;
    }
}
