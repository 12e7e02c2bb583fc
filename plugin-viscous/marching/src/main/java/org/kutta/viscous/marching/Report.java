package org.kutta.viscous.marching;

import static org.kutta.viscous.marching.Gas.P;
import static org.kutta.viscous.marching.Gas.SIZE;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.boundary.Flow;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;

/** Gathers tables as the planes go by, so that none but the last is kept. */
final class Report {
    private static final Quantity RECOVERY =
            Quantity.of("totalPressureRatio", "", "Total pressure over the free stream's; a mass mean across a plane");
    private static final Quantity PRESSURE =
            Quantity.of("pressureRatio", "", "Static pressure over the free stream's; an area mean across a plane");
    static final List<Quantity> VALUES = List.of(
            RECOVERY,
            PRESSURE,
            Quantity.of("meanMach", "", "Mass-mean Mach number"),
            Quantity.of("massFlow", "kg/s", "Mass flow"),
            Quantity.of(
                    "captureRatio",
                    "",
                    "Mass flow that has not been spilt, over the free stream's through the frontal area"),
            Quantity.of("bleedFlow", "kg/s", "Mass flow out through the walls"),
            Quantity.of("massError", "", "Mass flow that is unaccounted for, over that which entered"));
    private static final Quantity X = Quantity.of("x", "m", "Axial position");

    private final Layout layout;
    private final double entered;
    /** From one side's flow in the march's units, to kg/s through both. */
    private final double massUnit;

    private final Table.Builder stations;
    private final Table.Builder walls = Table.builder(
            "walls",
            "Ramp and cowl, in the centre plane",
            List.of(
                    Quantity.of("wall", "", "Which wall"),
                    X,
                    Quantity.of(PRESSURE.name(), "", "Wall pressure over the free stream's"),
                    Quantity.of("Cf", "", "Wall stress over the free stream's dynamic pressure")));
    private Plane last;

    Report(Plane first, Flow flow) {
        layout = first.layout;
        last = first;
        Plane entry = new Plane(layout, layout.start);
        entered = entry.sum(entry::mass);
        massUnit = 2 * flow.air().density() * flow.speed();
        List<Quantity> columns = new ArrayList<>(List.of(X));
        columns.addAll(VALUES);
        stations = Table.builder("stations", "Along the inlet", columns);
    }

    Plane last() {
        return last;
    }

    void add(Plane plane) {
        last = plane;
        List<Double> row = new ArrayList<>(List.of(plane.x(0)));
        row.addAll(values(plane));
        stations.row(row.toArray());
        for (int side = 0; side < 2; side++) {
            if (plane.isWall(0, side)) {
                walls.row(
                        Layout.SIDES.get(side),
                        plane.x(side),
                        pressure(plane, side * (layout.count[0] - 1)),
                        2 * plane.stress[side]);
            }
        }
    }

    private double pressure(Plane plane, int cell) {
        return plane.q[SIZE * cell + P] / layout.gas.pressure();
    }

    private List<Double> values(Plane plane) {
        double mass = plane.sum(plane::mass);
        return List.of(
                plane.massMean(cell -> layout.gas.recovery(plane.q, SIZE * cell)),
                plane.sum(cell -> plane.area(cell) * pressure(plane, cell)) / plane.sum(plane::area),
                plane.massMean(cell -> layout.gas.machAt(plane.q, SIZE * cell)),
                massUnit * mass,
                1 - plane.lost[Plane.SPILT] / entered,
                massUnit * plane.lost[Plane.BLED],
                (mass + plane.lost[Plane.SPILT] + plane.lost[Plane.BLED]) / entered - 1);
    }

    Result.Builder result() {
        Result.Builder result = Result.builder()
                .table(walls.plot(new Table.Plot("Wall pressure", "x", PRESSURE.name(), "wall", false))
                        .plot(new Table.Plot("Friction", "x", "Cf", "wall", false))
                        .build())
                .table(stations.plot(new Table.Plot("Recovery", "x", RECOVERY.name(), "", false))
                        .build())
                .table(exit());
        List<Double> values = values(last);
        for (int i = 0; i < values.size(); i++) {
            result.value(VALUES.get(i), values.get(i));
        }
        return result;
    }

    private Table exit() {
        Table.Builder table = Table.builder(
                "exit",
                "The last plane",
                List.of(
                        Quantity.of("y", "m", "Distance from the centre plane"),
                        Quantity.of("r", "m", "Height, or radius"),
                        Quantity.of("u", "", "Velocity along x over the free stream's"),
                        Quantity.of("v", "", "Velocity along y over the free stream's"),
                        Quantity.of("w", "", "Velocity along r over the free stream's"),
                        Quantity.of("Mach", "", "Mach number"),
                        PRESSURE,
                        RECOVERY));
        for (int cell = 0; cell < layout.cells; cell++) {
            int at = SIZE * cell;
            table.row(
                    layout.directions() == 2 ? last.centre(1, cell) : 0,
                    last.place(1, cell),
                    last.q[at],
                    last.q[at + 2],
                    last.q[at + 1],
                    layout.gas.machAt(last.q, at),
                    pressure(last, cell),
                    layout.gas.recovery(last.q, at));
        }
        return table.build();
    }
}
