package org.kutta.optimizer.copes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.result.Status;
import org.kutta.api.study.Evaluation;
import org.kutta.api.study.Gradients;
import org.kutta.optimizer.core.Design;
import org.kutta.optimizer.core.Program;
import org.kutta.optimizer.core.Vectors;

/**
 * Second-order Taylor series of the objective and constraints about one design, fitted to the others analysed so far.
 *
 * <p>As in COPES, the series gains terms as designs accumulate: the slopes first, then the diagonal curvatures, then the
 * mixed ones. Nearer designs weigh more.
 */
final class TaylorModel implements Program.Analysis {
    private final Program program;
    private final Design centre;
    /** The variables of each term; a slope has only one. */
    private final List<int[]> terms = new ArrayList<>();
    /** The terms' coefficients: the objective's, then each constraint's. */
    private final double[][] coefficients;

    TaylorModel(Program program, Design centre, List<Design> designs) {
        this.program = program;
        this.centre = centre;
        List<Design> others = designs.stream()
                .filter(design -> design.succeeded() && distance(design) > 0)
                .toList();
        int n = program.size();
        IntStream.range(0, n).forEach(i -> terms.add(new int[] {i}));
        if (others.size() >= 2 * n) {
            IntStream.range(0, n).forEach(i -> terms.add(new int[] {i, i}));
        }
        for (int i = 0; i < n && others.size() >= n * (n + 3) / 2; i++) {
            for (int j = 0; j < i; j++) {
                terms.add(new int[] {i, j});
            }
        }
        double[] weights = others.stream()
                .mapToDouble(design -> 1 / Math.pow(distance(design), 3))
                .toArray();
        double[][] rows = IntStream.range(0, others.size())
                .mapToObj(k -> Vectors.times(weights[k], termsAt(others.get(k).x())))
                .toArray(double[][]::new);
        double[] base = functions(centre.evaluation());
        coefficients = IntStream.range(0, base.length)
                .mapToObj(f -> Vectors.leastSquares(
                        rows,
                        IntStream.range(0, rows.length)
                                .mapToDouble(k ->
                                        weights[k] * (functions(others.get(k).evaluation())[f] - base[f]))
                                .toArray()))
                .toArray(double[][]::new);
    }

    /** Returns COPES's factor on the move limits: 1.5 once the diagonal curvatures are known, and 2 with all. */
    double trust() {
        int n = program.size();
        return terms.size() == n ? 1 : terms.size() < n * (n + 3) / 2 ? 1.5 : 2;
    }

    @Override
    public List<Evaluation> evaluate(List<double[]> designs) {
        return designs.stream().map(this::evaluate).toList();
    }

    /** Differences of a quadratic are exact and cost nothing here. */
    @Override
    public Optional<Gradients> gradients(double[] design) {
        return Optional.empty();
    }

    private Evaluation evaluate(double[] design) {
        double[] values = functions(centre.evaluation());
        double[] powers = termsAt(program.scaled(design));
        Arrays.setAll(values, f -> values[f] + Vectors.dot(coefficients[f], powers));
        return new Evaluation(
                design,
                Map.of(),
                Status.CONVERGED,
                values[0],
                Arrays.copyOfRange(values, 1, values.length),
                Map.of(),
                List.of());
    }

    private double distance(Design design) {
        return Vectors.norm(Vectors.plus(design.x(), -1, centre.x()));
    }

    private double[] termsAt(double[] x) {
        double[] step = Vectors.plus(x, -1, centre.x());
        return terms.stream()
                .mapToDouble(term -> term.length == 1 ? step[term[0]] : step[term[0]] * step[term[1]])
                .toArray();
    }

    private static double[] functions(Evaluation evaluation) {
        return DoubleStream.concat(DoubleStream.of(evaluation.objective()), Arrays.stream(evaluation.constraints()))
                .toArray();
    }
}
