package org.kutta.panel.perturbation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.dense.StoredArrays;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.panel.core.influence.ShapeRates;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.solution.FrozenSystem;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.StoredFile;

/** The baseline's unknown doublets in each basic flow, and their derivatives by each mode. */
final class Sensitivities {
    private static final int FORMAT = 0x4B50_0001;

    /** The arrays before the solutions in a file: what they are solutions of. */
    private static final int HEADERS = 2;

    private final Family family;

    /** The solutions of the basic flows, and then their derivatives, mode by mode. */
    private final List<double[]> vectors;

    private record BaselineKey(Family family, LinearSolver solver) {}

    private record Key(Family family, LinearSolver solver, Optional<Path> file) {}

    private Sensitivities(Family family, List<double[]> vectors) {
        this.family = family;
        this.vectors = vectors;
    }

    /**
     * Returns those of a family, from the problem's file if it has one that fits.
     *
     * @throws SolveFailure if the linear solver fails
     */
    static Sensitivities of(Family family, Problem problem, RunContext run) {
        Settings options = problem.options();
        Optional<Path> file =
                Optional.of(Keys.BASELINE.name()).filter(options::has).map(options::file);
        long bytes = 8L * family.model.patches().size() * family.flows() * (1 + family.modes.size());
        return run.shared(
                new Key(family, DenseSystem.chosen(problem, run), file),
                Sensitivities.class,
                bytes,
                () -> file.flatMap(unused -> read(family, options, run))
                        .orElseGet(() -> computed(family, problem, run)));
    }

    private static List<FrozenSystem.Drive> drives(Family family) {
        return IntStream.range(0, family.flows())
                .mapToObj(flow -> family.drive(family.base, family.basicFlow(flow)))
                .toList();
    }

    /** Returns the solved baseline, with its matrix. */
    static FrozenSystem.Baseline baseline(Family family, Problem problem, RunContext run) {
        LinearSolver solver = DenseSystem.chosen(problem, run);
        return run.shared(new BaselineKey(family, solver), FrozenSystem.Baseline.class, () -> {
            LuFactors.warmUp();
            return family.system.solve(family.base, drives(family), solver, run);
        });
    }

    private static Sensitivities computed(Family family, Problem problem, RunContext run) {
        FrozenSystem.Baseline baseline = baseline(family, problem, run);
        List<FrozenSystem.Drive> drives = drives(family);
        List<double[]> vectors = new ArrayList<>(baseline.solutions());
        if (!family.modes.isEmpty()) {
            List<double[]> flows = IntStream.range(0, drives.size())
                    .mapToObj(flow -> family.system.strengths(drives.get(flow), vectors.get(flow)))
                    .toList();
            List<ShapeRates.Motion> motions = family.modes.stream()
                    .map(mode -> motion(family, baseline, mode))
                    .toList();
            vectors.addAll(baseline.derivatives(flows, motions, run));
        }
        return new Sensitivities(family, List.copyOf(vectors));
    }

    private static ShapeRates.Motion motion(Family family, FrozenSystem.Baseline baseline, double[] mode) {
        List<Patch> patches = family.base;
        double[][] sources = new double[family.flows()][];
        Arrays.setAll(
                sources,
                flow -> family.system.strengths(
                        family.driveRate(
                                patches,
                                family.basicFlow(flow),
                                k -> family.motion(patches.get(k).element().panel(), mode, k)),
                        new double[0]));
        return new ShapeRates.Motion() {
            @Override
            public Vec3 corner(int element, int corner) {
                return family.velocity(mode, element, corner);
            }

            @Override
            public Vec3 point(int point) {
                int patch = baseline.feet().get(point).patch();
                return baseline.feet()
                        .get(point)
                        .footing()
                        .between(corner(patch, 0), corner(patch, 1), corner(patch, 2), corner(patch, 3));
            }

            @Override
            public double source(int flow, int strength) {
                return sources[flow][strength];
            }
        };
    }

    /** Returns Σ weight × (μ + Σ amplitude × ∂μ/∂S) over the basic flows. */
    double[] extrapolated(double[] mixture, double[] amplitudes) {
        double[] sum = mixed(mixture, 0);
        for (int mode = 0; mode < amplitudes.length; mode++) {
            if (amplitudes[mode] != 0) {
                SmallSystem.add(sum, amplitudes[mode], derivative(mixture, mode), 0, sum.length);
            }
        }
        return sum;
    }

    double[] derivative(double[] mixture, int mode) {
        return mixed(mixture, (mode + 1) * mixture.length);
    }

    private double[] mixed(double[] mixture, int first) {
        double[] sum = new double[vectors.get(0).length];
        for (int flow = 0; flow < mixture.length; flow++) {
            SmallSystem.add(sum, mixture[flow], vectors.get(first + flow), 0, sum.length);
        }
        return sum;
    }

    /** The file holds the Mach number and the unknowns' places, a signature of each flow and mode, and the vectors. */
    Attachment file() {
        List<double[]> arrays = new ArrayList<>(List.of(places(family), signatures(family)));
        arrays.addAll(vectors);
        return new Attachment("baseline", "bin", StoredArrays.write(FORMAT, arrays));
    }

    private static double[] places(Family family) {
        return DoubleStream.concat(
                        DoubleStream.of(family.model.rule().mach(), family.model.mirrored() ? 1 : 0),
                        family.system.places().stream()
                                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y(), place.z())))
                .toArray();
    }

    /** Two sums of each field, with weights that follow no pattern of a grid. */
    private static double[] signatures(Family family) {
        return Stream.concat(drives(family).stream().map(FrozenSystem.Drive::sources), family.modes.stream())
                .flatMapToDouble(field -> DoubleStream.of(1, Math.E)
                        .map(rate -> IntStream.range(0, field.length)
                                .mapToDouble(k -> field[k] * Math.sin(rate * k * k))
                                .sum()))
                .toArray();
    }

    private static Optional<Sensitivities> read(Family family, Settings options, RunContext run) {
        List<double[]> arrays = StoredFile.read(options, Keys.BASELINE.name(), FORMAT, "a baseline");
        if (arrays.size() <= HEADERS || arrays.size() - HEADERS < arrays.get(1).length / 2) {
            throw StoredFile.fault(options, Keys.BASELINE.name(), "a baseline");
        }
        List<double[]> vectors = arrays.subList(HEADERS, arrays.size());
        if (!agree(arrays.get(0), places(family)) || !agree(arrays.get(1), signatures(family))) {
            run.report(Diagnostic.warning(
                            "The stored baseline is of "
                                    + (agree(arrays.get(0), places(family))
                                            ? "other modes or conditions"
                                            : "other panels, Mach number or symmetry")
                                    + ", so it was solved afresh.",
                            "Save it again with options.saveBaseline.")
                    .at(options.origin(Keys.BASELINE.name())));
            return Optional.empty();
        }
        int unknowns = family.system.places().size();
        if (vectors.size() != family.flows() * (1 + family.modes.size())
                || vectors.stream().anyMatch(vector -> vector.length != unknowns)) {
            throw StoredFile.fault(options, Keys.BASELINE.name(), "a baseline");
        }
        return Optional.of(new Sensitivities(family, vectors));
    }

    private static boolean agree(double[] stored, double[] own) {
        double size = Arrays.stream(own).map(Math::abs).max().orElse(0);
        return stored.length == own.length
                && IntStream.range(0, own.length).allMatch(k -> Math.abs(stored[k] - own[k]) <= 1e-9 * size);
    }
}
