package org.kutta.structures.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.solver.Problem;
import org.kutta.api.structure.BeamLoads;
import org.kutta.structures.core.beam.Beam;
import org.kutta.structures.core.beam.Mode;
import org.kutta.structures.core.beam.Modes;
import org.kutta.structures.core.beam.Properties;
import org.kutta.structures.core.beam.Slice;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Strip;
import org.kutta.structures.core.model.Member;

/** Warnings about an equilibrium that was found, but may mislead. */
final class Cautions {
    /** How many times the bending layer at the root may fit into an element. */
    private static final double LAYERS = 5;

    /** Speeds at which divergence is looked for, since a second root would restore the determinant's sign. */
    private static final int SPEEDS = 4;

    private Cautions() {}

    static List<Diagnostic> of(Problem problem, Member member, State state, List<Mode> modes) {
        List<Diagnostic> found = new ArrayList<>();
        if (isTooLimp(state)) {
            found.add(Diagnostic.warning(
                    "The tension is so high for the stiffness that the root bends within a fraction of an element. Lag frequencies and root stresses are inaccurate.",
                    "Check the stiffness and the rpm, or use a finer resolution."));
        }
        boolean airLoads = problem.input(BeamLoads.PORT.name(), BeamLoads.class)
                .flatMap(BeamLoads::surfaces)
                .isPresent();
        if (airLoads && diverges(problem.flow(), state, modes)) {
            found.add(Diagnostic.warning(
                    "By strip theory the wing diverges below this speed, so this equilibrium may be unstable.",
                    "Lower the speed or stiffen the wing. structures.flutter gives the boundary."));
        }
        return found.stream().map(warning -> warning.on(member.part())).toList();
    }

    /** Under a tension T, a clamp's influence dies away over √(EI/T). */
    private static boolean isTooLimp(State state) {
        Slice root = state.beam().node(0);
        double tension = state.rootLoad().linear().dot(root.along());
        double element = state.beam().length(1) * Beam.JOINTS_PER_ELEMENT;
        double stiffness = Math.min(
                root.properties().stiffness(Properties.FLAP), root.properties().stiffness(Properties.LAG));
        return tension * element * element > LAYERS * LAYERS * stiffness;
    }

    private static boolean diverges(Flow flow, State state, List<Mode> modes) {
        double[][] stiffness = Modes.reduce(state.stiffness(), modes);
        List<Strip> strips = Strip.of(state, modes, Vec3.X.times(flow.speed()));
        double lifting = 2 * Math.PI * flow.air().density();
        return IntStream.rangeClosed(1, SPEEDS)
                .anyMatch(i -> Strip.diverges(strips, stiffness, lifting * i * i / (SPEEDS * SPEEDS)));
    }
}
