package org.kutta.euler.core.viscous;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Part;
import org.kutta.api.layer.BoundaryLayer;
import org.kutta.api.layer.LayerConditions;
import org.kutta.api.layer.Strip;
import org.kutta.api.layer.StripLayer;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.numerics.loads.LayerTable;

/** Alternates the flow's cycles with steps of a boundary layer on each strip of the wing or airfoil (NASA CR-3954). */
public final class ViscousCoupling implements Iteration.Watcher {
    public static final Quantity FRICTION = Quantity.wind("CDf", "Friction drag coefficient");

    /** The layers wait for the flow to take shape, and then step after every cycle. */
    private static final int FIRST_CYCLE = 4;

    /** More separation than this, as a share of a strip's points, is beyond a thin layer. */
    private static final double MILD = 0.15;

    private final Problem problem;
    private final Strips source;
    private final boolean mirrored;
    private final RunContext run;
    private final Isentropic gas;

    private final List<WingStrip> rows;
    private final List<Strip> strips = new ArrayList<>();
    private List<StripLayer> layers = List.of();
    private int waited;

    /** Tells whether a component carries a layer. */
    public static boolean covers(Part part) {
        return part.type().equals("wing") || part.type().equals("airfoil");
    }

    public ViscousCoupling(Problem problem, Strips source, boolean mirrored, RunContext run) {
        this.problem = problem;
        this.source = source;
        this.mirrored = mirrored;
        this.run = run;
        gas = new Isentropic(problem.flow().mach(), problem.flow().air().gamma());
        rows = source.all().stream().filter(row -> !row.isOnCap()).toList();
        reset();
    }

    @Override
    public void reset() {
        BoundaryLayer method = BoundaryLayer.chosen(problem, run);
        LayerConditions conditions = LayerConditions.of(problem);
        layers = List.of();
        waited = 0;
        strips.clear();
        for (WingStrip row : rows) {
            row.clear();
            strips.add(method.open(row.shape(gas.mach()), conditions));
        }
        source.write().run();
    }

    @Override
    public double couple(int cycle) {
        boolean isReached = false;
        if (waited++ >= FIRST_CYCLE) {
            isReached = true;
            source.read().run();
            StripLayer[] next = new StripLayer[rows.size()];
            run.parallel(
                    next.length, n -> next[n] = strips.get(n).update(rows.get(n).speeds(gas)));
            layers = List.of(next);
            for (int n = 0; n < next.length; n++) {
                isReached &= rows.get(n).blow(next[n].transpiration(), gas.mach());
            }
            source.write().run();
        }
        return isReached ? mismatch() / StripLayer.TOLERANCE : Double.POSITIVE_INFINITY;
    }

    /** Returns the root mean square, by area, of the strips' mismatches. */
    private double mismatch() {
        double sum = 0;
        double area = 0;
        for (int n = 0; n < rows.size(); n++) {
            double own = rows.get(n).chord() * rows.get(n).width();
            sum += own * layers.get(n).mismatch() * layers.get(n).mismatch();
            area += own;
        }
        return Math.sqrt(sum / area);
    }

    /** Returns the mass that the wakes add to the grid in unit time, through none of its faces. */
    public double wakeSource() {
        return rows.stream().mapToDouble(row -> row.wakeSource(gas.mach())).sum();
    }

    /** Returns the friction drag coefficient. A tip's cap has the friction of the nearest strip, and what is bare the mean. */
    public double friction() {
        double sum = 0;
        double area = 0;
        for (WingStrip row : source.all()) {
            area += row.chord() * row.width();
            WingStrip nearest =
                    Collections.min(rows, Comparator.comparingDouble(other -> Math.abs(other.y() - row.y())));
            sum += layers.get(rows.indexOf(nearest)).frictionDrag() * row.width();
        }
        return (mirrored ? 2 : 1)
                * sum
                * (1 + source.bareArea() / area)
                / problem.reference().area();
    }

    /** Warns if the layer separates further than it can be trusted to. */
    public Optional<Diagnostic> separation() {
        return IntStream.range(0, layers.size())
                .boxed()
                .max(Comparator.comparingDouble(n -> layers.get(n).separatedFraction()))
                .filter(n -> layers.get(n).separatedFraction() > MILD)
                .map(n -> Diagnostic.warning(
                                "The boundary layer separates widely near y = "
                                        + Diagnostic.number(rows.get(n).y()) + ".",
                                "Lower the incidence or the Mach number; a thin layer holds only for mild separation.")
                        .on(rows.get(n).part()));
    }

    public Table table() {
        LayerTable table = new LayerTable();
        for (int n = 0; n < layers.size(); n++) {
            WingStrip row = rows.get(n);
            table.add(row.part(), row.y(), row.chord(), layers.get(n));
        }
        return table.build();
    }
}
