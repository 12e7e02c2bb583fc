package org.kutta.structures.flutter;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.solver.RunContext;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.Mode;
import org.kutta.structures.core.beam.Modes;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Statics;
import org.kutta.structures.core.beam.Strip;
import org.kutta.structures.core.beam.StructuralFailure;
import org.kutta.structures.core.model.Member;

/**
 * A member's equations as a function of speed. A wing's speed is that of the air, in m/s. A rotor's is its rpm, at the
 * advance ratio of the case, so that all its steady loads grow with the square.
 */
final class Aeroelastic {
    private final Member member;
    private final State design;
    private final Statics statics;
    private final Equations.Constants constants;
    private final List<Mode> modes;
    private final Equations.Elastic fixed;
    private final TreeMap<Double, Structural> visited = new TreeMap<>();

    private record Structural(State state, Equations.Elastic elastic) {}

    Aeroelastic(Member member, Loading loading, int perKind, Equations.Constants constants, RunContext run) {
        this.member = member;
        this.constants = constants;
        statics = new Statics(member.beam(), run);
        design = statics.solve(loading);
        modes = Modes.of(design, perKind, false).stream()
                .filter(mode -> mode.kind() != Mode.Kind.AXIAL)
                .toList();
        fixed = Equations.Elastic.of(design, modes);
        visited.put(member.rpm(), new Structural(design, fixed));
    }

    /** Returns the modes of the case's own state, of which the motion at every speed is made. */
    List<Mode> modes() {
        return modes;
    }

    Equations at(double speed, double share) {
        if (!member.spins()) {
            return new Equations(fixed, Strip.of(design, modes, Vec3.X.times(speed)), constants, share);
        }
        double ratio = speed / member.rpm();
        Structural structural = visited.get(speed);
        if (structural == null) {
            Structural nearest = Collections.min(
                            visited.entrySet(), Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - speed)))
                    .getValue();
            State state = equilibrium(speed, design.loading().times(ratio * ratio), nearest.state());
            structural = new Structural(state, Equations.Elastic.of(state, modes));
            visited.put(speed, structural);
        }
        return new Equations(
                structural.elastic(),
                Strip.of(structural.state(), modes, member.stream().times(ratio)),
                constants,
                share);
    }

    private State equilibrium(double speed, Loading loading, State nearby) {
        try {
            return statics.solve(loading, nearby);
        } catch (StructuralFailure failure) {
            throw new StructuralFailure(
                    "The blade has no steady state at " + words(speed) + ". " + failure.getMessage(), "Lower topRpm.");
        }
    }

    /** Returns a speed with its unit. */
    String words(double speed) {
        return Diagnostic.number(speed) + (member.spins() ? " rpm" : " m/s");
    }
}
