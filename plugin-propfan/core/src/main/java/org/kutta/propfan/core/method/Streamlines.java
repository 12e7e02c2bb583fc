package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.RunContext;
import org.kutta.propfan.core.math.Scalars;

/** Follows an axisymmetric field aft from a blade, in one meridian plane, by the midpoint rule. */
final class Streamlines {
    // In tip radii travelled by the free stream.
    private static final double FIRST_STEP = 0.04;
    private static final double LENGTH = 5;

    private static final double GROWTH = 1.2;

    /** A path is kept moving aft at this fraction of the free stream's speed, and no steeper than 45°, past a stagnation point. */
    private static final double SLOWEST = 0.3;

    private Streamlines() {}

    static List<DiskInflow.Path> from(List<BladeStation> stations, Rotor rotor, FlowField field, RunContext run) {
        List<Double> times = new ArrayList<>(List.of(0.0));
        // A place is its distance aft and its radius, as x and z in the rotor frame.
        List<List<Vec3>> places = new ArrayList<>(List.of(stations.stream()
                .map(station -> new Vec3(station.point().x(), 0, station.radius()))
                .toList()));
        for (double step = FIRST_STEP * rotor.radius(), time = 0; time < LENGTH * rotor.radius(); step *= GROWTH) {
            List<Vec3> last = places.get(places.size() - 1);
            List<Vec3> middle = moved(last, last, step / 2, rotor, field, run);
            places.add(moved(last, middle, step, rotor, field, run));
            time += step;
            times.add(time);
        }
        return IntStream.range(0, stations.size())
                .mapToObj(k -> new DiskInflow.Path(
                        times,
                        places.stream()
                                .map(at -> at.get(k).x() - places.get(0).get(k).x())
                                .toList(),
                        places.stream().map(at -> at.get(k).z()).toList()))
                .toList();
    }

    /** Moves places by the velocities at others. */
    private static List<Vec3> moved(
            List<Vec3> from, List<Vec3> at, double step, Rotor rotor, FlowField field, RunContext run) {
        List<Vec3> velocities = field.velocities(
                at.stream().map(place -> rotor.pointToVehicle(place, 0)).toList(), run);
        return IntStream.range(0, from.size())
                .mapToObj(k -> {
                    Vec3 velocity = rotor.vectorToRotor(velocities.get(k), 0);
                    double aft = Math.max(SLOWEST, velocity.x());
                    double radius = from.get(k).z() + step * Scalars.clamp(velocity.z(), -aft, aft);
                    return new Vec3(
                            from.get(k).x() + step * aft,
                            0,
                            Math.max(0.5 * from.get(k).z(), radius));
                })
                .toList();
    }
}
