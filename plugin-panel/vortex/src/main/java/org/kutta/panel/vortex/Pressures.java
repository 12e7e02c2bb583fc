package org.kutta.panel.vortex;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.numerics.loads.Load;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.solution.PressureRule;

/** The physical flow on both sides of a solved model's panels. */
final class Pressures {
    private static final double GAUSS = 1 / Math.sqrt(3);

    private final State state;
    private final Isentropic gas;
    private final PressureRule rule;

    /** The flow at a point, in its side's own axes. A body has only an upper side. */
    record Sides(Vec3 upper, Vec3 lower, double upperCp, double lowerCp) {}

    Pressures(State state, Settings options) {
        this.state = state;
        gas = new Isentropic(state.shape.flow.mach(), state.shape.flow.air().gamma());
        rule = options.choice(Keys.PRESSURE_RULE.name(), PressureRule.class);
    }

    Isentropic gas() {
        return gas;
    }

    /** The mean velocity is that of the cell's control point, and the jump is that of the point itself. */
    Sides at(Cell cell, double u, double v) {
        Shape shape = state.shape;
        Goethert stretch = shape.rule(cell.side());
        Vec3 stream = shape.stream(cell.side());
        Vec3 mean = state.velocities[shape.model.probe(cell)].minus(shape.onset(cell.side()));
        Vec3 jump = shape.panel(cell).gradient(u, v, cell.values(state.strengths));
        Vec3 upper = stretch.stretch(mean.plus(0.5, jump));
        Vec3 lower = stretch.stretch(mean.plus(-0.5, jump));
        return new Sides(
                stream.plus(upper),
                stream.plus(lower),
                rule.coefficient(gas, stream, stream, upper),
                rule.coefficient(gas, stream, stream, lower));
    }

    /** Returns the load on the upper side of a cell, and that on its lower side. */
    List<Load> loads(Cell cell) {
        Panel panel = state.shape.physical(cell);
        Load upper = Load.ZERO;
        Load lower = Load.ZERO;
        for (int k = 0; k < 4; k++) {
            double u = k % 2 == 0 ? -GAUSS : GAUSS;
            double v = k < 2 ? -GAUSS : GAUSS;
            Sides flow = at(cell, u, v);
            upper = upper.plus(Load.at(panel.point(u, v), panel.area(u, v).times(-flow.upperCp())));
            lower = lower.plus(Load.at(
                    panel.point(u, v), panel.area(u, v).times(cell.kind() == Cell.Kind.BODY ? 0 : flow.lowerCp())));
        }
        return List.of(upper, lower);
    }
}
