package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.panel.core.influence.PanelVelocity;

/**
 * How G and the strengths follow the shape while F stays met: ∂Λ/∂Θ = −F_Λ⁻¹F_Θ and dG/dΘ = G_Θ + G_Λ ∂Λ/∂Θ (NASA CR-3279,
 * equations 12 and 13).
 *
 * <p>The derivatives by the strengths are analytic. Those by the shape are differences that recompute only what moves: a node
 * changes the influence of the four panels round it, and shifts their control points through the flow of the rest.
 */
final class Jacobian {
    /** The step of the differences, as an angle or relative to a sheet's length. */
    private static final double STEP = 1e-6;

    private static final List<Vec3> AXES = List.of(Vec3.Y, Vec3.Z);
    private static final int ROWS = 3 * PanelVelocity.Block.SIZE;

    // One column for each unknown of the shape.
    final double[][] misses;
    final double[][] strengths;
    final double[][] twists;

    private final State state;
    private final Shape shape;
    private final Model model;
    private final Induction.Probes probes;

    /** For y and z, the rate at which the velocity changes as a control point moves away from its own panel. */
    private final List<Vec3[]> gradients = new ArrayList<>();

    /** Each condition's vector for each of its terms. */
    private final List<List<Vec3>> vectors;

    Jacobian(State state, RunContext run) {
        this.state = state;
        shape = state.shape;
        model = shape.model;
        probes = new Induction.Probes(shape, Vec3.ZERO);
        vectors = state.conditions.stream()
                .map(condition -> condition.terms().stream()
                        .map(term -> term.vector(state.strengths))
                        .toList())
                .toList();
        findGradients(run);
        int count = model.unknowns();
        double[][] slopes = State.slopes(state.conditions, state.strengths, state.velocities, state.induction, run);
        LuFactors factors = new LuFactors(Arrays.copyOf(slopes, count), run);
        misses = new double[model.shapeUnknowns()][];
        strengths = new double[misses.length][];
        twists = new double[misses.length][];
        int rows = model.counts.rows();
        run.parallel(model.sides.size() * rows, k -> {
            int first = model.cut(k / rows, k % rows + 1);
            double[][] columns = byCut(k / rows, k % rows + 1);
            for (int c = 0; c < columns.length; c++) {
                double[] own = State.moved(new double[count], -1, factors.solve(Arrays.copyOf(columns[c], count)));
                double[] column = columns[c];
                strengths[first + c] = own;
                misses[first + c] = IntStream.range(count, column.length)
                        .mapToDouble(row -> column[row] + State.dot(slopes[row], own))
                        .toArray();
            }
        });
    }

    private Induction.Source source(Cell cell, Shape at) {
        return Induction.Source.of(cell, at, List.of(cell.values(state.strengths)));
    }

    private void findGradients(RunContext run) {
        List<Induction.Source> sources = model.sides.stream()
                .flatMap(side -> side.cells().stream())
                .map(cell -> source(cell, shape))
                .toList();
        double step = 0.1 * STEP * model.edge(0, model.counts.rows()).y();
        List<double[][]> sums = new ArrayList<>();
        for (Vec3 shift : List.of(Vec3.ZERO, AXES.get(0), AXES.get(1))) {
            Induction.Probes shifted = new Induction.Probes(shape, shift.times(step));
            double[][] sum = new double[probes.blocks][ROWS];
            run.parallel(sum.length, block -> {
                Induction.View view = shifted.view(block);
                sources.forEach(source -> view.induce(
                        source, false, (found, mirrored) -> found.addTo(sum[block], 0, 1 / step, mirrored)));
            });
            sums.add(sum);
        }
        for (double[][] sum : sums.subList(1, sums.size())) {
            Vec3[] gradient = new Vec3[state.velocities.length];
            Arrays.setAll(gradient, probe -> probes.read(sum, probe).minus(probes.read(sums.get(0), probe)));
            gradients.add(gradient);
        }
    }

    /** Returns the derivatives of F and G at fixed strengths by each unknown of one cut. */
    private double[][] byCut(int side, int station) {
        List<Induction.View> views =
                IntStream.range(0, probes.blocks).mapToObj(probes::view).toList();
        int first = model.cut(side, station);
        Vec3[] nodes = shape.cut(side, station);
        List<List<double[]>> byNode = IntStream.range(0, nodes.length)
                .mapToObj(node -> byNode(side, station, node, views))
                .toList();
        double[][] columns = new double[model.counts.cutSize()][state.conditions.size()];
        for (int c = 0; c < columns.length; c++) {
            double[] unknowns = Arrays.copyOfRange(shape.unknowns, first, first + columns.length);
            unknowns[c] += STEP;
            Vec3[] moved = model.cuts.nodes(model.edge(side, station), unknowns, 0);
            for (int node = 0; node < nodes.length; node++) {
                for (int axis = 0; axis < AXES.size(); axis++) {
                    SmallSystem.add(
                            columns[c],
                            moved[node].minus(nodes[node]).dot(AXES.get(axis)) / STEP,
                            byNode.get(node).get(axis),
                            0,
                            columns[c].length);
                }
            }
            twists[first + c] = new double[model.sides.size() * model.counts.rows() * model.counts.sheetColumns()];
            addLocal(shape.with(side, station, moved), side, station, columns[c], twists[first + c]);
        }
        return columns;
    }

    /** Adds what changes at fixed velocities: the normals, gradients and twists of the rows that depend on a station. */
    private void addLocal(Shape moved, int side, int station, double[] column, double[] twist) {
        Counts counts = model.counts;
        for (int row = station == 2 ? 0 : station - 1; row <= Math.min(station, counts.rows() - 1); row++) {
            new Conditions(moved)
                    .ofRow(side, row)
                    .forEach((index, condition) -> column[index] += (condition.value(state.strengths, state.velocities)
                                    - state.conditions.get(index).value(state.strengths, state.velocities))
                            / STEP);
            for (int k = 0; k < counts.sheetColumns(); k++) {
                Cell cell = model.cell(side, row, counts.wingColumns() + k);
                twist[(side * counts.rows() + row) * counts.sheetColumns() + k] =
                        (moved.twist(cell) - shape.twist(cell)) / STEP;
            }
        }
    }

    /** Returns the derivatives of F and G, through the velocities alone, by the y and z of one node. */
    private List<double[]> byNode(int side, int station, int node, List<Induction.View> views) {
        int line = model.counts.wingColumns() + 1 + node;
        List<Cell> round = new ArrayList<>();
        for (int column = line - 1; column <= Math.min(line, model.counts.columns() - 1); column++) {
            round.add(model.cell(side, station - 1, column));
            round.add(model.cell(side, station, column));
        }
        double step = STEP * Math.exp(shape.unknowns[model.cut(side, station) + model.counts.sheetColumns()]);
        double[][] before = induced(round, shape, 1 / step, views);
        List<double[]> columns = new ArrayList<>();
        for (int axis = 0; axis < AXES.size(); axis++) {
            Vec3[] nodes = shape.cut(side, station);
            nodes[node] = nodes[node].plus(step, AXES.get(axis));
            double[][] after = induced(round, shape.with(side, station, nodes), 1 / step, views);
            Vec3[] rates = new Vec3[state.velocities.length];
            Arrays.setAll(rates, probe -> probes.read(after, probe).minus(probes.read(before, probe)));
            for (Cell cell : round) {
                for (int v = 0; v < cell.probes(); v++) {
                    double share = 0.25
                            * (cell.row() < station ? 1 + cell.u() : 1 - cell.u())
                            * (cell.column() < line ? 1 + v : 1 - v);
                    rates[model.probe(cell) + v] =
                            rates[model.probe(cell) + v].plus(share, gradients.get(axis)[model.probe(cell) + v]);
                }
            }
            columns.add(IntStream.range(0, vectors.size())
                    .mapToDouble(index -> along(index, rates))
                    .toArray());
        }
        return columns;
    }

    private double[][] induced(List<Cell> cells, Shape at, double factor, List<Induction.View> views) {
        double[][] sums = new double[views.size()][ROWS];
        for (Cell cell : cells) {
            Induction.Source source = source(cell, at);
            for (int block = 0; block < sums.length; block++) {
                double[] sum = sums[block];
                views.get(block).induce(source, true, (found, mirrored) -> found.addTo(sum, 0, factor, mirrored));
            }
        }
        return sums;
    }

    private double along(int index, Vec3[] rates) {
        List<Condition.Term> terms = state.conditions.get(index).terms();
        double sum = 0;
        for (int k = 0; k < terms.size(); k++) {
            sum += terms.get(k).probe() == Condition.LINEAR
                    ? 0
                    : vectors.get(index).get(k).dot(rates[terms.get(k).probe()]);
        }
        return sum;
    }

    /** Returns the sum of some columns, each times its share of a step. */
    static double[] times(double[][] columns, double[] step) {
        double[] sum = new double[columns[0].length];
        for (int k = 0; k < step.length; k++) {
            SmallSystem.add(sum, step[k], columns[k], 0, sum.length);
        }
        return sum;
    }

    /** Broyden's update, from the change in G that a step brought. */
    void update(double[] step, double[] change) {
        double[] surprise = State.moved(change, -1, times(misses, step));
        double squared = State.dot(step, step);
        for (int k = 0; k < step.length; k++) {
            SmallSystem.add(misses[k], step[k] / squared, surprise, 0, surprise.length);
        }
    }
}
