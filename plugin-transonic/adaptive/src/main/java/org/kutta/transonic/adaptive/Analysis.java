package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Octree;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.State;

/** Solves one problem on a sequence of grids, each made from the flow on the one before. */
final class Analysis {
    /** The most and the least that the cell count grows from grid to grid, and about the count of the first. */
    private static final double GROWTH = 2.2;

    private static final double LEAST_GROWTH = 1.5;
    private static final double FIRST = 7000;

    /** On a grid that is not the last: the most steps, the residual that will do after them, and that at which they stop. */
    private static final int PASSING_STEPS = 10;

    private static final double ROUGH = 0.3;
    private static final double PASSING = 5e-3;

    /** The added viscosities through which a first grid, or one that fails, is brought to the scheme. */
    private static final double[] CONTINUATION = {2, 0.8, 0.3};

    /** In a supersonic stream every change of the cells' size sends out a ripple, which this added viscosity damps. */
    private static final double SUPERSONIC_VISCOSITY = 0.5;

    private static final int MOST_LAYER_STEPS = 200;

    final Problem problem;
    final Model model;
    final Gridder gridder;
    final Optional<Layers> layers;
    final List<Double> history = new ArrayList<>();
    final Table.Builder grids = Table.builder(
            "grids",
            "Grids",
            List.of(
                    Quantity.of("elements", "", "Finite elements"),
                    Quantity.of("cut", "", "Those that touch a wall"),
                    Quantity.of("smallest", "m", "Length of the smallest cell"),
                    Quantity.of("steps", "", "Newton steps"),
                    Quantity.of("iterations", "", "GMRES iterations"),
                    Quantity.of("residual", "", "Over the undisturbed stream's"),
                    Quantity.CL));

    private final Settings options;
    private final Upwinding scheme;
    private final double tolerance;
    private final RunContext run;
    private @Nullable Newton newton;
    private double earlierWork;

    Analysis(Problem problem, Model model, RunContext run) {
        this.problem = problem;
        this.model = model;
        this.run = run;
        options = problem.options();
        gridder = new Gridder(model, options, run);
        scheme = (options.choice(Keys.BIASING, Keys.Biasing.class) == Keys.Biasing.FLUX
                        ? Upwinding.FLUX
                        : Upwinding.DENSITY)
                .plus(model.isSupersonic() ? SUPERSONIC_VISCOSITY : 0);
        tolerance = options.number(Keys.TOLERANCE);
        layers = options.flag(BoundaryLayer.VISCOUS.name())
                ? Optional.of(new Layers(problem, model, run))
                : Optional.empty();
    }

    /** Returns the flow on the present grid. */
    Newton newton() {
        return Objects.requireNonNull(newton);
    }

    /** Returns the elements times the iterations so far, a Newton step counting as ten. */
    double work() {
        return earlierWork
                + (newton == null ? 0 : newton.equations.elements.count * (newton.iterations + 10.0 * newton.steps));
    }

    Snapshot snapshot() {
        return Snapshot.of(newton(), gridder.lattice, model.signature(problem));
    }

    /** Solves the grids in turn, and returns what went wrong, if anything did. */
    Optional<Diagnostic> solve() {
        double last = Keys.cells(options, model.skin.isHalf());
        Optional<Snapshot> known = Restarts.find(problem, model, run);
        Optional<Snapshot> same = known.filter(stored -> stored.isOn(gridder.lattice));
        boolean isAlone = options.has(Keys.GRIDS) && options.integer(Keys.GRIDS) == 1;
        open(
                same.map(stored -> stored.tree)
                        .orElseGet(() -> gridder.fromSurface(isAlone ? last : Math.min(last / 3, FIRST))),
                known);
        double[] budgets = isAlone ? new double[0] : budgets(newton().equations.elements.count, last, same.isPresent());
        for (double budget : budgets) {
            run.progress("grids", newton().equations.elements.count / last / GROWTH);
            Optional<Diagnostic> failure = pass(budget > last / 3);
            record();
            if (failure.isPresent()) {
                return failure;
            }
            Snapshot snapshot = snapshot();
            if (snapshot.elements() > Keys.USUAL_CELLS) {
                run.checkpoint(snapshot.bytes());
            }
            double perLeaf = (double) snapshot.elements() / snapshot.tree.leaves();
            open(
                    options.flag(Keys.ADAPT)
                            ? gridder.fromFlow(newton().equations, budget)
                            : gridder.fromSurface(budget, perLeaf),
                    Optional.of(snapshot));
        }
        Optional<Diagnostic> failure = converge();
        record();
        return failure;
    }

    /** Converges the flow, and its boundary layers, on the present grid. */
    Optional<Diagnostic> converge() {
        if (layers.isPresent()
                && options.flag(Keys.INTERACTION)
                && reach(PASSING)
                && !couple(layers.get(), MOST_LAYER_STEPS)) {
            return Optional.of(Diagnostic.error(
                    "The boundary layers did not settle; they are probably separated behind a shock.",
                    "Reduce the Mach number or the incidence, or set options.interaction: false."));
        }
        if (!reach(tolerance)) {
            return Optional.of(failure());
        }
        layers.filter(strips -> !options.flag(Keys.INTERACTION)).ifPresent(strips -> strips.update(newton(), false));
        return Optional.empty();
    }

    /** Takes a few steps on the present grid. */
    Optional<Diagnostic> advance(int steps) {
        layers.filter(strips -> options.flag(Keys.INTERACTION)).ifPresent(strips -> strips.update(newton(), true));
        newton().converge(scheme, tolerance, steps);
        return newton().relative() < 10 ? Optional.empty() : Optional.of(failure());
    }

    /** Returns the budgets of the grids that follow the first. A box is split once in each, so a small grid needs several too. */
    private double[] budgets(double first, double last, boolean isRestart) {
        double ratio = Math.max(1, last / first);
        double needed = Math.ceil(Math.log(ratio) / Math.log(GROWTH) - 0.15);
        double wanted = isRestart || !options.flag(Keys.ADAPT)
                ? 0
                : Math.min(3, Math.ceil(Math.log(ratio) / Math.log(LEAST_GROWTH)));
        int count = options.has(Keys.GRIDS) ? options.integer(Keys.GRIDS) - 1 : (int) Math.max(needed, wanted);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(n -> first * Math.pow(ratio, (double) n / count))
                .toArray();
    }

    private void open(Octree tree, Optional<Snapshot> known) {
        earlierWork = work();
        newton = null;
        CutCells cells = new CutCells(tree, model.surface, true, run);
        GridCheck.requireClosed(model, cells);
        Equations equations = new Equations(model, cells, run);
        Newton fresh = new Newton(equations, this::watch, run);
        newton = fresh;
        layers.ifPresent(strips -> strips.blow(equations));
        if (known.isPresent()) {
            double[] densities = known.get().start(fresh);
            fresh.settle(e -> densities[e], 0.003);
        } else {
            fresh.settle(e -> equations.zones.at(e).density(), 1e-4);
            continueTo(PASSING);
        }
    }

    /** On a grid that is not the last, a rough solution will do. */
    private Optional<Diagnostic> pass(boolean withLayers) {
        boolean isClose = newton().converge(scheme, PASSING, Math.min(PASSING_STEPS, options.integer(Keys.MOST_STEPS)))
                || newton().relative() < ROUGH
                || continueTo(PASSING);
        if (isClose && withLayers && options.flag(Keys.INTERACTION)) {
            layers.ifPresent(strips -> couple(strips, 12));
        }
        return newton().relative() < ROUGH ? Optional.empty() : Optional.of(failure());
    }

    private boolean reach(double wanted) {
        return newton().converge(scheme, wanted, options.integer(Keys.MOST_STEPS)) || continueTo(wanted);
    }

    private boolean continueTo(double wanted) {
        int most = options.integer(Keys.MOST_STEPS);
        for (double viscosity : CONTINUATION) {
            newton().converge(scheme.plus(viscosity), 2 * PASSING, Math.min(most, 10));
        }
        return newton().converge(scheme, wanted, most);
    }

    private boolean couple(Layers strips, int most) {
        for (int step = 0; step < most; step++) {
            double mismatch = strips.update(newton(), true);
            run.residual("boundary layer", mismatch);
            if (mismatch < StripLayer.TOLERANCE) {
                return true;
            }
            newton().converge(scheme, tolerance, 1);
        }
        return false;
    }

    private void watch(double residual) {
        if (Double.isFinite(residual)) {
            history.add(residual);
            run.residual("mass", residual);
        }
    }

    /** Adds the present grid's row. Its lift is a rough one, from the elements' own velocities. */
    private void record() {
        Equations equations = newton().equations;
        Elements elements = equations.elements;
        double lift = 0;
        for (Walls.Face face : equations.walls.faces) {
            Vec3 velocity = Polygons.tangential(equations.flow.velocity(elements.host[face.element]), face.normal());
            double cp = face.patch.loaded()
                    ? new State(velocity, equations.zones.at(face.element).gas()).cp()
                    : 0;
            lift -= (model.skin.isHalf() ? 2 : 1) * cp * face.areaVector.dot(model.flow.liftDirection());
        }
        if (Double.isFinite(newton().relative())) {
            grids.row(
                    (double) elements.count,
                    (double) IntStream.range(0, elements.count)
                            .filter(e -> equations.walls.facesOf.size(e) > 0)
                            .count(),
                    IntStream.range(0, elements.count)
                            .mapToDouble(elements::width)
                            .min()
                            .orElseThrow(),
                    (double) newton().steps,
                    (double) newton().iterations,
                    newton().relative(),
                    lift / problem.reference().area());
        }
    }

    private Diagnostic failure() {
        return Diagnostic.error(
                "Newton's method stalled on a grid of " + newton().equations.elements.count + " elements, most at "
                        + newton().worst()
                        + ". A shock there is probably too strong for a potential flow; or a duct is choked, as is a flow-through nacelle whose exit is wider than its throat.",
                "Reduce the Mach number, the incidence or the engine's flow; or try options.biasing: density, or an Euler method.");
    }
}
