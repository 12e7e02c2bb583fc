package org.kutta.api.layer;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;

/**
 * The free stream as a boundary layer sees it, and what makes the layer turbulent. The wall is adiabatic.
 *
 * @param unitReynolds the free stream's Reynolds number on unit length
 * @param ncrit the amplification exponent at which free transition occurs
 * @param upperTrip the chord fraction at which transition is forced, if it has not occurred; 1 for none
 */
public record LayerConditions(
        double mach, Air air, double unitReynolds, double ncrit, double upperTrip, double lowerTrip) {
    /** The exponent that suits a quiet wind tunnel. */
    public static final double QUIET = 9;

    /** The {@code transition} option. */
    public static final Option TRANSITION = Option.group(
            "transition",
            List.of(
                    trip("upper"),
                    trip("lower"),
                    Option.number("ncrit", Dimension.NONE, "Amplification exponent of free transition.")
                            .within(Range.closed(0.1, 20))
                            .orElse(QUIET)),
            "Where the boundary layer turns turbulent.");

    private static final Range REYNOLDS = Range.closed(1e3, 1e10);

    /**
     * Reads a problem whose method declares {@link #TRANSITION}.
     *
     * @throws InputException if it has no Reynolds number, or one at which there is no thin layer
     */
    public static LayerConditions of(Problem problem) {
        Flow flow = problem.flow();
        double reynolds = flow.reynolds()
                .orElseThrow(() -> new InputException(Diagnostic.error(
                        "A boundary layer needs a Reynolds number.", "Give flow.reynolds, on the reference chord.")));
        if (!REYNOLDS.contains(reynolds)) {
            throw new InputException(Diagnostic.error(
                    "Boundary-layer theory does not hold at a Reynolds number of " + Diagnostic.number(reynolds) + ".",
                    "Give a flow.reynolds from 1e3 to 1e10; write a million as 1e6."));
        }
        double perLength = reynolds / problem.reference().chord();
        if (!problem.options().has(TRANSITION.name())) {
            return new LayerConditions(flow.mach(), flow.air(), perLength, QUIET, 1, 1);
        }
        Settings given = problem.options().group(TRANSITION.name());
        return new LayerConditions(
                flow.mach(),
                flow.air(),
                perLength,
                given.number("ncrit"),
                given.number("upper"),
                given.number("lower"));
    }

    /**
     * Checks a problem whose method declares {@link BoundaryLayer#VISCOUS}, and notes what an inviscid one gives in vain.
     *
     * @throws InputException as {@link #of} does, if it is viscous
     */
    public static List<Diagnostic> check(Problem problem) {
        if (problem.options().flag(BoundaryLayer.VISCOUS.name())) {
            of(problem);
            return List.of();
        }
        boolean unused =
                problem.flow().reynolds().isPresent() || problem.options().isGiven(TRANSITION.name());
        return unused
                ? List.of(Diagnostic.note("The flow is inviscid. Set options.viscous: true to add the boundary layer."))
                : List.of();
    }

    private static Option trip(String side) {
        return Option.number(side, Dimension.NONE, "Chord fraction of a trip on the " + side + " surface; 1 for none.")
                .within(Range.closed(0, 1))
                .orElse(1.0);
    }
}
