package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Panel;

/**
 * The equations of NASA CR-3279 on one shape. With W as the mean mass flux of a sheet's two sides:
 *
 * <ul>
 *   <li>F fixes the strengths: W·n = 0 on wing and body; no pressure jump, W·∇μ = 0, on near wake and free sheet; and no jump in
 *       the vorticity along any junction, which is the Kutta condition.
 *   <li>G fixes the shape: W·n = 0 on the free sheet, and no force across the core on fed sheet and core together.
 * </ul>
 *
 * The list holds the F of the fixed surfaces, then the F of the sheets row by row, and then G row by row.
 */
final class Conditions {
    /** The share of the edge's doublet that the first guess leaves as the free sheet's own vorticity. */
    private static final double IN_SHEET = 0.25;

    private final Shape shape;
    private final Model model;
    private final Counts counts;

    Conditions(Shape shape) {
        this.shape = shape;
        model = shape.model;
        counts = model.counts;
    }

    List<Condition> all() {
        List<Condition> all = onStrengths(false);
        eachRow((side, row) -> all.addAll(onShape(side, row)));
        return all;
    }

    /** Returns F, or linear equations from which to start it. */
    List<Condition> onStrengths(boolean linear) {
        List<Condition> all = new ArrayList<>();
        for (int row = 0; row < counts.rows(); row++) {
            int own = row;
            all.add(new Condition(IntStream.range(0, model.sides.size())
                    .mapToObj(side -> outwardSlope(model.cell(side, own, 0), 0, -1))
                    .toList()));
        }
        for (Cell cell : model.sides.stream()
                .flatMap(side -> side.cells().stream())
                .filter(cell -> cell.probes() > 0 && !cell.moves())
                .toList()) {
            all.add(cell.kind() == Cell.Kind.NEAR_WAKE ? noPressureJump(cell, linear) : impermeable(cell));
            if (cell.kind() == Cell.Kind.NEAR_WAKE && cell.row() == counts.wingRows()) {
                all.add(new Condition(List.of(
                        outwardSlope(model.cell(cell.side(), cell.row() - 1, cell.column()), 1, 0),
                        outwardSlope(cell, -1, 0))));
            }
        }
        eachRow((side, row) -> all.addAll(onSheetStrengths(side, row, linear)));
        return all;
    }

    private void eachRow(BiConsumer<Integer, Integer> action) {
        for (int k = 0; counts.separated() && k < model.sides.size() * counts.rows(); k++) {
            action.accept(k / counts.rows(), k % counts.rows());
        }
    }

    /** Returns the equations that depend on the panels of one row of a sheet, by their places in the list. */
    Map<Integer, Condition> ofRow(int side, int row) {
        Map<Integer, Condition> own = new HashMap<>();
        int first =
                model.unknowns() - (counts.sheetColumns() + 1) * ((model.sides.size() - side) * counts.rows() - row);
        for (Condition condition : onSheetStrengths(side, row, false)) {
            own.put(first++, condition);
        }
        first = model.unknowns() + model.cut(side, row + 1);
        for (Condition condition : onShape(side, row)) {
            own.put(first++, condition);
        }
        return own;
    }

    private List<Condition> onSheetStrengths(int side, int row, boolean linear) {
        int edge = counts.wingColumns();
        List<Condition> own = new ArrayList<>();
        own.add(new Condition(List.of(
                outwardSlope(model.cell(side, row, edge - 1), 0, 1),
                outwardSlope(model.cell(side, row, edge), 0, -1))));
        for (int k = 0; k < counts.sheetColumns(); k++) {
            Cell cell = model.cell(side, row, edge + k);
            double kept = 1 - IN_SHEET * Math.sqrt(model.cuts.arc(k + 1));
            own.add(
                    linear
                            ? new Condition(List.of(nodal(cell, 7, 1), nodal(model.cell(side, row, edge), 1, -kept)))
                            : noPressureJump(cell, false));
        }
        return own;
    }

    private List<Condition> onShape(int side, int row) {
        List<Condition> own = new ArrayList<>();
        for (int k = 0; k < counts.sheetColumns(); k++) {
            boolean atCorner = row == 0 && model.sides.get(side).wing().startsAtCorner();
            Cell cell = model.cell(side, atCorner ? 1 : row, counts.wingColumns() + k);
            own.add(atCorner || row >= counts.wingRows() ? similar(cell) : impermeable(cell));
        }
        Cell fed = model.cell(side, row, counts.columns() - 1);
        own.add(noForce(fed, Vec3.Y));
        own.add(noForce(fed, Vec3.Z));
        return own;
    }

    private static List<Vec3> byNode(IntFunction<Vec3> weight) {
        return IntStream.range(0, 9).mapToObj(weight).toList();
    }

    private static Vec3 gradient(Panel.Sample sample, int node) {
        return sample.gradientU().times(sample.slopeU()[node]).plus(sample.slopeV()[node], sample.gradientV());
    }

    private Condition.Term nodal(Cell cell, int one, double factor) {
        double scale = factor / shape.panel(cell).radius();
        return new Condition.Term(
                Condition.LINEAR, Vec3.ZERO, cell, byNode(node -> Vec3.X.times(node == one ? scale : 0)));
    }

    private Condition impermeable(Cell cell) {
        return new Condition(List.of(new Condition.Term(
                model.probe(cell), shape.panel(cell).area(cell.u(), 0).unit(), cell, List.of())));
    }

    /**
     * Has a cut keep the form of its neighbour: it only turns and grows as the core's balance asks. That holds beside the near
     * wake, which is fixed, so that a stream surface could not stay joined to it; and in the singular flow at the corner of an
     * attached leading edge.
     */
    private Condition similar(Cell cell) {
        Panel own = shape.physical(cell);
        Panel next = shape.physical(model.cell(cell.side(), cell.row(), cell.column() + 1));
        boolean last = cell.column() == counts.columns() - 2;
        Vec3 difference =
                last ? Vec3.X.times(growth(own) - growth(next)) : turn(own).minus(turn(next));
        return new Condition(List.of(new Condition.Term(Condition.LINEAR, difference, cell, List.of())));
    }

    private static Vec3 turn(Panel panel) {
        return panel.node(6)
                .minus(panel.node(0))
                .unit()
                .cross(panel.node(8).minus(panel.node(2)).unit());
    }

    private static double growth(Panel panel) {
        return Math.log(panel.node(8).distance(panel.node(2)) / panel.node(6).distance(panel.node(0)));
    }

    private Condition noPressureJump(Cell cell, boolean linear) {
        Panel.Sample sample = shape.panel(cell).sample(cell.u(), 0);
        return new Condition(List.of(new Condition.Term(
                linear ? Condition.LINEAR : model.probe(cell),
                Vec3.ZERO,
                cell,
                byNode(node -> gradient(sample, node)))));
    }

    /** Returns the doublet's slope out of a panel at the middle of an edge, which is the vorticity along that edge. */
    private Condition.Term outwardSlope(Cell cell, int u, int v) {
        Panel.Sample sample = shape.panel(cell).sample(u, v);
        Vec3 outward = sample.gradientU().times(u).plus(v, sample.gradientV()).unit();
        return new Condition.Term(
                Condition.LINEAR, Vec3.ZERO, cell, byNode(node -> Vec3.X.times(sample.slope(node, outward))));
    }

    /**
     * The force is W × ω on the fed sheet, and Γ W × dℓ on the core. It is divided by the core's length and a typical Γ, which
     * leaves a velocity.
     */
    private Condition noForce(Cell fed, Vec3 axis) {
        Panel panel = shape.panel(fed);
        Vec3 core = panel.node(8).minus(panel.node(6));
        Vec3 across =
                axis.plus(-axis.dot(core) / core.dot(core), core).times(1 / (core.length() * typicalCirculation(fed)));
        Panel.Sample sheet = panel.sample(fed.u(), 0);
        return new Condition(List.of(
                new Condition.Term(
                        model.probe(fed),
                        Vec3.ZERO,
                        fed,
                        byNode(node -> sheet.area()
                                .times(4)
                                .cross(gradient(sheet, node))
                                .cross(across))),
                new Condition.Term(
                        model.probe(fed) + 1,
                        Vec3.ZERO,
                        fed,
                        byNode(node -> core.cross(across).times(sheet.value()[node])))));
    }

    private double typicalCirculation(Cell fed) {
        Vec3 edge = model.edge(fed.side(), fed.row()).towards(model.edge(fed.side(), fed.row() + 1), 0.5);
        double incidence = Math.abs(shape.flow.alpha() + model.incidence);
        return 4
                * incidence
                * Math.sqrt(edge.y()
                        * Math.min(
                                edge.y(),
                                incidence
                                        * (edge.x() - model.edge(fed.side(), 0).x())));
    }
}
