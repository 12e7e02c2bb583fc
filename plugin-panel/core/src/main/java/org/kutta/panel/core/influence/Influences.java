package org.kutta.panel.core.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.solver.RunContext;

/**
 * Evaluates the flow of a set of elements in stretched space, on all cores:
 *
 * <pre>φ = (1/κ) ∬ (−σ/R + μ n_c·∇(1/R)) dS</pre>
 *
 * <p>In subsonic flow κ = 4π. In supersonic flow κ = 2π, R is the hyperbolic distance, and only the upstream Mach cone
 * counts. The potential jumps by μ and its conormal slope by σ from the lower side to the upper. A probe on a panel takes
 * the lower side's value.
 */
public final class Influences {
    private static final int ELEMENTS_PER_TASK = 128;

    /** So many variables of a block fit the first-level cache while they are transposed. */
    private static final int TILE = 16;

    private static final int MOST_WITH_FACETS = 20_000;

    final List<Prepared> elements;
    final Metric metric;
    private @Nullable Schedule ofAll;
    private List<Panel> anchors = List.of();
    private List<Probe> anchorProbes = List.of();

    /**
     * Influences as a matrix.
     *
     * @param rows the weights of the unknown variables
     * @param given the weights of the variables whose values are given
     * @param enclosure for each probe of potential, that of a unit doublet on all closed surfaces: −1 inside one
     */
    @SuppressWarnings("ArrayRecordComponent") // too large to copy, and never compared
    public record Matrix(double[][] rows, double[][] given, double[] enclosure) {}

    /**
     * Prepares elements.
     *
     * @param forVelocities whether any probe will want a velocity
     */
    public Influences(List<Element> list, Metric metric, boolean forVelocities, RunContext run) {
        Prepared[] prepared = new Prepared[list.size()];
        run.parallel((prepared.length + ELEMENTS_PER_TASK - 1) / ELEMENTS_PER_TASK, task -> {
            for (int e = task * ELEMENTS_PER_TASK; e < Math.min(prepared.length, (task + 1) * ELEMENTS_PER_TASK); e++) {
                Panel panel = list.get(e).panel();
                prepared[e] = new Prepared(
                        e,
                        list.get(e),
                        prepared.length > MOST_WITH_FACETS ? List.of() : panel.facets(metric.axis()),
                        new Moments(panel, forVelocities));
            }
        });
        elements = List.of(prepared);
        this.metric = metric;
    }

    private Influences(List<Prepared> elements, Metric metric) {
        this.elements = elements;
        this.metric = metric;
    }

    /**
     * Returns subsonic influences that use multipoles for the same pairs as other places of the elements and probes would. The
     * matrix is then a smooth function of the shape.
     */
    public Influences anchoredAt(List<Panel> panels, List<Probe> probes) {
        Influences anchored = new Influences(elements, metric);
        anchored.anchors = panels;
        anchored.anchorProbes = probes;
        return anchored;
    }

    /** Returns the elements whose indices pass a test. */
    public Influences only(IntPredicate chosen) {
        return new Influences(
                IntStream.range(0, elements.size())
                        .filter(chosen)
                        .mapToObj(elements::get)
                        .toList(),
                metric);
    }

    /**
     * Sums the probes' influences into rows.
     *
     * @param strengths each strength in terms of the variables, of which the first {@code given} are given
     */
    public Matrix evaluate(
            List<Probe> probes, Form[] strengths, int given, int unknown, List<Image> images, RunContext run) {
        int rows = probes.stream().mapToInt(Probe::row).max().orElse(-1) + 1;
        Matrix matrix = new Matrix(new double[rows][], new double[rows][given], new double[probes.size()]);
        Schedule schedule = schedule(strengths.length);
        int[] slots = IntStream.range(0, given + unknown).toArray();
        List<int[]> blocks = blocks(probes, IntStream.range(0, probes.size()).toArray());
        Deque<BlockInfluence> idle = new ConcurrentLinkedDeque<>();
        AtomicInteger done = new AtomicInteger();
        run.parallel(blocks.size(), b -> {
            BlockInfluence work = idle.poll();
            if (work == null) {
                work = new BlockInfluence(metric, images);
            }
            List<Probe> block =
                    Arrays.stream(blocks.get(b)).mapToObj(probes::get).toList();
            if (!anchors.isEmpty()) {
                work.anchor(
                        anchors,
                        Arrays.stream(blocks.get(b))
                                .mapToObj(i -> anchorProbes.get(i).point())
                                .toList());
            }
            work.evaluate(block, schedule, strengths, slots, slots.length);
            for (int lane = 0; lane < block.size(); lane++) {
                matrix.enclosure()[blocks.get(b)[lane]] = work.enclosure(lane);
            }
            store(block, work.variables, matrix, given, unknown);
            idle.push(work);
            if (unknown > 0) {
                run.progress("influences", done.incrementAndGet() / (double) blocks.size());
            }
        });
        for (int row = 0; row < rows; row++) {
            if (matrix.rows()[row] == null) {
                matrix.rows()[row] = new double[unknown];
            }
        }
        return matrix;
    }

    private synchronized Schedule schedule(int strengths) {
        if (ofAll == null) {
            ofAll = new Schedule(
                    elements.stream()
                            .map(element -> new Schedule.Step(element, Schedule.ALL_IMAGES))
                            .toList(),
                    new int[strengths]);
        }
        return ofAll;
    }

    /** Groups some probes' indices into blocks of one kind. */
    static List<int[]> blocks(List<Probe> probes, int[] indices) {
        List<int[]> blocks = new ArrayList<>();
        for (boolean velocity : new boolean[] {false, true}) {
            int[] kind = Arrays.stream(indices)
                    .filter(i -> probes.get(i).wantsVelocity() == velocity)
                    .toArray();
            for (int from = 0; from < kind.length; from += Lanes.BLOCK) {
                blocks.add(Arrays.copyOfRange(kind, from, Math.min(kind.length, from + Lanes.BLOCK)));
            }
        }
        return blocks;
    }

    /** Transposes a block into rows of its own, then merges those: a row's probes may lie in several blocks. */
    private static void store(List<Probe> block, double[] variables, Matrix matrix, int given, int unknown) {
        Map<Integer, double[]> rows = new LinkedHashMap<>();
        double[][] rowOfLane = new double[block.size()][];
        for (int lane = 0; lane < rowOfLane.length; lane++) {
            rowOfLane[lane] = rows.computeIfAbsent(block.get(lane).row(), row -> new double[unknown]);
        }
        for (int from = 0; from < unknown; from += TILE) {
            for (int lane = 0; lane < rowOfLane.length; lane++) {
                addLane(
                        variables,
                        given * Lanes.BLOCK + lane,
                        block.get(lane).weight(),
                        rowOfLane[lane],
                        from,
                        Math.min(unknown, from + TILE));
            }
        }
        synchronized (matrix.rows()) {
            for (int lane = 0; lane < rowOfLane.length; lane++) {
                addLane(
                        variables,
                        lane,
                        block.get(lane).weight(),
                        matrix.given()[block.get(lane).row()],
                        0,
                        given);
            }
            rows.forEach((index, row) -> matrix.rows()[index] = sum(matrix.rows()[index], row));
        }
    }

    private static void addLane(double[] variables, int offset, double weight, double[] row, int from, int to) {
        for (int column = from; column < to; column++) {
            row[column] += weight * variables[offset + column * Lanes.BLOCK];
        }
    }

    private static double[] sum(double @Nullable [] earlier, double[] row) {
        for (int i = 0; earlier != null && i < row.length; i++) {
            row[i] += earlier[i];
        }
        return row;
    }
}
