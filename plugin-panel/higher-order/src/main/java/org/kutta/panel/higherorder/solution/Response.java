package org.kutta.panel.higherorder.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Frame;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.influence.Influences;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.influence.Probe;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.core.system.SolveFailure;
import org.kutta.panel.higherorder.model.ControlPoint;
import org.kutta.panel.higherorder.model.Flows;
import org.kutta.panel.higherorder.model.Patch;
import org.kutta.panel.higherorder.model.SingularityModel;
import org.kutta.panel.higherorder.solution.Unknowns.Term;

/** The solutions of the basic flows of one parity: one matrix, many right-hand sides. */
public final class Response {
    /** Inside a closed surface its unit doublet gives exactly −1. A smaller error than this is the multipoles'. */
    private static final double GAP = 2e-3;
    /** An error this large means that the point is not where it should be, just inside one surface. */
    private static final double MISPLACED = 0.5;

    private final SingularityModel model;
    private final Influences influences;
    private final List<Image> images;
    private final Unknowns unknowns;
    /** Each strength in terms of the basic flows. */
    private final Form[] strengths;
    /** For each patch of a thin sheet, the mean of its two sides' tangential velocities: two forms, along ξ and η. */
    private final Map<Integer, List<Form>> sheetVelocities = new HashMap<>();

    private final List<Double> residuals;

    /**
     * Solves.
     *
     * @param parity 1 or −1 for the symmetric or antisymmetric flows about a half model, or 0 for a whole model
     * @throws SolveFailure if the linear solver fails
     * @throws InputException if surfaces overlap
     */
    public Response(
            SingularityModel model, int parity, Optional<Image.Plane> ground, LinearSolver solver, RunContext run) {
        this.model = model;
        images = Image.all(parity, ground);
        unknowns = new Unknowns(model, parity);
        strengths = model.strengths().stream().map(unknowns::express).toArray(Form[]::new);
        List<Integer> sheets = IntStream.range(0, model.patches().size())
                .filter(k -> model.patches().get(k).owner().role() == Network.Role.SHEET)
                .boxed()
                .toList();
        influences = new Influences(
                model.patches().stream().map(Patch::element).toList(), strengths.length, !sheets.isEmpty(), run);
        residuals = solve(assemble(run), solver, run);
        findSheetVelocities(sheets, run);
    }

    public int unknowns() {
        return unknowns.count();
    }

    public List<Double> residuals() {
        return residuals;
    }

    /** Adds the strengths of a flow with the given {@link Flows#weights}. */
    void addStrengths(double[] weights, double[] sum) {
        for (int strength = 0; strength < sum.length; strength++) {
            sum[strength] += strengths[strength].evaluate(weights);
        }
    }

    /** Returns the mean perturbation velocity of a thin sheet's two sides, in its plane and in stretched space. */
    Vec3 sheetVelocity(int patch, double[] weights) {
        Frame frame = model.patches().get(patch).element().panel().frame();
        List<Form> forms = Objects.requireNonNull(sheetVelocities.get(patch));
        return frame.first()
                .times(forms.get(0).evaluate(weights))
                .plus(forms.get(1).evaluate(weights), frame.second());
    }

    private Influences.Matrix assemble(RunContext run) {
        List<Term> terms = unknowns.terms();
        List<Probe> probes = terms.stream()
                .map(term -> new Probe(term.control().point(), term.control().normal(), term.row(), term.weight()))
                .toList();
        Influences.Matrix matrix = influences.evaluate(probes, strengths, Flows.COUNT, unknowns.count(), images, run);
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.control().onSheet()) {
                add(
                        matrix,
                        term.row(),
                        -term.weight(),
                        unknowns.express(term.control().target()));
            } else {
                closeGaps(matrix, term, -1 - matrix.enclosure()[i]);
            }
        }
        return matrix;
    }

    /**
     * Edges that meet with unequal points leave slivers open. Their solid angle is known, since the whole must be 4π, and
     * they are given the local doublet strength.
     */
    private void closeGaps(Influences.Matrix matrix, Term term, double missing) {
        ControlPoint control = term.control();
        if (!(Math.abs(missing) < MISPLACED)) {
            throw new InputException(Diagnostic.error(
                            "At " + model.rule().shrink(control.point()) + ", "
                                    + control.owner().label() + " is inside another surface or passes through itself.",
                            "Trim the surfaces where they cross, or move them apart.")
                    .on(control.owner().surface().part()));
        }
        if (Math.abs(missing) > GAP) {
            add(matrix, term.row(), term.weight() * missing, strengths[control.strength()]);
        }
    }

    private static void add(Influences.Matrix matrix, int row, double factor, Form form) {
        for (int term = 0; term < form.size(); term++) {
            int variable = form.variable(term);
            if (variable < Flows.COUNT) {
                matrix.given()[row][variable] += factor * form.weight(term);
            } else {
                matrix.rows()[row][variable - Flows.COUNT] += factor * form.weight(term);
            }
        }
    }

    /** Solves each basic flow, and rewrites the strengths in terms of the flows alone. */
    private List<Double> solve(Influences.Matrix matrix, LinearSolver solver, RunContext run) {
        int[] flows = IntStream.range(0, Flows.COUNT).filter(unknowns::covers).toArray();
        List<double[]> rightSides = Arrays.stream(flows)
                .mapToObj(flow -> Arrays.stream(matrix.given())
                        .mapToDouble(row -> -row[flow])
                        .toArray())
                .toList();
        LinearSolver.Solution solution = DenseSystem.solve(solver, matrix.rows(), unknowns.places(), rightSides, run);
        double[][] variables = new double[Flows.COUNT][Flows.COUNT + unknowns.count()];
        for (int k = 0; k < flows.length; k++) {
            variables[flows[k]][flows[k]] = 1;
            System.arraycopy(solution.solutions().get(k), 0, variables[flows[k]], Flows.COUNT, unknowns.count());
        }
        double[] values = new double[Flows.COUNT];
        for (int strength = 0; strength < strengths.length; strength++) {
            for (int flow : flows) {
                values[flow] = strengths[strength].evaluate(variables[flow]);
            }
            strengths[strength] = Form.dense(values);
        }
        return solution.residuals();
    }

    /** Probes give the lower side's velocity, which is half the doublet's gradient short of the mean. */
    private void findSheetVelocities(List<Integer> sheets, RunContext run) {
        List<Probe> probes = new ArrayList<>();
        for (int patch : sheets) {
            Panel panel = model.patches().get(patch).element().panel();
            probes.add(new Probe(panel.point(0, 0), panel.frame().first(), probes.size(), 1));
            probes.add(new Probe(panel.point(0, 0), panel.frame().second(), probes.size(), 1));
        }
        double[][] lower = influences
                .evaluate(probes, strengths, Flows.COUNT, 0, images, run)
                .given();
        for (int k = 0; k < sheets.size(); k++) {
            Element element = model.patches().get(sheets.get(k)).element();
            sheetVelocities.put(
                    sheets.get(k),
                    List.of(
                            mean(element, lower[2 * k], probes.get(2 * k)),
                            mean(element, lower[2 * k + 1], probes.get(2 * k + 1))));
        }
    }

    private Form mean(Element element, double[] lower, Probe probe) {
        Panel.Sample centre = element.panel().sample(0, 0);
        Form mean = Form.dense(lower);
        for (int node = 0; node < element.doublet().length; node++) {
            mean = mean.plus(0.5 * centre.slope(node, probe.direction()), strengths[element.doublet()[node]]);
        }
        return mean;
    }
}
