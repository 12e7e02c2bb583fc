package org.kutta.propfan.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.WakeModel;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.propfan.core.blade.Layout;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.method.RotorSolver;
import org.kutta.propfan.core.method.Solution;
import org.kutta.propfan.core.vortex.VortexSystem;
import org.kutta.propfan.core.vortex.Vortices;
import org.osgi.service.component.annotations.Component;

/** A helical vortex lattice: on each strip a horseshoe at the quarter chord, and a control point at three quarters. */
@Component(service = Solver.class)
public final class PropellerLatticeSolver extends RotorSolver {
    static final String ID = "propfan.lattice";

    /** Where a strip's lift comes from. */
    enum Lift {
        SECTION_DATA,
        CAMBER_LINE
    }

    private static final Option LIFT = Option.choice(
            "lift",
            Lift.SECTION_DATA,
            "Takes lift from the section data, or from incompressible flow along the camber line.");
    private static final Description DESCRIPTION = describe(
                    ID,
                    "Performance and radial force of wide, swept or proplet-tipped blades, by a helical vortex lattice.",
                    Stream.concat(Stream.of(LIFT), Vortices.OPTIONS.stream()).toList())
            .withCitation("L. K. Chang and J. P. Sullivan's lattice, as in NASA CR-185277, volume II");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /** The control points feel the neighbouring blades' bound vortices, so the cascade needs no correction. */
    @Override
    protected Layout.Style style(Settings options) {
        return Layout.Style.of(options, true, false);
    }

    @Override
    protected Assessment assess(List<Row> rows, Problem problem, RunContext run) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Row row : rows) {
            double mach = row.meanOnset(
                            row.strips().get(row.strips().size() - 1).point())
                    .mach();
            if (mach > 1) {
                diagnostics.add(Diagnostic.warning(
                                "The tips meet the air at Mach " + Diagnostic.number(mach)
                                        + ", but the lattice's induction is incompressible.",
                                "Use propfan.lifting-line, which has supersonic tip relief.")
                        .on(row.rotor().name()));
            }
        }
        return VortexSystem.assess(rows, vortices(problem.options(), run), diagnostics);
    }

    @Override
    protected Solution loads(List<Row> rows, Problem problem, RunContext run) {
        Settings options = problem.options();
        boolean tangent = options.choice(LIFT.name(), Lift.class) == Lift.CAMBER_LINE;
        return VortexSystem.solve(
                tangent ? rows.stream().map(CamberLine::lifting).toList() : rows, vortices(options, run), options, run);
    }

    private static Vortices vortices(Settings options, RunContext run) {
        WakeModel model = run.services().variant(WakeModel.class, options.text(Vortices.WAKE.name()));
        return Vortices.of(options, true, model, Vortices.RollUp.of(model), false);
    }
}
