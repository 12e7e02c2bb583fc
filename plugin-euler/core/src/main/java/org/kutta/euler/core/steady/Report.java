package org.kutta.euler.core.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.field.Streamlines;
import org.kutta.euler.core.field.Window;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.EngineTables;
import org.kutta.euler.core.output.Forces;
import org.kutta.euler.core.output.Sections;
import org.kutta.euler.core.output.SurfaceOutput;
import org.kutta.euler.core.problem.Restart;
import org.kutta.euler.core.viscous.ViscousCoupling;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.PlaneCuts;

/** Puts a solved flow into a result. */
public final class Report {
    /** Cuts reach this many sizes of the vehicle beyond it. */
    private static final double CUT_MARGIN = 0.3;

    /** A face at a junction is drawn if this share of it is in the air, and counts in a section if that share is. */
    private static final double DRAWN = 0.02;

    private static final double COUNTED = 0.5;

    private final Problem problem;
    private final Settings options;
    private final Model model;
    private final RunContext run;

    public Report(Problem problem, Model model, RunContext run) {
        this.problem = problem;
        this.model = model;
        this.run = run;
        options = problem.options();
    }

    public void addTo(Result.Builder result, Optional<ViscousCoupling> layer) {

        Forces forces = new Forces(problem, model.border());
        List<Double> coefficients = forces.coefficients().values();
        for (int n = 0; n < coefficients.size(); n++) {
            result.value(Coefficients.QUANTITIES.get(n), coefficients.get(n));
        }
        layer.map(ViscousCoupling::friction)
                .ifPresent(
                        drag -> result.value(Quantity.CD, forces.coefficients().drag() + drag)
                                .value(ViscousCoupling.FRICTION, drag));
        SurfaceOutput surfaces = new SurfaceOutput(problem, model.skin(DRAWN));
        surfaces.addTo(result);
        if (surfaces.peakMach() > 0) {
            result.value(Keys.MACH_MAX, surfaces.peakMach());
        }
        if (forces.isPowered()) {
            result.value(Keys.THRUST, forces.thrust())
                    .value(Keys.POWER, forces.power())
                    .value(Keys.MASS_FLOW, forces.massFlow())
                    .value(
                            Keys.MASS_IMBALANCE,
                            forces.massImbalance(
                                    layer.map(ViscousCoupling::wakeSource).orElse(0.0)));
        }
        result.table(ComponentLoads.bySurface(forces.bySurface(), problem));
        new EngineTables(problem, model.border()).addTo(result);
        new Sections(problem, model.skin(COUNTED)).addTo(result);
        byte[] restart = Restart.of(model.cells(), State.freeStream(problem.flow()));
        result.restart(restart);
        if (options.flag(Keys.SAVE_RESTART)) {
            result.attachment(new Attachment("restart", "bin", restart));
        }
        addSamples(result, model.addVolume(result));
    }

    private void addSamples(Result.Builder result, Supplier<Probe> flow) {
        boolean traces = options.flag(Streamlines.AUTOMATIC.name()) || options.has(Streamlines.SEEDS.name());
        if (!traces && !options.has(PlaneCuts.OPTION.name())) {
            return;
        }
        Probe probe = flow.get();
        Window vehicle = Window.of(model.border());
        if (options.has(PlaneCuts.OPTION.name())) {
            Window window = vehicle.widened(CUT_MARGIN);
            Function<Vec3, Optional<double[]>> values = point -> probe.at(point)
                    .map(Probe.Sample::state)
                    .map(state -> SurfaceOutput.values(problem.flow(), state, state.velocity()));
            new PlaneCuts(window.low(), window.high(), SurfaceOutput.COLUMNS, values)
                    .addTo(result, options.group(PlaneCuts.OPTION.name()), run);
        }
        if (traces) {
            Streamlines lines = new Streamlines(probe, vehicle);
            List<Vec3> seeds = new ArrayList<>();
            if (options.has(Streamlines.SEEDS.name())) {
                Arrays.stream(options.table(Streamlines.SEEDS.name())).forEach(row -> seeds.add(Vec3.at(row, 0)));
            }
            seeds.addAll(options.flag(Streamlines.AUTOMATIC.name()) ? lines.automaticSeeds(model.border()) : List.of());
            lines.add(result, seeds, run);
        }
    }
}
