package org.kutta.propfan.core.method;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;

/** The tables of loads along the blades and round a revolution. */
final class BladeTables {
    static final Quantity ROTOR = Quantity.of("rotor", "", "Component");

    private static final List<Quantity> RADIAL = List.of(
            ROTOR,
            Quantity.of("r/R", "", "Radius over the tip radius"),
            Quantity.of("chord", "m", "Chord in the plane of the section data"),
            Quantity.of("alpha", "deg", "Angle of attack"),
            Quantity.of("skew", "deg", "Angle of the flow out of that plane, towards the tip"),
            Quantity.of("mach", "", "Section Mach number"),
            Quantity.of("reynolds", "", "Section Reynolds number"),
            Quantity.of("cl", "", "Section lift coefficient"),
            Quantity.of("cd", "", "Section drag coefficient"),
            Quantity.of("circulation", "m2/s", "Bound circulation"),
            rotating("axialInduced", "m/s", "Induced velocity at the blade, aft"),
            rotating("swirlInduced", "m/s", "Induced velocity at the blade, with the rotation"),
            rotating("thrustLoad", "N/m", "Thrust of one blade per unit length"),
            rotating("torqueLoad", "N", "Torque of one blade per unit length"),
            rotating("radialLoad", "N/m", "Outward force on one blade per unit length"));
    private static final List<Table.Plot> PLOTS = List.of(
            alongBlade("Thrust along the blade", "thrustLoad"),
            alongBlade("Circulation", "circulation"),
            alongBlade("Section lift", "cl"),
            alongBlade("Angle of attack", "alpha"));
    private static final List<Quantity> AROUND = List.of(
            ROTOR,
            Quantity.of("azimuth", "deg", "Position of the blade, from the top in the direction of rotation"),
            Quantity.of("thrust", "N", "Thrust of one blade"),
            Quantity.of("torque", "N*m", "Torque of one blade"));

    private BladeTables() {}

    private static Quantity rotating(String name, String unit, String description) {
        return new Quantity(name, unit, Quantity.Frame.ROTATING, description);
    }

    private static Table.Plot alongBlade(String title, String column) {
        return new Table.Plot(title, "r/R", column, ROTOR.name(), false);
    }

    static void addTo(Result.Builder result, List<RowLoads> rows) {
        Table.Builder radial = Table.builder("blade", "Loads along the blade, averaged over a revolution", RADIAL);
        PLOTS.forEach(radial::plot);
        for (RowLoads loads : rows) {
            for (int i = 0; i < loads.row().strips().size(); i++) {
                radial.row(radialRow(loads, i));
            }
        }
        result.table(radial.build());
        if (rows.stream().anyMatch(loads -> loads.azimuths().size() > 1)) {
            result.table(around(rows));
        }
    }

    private static Object[] radialRow(RowLoads loads, int index) {
        Row row = loads.row();
        Strip strip = row.strips().get(index);
        Vec3 forward = row.forward(strip.point());
        Vec3 outward = Row.outward(strip.point());
        double[] mean = new double[RADIAL.size() - 3];
        for (List<Element> blade : loads.azimuths()) {
            Element element = blade.get(index);
            BladeLoads.Strip load = element.load();
            BladeLoads.Section section = load.section();
            double[] values = {
                Math.toDegrees(section.alpha()),
                Math.toDegrees(Math.asin(Scalars.clamp(section.velocity().unit().dot(strip.spanwise()), -1, 1))),
                section.mach(),
                section.reynolds(),
                section.cl(),
                section.cd(),
                element.circulation(),
                element.induced().x(),
                element.induced().dot(forward),
                -load.force().x(),
                loads.torque(element) / load.length(),
                load.force().dot(outward)
            };
            for (int i = 0; i < mean.length; i++) {
                mean[i] += values[i] / loads.azimuths().size();
            }
        }
        Object[] cells = Arrays.copyOf(
                new Object[] {row.rotor().name(), strip.radius() / row.rotor().radius(), strip.chord()}, RADIAL.size());
        for (int i = 0; i < mean.length; i++) {
            cells[3 + i] = mean[i];
        }
        return cells;
    }

    private static Table around(List<RowLoads> rows) {
        Table.Builder table = Table.builder("revolution", "Loads of one blade round a revolution", AROUND)
                .plot(new Table.Plot("Blade thrust round a revolution", "azimuth", "thrust", ROTOR.name(), false));
        for (RowLoads loads : rows) {
            for (int k = 0; k < loads.azimuths().size(); k++) {
                List<Element> blade = loads.azimuths().get(k);
                table.row(
                        loads.row().rotor().name(),
                        Math.toDegrees(loads.row().azimuth(k)),
                        blade.stream()
                                .mapToDouble(element -> -element.force().x())
                                .sum(),
                        blade.stream().mapToDouble(loads::torque).sum());
            }
        }
        return table.build();
    }
}
