package org.kutta.panel.core.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.CompressedInfluences;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.influence.Influences;
import org.kutta.panel.core.influence.Probe;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.model.SingularityModel;
import org.kutta.panel.core.system.CompressedSystem;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.SolveFailure;

/** One matrix, for flows of one parity. It is solved for each onset component, and for any data on request. */
public final class Response {
    private final SingularityModel model;
    private final List<Image> images;
    private final Unknowns unknowns;
    private final Equations equations;

    /** Each strength in terms of the onset components, the unknowns and the data. */
    private final Form[] strengths;

    private final int[] twoSided;
    private final int[] components;
    private final List<Strengths> basic;
    private final List<Double> residuals;
    private final @Nullable Kept kept;

    /** Solves the system for right-hand sides. */
    private interface Inverse {
        LinearSolver.Solution solve(List<double[]> rightSides, RunContext run);
    }

    /** A system, and its left sides for the onset components. */
    private record Assembled(Inverse inverse, List<double[]> onsetTerms) {}

    private record Kept(Inverse inverse, Summation summation) {}

    /**
     * Solves for the onset components.
     *
     * @param parity 1 or −1 for the symmetric or antisymmetric flows about a half model, or 0 for a whole model
     * @throws SolveFailure if the linear solver fails
     * @throws InputException if surfaces overlap
     */
    public Response(
            SingularityModel model, int parity, Optional<Image.Plane> ground, Strategy strategy, RunContext run) {
        this.model = model;
        images = Image.all(parity, ground);
        unknowns = new Unknowns(model, parity);
        equations = new Equations(model, unknowns);
        strengths = model.strengths().stream().map(unknowns::express).toArray(Form[]::new);
        twoSided = IntStream.range(0, model.patches().size())
                .filter(k -> model.patches().get(k).owner().isTwoSided())
                .filter(k -> !model.patches().get(k).owner().isStillBelow())
                .toArray();
        components = IntStream.range(0, strategy.turning() ? Onset.COMPONENTS : 3)
                .filter(unknowns::covers)
                .toArray();
        boolean forVelocities = twoSided.length > 0 || equations.probes.stream().anyMatch(Probe::wantsVelocity);
        LuFactors.warmUp();
        Summation summation = new Summation(model, forVelocities, run);
        Form[] withoutData = Arrays.stream(strengths)
                .map(form -> form.below(unknowns.firstDatum()))
                .toArray(Form[]::new);
        Assembled system = strategy.storage().compresses(unknowns.count())
                ? compressed(summation.influences(), withoutData, run)
                : dense(summation.influences(), withoutData, strategy, run);
        List<double[]> variables =
                Arrays.stream(components).mapToObj(this::unit).toList();
        residuals = solve(system.inverse(), system.onsetTerms(), variables, run);
        basic = withVelocities(variables, summation, run);
        kept = strategy.keeps() ? new Kept(system.inverse(), summation) : null;
    }

    public List<Double> residuals() {
        return residuals;
    }

    /** Adds the solution for the components of an onset flow that it covers. */
    public Strengths addTo(Strengths sum, Onset onset) {
        Strengths total = sum;
        for (int k = 0; k < components.length; k++) {
            total = total.plus(onset.components()[components[k]], basic.get(k));
        }
        return total;
    }

    /**
     * Returns the solution for data of this parity, with no onset flow. The strategy must have kept the system.
     *
     * @throws SolveFailure if the linear solver fails
     */
    public Strengths solve(double[] data, RunContext run) {
        Kept system = Objects.requireNonNull(kept);
        double[] variables = new double[unknowns.firstDatum() + model.data()];
        System.arraycopy(data, 0, variables, unknowns.firstDatum(), data.length);
        double[] terms = system.summation()
                .bind(List.of(valuesOf(variables)), images)
                .sum(equations.probes, unknowns.count(), run)[0];
        Arrays.setAll(terms, row -> terms[row] + equations.local[row].evaluate(variables));
        solve(system.inverse(), List.of(terms), List.of(variables), run);
        return withVelocities(List.of(variables), system.summation(), run).get(0);
    }

    private double[] unit(int component) {
        double[] variables = new double[unknowns.firstDatum() + model.data()];
        variables[component] = 1;
        return variables;
    }

    private double[] valuesOf(double[] variables) {
        return Arrays.stream(strengths)
                .mapToDouble(form -> form.evaluate(variables))
                .toArray();
    }

    private Assembled dense(Influences influences, Form[] forms, Strategy strategy, RunContext run) {
        Influences.Matrix matrix = strategy.changing().isEmpty()
                ? influences.evaluate(equations.probes, forms, Onset.COMPONENTS, unknowns.count(), images, run)
                : new PartialUpdate(model, equations, strategy, forms, images).assemble(influences, run);
        equations.fillGaps(matrix.enclosure(), strengths);
        int count = unknowns.count();
        double[][] rows = Arrays.copyOf(matrix.rows(), count);
        double[][] onsetTerms = new double[components.length][count];
        for (int row = 0; row < count; row++) {
            boolean probed = row < matrix.rows().length;
            rows[row] = probed ? rows[row] : new double[count];
            Form local = equations.local[row].below(unknowns.firstDatum());
            for (int term = 0; term < local.size(); term++) {
                if (local.variable(term) >= Onset.COMPONENTS) {
                    rows[row][local.variable(term) - Onset.COMPONENTS] += local.weight(term);
                }
            }
            for (int k = 0; k < components.length; k++) {
                onsetTerms[k][row] = local.weightOf(components[k]) + (probed ? matrix.given()[row][components[k]] : 0);
            }
        }
        LinearSolver solver = strategy.solver();
        LinearSolver.Prepared prepared = DenseSystem.prepare(solver, rows, unknowns.places(), run);
        return new Assembled(
                (sides, context) -> DenseSystem.solve(solver, prepared, sides, context), List.of(onsetTerms));
    }

    private Assembled compressed(Influences influences, Form[] forms, RunContext run) {
        List<Vec3> places =
                unknowns.places().stream().map(model.rule()::stretch).toList();
        CompressedInfluences operator = new CompressedInfluences(
                influences, equations.probes, places, forms, unknowns.firstDatum(), images, run);
        equations.fillGaps(operator.enclosure(run), strengths);
        Form[] local = Arrays.stream(equations.local)
                .map(form -> form.below(unknowns.firstDatum()))
                .toArray(Form[]::new);
        CompressedSystem system = new CompressedSystem(
                operator, local, Onset.COMPONENTS, model.rule().metric().isSupersonic(), run);
        double[][] onsetTerms =
                system.multiply(Arrays.stream(components).mapToObj(this::unit).toList(), run);
        return new Assembled(system::solve, List.of(onsetTerms));
    }

    /** Fills in the unknowns that cancel the given terms, and returns the residuals. */
    private List<Double> solve(Inverse inverse, List<double[]> terms, List<double[]> variables, RunContext run) {
        LinearSolver.Solution solution = inverse.solve(terms, run);
        for (int k = 0; k < variables.size(); k++) {
            for (int i = 0; i < unknowns.count(); i++) {
                variables.get(k)[Onset.COMPONENTS + i] = -solution.solutions().get(k)[i];
            }
        }
        return solution.residuals();
    }

    private List<Strengths> withVelocities(List<double[]> variables, Summation summation, RunContext run) {
        List<double[]> values = variables.stream().map(this::valuesOf).toList();
        List<Probe> probes = new ArrayList<>();
        for (int index : twoSided) {
            Patch patch = model.patches().get(index);
            Vec3 centre = patch.element().panel().point(0, patch.centreV());
            Stream.of(Vec3.X, Vec3.Y, Vec3.Z).forEach(axis -> probes.add(new Probe(centre, axis, probes.size(), 1)));
        }
        double[][] sums = probes.isEmpty()
                ? new double[values.size()][0]
                : summation.bind(values, images).sum(probes, probes.size(), run);
        List<Strengths> solutions = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            double[] lower = new double[3 * model.patches().size()];
            for (int i = 0; i < twoSided.length; i++) {
                System.arraycopy(sums[k], 3 * i, lower, 3 * twoSided[i], 3);
            }
            solutions.add(new Strengths(values.get(k), lower));
        }
        return solutions;
    }
}
