package org.kutta.transonic.adaptive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.transonic.core.Intake;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.State;
import org.kutta.transonic.core.WallFlow;

/** The flow through fan faces and exhausts, and the thrust that it makes. */
final class EngineFaces {
    private static final class Sum {
        double area;
        double mass;
        double mach;
        double cp;
        Load momentum = Load.ZERO;
    }

    private final Model model;
    private final Map<Patch, Sum> sums = new LinkedHashMap<>();

    EngineFaces(Equations equations, double[] x, WallFlow.Facet[] facets) {
        model = equations.model;
        for (int n = 0; n < facets.length; n++) {
            Walls.Side side = equations.walls.sides.get(n);
            boolean isFan = side.patch().is(BoundaryType.FAN_FACE);
            if (isFan || side.patch().is(BoundaryType.EXHAUST)) {
                Sum sum = sums.computeIfAbsent(side.patch(), added -> new Sum());
                State state = facets[n].state();
                double mass =
                        isFan ? equations.walls.faceOf(n).flux() * side.area() : equations.walls.baseFlow(side, x);
                sum.area += side.area();
                sum.mass += mass;
                sum.mach += side.area() * state.mach();
                sum.cp += side.area() * state.cp();
                sum.momentum = sum.momentum.plus(
                        Load.at(side.centre(), state.velocity().times(-2 * mass)));
            }
        }
    }

    /** Adds the values and the table {@code engine-surfaces}, and the flux of momentum to those surfaces' loads. */
    void addTo(Result.Builder result, Map<ComponentLoads.Surface, Load> loads) {
        if (sums.isEmpty()) {
            return;
        }
        Table.Builder table = Table.builder(
                "engine-surfaces",
                "Fan faces and exhausts",
                List.of(
                        Quantity.of("component", "", "Component"),
                        Quantity.of("surface", "", "Surface tag"),
                        Quantity.of("area", "m2", "Of one engine"),
                        Quantity.of("massFlow", "kg/s", "Of one engine"),
                        State.MACH,
                        Quantity.CP));
        double speed = Intake.unitSpeed(model.flow, model.gas);
        double unit = model.flow.air().density() * speed;
        double thrust = 0;
        double greatest = 0;
        for (Map.Entry<Patch, Sum> entry : sums.entrySet()) {
            Patch patch = entry.getKey();
            Sum sum = entry.getValue();
            Load whole = model.skin.isHalf() ? sum.momentum.plus(sum.momentum.mirrored()) : sum.momentum;
            thrust -= loads.merge(new ComponentLoads.Surface(patch.part(), patch.tag(), false), whole, Load::plus)
                    .force()
                    .x();
            double scale = model.engineScale(patch);
            double mass = scale * unit * Math.abs(sum.mass);
            table.row(patch.part(), patch.tag(), scale * sum.area, mass, sum.mach / sum.area, sum.cp / sum.area);
            greatest = Math.max(greatest, mass);
        }
        result.table(table.build())
                .value(Keys.THRUST, 0.5 * unit * speed * thrust)
                .value(Keys.MASS_FLOW, greatest);
    }
}
