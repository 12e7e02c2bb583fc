package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.influence.PanelVelocity;

/**
 * The velocity that each unknown strength induces at the control points of one shape, in stretched space.
 *
 * <p>On a sheet it is the mean of the two sides', and on a body the outside's. A panel of a fed sheet, with its piece of
 * core, does not act on itself. Nor does a core act on itself anywhere: that velocity grows without bound as the segments
 * shorten, and makes standing waves.
 */
final class Induction {
    private static final int SIZE = PanelVelocity.Block.SIZE;

    /** The sets in which one strength is 1. */
    private static final List<double[]> UNITS = IntStream.range(0, PanelVelocity.STRENGTHS)
            .mapToObj(one -> IntStream.range(0, PanelVelocity.STRENGTHS)
                    .mapToDouble(k -> k == one ? 1 : 0)
                    .toArray())
            .toList();

    private final Model model;
    private final Shape shape;
    private final Probes probes;

    /** By block of control points and unknown, three rows. */
    private final double[][][] velocities;

    /** The control points of all sides, in blocks that each lie on one side. */
    static final class Probes {
        final int blocks;
        private final Model model;
        private final int perSide;
        private final int width;
        private final List<List<Vec3>> points = new ArrayList<>();

        Probes(Shape shape, Vec3 shift) {
            model = shape.model;
            perSide = 2 * ((model.probes + 2 * SIZE - 1) / (2 * SIZE));
            width = (model.probes + perSide - 1) / perSide;
            blocks = perSide * model.sides.size();
            for (int side = 0; side < model.sides.size(); side++) {
                Vec3 stretched = shape.rule(side).stretch(shift);
                List<Vec3> own = shape.probes(side).stream()
                        .map(point -> point.plus(stretched))
                        .toList();
                for (int k = 0; k < perSide; k++) {
                    points.add(own.subList(k * width, Math.min(own.size(), (k + 1) * width)));
                }
            }
        }

        int block(int probe) {
            return probe / model.probes * perSide + probe % model.probes / width;
        }

        int lane(int probe) {
            return probe % model.probes % width;
        }

        /** Reads a control point's velocity from three rows for each block. */
        Vec3 read(double[][] rows, int probe) {
            return at(rows[block(probe)], lane(probe));
        }

        View view(int block) {
            return new View(this, block);
        }
    }

    /** One thread's view of a block of control points: as they are, and as the other side's panels see them. */
    static final class View {
        private final Probes probes;
        private final int block;
        private final int side;
        private final PanelVelocity.Block direct;
        private final PanelVelocity.Block mirrored;

        /** The lanes of the control points on this side's core. */
        private final BitSet onCore = new BitSet();

        private View(Probes probes, int block) {
            this.probes = probes;
            this.block = block;
            side = block / probes.perSide;
            probes.model.sides.get(side).cells().stream()
                    .filter(cell -> cell.probes() == 2)
                    .mapToInt(cell -> probes.model.probe(cell) + 1)
                    .filter(probe -> probes.block(probe) == block)
                    .forEach(probe -> onCore.set(probes.lane(probe)));
            direct = new PanelVelocity.Block(probes.points.get(block));
            mirrored = new PanelVelocity.Block(
                    probes.points.get(block).stream().map(Vec3::mirrored).toList());
        }

        /**
         * Passes on the velocities of a cell and of its image, as far as each acts on this side.
         *
         * @param withOwn whether the cell's own control points, which move with it, are included
         */
        void induce(Source source, boolean withOwn, Sink sink) {
            Cell cell = source.cell();
            if (cell.side() == side) {
                int first = probes.model.probe(cell);
                int[] own = IntStream.range(0, cell.probes())
                        .filter(k -> probes.block(first + k) == block)
                        .toArray();
                for (int k : own) {
                    direct.move(probes.lane(first + k), source.panel().point(cell.u(), k));
                }
                source.evaluate(direct, lane -> !onCore.get(lane));
                for (int k : own) {
                    int lane = probes.lane(first + k);
                    direct.move(lane, probes.points.get(block).get(lane));
                    for (int set = 0; set < source.sets().size(); set++) {
                        boolean counts = withOwn && cell.kind() != Cell.Kind.FED_SHEET;
                        direct.replace(
                                set, lane, counts ? direct.velocity(set, lane).plus(source.rise(set)) : Vec3.ZERO);
                    }
                }
                sink.accept(direct, false);
            }
            if (cell.side() == (side + 1) % probes.model.sides.size()) {
                source.evaluate(mirrored, lane -> true);
                sink.accept(mirrored, true);
            }
        }
    }

    /** Takes a block's velocities, which are to be mirrored if they are an image's. */
    @FunctionalInterface
    interface Sink {
        void accept(PanelVelocity.Block velocities, boolean mirrored);
    }

    /** A cell's panel with some sets of strengths. */
    record Source(Cell cell, Panel panel, List<double[]> sets, PanelVelocity velocity) {
        static Source of(Cell cell, Shape shape, List<double[]> sets) {
            Panel panel = shape.panel(cell);
            return new Source(cell, panel, sets, new PanelVelocity(panel, sets));
        }

        void evaluate(PanelVelocity.Block block, IntPredicate feelsCore) {
            velocity.evaluate(block);
            if (cell.kind() == Cell.Kind.FED_SHEET) {
                velocity.addEdgeVortex(block, feelsCore);
            }
        }

        /** Returns the step from the lower side's velocity at the control point to the one that is wanted. */
        Vec3 rise(int set) {
            double[] strengths = sets.get(set);
            if (cell.kind() != Cell.Kind.BODY) {
                return panel.gradient(cell.u(), 0, strengths).times(0.5);
            }
            Vec3 local = panel.frame().local(panel.point(0, 0));
            return panel.frame().normal().times(strengths[9] + strengths[10] * local.x() + strengths[11] * local.y());
        }
    }

    Induction(Shape shape, RunContext run) {
        this.shape = shape;
        model = shape.model;
        probes = new Probes(shape, Vec3.ZERO);
        List<Cell> cells =
                model.sides.stream().flatMap(side -> side.cells().stream()).toList();
        Source[] sources = new Source[cells.size()];
        run.parallel(sources.length, k -> {
            Cell cell = cells.get(k);
            sources[k] = Source.of(
                    cell,
                    shape,
                    UNITS.subList(
                            cell.firstStrength(),
                            cell.firstStrength() + cell.strengths().size()));
        });
        velocities = new double[probes.blocks][model.unknowns()][3 * SIZE];
        run.parallel(probes.blocks, block -> {
            View view = probes.view(block);
            for (Source source : sources) {
                run.checkCancelled();
                view.induce(
                        source, true, (found, mirrored) -> spread(source.cell(), found, mirrored, velocities[block]));
            }
        });
    }

    private static void spread(Cell cell, PanelVelocity.Block found, boolean mirrored, double[][] rows) {
        for (int set = 0; set < cell.strengths().size(); set++) {
            Form form = cell.strengths().get(set);
            for (int term = 0; term < form.size(); term++) {
                found.addTo(rows[form.variable(term)], set, form.weight(term), mirrored);
            }
        }
    }

    private static Vec3 at(double[] rows, int lane) {
        return new Vec3(rows[lane], rows[SIZE + lane], rows[2 * SIZE + lane]);
    }

    /** Returns the total velocity at each control point. */
    Vec3[] totals(double[] strengths) {
        double[][] sums = new double[probes.blocks][3 * SIZE];
        for (int block = 0; block < sums.length; block++) {
            for (int unknown = 0; unknown < strengths.length; unknown++) {
                SmallSystem.add(sums[block], strengths[unknown], velocities[block][unknown], 0, 3 * SIZE);
            }
        }
        Vec3[] totals = new Vec3[model.probes * model.sides.size()];
        Arrays.setAll(totals, probe -> probes.read(sums, probe).plus(shape.onset(probe / model.probes)));
        return totals;
    }

    /** Adds each unknown's velocity at a control point, projected on a vector, to a row. */
    void addTo(double[] row, int probe, Vec3 vector) {
        double[][] block = velocities[probes.block(probe)];
        int lane = probes.lane(probe);
        for (int unknown = 0; unknown < block.length; unknown++) {
            row[unknown] += at(block[unknown], lane).dot(vector);
        }
    }
}
