package org.kutta.panel.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.panel.core.analysis.Analysis;
import org.kutta.panel.core.analysis.PanelOptions;
import org.kutta.panel.core.flow.Validity;
import org.kutta.panel.core.loads.LoadReport;
import org.kutta.panel.core.report.SurfaceReport;
import org.kutta.panel.core.solution.VehicleFlow;
import org.kutta.panel.core.system.SolveFailure;
import org.osgi.service.component.annotations.Component;

/** Reshapes parts of a vehicle to give wanted pressures, by the design networks of NASA CR-3079 and CR-3252. */
@Component(service = Solver.class)
public final class DesignSolver implements Solver {
    static final String ID = "panel.design";

    private static final Option CYCLES = Option.integer("cycles", "The most relofting cycles.")
            .within(Range.closed(1, 200))
            .orElse(20);
    private static final Option TOLERANCE = Option.number(
                    "tolerance",
                    Dimension.NONE,
                    "The design has converged when no run moves by more than this fraction of its length. With 0, it stops after its cycles.")
            .within(Range.NON_NEGATIVE)
            .orElse(1e-3);

    private static final Quantity CP_ERROR = Quantity.of("CpError", "", "Root mean square of Cp less its target");
    private static final Quantity CYCLES_USED = Quantity.of("cycles", "", "Relofting cycles");

    /** Beyond this error a warning says that the target was not reached. */
    private static final double UNREACHED = 0.03;

    /** A cycle is two solves, and a design takes about five. */
    private static final double COST = 12;

    private static final Description DESCRIPTION = Description.of(
                    ID, "Reshapes wings and bodies to give wanted pressures in subsonic flow, by design panels.")
            .withCitation("F. T. Johnson, NASA CR-3079, 1980; the PAN AIR user's manual, NASA CR-3252")
            .withMach(Validity.SUBSONIC)
            .withPartTypes("wing", "body", "nacelle", "revolution", "mesh")
            .withBoundaryTypes(PanelOptions.boundaryTypes(BoundaryType.PRESSURE))
            .withFlowFeatures(Flow.Feature.GROUND)
            .withOptions(PanelOptions.with(Target.OPTION, CYCLES, TOLERANCE, SpanTables.SECTIONS))
            .withValues(Stream.concat(LoadReport.LOADS.stream(), Stream.of(CP_ERROR, CYCLES_USED))
                    .toList())
            .withOutputs(FlowField.PORT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        List<Target> targets = Target.all(problem);
        Validity.requireNotSonic(problem.flow());
        Analysis analysis = new Analysis(problem, Analysis.Variation.NONE, run);
        Run.find(analysis.surface(problem.flow()), targets);
        Assessment once = SurfaceReport.assess(problem, analysis, List.of());
        return new Assessment(once.diagnostics(), COST * once.seconds(), 2 * once.bytes());
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        SurfaceModel given = new Analysis(problem, Analysis.Variation.NONE, run).surface(problem.flow());
        List<Run> runs = Run.find(given, Target.all(problem));
        Result.Builder result = Result.builder();
        List<Double> movements = new ArrayList<>();
        double tolerance = problem.options().number(TOLERANCE.name());
        try {
            Cycle start = new Cycle(problem, given, runs, run);
            requireSymmetric(start);
            Cycle cycle = start;
            Acceleration acceleration = new Acceleration();
            double movement = Double.POSITIVE_INFINITY;
            while (movements.size() < problem.options().integer(CYCLES.name()) && movement > tolerance) {
                Reloft reloft = new Reloft(cycle, runs, cycle.leaks(start));
                movement = reloft.movement();
                movements.add(movement);
                run.residual("movement", movement);
                try {
                    cycle = new Cycle(problem, acceleration.next(cycle.surface, reloft.surface()), runs, run);
                } catch (InputException broken) {
                    return failed(
                            result,
                            movements,
                            "After cycle " + movements.size() + " the shape is no longer sound. "
                                    + broken.diagnostics().get(0).message());
                }
            }
            DesignReport report = new DesignReport(runs, start, cycle);
            report.addTo(result, run);
            if (tolerance > 0 && !(movement <= tolerance)) {
                return failed(
                        result,
                        movements,
                        "The shape still moves by " + Diagnostic.number(movement) + " of a run's length in cycle "
                                + movements.size() + ".");
            }
            SurfaceReport.add(result, problem, cycle.flow, cycle.flow.loads());
            result.value(CP_ERROR, report.error())
                    .value(CYCLES_USED, movements.size())
                    .history(new History("movement", movements));
            if (report.error() > UNREACHED) {
                result.diagnostic(Diagnostic.warning(
                        "The pressures miss their target by " + Diagnostic.number(report.error()) + ", most at "
                                + report.worst() + ". No shape that joins the fixed surface has them.",
                        "Let the target blend into the starting pressures at its ends, or lengthen it."));
            }
        } catch (SolveFailure failure) {
            return failure.toResult();
        }
        return result.build(Status.CONVERGED);
    }

    private static void requireSymmetric(Cycle start) {
        boolean mirrored = start.surface.mirrored();
        List<VehicleFlow.Half> halves = start.flow.halves();
        if (mirrored
                && (halves.size() == 1
                        || !halves.get(0).flow().equals(halves.get(1).flow()))) {
            throw new InputException(Diagnostic.error(
                    "A mirrored vehicle can be designed only as networks, in symmetric flow.",
                    "Remove triangle meshes, slipstreams, opposite controls and compressibilityBeta."));
        }
    }

    private static Result failed(Result.Builder result, List<Double> movements, String cause) {
        return result.history(new History("movement", movements))
                .diagnostic(
                        Diagnostic.error(
                                cause,
                                "Ask for a smaller change, keep the target clear of stagnation points, or raise options.cycles."))
                .build(Status.NOT_CONVERGED);
    }
}
