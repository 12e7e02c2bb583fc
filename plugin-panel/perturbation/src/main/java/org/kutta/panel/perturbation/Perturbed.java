package org.kutta.panel.perturbation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.panel.core.analysis.PanelOptions;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.model.SingularityModel;
import org.kutta.panel.core.solution.Ambient;
import org.kutta.panel.core.solution.FrozenSystem;
import org.kutta.panel.core.solution.PressureRule;
import org.kutta.panel.core.solution.Strengths;
import org.kutta.panel.core.solution.SurfaceFlow;
import org.kutta.panel.core.solution.VehicleFlow;
import org.kutta.panel.core.system.DenseSystem;

/** One variant of a family: its moved patches, and the flow over them. */
final class Perturbed {
    /** The share of the panels that {@link #change} sets aside, such as those that shear at the end of a flap. */
    private static final double SET_ASIDE = 0.02;

    final Family family;
    private final double[] amplitudes;

    /** The amount of each basic flow. */
    final double[] mixture;

    final List<Patch> patches;
    private final Problem problem;

    /** Moves the panels, and throws {@link InputException} if the shape is no longer sound. */
    Perturbed(Family family, Problem problem) {
        this.family = family;
        this.problem = problem;
        amplitudes = Keys.modes(problem.options()).stream()
                .mapToDouble(mode -> mode.number(Mode.AMPLITUDE))
                .toArray();
        mixture = family.mixture(
                problem.flow().direction(),
                Family.transpiration(problem)
                        .mapToDouble(boundary -> boundary.settings().number("normalFlow"))
                        .toArray());
        patches = Reshaping.patches(family, amplitudes, problem.options());
    }

    /** Returns how far each amplitude is from the baseline's. */
    double[] departures() {
        return IntStream.range(0, amplitudes.length)
                .mapToDouble(k -> amplitudes[k] - family.about[k])
                .toArray();
    }

    /**
     * How far the panels have stretched or turned: the change in a line across one, over its length.
     *
     * @param local the greatest but for a few panels'
     * @param mean the root mean square over the area of the component that changes most
     */
    record Change(double local, double mean) {}

    Change change() {
        double[] changes = new double[patches.size()];
        Map<String, double[]> sums = new HashMap<>();
        int count = 0;
        for (int k = 0; k < changes.length; k++) {
            if (patches.get(k).element().encloses()) {
                Panel before = family.base.get(k).shape();
                Panel after = patches.get(k).shape();
                double own = Math.max(change(before, after, 3, 5), change(before, after, 1, 7));
                double[] sum =
                        sums.computeIfAbsent(patches.get(k).owner().surface().part(), part -> new double[2]);
                sum[0] += before.area() * own * own;
                sum[1] += before.area();
                changes[count++] = own;
            }
        }
        Arrays.sort(changes, 0, count);
        return new Change(
                changes[count - 1 - (int) (SET_ASIDE * count)],
                sums.values().stream()
                        .mapToDouble(sum -> Math.sqrt(sum[0] / sum[1]))
                        .max()
                        .orElseThrow());
    }

    private static double change(Panel before, Panel after, int from, int to) {
        Vec3 line = before.node(to).minus(before.node(from));
        return after.node(to).minus(after.node(from)).distance(line) / line.length();
    }

    /**
     * Returns the flow. Only the unknown doublets are extrapolated; sources, velocities and pressures are those of the moved
     * surface.
     *
     * @throws SolveFailure if the linear solver fails
     */
    VehicleFlow flow(RunContext run) {
        FrozenSystem.Drive drive = family.drive(patches, mixture);
        double[] unknown = Keys.extrapolates(problem.options())
                ? Sensitivities.of(family, problem, run).extrapolated(mixture, departures())
                : Sensitivities.baseline(family, problem, run)
                        .solveMoved(patches, drive, DenseSystem.chosen(problem, run), run);
        Flow flow = problem.flow();
        Ambient ambient = new Ambient(
                new Onset(flow.direction(), Vec3.ZERO),
                flow.direction(),
                List.of(),
                new Isentropic(flow.mach(), flow.air().gamma()),
                problem.options().choice(PanelOptions.PRESSURE_RULE.name(), PressureRule.class));
        SingularityModel model = family.model.movedTo(patches);
        SurfaceFlow surface =
                new SurfaceFlow(model, ambient, Strengths.ofWalls(family.system.strengths(drive, unknown)));
        return new VehicleFlow(model, surface, surface);
    }
}
