package org.kutta.viscous.marching;

import java.util.List;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.duct.Duct;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.viscous.core.Orifice;

/** The flow through the ramp, the cowl and the side walls. */
final class Leaks {
    /** A given mass flux into the duct, or holes over a plenum. */
    private record Leak(double blown, double openFraction, double plenum) {}

    private static final List<String> WALLS = List.of(Duct.INNER, Duct.OUTER, Duct.SIDE);

    private final Gas gas;
    private final List<Leak> leaks;
    private final double from;
    private final double to;

    /** Takes the stretch of s that is porous. */
    Leaks(Problem problem, String part, Gas gas, double from, double to, double discharge) {
        this.gas = gas;
        this.from = from;
        this.to = to;
        leaks = WALLS.stream()
                .map(wall -> Boundary.find(problem.boundaries(), part, wall)
                        .map(condition -> leak(condition, problem.flow().air().pressure(), discharge))
                        .orElse(new Leak(0, 0, 0)))
                .toList();
    }

    private Leak leak(Boundary condition, double ambient, double discharge) {
        Settings keys = condition.settings();
        if (condition.type().equals(BoundaryType.BLEED.id())) {
            return new Leak(
                    0, discharge * keys.number("porosity"), keys.number("plenumPressure") / ambient * gas.pressure());
        }
        return new Leak(keys.has("normalFlow") ? keys.number("normalFlow") : 0, 0, 0);
    }

    /** Returns the mass flux out through the wall on one side of a direction. */
    double outflow(int direction, int side, double s, double pressure) {
        Leak leak = leaks.get(direction == 0 ? side : 2);
        if (s <= from || s > to) {
            return 0;
        }
        if (leak.openFraction == 0) {
            return -leak.blown;
        }
        // The flow is made linear in very small differences, so that its derivative is finite.
        double drop = Math.hypot(pressure - leak.plenum, 0.01 * pressure);
        double flux =
                Orifice.massFlux(Math.max(pressure, leak.plenum), drop, gas.soundSquared(0) / gas.gamma(), gas.gamma());
        return leak.openFraction * flux * (pressure - leak.plenum) / drop;
    }
}
