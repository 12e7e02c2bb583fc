package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.coupling.Transfer;
import org.kutta.api.field.FlowField;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.vortex.Vortices;
import org.osgi.service.component.annotations.Component;

/** Samples a flow solver's field along each propeller's quarter-chord line, round a revolution, and follows it aft. */
@Component(service = Transfer.class)
public final class FieldToInflow implements Transfer<FlowField, DiskInflow> {
    private static final int AZIMUTHS = 24;
    private static final int SPANS = 12;
    /** Keeps the density finite beside a singular edge, where a linear flow solver's speed has no bound. */
    private static final double LEAST_DEFICIT = -1;

    /** A flow that varies round the shaft by less than this fraction of the free stream is axisymmetric. */
    private static final double UNIFORM = 1e-4;

    @Override
    public String id() {
        return "transfer.disk-inflow";
    }

    @Override
    public Class<FlowField> from() {
        return FlowField.class;
    }

    @Override
    public Class<DiskInflow> to() {
        return DiskInflow.class;
    }

    @Override
    public DiskInflow apply(FlowField field, Problem target, RunContext run) {
        Isentropic gas =
                new Isentropic(target.flow().mach(), target.flow().air().gamma());
        String displacement = Vortices.DISPLACEMENT.name();
        boolean follows = target.options().has(displacement) && target.options().flag(displacement);
        return new DiskInflow(target.geometry().parts(Propeller.class).stream()
                .map(propeller -> disk(field, propeller.rotor(), gas, follows, run))
                .toList());
    }

    private static DiskInflow.Disk disk(FlowField field, Rotor rotor, Isentropic gas, boolean follows, RunContext run) {
        List<BladeStation> stations = new ArrayList<>();
        for (int i = 0; i < SPANS; i++) {
            // The root itself may touch a spinner, where the field is not defined.
            BladeStation station = rotor.blade().at((i + 0.25) / (SPANS - 0.75));
            if (i == 0 || station.radius() > stations.get(stations.size() - 1).radius()) {
                stations.add(station);
            }
        }
        List<Vec3> points = new ArrayList<>();
        for (int k = 0; k < AZIMUTHS; k++) {
            for (BladeStation station : stations) {
                points.add(rotor.pointToVehicle(station.point(), azimuth(k)));
            }
        }
        List<Vec3> velocities = field.velocities(points, run);
        List<List<DiskInflow.Sample>> rays = new ArrayList<>();
        for (int k = 0; k < AZIMUTHS; k++) {
            List<DiskInflow.Sample> ray = new ArrayList<>();
            for (BladeStation station : stations) {
                Vec3 velocity = rotor.vectorToRotor(velocities.get(k * stations.size() + ray.size()), azimuth(k));
                Vec3 outward = Row.outward(station.point());
                double swirl = rotor.sense().sign() * velocity.dot(Vec3.X.cross(outward));
                double deficit = Math.max(LEAST_DEFICIT, 1 - velocity.dot(velocity));
                ray.add(new DiskInflow.Sample(
                        velocity.x(),
                        velocity.dot(outward),
                        swirl,
                        gas.densityRatio(deficit),
                        gas.soundSpeedRatio(deficit)));
            }
            rays.add(ray);
        }
        List<Double> radii = stations.stream().map(BladeStation::radius).toList();
        if (!rays.stream().allMatch(ray -> isAlike(ray, rays.get(0)))) {
            return new DiskInflow.Disk(rotor.name(), radii, rays);
        }
        return new DiskInflow.Disk(
                rotor.name(),
                radii,
                rays.subList(0, 1),
                follows ? Streamlines.from(stations, rotor, field, run) : List.of());
    }

    private static boolean isAlike(List<DiskInflow.Sample> ray, List<DiskInflow.Sample> other) {
        return IntStream.range(0, ray.size())
                .allMatch(i -> Math.abs(ray.get(i).axial() - other.get(i).axial())
                                + Math.abs(ray.get(i).radial() - other.get(i).radial())
                                + Math.abs(ray.get(i).swirl() - other.get(i).swirl())
                        < UNIFORM);
    }

    private static double azimuth(int position) {
        return 2 * Math.PI * position / AZIMUTHS;
    }
}
