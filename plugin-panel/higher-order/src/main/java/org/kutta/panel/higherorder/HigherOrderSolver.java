package org.kutta.panel.higherorder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Network;
import org.kutta.api.input.Settings;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.api.structure.SurfaceDeflection;
import org.kutta.api.structure.SurfaceLoads;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.panel.core.analysis.Analysis;
import org.kutta.panel.core.analysis.PanelOptions;
import org.kutta.panel.core.flow.Validity;
import org.kutta.panel.core.loads.Flexibility;
import org.kutta.panel.core.loads.LoadReport;
import org.kutta.panel.core.loads.Stability;
import org.kutta.panel.core.loads.Trefftz;
import org.kutta.panel.core.report.SurfaceReport;
import org.kutta.panel.core.solution.VehicleFlow;
import org.kutta.panel.core.system.SolveFailure;
import org.osgi.service.component.annotations.Component;

/** The higher-order panel method of NASA CR-3079 and CR-3252 (PAN AIR). */
@Component(service = Solver.class)
public final class HigherOrderSolver implements Solver {
    static final String ID = "panel.higher-order";

    private static final Quantity WAVE_DRAG = Quantity.wind("CDwave", "Wave drag coefficient, of volume and lift");

    private static final Description DESCRIPTION = Description.of(
                    ID, "Subsonic and supersonic potential flow about thick and thin surfaces, by higher-order panels.")
            .withCitation("F. T. Johnson, NASA CR-3079, 1980; the PAN AIR user's manual, NASA CR-3252")
            .withPartTypes("wing", "body", "nacelle", "revolution", "mesh")
            .withBoundaryTypes(PanelOptions.boundaryTypes())
            .withFlowFeatures(Flow.Feature.values())
            .withOptions(PanelOptions.with(
                    Stability.OPTION,
                    SpanTables.SECTIONS,
                    Extras.CUTS,
                    Extras.POINTS,
                    Extras.STREAMLINES,
                    Extras.SIGNATURES,
                    Extras.EDGE_SUCTION,
                    Extras.ADDED_MASS,
                    Extras.A502,
                    BoundaryLayer.VISCOUS,
                    BoundaryLayer.OPTION,
                    LayerConditions.TRANSITION))
            .withValues(Stream.of(LoadReport.VALUES, List.of(WAVE_DRAG, Extras.PROFILE_DRAG), Extras.ADDED_MASSES)
                    .flatMap(List::stream)
                    .toList())
            .withInputs(SurfaceDeflection.PORT, PanelOptions.ONSET)
            .withOutputs(FlowField.PORT, SurfaceLoads.PORT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Settings options = problem.options();
        Validity.requireNotSonic(problem.flow());
        Analysis analysis = analysis(problem, run);
        List<Diagnostic> diagnostics = new ArrayList<>(LayerConditions.check(problem));
        boolean hasSheets = analysis.layout(problem.flow()).model().networks().stream()
                .anyMatch(network -> network.role() == Network.Role.SHEET);
        if (hasSheets && !options.flag(Extras.EDGE_SUCTION.name())) {
            diagnostics.add(
                    Diagnostic.note("Pressures on thin surfaces lack the suction at their edges, so CD is too high;"
                            + " CDi is not affected. Set options.edgeSuction: true to add it."));
        }
        if (options.has(Extras.SIGNATURES.name()) && problem.flow().mach() < 1) {
            diagnostics.add(Diagnostic.warning("Subsonic flow has no pressure signature.", "Use options.points."));
        }
        if (isViscous(problem) && (problem.flow().mach() > 1 || options.flag(PanelOptions.STATIC.name()))) {
            diagnostics.add(options.fault(
                    BoundaryLayer.VISCOUS.name(),
                    "The boundary layer is coupled in subsonic flight only.",
                    "Leave out 'viscous'."));
        }
        Assessment once = SurfaceReport.assess(problem, analysis, diagnostics);
        return new Assessment(
                once.diagnostics(), once.seconds() * (isViscous(problem) ? ViscousCoupling.COST : 1), once.bytes());
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Analysis analysis = analysis(problem, run);
        Result.Builder result = Result.builder();
        try {
            Optional<ViscousCoupling> layers = Optional.empty();
            if (isViscous(problem)) {
                layers = Optional.of(new ViscousCoupling(problem, analysis, run));
                if (!layers.get().converge(result)) {
                    return result.build(Status.NOT_CONVERGED);
                }
            }
            List<double[]> blowing = layers.map(ViscousCoupling::transpiration).orElse(List.of());
            VehicleFlow vehicle = analysis.vehicleFlow(problem.flow(), blowing);
            Map<ComponentLoads.Surface, Load> loads =
                    loads(vehicle, problem.options().flag(Extras.EDGE_SUCTION.name()));
            Trefftz.Forces wake = SurfaceReport.add(result, problem, vehicle, loads);
            double inducedDrag = wake.drag() / problem.reference().area();
            result.output(SurfaceLoads.PORT.name(), vehicle.surfaceLoads(new Flexibility(problem)));
            if (vehicle.model().rule().metric().isSupersonic()) {
                Load near = ComponentLoads.total(loads(vehicle, true));
                result.value(
                        WAVE_DRAG,
                        Coefficients.of(near, problem.flow(), problem.reference())
                                        .drag()
                                - inducedDrag);
            }
            layers.ifPresent(coupling -> coupling.addTo(result, inducedDrag));
            Stability.add(
                    result,
                    problem,
                    nearby -> ComponentLoads.total(loads(
                            analysis.vehicleFlow(nearby, blowing),
                            problem.options().flag(Extras.EDGE_SUCTION.name()))));
            Extras.addTo(result, problem, analysis, vehicle, ComponentLoads.total(loads), run);
            analysis.addHistories(result);
        } catch (SolveFailure failure) {
            return failure.toResult();
        }
        return result.build(Status.CONVERGED);
    }

    private static boolean isViscous(Problem problem) {
        return problem.options().flag(BoundaryLayer.VISCOUS.name());
    }

    private static Analysis analysis(Problem problem, RunContext run) {
        return new Analysis(
                problem, isViscous(problem) ? ViscousCoupling.variation(run) : Analysis.Variation.NONE, run);
    }

    private static Map<ComponentLoads.Surface, Load> loads(VehicleFlow vehicle, boolean withSuction) {
        Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>(vehicle.loads());
        if (withSuction) {
            loads.putAll(EdgeSuction.loads(vehicle));
        }
        return loads;
    }
}
