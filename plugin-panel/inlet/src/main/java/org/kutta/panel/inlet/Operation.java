package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Problem;

/** One operating point: the fundamentals combined, and corrected for compressibility. */
final class Operation {
    final Model model;
    final Survey survey;
    final Gas gas;
    final Combination combination;
    final boolean converged;

    /** The flight speed, or at rest the greatest mean speed that is asked for. Results are relative to it. */
    final double reference;

    /** The mean equivalent speed that each pump is to draw. */
    final double[] wanted;

    private final double density;

    /** The correction's exponent far from the inlet, and by passage and station. */
    private final double outside;

    private final List<double[]> exponents = new ArrayList<>();

    /** The flow at a point. Its velocity is over the reference speed. */
    record Point(Vec3 velocity, double cp, double mach) {}

    Operation(Problem problem, List<Demand> demands, Fundamentals fundamentals, Survey survey) {
        this.survey = survey;
        model = fundamentals.model;
        Keys.Correction correction = problem.options().choice(Keys.CORRECTION.name(), Keys.Correction.class);
        gas = gas(problem, demands);
        density = problem.flow().air().density();
        List<double[]> fluxes = new ArrayList<>();
        wanted = new double[model.pumps.size()];
        for (int k = 0; k < wanted.length; k++) {
            Survey.Named named = survey.sections.get(k);
            Model.Pump pump = model.pumps.get(k);
            fluxes.add(Survey.means(named.section(), named.sample().basis(), 0));
            wanted[k] = gas.demanded(
                    demands.get(pump.demand()),
                    pump.ring().copies() * named.section().area());
        }
        reference = gas.flight > 0
                ? gas.flight
                : Arrays.stream(wanted).map(gas::actual).max().orElse(0);
        if (reference == 0) {
            throw new InputException(Diagnostic.error(
                    "Nothing moves: the air is at rest, and no duct draws any.",
                    "Give flow.mach, or a mass flow above zero."));
        }
        combination = new Combination(fundamentals, problem.flow().direction().times(gas.equivalent(gas.flight)));
        converged = combination.solve(fluxes, wanted);
        boolean uniform = correction == Keys.Correction.CONTROL && wanted.length > 0;
        outside = gas.exponent(uniform ? wanted[0] : gas.equivalent(gas.flight));
        survey.means.forEach(stations -> exponents.add(stations.stream()
                .mapToDouble(means -> uniform ? outside : gas.exponent(combination.of(means)))
                .toArray()));
    }

    static Gas gas(Problem problem, List<Demand> demands) {
        return new Gas(
                problem.flow(),
                demands.stream().anyMatch(demand -> !demand.key().equals("speedRatio")),
                problem.options().choice(Keys.CORRECTION.name(), Keys.Correction.class) != Keys.Correction.NONE);
    }

    List<Point> at(Survey.Sample sample) {
        List<Vec3> equivalents = sample.basis().combined(combination.amounts);
        List<Point> points = new ArrayList<>(equivalents.size());
        for (int k = 0; k < equivalents.size(); k++) {
            Vec3 velocity =
                    gas.corrected(equivalents.get(k), exponent(sample.shares().get(k)));
            double speed = velocity.length();
            points.add(new Point(
                    velocity.times(1 / reference),
                    gas.pressureRise(speed) / (0.5 * density * reference * reference),
                    gas.compressible ? gas.mach(speed) : 0));
        }
        return points;
    }

    private double exponent(Passage.Share share) {
        if (share.passage() < 0) {
            return outside;
        }
        double[] stations = exponents.get(share.passage());
        int before = Math.min(stations.length - 2, (int) share.between());
        double own = stations[before] + (share.between() - before) * (stations[before + 1] - stations[before]);
        return outside + share.weight() * (own - outside);
    }
}
