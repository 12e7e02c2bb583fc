package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.input.Range;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.numerics.section.SectionReport;
import org.kutta.viscous.core.RestartFile;
import org.osgi.service.component.annotations.Component;

/** The compressible Navier-Stokes equations about one airfoil, steady or in pitching motion. */
@Component(service = Solver.class)
public final class AirfoilSolver implements Solver {
    static final String ID = "viscous.airfoil";

    // On one core, for each cell.
    private static final double STEADY_SECONDS = 1.2e-4;
    private static final double SECONDS_A_CHORD = 1e-4;
    private static final long BYTES = 4000;

    private static final double LEAST_TURBULENT = 2e4;

    private static final Description DESCRIPTION = Description.of(
                    ID, "An airfoil by the Navier-Stokes equations: steady, or pitching through dynamic stall.")
            .withCitation("S. J. Shamroth, NASA CR-172585, 1985")
            .withMach(Range.closed(0.02, 0.95))
            .withPartTypes("airfoil", "mesh")
            .withAutomaticFor("airfoil")
            .withBoundaryTypes(BoundaryType.WALL, BoundaryType.FAR_FIELD)
            .withOptions(Keys.all())
            .withValues(Stream.concat(Report.VALUES.stream(), MotionReport.VALUES.stream())
                    .toList())
            .withRestart();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Assessment check(Problem problem, RunContext run) {
        Setup setup = Setup.of(problem, run);
        if (problem.options().has(RestartFile.KEY)) {
            Restart.FILE.read(problem.options());
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        problem.geometry()
                .parts(AirfoilElement.class)
                .forEach(airfoil -> SectionReport.closedTail(airfoil).ifPresent(diagnostics::add));
        if (problem.flow().reynolds().isEmpty()) {
            diagnostics.add(Diagnostic.note("The air and the chord give a Reynolds number of "
                    + Diagnostic.number(1 / setup.stream().viscosity()) + "."));
        }
        if (setup.model().isTurbulent() && setup.stream().viscosity() * LEAST_TURBULENT > 1) {
            diagnostics.add(Diagnostic.warning(
                    "At a Reynolds number below 20,000 the layers are hardly turbulent.",
                    "Set options.turbulence: turbulence.laminar."));
        }
        long cells = (long) setup.grid().ni * setup.grid().nj;
        double seconds = STEADY_SECONDS + SECONDS_A_CHORD * setup.motion().duration() * setup.refinement();
        return new Assessment(diagnostics, cells * seconds, cells * BYTES);
    }

    @Override
    public Result solve(Problem problem, RunContext run) {
        return new Analysis(Setup.of(problem, run), problem.options(), run).solve();
    }
}
