package org.kutta.optimizer.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Gradients;
import org.kutta.api.study.Objective;
import org.kutta.api.study.Study;
import org.kutta.api.study.Variable;

/** A study in the standard form: make f(x) least with every g(x) ≤ 0, in variables of order one. */
public final class Program {
    /** What analyses designs: a study, or an approximation of one. Its designs are unscaled. */
    public interface Analysis {
        List<Evaluation> evaluate(List<double[]> designs);

        Optional<Gradients> gradients(double[] design);

        default void moveTo(Evaluation iterate) {}
    }

    private final Study study;
    private final Analysis analysis;
    private final List<Limit> limits;
    private final double sign;
    private final double[] scales;
    private final double[] lower;
    private final double[] upper;

    public Program(Study study) {
        this.study = study;
        analysis = new Analysis() {
            @Override
            public List<Evaluation> evaluate(List<double[]> designs) {
                return study.evaluate(designs);
            }

            @Override
            public Optional<Gradients> gradients(double[] design) {
                return study.gradients(design);
            }

            @Override
            public void moveTo(Evaluation iterate) {
                study.moveTo(iterate);
            }
        };
        limits = Limit.of(study.constraints());
        sign = study.objective().map(Objective::sign).orElse(0.0);
        scales = study.variables().stream().mapToDouble(Program::scale).toArray();
        lower = scaled(study.variables().stream().mapToDouble(Variable::lower).toArray());
        upper = scaled(study.variables().stream().mapToDouble(Variable::upper).toArray());
    }

    private Program(Program whole, Analysis approximation, double[] centre, double reach) {
        study = whole.study;
        analysis = approximation;
        limits = whole.limits;
        sign = whole.sign;
        scales = whole.scales;
        lower = whole.clamp(
                Arrays.stream(centre).map(x -> x - reach * sizeOf(x)).toArray());
        upper = whole.clamp(
                Arrays.stream(centre).map(x -> x + reach * sizeOf(x)).toArray());
    }

    /**
     * Returns the user's scale, else a tenth of the range, kept between the start's size and ten times that. Without a range
     * a start says little, and is rounded to a power of 100, so that variables of like size keep a common unit.
     */
    private static double scale(Variable variable) {
        double range = variable.upper() - variable.lower();
        double size = Math.abs(variable.start());
        if (Double.isFinite(range) && range > 0) {
            return variable.scale()
                    .orElse(size == 0 ? range / 10 : Math.min(range, Math.max(size, Math.min(range / 10, 10 * size))));
        }
        double power = Math.log10(size) / 2;
        return variable.scale().orElse(size == 0 ? 1 : Math.pow(100, power > 0 ? Math.floor(power) : Math.rint(power)));
    }

    /** Returns the unit in which a scaled variable's changes are judged: 1, unless it has outgrown its scale. */
    public static double sizeOf(double x) {
        return Math.max(1, Math.abs(x));
    }

    /** Returns this problem with another analysis, and with move limits about a point. */
    public Program approximated(Analysis approximation, double[] centre, double reach) {
        return new Program(this, approximation, centre, reach);
    }

    public Study study() {
        return study;
    }

    public int size() {
        return scales.length;
    }

    public List<Limit> limits() {
        return limits;
    }

    public double[] lower() {
        return lower.clone();
    }

    public double[] upper() {
        return upper.clone();
    }

    public double[] start() {
        return clamp(scaled(study.start()));
    }

    public double[] scaled(double[] design) {
        return MathArrays.ebeDivide(design, scales);
    }

    /** Returns the nearest point within the bounds. */
    public double[] clamp(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(lower[i], Math.min(upper[i], x[i])))
                .toArray();
    }

    /** Analyses the nearest point within the bounds. */
    public Design evaluate(double[] x) {
        return evaluate(List.of(x)).get(0);
    }

    /** Analyses several points at once. */
    public List<Design> evaluate(List<double[]> points) {
        List<double[]> inside = points.stream().map(this::clamp).toList();
        List<Evaluation> evaluations =
                analysis.evaluate(inside.stream().map(this::unscaled).toList());
        return IntStream.range(0, inside.size())
                .mapToObj(k -> design(inside.get(k), evaluations.get(k)))
                .toList();
    }

    /** Returns the analysis's own gradients, if it has any. */
    Optional<Slopes> exactSlopes(Design at) {
        return analysis.gradients(at.evaluation().design())
                .map(gradients -> new Slopes(
                        Vectors.times(sign, MathArrays.ebeMultiply(gradients.objective(), scales)),
                        limits.stream()
                                .map(limit -> Vectors.times(
                                        limit.sign() / limit.scale(),
                                        MathArrays.ebeMultiply(gradients.constraints()[limit.index()], scales)))
                                .toArray(double[][]::new)));
    }

    /** Makes a design the present one. */
    public void moveTo(Design design) {
        analysis.moveTo(design.evaluation());
    }

    /** Rounding must not take a variable past its bound, where the case may be invalid. */
    private double[] unscaled(double[] x) {
        List<Variable> variables = study.variables();
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.max(
                        variables.get(i).lower(), Math.min(variables.get(i).upper(), x[i] * scales[i])))
                .toArray();
    }

    private Design design(double[] x, Evaluation evaluation) {
        boolean succeeded = evaluation.succeeded();
        double[] g = limits.stream()
                .mapToDouble(limit -> succeeded ? limit.at(evaluation.constraints()) : Double.POSITIVE_INFINITY)
                .toArray();
        return new Design(x, succeeded ? sign * evaluation.objective() : Double.POSITIVE_INFINITY, g, evaluation);
    }
}
