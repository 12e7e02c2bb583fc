package org.kutta.structures.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.History;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.api.structure.BeamDeflection;
import org.kutta.structures.core.beam.Beam;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.Mode;
import org.kutta.structures.core.beam.Modes;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Statics;
import org.kutta.structures.core.beam.StructuralFailure;
import org.kutta.structures.core.model.Exchange;
import org.kutta.structures.core.model.Member;
import org.kutta.structures.core.model.Structure;
import org.osgi.service.component.annotations.Component;

/** Deflection, stresses and natural modes of a rotating, curved and pretwisted beam. */
@Component(service = Solver.class)
public final class BeamSolver implements Solver {
    static final String ID = "structures.beam";

    private static final String TIP_FORCE = "tipForce",
            TIP_MOMENT = "tipMoment",
            LINE_LOAD = "lineLoad",
            LOAD_FACTOR = "loadFactor";
    private static final String CORIOLIS = "coriolis";
    private static final double GRAVITY = 9.80665;

    private static final Description DESCRIPTION = Structure.describe(
                    Description.of(
                            ID, "Large deflection, stresses and natural modes of beams, wings and rotating blades."),
                    Option.vector(TIP_FORCE, Dimension.FORCE, "A force of fixed direction on the tip's shear centre.")
                            .orElse(Vec3.ZERO),
                    Option.vector(TIP_MOMENT, Dimension.MOMENT, "A moment of fixed direction on the tip.")
                            .orElse(Vec3.ZERO),
                    Option.vector(LINE_LOAD, Dimension.NONE, "An even load along the axis, in N/m.")
                            .orElse(Vec3.ZERO),
                    Option.number(LOAD_FACTOR, Dimension.NONE, "Adds the structure's weight along −z, times this.")
                            .orElse(0),
                    Option.flag(CORIOLIS, false, "Includes Coriolis forces in the frequencies."),
                    Campbell.POINTS)
            .withCitation("NASA CR-185277, volume II, 1986; C. E. S. Cesnik and E. L. Brown, AIAA 2002-1719")
            .withFlowFeatures(Flow.Feature.values())
            .withValues(BeamOutput.values(3))
            .withOutputs(BeamDeflection.PORT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public List<Quantity> values(Settings options) {
        return BeamOutput.values(options.integer(Structure.MODES.name()));
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Structure structure = new Structure(problem, run);
        List<Diagnostic> diagnostics = new ArrayList<>(structure.check());
        if (problem.options().number(LOAD_FACTOR) != 0
                && !problem.geometry().parts(Propeller.class).isEmpty()
                && structure.spins()) {
            diagnostics.add(problem.options()
                    .fault(LOAD_FACTOR, "Weight is no steady load on a propeller blade.", "Remove it."));
        }
        return new Assessment(diagnostics, structure.seconds(), 50_000_000);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Settings options = problem.options();
        Structure structure = new Structure(problem, run);
        List<Member> members = structure.members();
        List<Loading> loadings = structure.loadings(members);
        List<State> states = new ArrayList<>();
        BeamOutput output = new BeamOutput();
        Result.Builder result = Result.builder();
        int perKind = options.integer(Structure.MODES.name());
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            boolean otherSide = i > 0 && members.get(i - 1).part().equals(member.part());
            addStatedLoads(member.beam(), loadings.get(i), options, otherSide);
            Statics statics = new Statics(member.beam(), run);
            try {
                State state = statics.solve(loadings.get(i));
                states.add(state);
                String label = member.part() + (otherSide ? " (port)" : "");
                output.addStatics(label, member, state);
                if (!otherSide) {
                    List<Mode> modes = Modes.of(state, perKind, options.flag(CORIOLIS));
                    output.addModes(label, state, modes);
                    result.diagnostics(Cautions.of(problem, member, state, modes));
                    Campbell.of(member, options.integer(Campbell.POINTS.name()), options.flag(CORIOLIS), run)
                            .ifPresent(table -> result.table(
                                    members.size() == 1
                                            ? table
                                            : table.renamed(
                                                    table.name() + "-" + states.size(), table.title() + ": " + label)));
                }
                result.history(new History("equilibrium of " + label, statics.residuals()));
            } catch (StructuralFailure failure) {
                return failure.toResult(member.part());
            }
        }
        output.addTo(result, perKind);
        return result.mesh(BeamSurface.of(members, states))
                .output(BeamDeflection.PORT.name(), Exchange.deflection(members, states))
                .build(Status.CONVERGED);
    }

    /** Adds the loads among the options. A wing's port side takes their mirror image. */
    private static void addStatedLoads(Beam beam, Loading loading, Settings options, boolean image) {
        Function<String, Vec3> vector = key -> image ? options.vector(key).mirrored() : options.vector(key);
        loading.add(
                beam.tip(),
                beam.node(beam.tip()).point(),
                vector.apply(TIP_FORCE),
                vector.apply(TIP_MOMENT).times(image ? -1 : 1));
        for (int node = 1; node <= beam.tip(); node++) {
            Vec3 half = vector.apply(LINE_LOAD).times(beam.length(node) / 2);
            loading.add(node - 1, beam.node(node - 1).point(), half, Vec3.ZERO);
            loading.add(node, beam.node(node).point(), half, Vec3.ZERO);
        }
        loading.addWeight(beam, Vec3.Z.times(-GRAVITY * options.number(LOAD_FACTOR)));
    }
}
