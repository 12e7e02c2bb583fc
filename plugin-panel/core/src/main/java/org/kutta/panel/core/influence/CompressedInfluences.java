package org.kutta.panel.core.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.influence.ClusterTree.Cluster;

/**
 * The matrix of {@link Influences#evaluate} as an operator that is never stored whole. In subsonic flow the near field is
 * stored, and the rest is summed by {@link Multipoles}. In supersonic flow each row stores its domain of dependence.
 */
public final class CompressedInfluences {
    private static final int LEAF = 48;
    private static final int LARGEST_GROUP = 500;

    private static final int STRENGTHS_PER_TASK = 20_000;

    private final Influences influences;
    private final List<Probe> probes;
    private final Form[] strengths;
    private final List<Image> images;
    private final int[][] probesOfRow;
    private final ClusterTree tree;
    private final List<Cluster> leaves;
    private final @Nullable Multipoles far;

    /** By the index of their leaf's cluster. */
    private final NearBlock[] blocks;

    private final double[] nearEnclosure;

    /** Neighbouring rows and their blocks. In supersonic flow the groups are slabs, in order downstream. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Group(int[] rows, List<NearBlock> blocks) {}

    /** One thread's scratch space. */
    private final class Work {
        private final BlockInfluence block = new BlockInfluence(influences.metric, images);
        private final int[] marks = new int[strengths.length];
        private final int[] slots;

        /** The variable in each slot. */
        private final int[] numbered;

        Work(int variables) {
            slots = new int[variables];
            numbered = new int[variables];
            Arrays.fill(slots, -1);
        }

        /** Gives the next slots to those of a form's variables that have none, and returns how many are then taken. */
        int number(Form form, int taken) {
            int count = taken;
            for (int term = 0; term < form.size(); term++) {
                if (slots[form.variable(term)] < 0) {
                    numbered[count] = form.variable(term);
                    slots[form.variable(term)] = count++;
                }
            }
            return count;
        }
    }

    /**
     * Evaluates the near field.
     *
     * @param places a point for each row; its probes should lie near it
     * @param strengths each strength in terms of the variables
     */
    public CompressedInfluences(
            Influences influences,
            List<Probe> probes,
            List<Vec3> places,
            Form[] strengths,
            int variables,
            List<Image> images,
            RunContext run) {
        this.influences = influences;
        this.probes = probes;
        this.strengths = strengths;
        this.images = images;
        probesOfRow = new int[places.size()][0];
        double[] radii = new double[places.size()];
        for (int i = 0; i < probes.size(); i++) {
            int row = probes.get(i).row();
            probesOfRow[row] = Arrays.copyOf(probesOfRow[row], probesOfRow[row].length + 1);
            probesOfRow[row][probesOfRow[row].length - 1] = i;
            radii[row] = Math.max(radii[row], probes.get(i).point().distance(places.get(row)));
        }
        tree = new ClusterTree(places, radii, LEAF, influences.metric.axis(), LARGEST_GROUP);
        leaves = tree.leaves();
        far = influences.metric.isSupersonic() ? null : new Multipoles(influences.elements, images, tree);
        blocks = new NearBlock[tree.clusters.size()];
        nearEnclosure = new double[probes.size()];
        Deque<Work> idle = new ConcurrentLinkedDeque<>();
        AtomicInteger done = new AtomicInteger();
        run.parallel(leaves.size(), k -> {
            Work work = Objects.requireNonNullElseGet(idle.poll(), () -> new Work(variables));
            blocks[leaves.get(k).index] = evaluate(leaves.get(k), work);
            idle.push(work);
            run.progress("influences", done.incrementAndGet() / (double) leaves.size());
        });
    }

    public List<Group> groups() {
        return tree.atMost(LARGEST_GROUP).stream()
                .map(group -> new Group(
                        tree.items(group),
                        tree.family(group).stream()
                                .filter(Cluster::isLeaf)
                                .map(leaf -> blocks[leaf.index])
                                .toList()))
                .toList();
    }

    /** Returns, for each probe of potential, that of a unit doublet on all closed surfaces. */
    public double[] enclosure(RunContext run) {
        double[] enclosure = nearEnclosure.clone();
        if (far != null) {
            double[][] series = far.enclosure(run);
            forEachProbe(run, (i, leaf, monomials) -> enclosure[i] += Taylor.derivative(0, series[leaf], monomials));
        }
        return enclosure;
    }

    /** Returns the rows' sums for each vector of variables. */
    public double[][] multiply(List<double[]> variables, RunContext run) {
        double[][] sums = new double[variables.size()][probesOfRow.length];
        run.parallel(leaves.size(), k -> blocks[leaves.get(k).index].multiply(1, variables, sums));
        for (int k = 0; far != null && k < sums.length; k++) {
            addFar(far, valuesOf(variables.get(k), run), sums[k], run);
        }
        return sums;
    }

    private double[] valuesOf(double[] variables, RunContext run) {
        double[] values = new double[strengths.length];
        run.parallel(values.length / STRENGTHS_PER_TASK + 1, task -> {
            for (int s = task * STRENGTHS_PER_TASK; s < Math.min(values.length, (task + 1) * STRENGTHS_PER_TASK); s++) {
                values[s] = strengths[s].evaluate(variables);
            }
        });
        return values;
    }

    private void addFar(Multipoles multipoles, double[] values, double[] sums, RunContext run) {
        double[][] potential =
                probes.stream().allMatch(Probe::wantsVelocity) ? new double[0][] : multipoles.potential(values, run);
        List<double[][]> velocity =
                probes.stream().anyMatch(Probe::wantsVelocity) ? multipoles.velocityPotentials(values, run) : List.of();
        forEachProbe(run, (i, leaf, monomials) -> {
            Probe probe = probes.get(i);
            sums[probe.row()] += probe.weight()
                    * (probe.wantsVelocity()
                            ? velocity(velocity, leaf, monomials).dot(probe.direction())
                            : Taylor.derivative(0, potential[leaf], monomials));
        });
    }

    /** Returns the gradient of the first potential plus the curl of the other three. */
    private static Vec3 velocity(List<double[][]> potentials, int leaf, double[] monomials) {
        Vec3 velocity = Vec3.ZERO;
        for (int k = 0; k < 4; k++) {
            double[] series = potentials.get(k)[leaf];
            Vec3 gradient = new Vec3(
                    Taylor.derivative(Taylor.LINEAR, series, monomials),
                    Taylor.derivative(Taylor.LINEAR + 1, series, monomials),
                    Taylor.derivative(Taylor.LINEAR + 2, series, monomials));
            velocity = velocity.plus(k == 0 ? gradient : gradient.cross(k == 1 ? Vec3.X : k == 2 ? Vec3.Y : Vec3.Z));
        }
        return velocity;
    }

    private interface AtProbe {
        void accept(int probe, int leaf, double[] monomials);
    }

    private void forEachProbe(RunContext run, AtProbe action) {
        run.parallel(leaves.size(), k -> {
            Cluster leaf = leaves.get(k);
            double[] monomials = new double[Taylor.TERMS];
            for (int at = leaf.from; at < leaf.to; at++) {
                for (int i : probesOfRow[tree.order[at]]) {
                    Taylor.monomials(probes.get(i).point().minus(leaf.centre), monomials);
                    action.accept(i, leaf.index, monomials);
                }
            }
        });
    }

    private NearBlock evaluate(Cluster leaf, Work work) {
        int[] rows = tree.items(leaf);
        Schedule schedule = new Schedule(far == null ? upstream(leaf) : far.near(leaf), work.marks);
        int[] columns = number(schedule, work);
        NearBlock block = new NearBlock(rows, columns);
        int[] own = Arrays.stream(rows)
                .flatMap(row -> Arrays.stream(probesOfRow[row]))
                .toArray();
        for (int[] indices : Influences.blocks(probes, own)) {
            List<Probe> some = Arrays.stream(indices).mapToObj(probes::get).toList();
            work.block.evaluate(some, schedule, strengths, work.slots, columns.length);
            int[] rowOfLane = new int[indices.length];
            for (int lane = 0, row = 0; lane < indices.length; lane++) {
                while (rows[row] != some.get(lane).row()) {
                    row++;
                }
                rowOfLane[lane] = row;
                nearEnclosure[indices[lane]] = work.block.enclosure(lane);
            }
            block.add(rowOfLane, some, work.block.variables, columns.length);
        }
        Arrays.stream(columns).forEach(variable -> work.slots[variable] = -1);
        return block;
    }

    /** Gives a slot to each variable that the schedule's strengths use, and returns those variables. */
    private int[] number(Schedule schedule, Work work) {
        int count = 0;
        for (Schedule.Step step : schedule.steps) {
            for (int k = 0; k < step.finished.length; k += 2) {
                count = work.number(strengths[step.finished[k]], count);
            }
        }
        return Arrays.copyOf(work.numbered, count);
    }

    /** Returns the elements whose Mach cones may reach a leaf. */
    private List<Schedule.Step> upstream(Cluster leaf) {
        List<Vec3> centres =
                images.stream().map(image -> image.point(leaf.centre)).toList();
        List<Schedule.Step> steps = new ArrayList<>();
        for (Prepared prepared : influences.elements) {
            Panel panel = prepared.element().panel();
            int mask = 0;
            for (int k = 0; k < centres.size(); k++) {
                double depth = influences.metric.depth(
                        centres.get(k).minus(panel.frame().origin()));
                mask |= depth > -leaf.radius - panel.radius() ? 1 << k : 0;
            }
            if (mask != 0) {
                steps.add(new Schedule.Step(prepared, mask));
            }
        }
        return steps;
    }
}
