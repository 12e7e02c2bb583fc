package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.H;
import static org.kutta.viscous.duct.Station.P;
import static org.kutta.viscous.duct.Station.U;
import static org.kutta.viscous.duct.Station.W;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.kutta.api.result.Quantity;
import org.kutta.viscous.duct.Station.Total;

/** A measure of the duct from its inlet to a station. */
record Performance(Quantity quantity, ToDoubleBiFunction<Station, Station> measure) {
    static final List<Performance> ALL = List.of(
            of(
                    "recovery",
                    "",
                    "Rise of mean static pressure, over the inlet's total less static",
                    (in, at) -> (pressure(at) - pressure(in)) / head(in)),
            of(
                    "loss",
                    "",
                    "Fall of mass-mean total pressure, over the inlet's total less static",
                    (in, at) -> (total(in) - total(at)) / head(in)),
            of("blockage", "", "One less the mean mass flux over the greatest", (in, at) -> blockage(at)),
            of(
                    "totalPressureRatio",
                    "",
                    "Mass-mean total pressure over the inlet's",
                    (in, at) -> (at.stream.pressure() + total(at)) / (in.stream.pressure() + total(in))),
            of(
                    "totalTemperatureRatio",
                    "",
                    "Mass-mean total temperature over the inlet's",
                    (in, at) -> totalTemperature(at) / totalTemperature(in)),
            of("meanMach", "", "Mass-mean Mach number", (in, at) -> at.massMean(at::mach)),
            of(
                    "swirl",
                    "deg",
                    "Angle of the mass-mean velocity",
                    (in, at) ->
                            Math.toDegrees(Math.atan2(at.massMean(j -> at.get(W, j)), at.massMean(j -> at.get(U, j))))),
            of("massFlow", "kg/s", "Mass flow", (in, at) -> at.massFlow()),
            of(
                    "frictionFactor",
                    "",
                    "Local Darcy friction factor, from the wall stress",
                    (in, at) -> perimeter(at) == 0 ? 0 : frictionFactor(at)),
            of(
                    "ductReynolds",
                    "",
                    "Local Reynolds number on the hydraulic diameter",
                    (in, at) ->
                            perimeter(at) == 0 ? 0 : 4 * at.massFlow() / (perimeter(at) * at.massMean(at::viscosity))),
            of("bleedFlow", "kg/s", "Mass flow out through the walls", (in, at) -> at.total(Total.BLEED)),
            of("heat", "W", "Heat conducted from the walls into the gas", (in, at) -> at.total(Total.HEAT)),
            of("power", "W", "Shaft power into the gas", (in, at) -> at.total(Total.POWER)),
            of(
                    "wallForce",
                    "N",
                    "Force on the walls along x, with pressure measured from the inlet's",
                    (in, at) -> at.total(Total.FORCE)),
            of("separatedLength", "m", "Length of wall under reversed flow", (in, at) -> at.total(Total.SEPARATED)));

    private static Performance of(
            String name, String unit, String description, ToDoubleBiFunction<Station, Station> measure) {
        return new Performance(Quantity.of(name, unit, description), measure);
    }

    static List<Quantity> quantities() {
        return ALL.stream().map(Performance::quantity).toList();
    }

    private static double pressure(Station at) {
        return at.areaMean(j -> at.get(P, j));
    }

    private static double total(Station at) {
        return at.massMean(at::totalPressure);
    }

    private static double head(Station at) {
        return total(at) - pressure(at);
    }

    private static double totalTemperature(Station at) {
        return at.stream.temperatureAt(at.massMean(j -> at.get(H, j)));
    }

    private static double blockage(Station at) {
        double greatest = 0;
        for (int j = 0; j < at.cells(); j++) {
            greatest = Math.max(greatest, at.density(j) * at.get(U, j));
        }
        return 1 - at.massFlow() / (at.area() * greatest);
    }

    private static double wetted(Station at, int side) {
        return at.isWall(side) ? at.cut.girth[at.cut.face(side)] : 0;
    }

    private static double perimeter(Station at) {
        return wetted(at, 0) + wetted(at, 1);
    }

    private static double frictionFactor(Station at) {
        double stress = (wetted(at, 0) * at.wallStress(0) + wetted(at, 1) * at.wallStress(1)) / perimeter(at);
        return 8 * stress * at.area() / (at.massFlow() * at.areaMean(j -> at.get(U, j)));
    }
}
