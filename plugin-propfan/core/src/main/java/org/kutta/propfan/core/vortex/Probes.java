package org.kutta.propfan.core.vortex;

import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.Rotor;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.math.Scalars;

/** The velocity that the rotors induce at points of the user's choice, averaged over time. */
final class Probes {
    static final Option OPTION = Option.table(
            "probes", 3, Dimension.LENGTH, "Points, in vehicle axes, at which to list the mean induced velocity.");

    private static final List<Quantity> COLUMNS = Stream.concat(
                    Stream.of("x", "y", "z").map(name -> new Quantity(name, "m", Quantity.Frame.VEHICLE, "Position")),
                    Stream.of("u", "v", "w")
                            .map(name -> new Quantity(name, "m/s", Quantity.Frame.VEHICLE, "Mean induced velocity")))
            .toList();
    /** In tip radii. The wake is laid out past the probe, and far behind it no longer changes. */
    private static final double FARTHEST = 100;

    private Probes() {}

    static void addTo(Result.Builder result, List<Shaft> shafts, Vortices vortices, Settings options) {
        if (!options.has(OPTION.name())) {
            return;
        }
        Table.Builder table = Table.builder("probes", "Mean induced velocity", COLUMNS);
        for (double[] row : options.table(OPTION.name())) {
            Vec3 point = Vec3.at(row, 0);
            Vec3 sum = Vec3.ZERO;
            for (Shaft shaft : shafts) {
                for (int i = 0; i < shaft.rows().size(); i++) {
                    sum = sum.plus(induced(shaft, i, point, vortices));
                }
            }
            table.row(point.x(), point.y(), point.z(), sum.x(), sum.y(), sum.z());
        }
        result.table(table.build());
    }

    private static Vec3 induced(Shaft shaft, int index, Vec3 point, Vortices vortices) {
        Row row = shaft.rows().get(index);
        Rotor rotor = row.rotor();
        Vec3 local = rotor.vectorToRotor(point.minus(rotor.centre()), 0);
        Vec3 near = new Vec3(
                Scalars.clamp(local.x(), -FARTHEST * rotor.radius(), FARTHEST * rotor.radius()), local.y(), local.z());
        double[][] unit = shaft.reaching(index, Math.abs(near.x())).mean(near, Influence.positions(row, vortices));
        return rotor.vectorToVehicle(Horseshoes.velocity(unit, shaft.gamma(index), 0), 0);
    }
}
