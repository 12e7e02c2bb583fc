package org.kutta.panel.inlet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.dense.StoredArrays;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.panel.core.influence.CurvedInfluences;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.StoredFile;

/** The fundamental flows of a model, each with the sources that keep it from crossing the walls. */
final class Fundamentals {
    private static final int FORMAT = 0x4B49_0001;
    private static final int BLOCK = CurvedInfluences.BLOCK;

    /** With fewer unknowns than this for each flow, factorising is quicker than iterating. */
    private static final int UNKNOWNS_PER_FLOW = 60;

    final Model model;

    /** At the tiles' centres. */
    final Basis onSurface;

    final List<Double> residuals;
    private final List<double[]> sources;

    private record Key(Model model, LinearSolver solver, Optional<Path> file) {}

    private Fundamentals(Model model, List<double[]> sources, Basis onSurface, List<Double> residuals) {
        this.model = model;
        this.sources = sources;
        this.onSurface = onSurface;
        this.residuals = residuals;
    }

    /**
     * Returns those of a model, from the problem's file if it has one that fits.
     *
     * @throws SolveFailure if the linear solver fails
     */
    static Fundamentals of(Model model, Settings options, RunContext run) {
        int tiles = model.surface.tiles.size();
        String name = Keys.SOLVER.name();
        LinearSolver solver = run.services()
                .variant(
                        LinearSolver.class,
                        options.has(name)
                                ? options.text(name)
                                : tiles > UNKNOWNS_PER_FLOW * model.fundamentals()
                                        ? "linear.gauss-seidel"
                                        : "linear.lu");
        Optional<Path> file =
                Optional.of(Keys.FUNDAMENTALS.name()).filter(options::has).map(options::file);
        return run.shared(
                new Key(model, solver, file),
                Fundamentals.class,
                32L * tiles * model.fundamentals(),
                () -> file.flatMap(unused -> read(model, options, run)).orElseGet(() -> solved(model, solver, run)));
    }

    private static int blocks(List<Vec3> points) {
        return (points.size() + BLOCK - 1) / BLOCK;
    }

    private static List<Vec3> block(List<Vec3> points, int block) {
        return points.subList(block * BLOCK, Math.min(points.size(), (block + 1) * BLOCK));
    }

    private static List<Vec3> centres(Model model) {
        return model.surface.tiles.stream().map(tile -> tile.panel().centre()).toList();
    }

    private static Fundamentals solved(Model model, LinearSolver solver, RunContext run) {
        List<Vec3> centres = centres(model);
        int flows = model.fundamentals();
        double[][][][] velocities = new double[blocks(centres)][][][];
        double[][] rows = new double[centres.size()][centres.size()];
        double[][] rightSides = new double[flows][centres.size()];
        AtomicInteger done = new AtomicInteger();
        LuFactors.warmUp();
        run.parallel(velocities.length, block -> {
            double[][][] own = model.velocities(block(centres, block), block * BLOCK, run);
            velocities[block] = own;
            List<Surface.Tile> tiles = model.surface.tiles.subList(block * BLOCK, block * BLOCK + own[0][0].length);
            for (int variable = 0; variable < own.length; variable++) {
                for (int i = 0; i < tiles.size(); i++) {
                    double normal = at(own[variable], i).dot(tiles.get(i).normal());
                    if (variable < flows) {
                        rightSides[variable][block * BLOCK + i] = -normal;
                    } else {
                        rows[block * BLOCK + i][variable - flows] = normal;
                    }
                }
            }
            run.progress("influences", done.incrementAndGet() / (double) velocities.length);
        });
        LinearSolver.Solution solution = DenseSystem.solve(
                solver,
                solver.prepare(new LinearSolver.Matrix(rows, model.surface.clusters()), run),
                List.of(rightSides),
                run);
        solution.residuals().forEach(residual -> run.residual("linear solver", residual));
        return new Fundamentals(
                model,
                solution.solutions(),
                summed(centres.size(), block -> velocities[block], solution.solutions(), run),
                solution.residuals());
    }

    private static Vec3 at(double[][] axes, int point) {
        return new Vec3(axes[0][point], axes[1][point], axes[2][point]);
    }

    /** Adds the sources' velocities to the onset flows, block by block. */
    private static Basis summed(int points, IntFunction<double[][][]> blocks, List<double[]> sources, RunContext run) {
        double[][] sums = new double[sources.size()][3 * points];
        run.parallel((points + BLOCK - 1) / BLOCK, block -> {
            double[][][] own = blocks.apply(block);
            int count = own[0][0].length;
            for (int tile = 0; tile < own.length - sums.length; tile++) {
                for (int flow = 0; flow < sums.length; flow++) {
                    for (int axis = 0; axis < 3; axis++) {
                        SmallSystem.add(
                                own[flow][axis], sources.get(flow)[tile], own[sums.length + tile][axis], 0, count);
                    }
                }
            }
            for (int flow = 0; flow < sums.length; flow++) {
                for (int i = 0; i < count; i++) {
                    at(own[flow], i).store(sums[flow], block * BLOCK + i);
                }
            }
        });
        return new Basis(List.of(sums));
    }

    /** Returns the fundamentals at points off the surface. */
    Basis at(List<Vec3> points, RunContext run) {
        return summed(points.size(), block -> model.velocities(block(points, block), -1, run), sources, run);
    }

    /** The file holds a signature of the model, and each flow's sources and surface velocities. */
    Attachment file(RunContext run) {
        List<double[]> arrays = new ArrayList<>(List.of(signature(model, run)));
        arrays.addAll(sources);
        arrays.addAll(onSurface.velocities);
        return new Attachment("fundamentals", "bin", StoredArrays.write(FORMAT, arrays));
    }

    /** The tiles' centres, and each onset flow at the first of them, which changes with the wakes and the suction. */
    private static double[] signature(Model model, RunContext run) {
        List<Vec3> centres = centres(model);
        double[][][] first = model.velocities(centres.subList(0, 1), 0, run);
        return Stream.concat(
                        centres.stream().map(centre -> centre.times(1 / model.surface.size)),
                        IntStream.range(0, model.fundamentals())
                                .mapToObj(flow -> at(first[flow], 0)
                                        .times(
                                                flow < model.streams.size() + model.pumps.size()
                                                        ? 1
                                                        : model.surface.size)))
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .toArray();
    }

    private static Optional<Fundamentals> read(Model model, Settings options, RunContext run) {
        String key = Keys.FUNDAMENTALS.name();
        List<double[]> arrays = StoredFile.read(options, key, FORMAT, "the fundamental flows");
        double[] own = signature(model, run);
        if (!arrays.isEmpty()
                && (arrays.get(0).length != own.length
                        || IntStream.range(0, own.length).anyMatch(k -> Math.abs(arrays.get(0)[k] - own[k]) > 1e-8))) {
            run.report(Diagnostic.warning(
                            "The stored fundamentals are of other panels, wakes, ducts or symmetry, so they were solved afresh.",
                            "Save them again; with 'symmetry: false' they serve for sideslip too.")
                    .at(options.origin(key)));
            return Optional.empty();
        }
        int flows = model.fundamentals();
        int tiles = model.surface.tiles.size();
        if (arrays.size() != 1 + 2 * flows
                || IntStream.rangeClosed(1, 2 * flows)
                        .anyMatch(k -> arrays.get(k).length != (k <= flows ? tiles : 3 * tiles))) {
            throw StoredFile.fault(options, key, "the fundamental flows");
        }
        return Optional.of(new Fundamentals(
                model, arrays.subList(1, 1 + flows), new Basis(arrays.subList(1 + flows, arrays.size())), List.of()));
    }
}
