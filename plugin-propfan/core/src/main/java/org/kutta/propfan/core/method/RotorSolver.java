package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Layout;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;

/** A propeller method. A subclass supplies the aerodynamics of blades at a given pitch; this class does the rest. */
public abstract class RotorSolver implements Solver {
    /** The option of the methods that do not resolve the neighbouring blades' chords. */
    protected static final Option CASCADE = Option.flag("cascade", true, "Corrects lift for the neighbouring blades.");

    private static final int SOLVES_PER_TRIM = 6;

    /** Starts a description with all that the methods share. */
    protected static Description describe(String id, String summary, List<Option> own) {
        List<Option> options = new ArrayList<>(List.of(Resolution.OPTION, Trim.OPTION, Inflows.OPTION));
        options.addAll(own);
        options.addAll(Performance.OPTIONS);
        return Description.of(id, summary)
                .withMach(Range.upTo(0, 1))
                .withPartTypes(Propeller.TYPE)
                .withBoundaryTypes(BoundaryType.ROTOR)
                .withFlowFeatures(Flow.Feature.SIDESLIP)
                .withOptions(options.toArray(Option[]::new))
                .withValues(Performance.VALUES)
                .withInputs(DiskInflow.PORT, BladeDeflection.PORT)
                .withOutputs(BladeLoads.PORT);
    }

    protected abstract Layout.Style style(Settings options);

    /** Returns the method's own objections to the rotors, and the time that it takes at one pitch. */
    protected abstract Assessment assess(List<Row> rows, Problem problem, RunContext run);

    /**
     * Finds the loads, in the order of the rows.
     *
     * @throws NotConverged if it cannot
     */
    protected abstract Solution loads(List<Row> rows, Problem problem, RunContext run);

    @Override
    public final Assessment check(Problem problem, RunContext run) {
        Operation operation = new Operation(problem, style(problem.options()), run);
        List<Row> rows = operation.rows(new double[operation.count()]);
        Assessment own = assess(rows, problem, run);
        List<Diagnostic> diagnostics = new ArrayList<>(own.diagnostics());
        diagnostics.addAll(operation.remarks(rows));
        boolean trims = Trim.of(problem.options(), rows).isPresent();
        return new Assessment(diagnostics, own.seconds() * (trims ? SOLVES_PER_TRIM : 1), own.bytes());
    }

    @Override
    public final Result solve(Problem problem, RunContext run) {
        Operation operation = new Operation(problem, style(problem.options()), run);
        List<Row> rows = operation.rows(new double[operation.count()]);
        Result.Builder result = Result.builder();
        Solution solution;
        try {
            solution = Trim.of(problem.options(), rows)
                    .map(trim -> trim.solve(pitches -> loads(operation.rows(pitches), problem, run), result))
                    .orElseGet(() -> loads(rows, problem, run));
        } catch (NotConverged failure) {
            return failure.toResult();
        }
        Performance.addTo(result, solution.rows(), problem.options());
        BladeTables.addTo(result, solution.rows());
        result.mesh(BladeSurface.mesh(solution.rows(), run));
        for (int i = 0; i < rows.size(); i++) {
            result.diagnostics(Extrapolations.of(solution.rows().get(i), operation.sources(i)));
        }
        solution.extras().accept(result);
        return result.output(
                        BladeLoads.PORT.name(),
                        new BladeLoads(
                                solution.rows().stream().map(RotorSolver::port).toList()))
                .build(Status.CONVERGED);
    }

    private static BladeLoads.Row port(RowLoads loads) {
        Row row = loads.row();
        return new BladeLoads.Row(
                row.rotor(),
                row.omega() * 30 / Math.PI,
                row.pitchChange(),
                row.inflow().stream(),
                loads.azimuths().stream()
                        .map(blade -> blade.stream().map(Element::load).toList())
                        .toList());
    }
}
