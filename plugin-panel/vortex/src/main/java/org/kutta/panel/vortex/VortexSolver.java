package org.kutta.panel.vortex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Airframe;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Attachment;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.linear.LuFactors;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.panel.core.flow.Validity;
import org.kutta.panel.core.system.DenseSystem;
import org.osgi.service.component.annotations.Component;

/** Vortex lift of sharp-edged slender wings, by the free-vortex-sheet method of NASA CR-3279. */
@Component(service = Solver.class)
public final class VortexSolver implements Solver {
    static final String ID = "panel.vortex";
    static final String HISTORY = "sheet shape";

    private static final Quantity ITERATIONS = Quantity.of("iterations", "", "Changes of the sheets' shape");

    /** Nearer to zero lift than this there is no vortex to speak of. */
    private static final double NO_INCIDENCE = Math.toRadians(0.25);

    /** The least of Smith's similarity parameters for which NASA CR-3279 has a sheet. */
    private static final double WEAK = 0.2;

    /** A section thicker than this share of its chord usually has a round nose. */
    private static final double THICK = 0.07;

    private static final double STEEPEST = Math.toRadians(50);

    /** Beyond this, real vortices burst over most wings. */
    private static final double BURSTING = Math.toRadians(30);

    /** On one core, per pair of unknowns. */
    private static final double NANOSECONDS_PER_ENTRY = 15_000;

    private static final Description DESCRIPTION = Description.of(
                    ID, "Vortex lift of sharp-edged slender wings in subsonic flow, by free vortex sheets.")
            .withCitation("E. N. Tinoco, P. Lu and F. T. Johnson, NASA CR-3279, 1980")
            .withMach(Validity.SUBSONIC)
            .withPartTypes("wing", "body")
            .withAutomaticFor("wing")
            .withFlowFeatures(Flow.Feature.SIDESLIP)
            .withOptions(Keys.ALL.toArray(Option[]::new))
            .withValues(Stream.concat(
                            Coefficients.QUANTITIES.stream(),
                            Stream.of(VortexReport.CN, VortexReport.CN_UPPER, Quantity.CP_MIN, ITERATIONS))
                    .toList())
            .withOutputs(FlowField.PORT)
            .withRestart();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    private static Model model(Problem problem, RunContext run) {
        Configuration configuration = Configuration.of(problem, run);
        double incidence = problem.flow().alpha() + configuration.incidence();
        boolean separated = configuration.separation() != Keys.Separation.NONE && Math.abs(incidence) > NO_INCIDENCE;
        return new Model(
                configuration,
                Counts.of(configuration, problem.options(), separated),
                problem.flow().alpha(),
                problem.flow().beta() != 0 || !configuration.isSymmetric());
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Flow flow = problem.flow();
        Validity.requireNotSonic(flow);
        if (Math.max(Math.abs(flow.alpha()), Math.abs(flow.beta())) > STEEPEST) {
            throw new InputException(Diagnostic.error(
                    "Beyond 50 degrees a wing has no steady vortices.", "Lower the incidence or the sideslip."));
        }
        Model model = model(problem, run);
        Start.fresh(model, flow, problem.options());
        List<Diagnostic> diagnostics = new ArrayList<>(Validity.warnings(flow.withAngles(0, 0)));
        diagnostics.addAll(doubts(model, problem, run));
        Settings options = problem.options();
        if (options.has(Keys.CONTINUE_FROM.name())
                && model.counts.separated()
                && !(model.cuts.sense * (options.number(Keys.CONTINUE_FROM.name()) + model.incidence) > NO_INCIDENCE)) {
            diagnostics.add(options.fault(
                    Keys.CONTINUE_FROM.name(),
                    "Continuation cannot pass through zero lift.",
                    "Start on the same side of it as flow.alpha."));
        }
        long entries = (long) model.unknowns() * model.unknowns();
        return new Assessment(
                diagnostics, 1 + 1e-9 * NANOSECONDS_PER_ENTRY * (double) entries, 20_000_000 + 250 * entries);
    }

    private static List<Diagnostic> doubts(Model model, Problem problem, RunContext run) {
        List<Diagnostic> doubts = new ArrayList<>();
        Airframe.Wing wing =
                run.view(problem.geometry(), new Airframe.Request()).wings().get(0);
        double thickness = wing.point(0.4, 0.5).distance(wing.point(-0.4, 0.5))
                / wing.point(0, 0.5).distance(wing.point(1, 0.5));
        if (thickness > THICK) {
            doubts.add(Diagnostic.warning(
                            "The wing is solved as its mean surface, with sharp edges, but it is thick enough for the flow to stay attached.",
                            "Use panel.higher-order unless its edges are sharp.")
                    .on(model.wingName));
        } else if (thickness > 1e-6) {
            doubts.add(Diagnostic.note("The wing is solved as its mean surface, with sharp edges.")
                    .on(model.wingName));
        }
        double sweep = model.sides.stream()
                .mapToDouble(side -> side.wing().leastSweep)
                .min()
                .orElseThrow();
        PointGrid grid = model.sides.get(0).wing().grid;
        Vec3 tip = model.edge(0, model.counts.wingRows());
        if (model.counts.separated() && sweep < WingGrid.SLENDER_SWEEP) {
            doubts.add(Diagnostic.warning(
                            "The leading edge is swept by only " + Diagnostic.number(Math.toDegrees(sweep))
                                    + " degrees; below 60 a single steady vortex is unlikely.",
                            "Take the loads as a first estimate.")
                    .on(model.wingName));
        }
        if (tip.y()
                > 1.5
                        * (Math.max(
                                        tip.x(),
                                        grid.point(model.counts.wingRows(), 0).x())
                                - grid.point(0, 0).x())) {
            doubts.add(Diagnostic.warning(
                            "The wing is not slender, so at high incidence it stalls rather than forming vortices.",
                            "Use panel.higher-order or panel.lattice.")
                    .on(model.wingName));
            doubts.addAll(Validity.warnings(problem.flow()));
        }
        double similarity = Math.abs(problem.flow().alpha() + model.incidence)
                * (tip.x() - model.edge(0, 0).x())
                / tip.y();
        if (model.counts.separated() && similarity < WEAK) {
            doubts.add(Diagnostic.warning(
                    "The vortex is weak and lies close to the wing: incidence times length over semispan is "
                            + Diagnostic.number(similarity) + ". Below " + WEAK + " the sheets may not settle.",
                    "Compare with options.separation: none."));
        }
        if (model.counts.separated() && Math.abs(problem.flow().alpha()) > BURSTING + 1e-9) {
            doubts.add(Diagnostic.warning(
                    "Above 30 degrees real vortices usually burst over the wing; these do not.",
                    "Take the loads as an upper bound."));
        }
        return doubts;
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        LuFactors.warmUp();
        Model model = model(problem, run);
        Search search = new Search(model, problem, run);
        Optional<State> found = search.converge();
        Result.Builder result = Result.builder();
        DenseSystem.addHistory(result, HISTORY, search.history);
        if (found.isEmpty()) {
            search.best().ifPresent(best -> new VortexReport(best, problem).addSheets(result));
            return result.diagnostic(failure(search)).build(Status.NOT_CONVERGED);
        }
        new VortexReport(found.get(), problem).addTo(result);
        if (found.get().residual() > problem.options().number(Keys.TOLERANCE.name())) {
            boolean frozen = problem.options().integer(Keys.ITERATIONS.name()) == 0;
            result.diagnostic(Diagnostic.warning(
                    (frozen ? "The sheets are frozen in their starting shape" : "The sheets settled only roughly")
                            + ", and air crosses them at "
                            + Diagnostic.number(found.get().residual()) + " of the flight speed.",
                    frozen ? "Allow iterations for loads that can be trusted." : "Compare another resolution."));
        }
        if (model.counts.separated()) {
            byte[] restart = Start.write(found.get().shape);
            result.restart(restart).attachment(new Attachment("restart", "bin", restart));
        }
        return result.value(ITERATIONS, search.history.size()).build(Status.CONVERGED);
    }

    private static Diagnostic failure(Search search) {
        String remedy =
                "Try another options.startSize, the coarse resolution, or options.continueFrom. At low incidence, where the vortex is weak, set options.separation to none.";
        return search.best()
                .map(best -> {
                    int worst = IntStream.range(0, best.misses.length)
                            .boxed()
                            .max(Comparator.comparingDouble(k -> Math.abs(best.misses[k])))
                            .orElse(0);
                    Counts counts = best.shape.model.counts;
                    Vec3 edge = best.shape.model.edge(0, worst / counts.cutSize() % counts.rows() + 1);
                    return Diagnostic.error(
                            "The vortex sheets did not settle: air still crosses them at "
                                    + Diagnostic.number(best.residual()) + " of the flight speed, most near x = "
                                    + Diagnostic.number(edge.x()) + ".",
                            remedy);
                })
                .orElse(Diagnostic.error(
                        "The starting sheets cross the vehicle, or no strengths free them of a pressure jump.",
                        remedy));
    }
}
