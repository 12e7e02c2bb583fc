package org.kutta.panel.core.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.Element;
import org.kutta.panel.core.influence.Footing;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.influence.Influences;
import org.kutta.panel.core.influence.Metric;
import org.kutta.panel.core.influence.Probe;
import org.kutta.panel.core.influence.ShapeRates;
import org.kutta.panel.core.model.Datum;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.model.SingularityModel;
import org.kutta.panel.core.system.DenseSystem;

/**
 * The equations of a model of thick walls in symmetric or whole subsonic flow, with the weights of its splines held while its
 * panels move (NASA CR-3528). The walls' mean sources, which follow from their normals, are given with each flow.
 */
public final class FrozenSystem {
    private final SingularityModel model;
    private final Unknowns unknowns;
    private final List<Image> images;

    /** Each strength in terms of the onset components, the unknowns and the patches' mean sources. */
    private final Form[] strengths;

    /**
     * What drives a flow.
     *
     * @param stream the onset velocity, on which the doublet of a base depends
     * @param sources the mean source of each patch, in stretched space; only those of walls count
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Drive(Vec3 stream, double[] sources) {}

    /** A control point, as a point of a patch. */
    public record Foot(int patch, Footing footing) {}

    public FrozenSystem(SingularityModel model) {
        this.model = model;
        int parity = model.mirrored() ? 1 : 0;
        unknowns = new Unknowns(model, parity);
        images = Image.all(parity, Optional.empty());
        strengths = model.strengths().stream().map(unknowns::express).toArray(Form[]::new);
        for (Patch patch : model.patches()) {
            for (int strength :
                    patch.owner().role() == Network.Role.WALL ? patch.element().source() : new int[0]) {
                strengths[strength] = strengths[strength].substitute(this::meanSource);
            }
        }
    }

    /** Replaces a wall's mass flux by the source that it brings, which then stands for the onset flow's part too. */
    private Form meanSource(int variable) {
        if (variable < unknowns.firstDatum()) {
            return Form.ZERO;
        }
        int patch = (variable - unknowns.firstDatum()) / Datum.COUNT;
        Vec3 normal = model.patches().get(patch).element().panel().frame().normal();
        return Form.of(unknowns.firstDatum() + patch)
                .times(1 / model.rule().stretch(normal).length());
    }

    /** Returns where each unknown lies. */
    public List<Vec3> places() {
        return unknowns.places();
    }

    /** Returns every strength of a flow. It is linear in the drive and the unknowns, and so serves for their derivatives. */
    public double[] strengths(Drive drive, double[] unknown) {
        double[] variables = new double[unknowns.firstDatum() + drive.sources().length];
        drive.stream().store(variables, 0);
        System.arraycopy(unknown, 0, variables, Onset.COMPONENTS, unknown.length);
        System.arraycopy(drive.sources(), 0, variables, unknowns.firstDatum(), drive.sources().length);
        double[] values = new double[strengths.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = strengths[k].evaluate(variables);
        }
        return values;
    }

    /**
     * Solves some flows about the model's patches, wherever they have been moved.
     *
     * @throws SolveFailure if the linear solver fails
     * @throws InputException if surfaces overlap
     */
    public Baseline solve(List<Patch> patches, List<Drive> drives, LinearSolver solver, RunContext run) {
        return new Baseline(patches, drives, solver, run);
    }

    /** Returns a form in terms of the amounts of some flows, followed by the unknowns. */
    private Form inFlows(Form form, List<Drive> drives) {
        double[] given = new double[drives.size()];
        Form rest = form.below(unknowns.firstDatum());
        for (int term = 0; term < form.size(); term++) {
            int variable = form.variable(term);
            for (int k = 0; k < given.length; k++) {
                Drive drive = drives.get(k);
                given[k] += form.weight(term)
                        * (variable >= unknowns.firstDatum()
                                ? drive.sources()[variable - unknowns.firstDatum()]
                                : variable < 3
                                        ? drive.stream()
                                                .dot(Onset.unit(variable).translation())
                                        : 0);
            }
        }
        return Form.dense(given).plus(1, rest.from(Onset.COMPONENTS, given.length));
    }

    /** The solutions about one shape, and the means to differentiate them. */
    public final class Baseline {
        private final Equations equations = new Equations(model, unknowns);
        private final List<Element> elements;
        private final List<Probe> probes;
        private final List<Foot> feet = locateProbes();
        private final LinearSolver solver;
        private final LinearSolver.Prepared prepared;
        private final List<double[]> solutions;

        private Baseline(List<Patch> patches, List<Drive> drives, LinearSolver solver, RunContext run) {
            elements = patches.stream().map(Patch::element).toList();
            probes = probesOn(patches);
            this.solver = solver;
            Influences.Matrix matrix =
                    assemble(new Influences(elements, Metric.SUBSONIC, false, run), probes, drives, run);
            equations.fillGaps(matrix.enclosure(), strengths);
            List<double[]> rightSides = complete(matrix, drives);
            prepared = DenseSystem.prepare(solver, matrix.rows(), places(), run);
            solutions = DenseSystem.solve(solver, prepared, rightSides, run).solutions();
        }

        /** Returns the unknowns of each flow. */
        public List<double[]> solutions() {
            return solutions;
        }

        /** Returns the control points, in the order in which {@link ShapeRates.Motion#point} is asked for them. */
        public List<Foot> feet() {
            return feet;
        }

        private List<Foot> locateProbes() {
            List<Element> unmoved = model.patches().stream().map(Patch::element).toList();
            Map<Integer, List<Integer>> users = new HashMap<>();
            for (int patch = 0; patch < unmoved.size(); patch++) {
                for (int strength : unmoved.get(patch).doublet()) {
                    users.computeIfAbsent(strength, added -> new ArrayList<>()).add(patch);
                }
            }
            return IntStream.range(0, equations.probes.size())
                    .mapToObj(probe -> Objects.requireNonNull(users.get(equations.strength(probe))).stream()
                            .map(patch -> new Foot(
                                    patch,
                                    Footing.of(
                                            unmoved.get(patch).panel(),
                                            equations.probes.get(probe).point())))
                            .min(Comparator.comparingDouble(
                                    foot -> foot.footing().miss()))
                            .orElseThrow())
                    .toList();
        }

        private List<Probe> probesOn(List<Patch> patches) {
            List<Probe> moved = new ArrayList<>();
            for (Foot foot : feet) {
                Probe probe = equations.probes.get(moved.size());
                List<Vec3> corners = patches.get(foot.patch()).element().panel().corners();
                Vec3 point = foot.footing().between(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
                moved.add(Probe.potential(point, probe.row(), probe.weight()));
            }
            return moved;
        }

        private Influences.Matrix assemble(
                Influences influences, List<Probe> probes, List<Drive> drives, RunContext run) {
            Form[] forms =
                    Arrays.stream(strengths).map(form -> inFlows(form, drives)).toArray(Form[]::new);
            return influences.evaluate(probes, forms, drives.size(), unknowns.count(), images, run);
        }

        /** Adds the terms of the gaps between networks, and returns the right sides. */
        private List<double[]> complete(Influences.Matrix matrix, List<Drive> drives) {
            double[][] rightSides = new double[drives.size()][unknowns.count()];
            for (int row = 0; row < unknowns.count(); row++) {
                Form local = inFlows(equations.local[row].below(unknowns.firstDatum()), drives);
                for (int term = 0; term < local.size(); term++) {
                    if (local.variable(term) >= drives.size()) {
                        matrix.rows()[row][local.variable(term) - drives.size()] += local.weight(term);
                    }
                }
                for (int k = 0; k < drives.size(); k++) {
                    rightSides[k][row] = -matrix.given()[row][k] - local.weightOf(k);
                }
            }
            return List.of(rightSides);
        }

        /**
         * Returns the unknowns' derivatives, motion by motion and within that flow by flow: A δμ = −δ(Aμ − b) at fixed μ.
         *
         * @param flows every strength of each flow
         * @throws SolveFailure if the linear solver fails
         */
        public List<double[]> derivatives(List<double[]> flows, List<ShapeRates.Motion> motions, RunContext run) {

            List<double[]> rightSides = new ArrayList<>();
            for (double[][] motion : new ShapeRates(elements, flows, motions)
                    .at(probes.stream().map(Probe::point).toList(), images, run)) {
                for (double[] rates : motion) {
                    double[] side = new double[unknowns.count()];
                    for (int i = 0; i < rates.length; i++) {
                        side[probes.get(i).row()] -= probes.get(i).weight() * rates[i];
                    }
                    rightSides.add(side);
                }
            }
            return DenseSystem.solve(solver, prepared, rightSides, run).solutions();
        }

        /**
         * Assembles and solves the same equations on moved patches.
         *
         * @throws SolveFailure if the linear solver fails
         */
        public double[] solveMoved(List<Patch> moved, Drive drive, LinearSolver other, RunContext run) {

            Influences influences = new Influences(
                            moved.stream().map(Patch::element).toList(), Metric.SUBSONIC, false, run)
                    .anchoredAt(elements.stream().map(Element::panel).toList(), probes);
            Influences.Matrix matrix = assemble(influences, probesOn(moved), List.of(drive), run);
            List<double[]> rightSides = complete(matrix, List.of(drive));
            return DenseSystem.solve(other, matrix.rows(), places(), rightSides, run)
                    .solutions()
                    .get(0);
        }
    }
}
