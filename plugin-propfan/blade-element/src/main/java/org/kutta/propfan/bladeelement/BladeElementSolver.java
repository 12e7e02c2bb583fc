package org.kutta.propfan.bladeelement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.solver.Solver;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Layout;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.method.RotorSolver;
import org.kutta.propfan.core.method.Solution;
import org.osgi.service.component.annotations.Component;

/** Blade elements, each balanced against the momentum of its own annulus. */
@Component(service = Solver.class)
public final class BladeElementSolver extends RotorSolver {
    static final String ID = "propfan.blade-element";
    private static final double SECONDS_PER_ELEMENT = 2e-6;
    /** A blade that leans or sweeps by more than this cosine is more than the method's straight, radial one. */
    private static final double STRAIGHT = Math.cos(Math.toRadians(25));
    /** The share of the blade's area, weighted by radius squared, that may do so without a warning. */
    private static final double SLIGHT = 0.15;

    private static final Description DESCRIPTION = describe(
                    ID,
                    "Propeller performance in any state, from hover to windmilling, by blade elements and momentum.",
                    List.of(CASCADE))
            .withCitation("H. Glauert, Airplane Propellers, 1935; M. Drela, QPROP Formulation, 2006");

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    protected Layout.Style style(Settings options) {
        return Layout.Style.of(options, false, options.flag(CASCADE.name()));
    }

    @Override
    protected Assessment assess(List<Row> rows, Problem problem, RunContext run) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        int elements = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (rows.subList(0, i).stream()
                    .anyMatch(other -> row.offsetOf(other).isPresent())) {
                diagnostics.add(Diagnostic.error(
                                "It shares a shaft with another rotor, and blade elements leave out their effect on each other.",
                                "Use propfan.lifting-line.")
                        .on(row.rotor().name()));
            }
            shapeObjection(row)
                    .ifPresent(objection ->
                            diagnostics.add(objection.on(row.rotor().name())));
            elements += row.strips().size() * row.inflow().azimuths();
        }
        return new Assessment(diagnostics, elements * SECONDS_PER_ELEMENT, 1 << 20);
    }

    private static Optional<Diagnostic> shapeObjection(Row row) {
        double leaning = 0;
        double whole = 0;
        for (Strip strip : row.strips()) {
            double weight = strip.chord() * strip.length() * strip.radius() * strip.radius();
            whole += weight;
            leaning += strip.width() < STRAIGHT * strip.length() ? weight : 0;
            Vec3 normal = row.rotor().blade().spanwise(strip.outer());
            if (strip.width() <= 0 || normal.dot(strip.spanwise()) < 0.5) {
                return Optional.of(Diagnostic.error(
                        "Blade elements cannot model a proplet, or a blade that turns along the shaft.",
                        "Use propfan.lattice."));
            }
        }
        return leaning > SLIGHT * whole
                ? Optional.of(Diagnostic.warning(
                        "The blade is swept or raked, which blade elements take no credit for.",
                        "Use propfan.lifting-line."))
                : Optional.empty();
    }

    @Override
    protected Solution loads(List<Row> rows, Problem problem, RunContext run) {
        return new Solution(rows.stream().map(BladeElementSolver::loads).toList(), result -> {});
    }

    private static RowLoads loads(Row row) {
        List<List<Element>> azimuths = new ArrayList<>();
        for (int position = 0; position < row.inflow().azimuths(); position++) {
            List<Element> blade = new ArrayList<>();
            for (Strip strip : row.strips()) {
                blade.add(new Annulus(row, strip, row.onset(strip.point(), position)).solve());
            }
            azimuths.add(blade);
        }
        return new RowLoads(row, azimuths);
    }
}
