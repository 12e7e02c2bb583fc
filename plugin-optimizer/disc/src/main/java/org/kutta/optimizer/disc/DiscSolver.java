package org.kutta.optimizer.disc;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.input.Range;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;
import org.kutta.api.rotor.DiskLoading;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Port;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.osgi.service.component.annotations.Component;

/** Redraws a cowl or a wing, in place on the aircraft, until it has the wanted pressures. */
@Component(service = Solver.class)
public final class DiscSolver implements Solver {
    static final String ID = "optimizer.disc";

    /** A design's usual cost, in analyses. */
    private static final double ANALYSES = 3;

    private static final Description DESCRIPTION = Description.of(
                    ID,
                    "Inverse design of an installed cowl or of wing sections, with any flow method that can be steered.")
            .withCitation("Chen, NASA CR-189652, 1992; Campbell and Smith, AIAA 87-2552")
            .withMach(Range.closed(0.01, 1))
            .withPartTypes("airfoil", "wing", "body", "nacelle", "disk", Propeller.TYPE, "mesh")
            .withBoundaryTypes(BoundaryType.STANDARD.toArray(new BoundaryType[0]))
            .withFlowFeatures(Flow.Feature.values())
            .withOptions(Keys.options())
            .withValues(Keys.values())
            .withInputs(DiskLoading.PORT, new Port("outer", FlowField.class, "For a flow method that takes one."));

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Brief brief = Brief.of(problem, run);
        Assessment analysis = brief.solver().check(brief.problem(), run);
        return new Assessment(analysis.diagnostics(), ANALYSES * analysis.seconds(), 2 * analysis.bytes());
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        Brief brief = Brief.of(problem, run);
        List<Port> ports = brief.solver().description().inputs();
        for (Port port : DESCRIPTION.inputs()) {
            Optional<Port> taken =
                    ports.stream().filter(own -> own.name().equals(port.name())).findFirst();
            if (problem.inputs().containsKey(port.name())
                    ? taken.isEmpty()
                    : taken.filter(Port::isRequired).isPresent()) {
                throw new InputException(Diagnostic.error(
                        brief.solver().id() + (taken.isEmpty() ? " takes no" : " needs the") + " input '" + port.name()
                                + "'.",
                        taken.isEmpty()
                                ? "Remove the link."
                                : "Make the design one of the case's steps, and link it."));
            }
        }
        try {
            return new Design(brief, run).solve();
        } catch (Design.Failure failure) {
            return Result.of(Status.NOT_CONVERGED, List.of(failure.diagnostic));
        }
    }
}
