package org.kutta.panel.vortex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.dense.StoredArrays;
import org.kutta.panel.core.system.StoredFile;

/**
 * The shape from which an iteration starts. An earlier solution is kept as its departure from the conical shape, which carries
 * over to another incidence, sideslip or planform.
 */
final class Start {
    private static final int FORMAT = 0x4B56_0001;

    /** The smallest incidence for which a sheet is sized. */
    static final double LEAST_INCIDENCE = 0.01;

    private Start() {}

    /** Returns each station's shape in the conical flow of the delta wing that has its semispan there. */
    static double[] conical(Model model, Flow flow, double size) {
        double incidence = size * Math.max(LEAST_INCIDENCE, Math.abs(flow.alpha() + model.incidence));
        return byStation(model, (side, station) -> {
            Vec3 apex = model.edge(side, 0);
            Vec3 edge = model.edge(side, station);
            double semispan = Cuts.equivalentSemispan(apex, edge, incidence);
            double spread = (edge.y() - apex.y()) / (edge.x() - apex.x());
            // Sideslip lessens the windward edge's sweep, and so flattens its vortex.
            double windward = Math.exp((side == 0 ? 1 : -1) * flow.beta() / (spread + 0.3));
            return model.cuts.conical(semispan, incidence * (edge.x() - apex.x()) / windward);
        });
    }

    private static double[] byStation(Model model, BiFunction<Integer, Integer, double[]> cut) {
        double[] unknowns = new double[model.shapeUnknowns()];
        for (int side = 0; side < model.sides.size() && model.counts.separated(); side++) {
            for (int station = 1; station <= model.counts.rows(); station++) {
                System.arraycopy(
                        cut.apply(side, station), 0, unknowns, model.cut(side, station), model.counts.cutSize());
            }
        }
        return unknowns;
    }

    /**
     * Returns the shape that the options ask for.
     *
     * @throws InputException if the given shape is faulty
     */
    static double[] fresh(Model model, Flow flow, Settings options) {
        double size = options.number(Keys.START_SIZE.name());
        if (!options.has(Keys.START_SHAPE.name())) {
            return conical(model, flow, size);
        }
        List<Vec3> line = Arrays.stream(options.table(Keys.START_SHAPE.name()))
                .map(row -> new Vec3(0, row[0], Math.abs(row[1])))
                .toList();
        if (line.size() < 4
                || IntStream.range(1, line.size()).anyMatch(k -> line.get(k).distance(line.get(k - 1)) == 0)) {
            throw new InputException(options.fault(
                    Keys.START_SHAPE.name(),
                    "The starting shape needs four or more distinct points.",
                    "Begin at [1, 0], follow the sheet, and end at the core."));
        }
        return byStation(model, (side, station) -> {
            List<Vec3> scaled = line.stream()
                    .map(point -> point.times(size * model.edge(side, station).y()))
                    .toList();
            int core = scaled.size() - 1;
            return model.cuts.fitted(scaled.subList(0, core), scaled.get(core).distance(scaled.get(core - 1)));
        });
    }

    static double[] departure(Shape shape) {
        return State.moved(shape.unknowns, -1, conical(shape.model, shape.flow, 1));
    }

    static byte[] write(Shape shape) {
        Counts counts = shape.model.counts;
        return StoredArrays.write(
                FORMAT, List.of(new double[] {counts.rows(), counts.sheetColumns()}, departure(shape)));
    }

    /**
     * Returns the shape that the problem's restart file or the run's last state leads to, if either has as many panels.
     *
     * @throws InputException if the file is faulty
     */
    static Optional<double[]> restarted(Model model, Problem problem, RunContext run) {
        String key = Keys.RESTART.name();
        Optional<List<double[]>> ofRun = run.restart().flatMap(bytes -> StoredArrays.read(FORMAT, bytes));
        if (ofRun.isEmpty() && problem.options().has(key)) {
            List<double[]> arrays = StoredFile.read(problem.options(), key, FORMAT, "a restart file");
            if (arrays.size() != 2 || arrays.get(0).length != 2) {
                throw StoredFile.fault(problem.options(), key, "a restart file");
            }
            Optional<double[]> shape = resumed(model, problem.flow(), arrays);
            if (shape.isEmpty()) {
                run.report(Diagnostic.warning(
                                "The restart file is of another resolution, so it was not used.",
                                "Use the same resolution.")
                        .at(problem.options().origin(key)));
            }
            return shape;
        }
        return ofRun.flatMap(arrays -> resumed(model, problem.flow(), arrays));
    }

    /** A symmetric solution starts both sides of a yawed one, and a yawed one's starboard side starts a symmetric one. */
    private static Optional<double[]> resumed(Model model, Flow flow, List<double[]> arrays) {
        Counts counts = model.counts;
        double[] departure = arrays.get(1);
        int perSide = counts.rows() * counts.cutSize();
        if (!Arrays.equals(arrays.get(0), new double[] {counts.rows(), counts.sheetColumns()})
                || (departure.length != perSide && departure.length != 2 * perSide)) {
            return Optional.empty();
        }
        double[] unknowns = conical(model, flow, 1);
        Arrays.setAll(unknowns, k -> unknowns[k] + departure[k % departure.length]);
        return Optional.of(unknowns);
    }
}
