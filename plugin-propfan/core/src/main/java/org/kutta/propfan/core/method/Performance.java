package org.kutta.propfan.core.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.rotor.Rotor;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.blade.Strip;

/** The values of a result. They are sums over the rotors, and coefficients refer to the first rotor's diameter and rpm. */
final class Performance {
    static final List<Option> OPTIONS = List.of(
            Option.number("nacelleDrag", Dimension.FORCE, "Taken from the thrust in netEfficiency."),
            Option.number("hubTorque", Dimension.MOMENT, "Added to the first rotor's torque in netEfficiency."));

    private static final Quantity J = Quantity.of("J", "", "Advance ratio, V/nD");
    private static final Quantity CT = Quantity.of("CT", "", "Thrust coefficient, T/ρn²D⁴");
    private static final Quantity CP = Quantity.of("CP", "", "Power coefficient, P/ρn³D⁵");
    private static final Quantity EFFICIENCY =
            Quantity.of("efficiency", "", "J CT/CP of the blades alone; zero if they absorb no power");
    private static final Quantity THRUST = Quantity.of("thrust", "N", "Thrust along the shaft");
    private static final Quantity TORQUE = Quantity.of("torque", "N*m", "Torque that the shafts supply");
    private static final Quantity POWER = Quantity.of("power", "W", "Shaft power");
    private static final Quantity MERIT =
            Quantity.of("figureOfMerit", "", "Ideal static power for this thrust over the power");
    private static final Quantity NET = Quantity.of("netEfficiency", "", "Efficiency with nacelleDrag and hubTorque");
    private static final Quantity PROFILE =
            Quantity.of("profileTorque", "N*m", "The part of the torque that is due to section drag");
    private static final Quantity ANGLE =
            Quantity.of("bladeAngle", "deg", "Blade angle at 75% of the radius, as solved");
    private static final Quantity PITCH = Quantity.of("pitchChange", "deg", "What the trim added to the blade angles");
    private static final Quantity TIP_MACH = Quantity.of("tipMach", "", "Helical tip Mach number");
    private static final Quantity ACTIVITY = Quantity.of("activityFactor", "", "6250 ∫ (c/D) x³ dx of one blade");
    private static final Quantity RADIAL = Quantity.of("radialForce", "N", "Outward air force on one blade");
    private static final Quantity NORMAL = vehicle("normalForce", "N", "Upward force in the plane of the disk");
    private static final Quantity SIDE = vehicle("sideForce", "N", "Force to starboard in the plane of the disk");
    private static final Quantity PITCHING = vehicle("pitchingMoment", "N*m", "About the hubs, positive nose up");
    private static final Quantity YAWING = vehicle("yawingMoment", "N*m", "About the hubs, positive nose right");
    private static final List<Quantity> EACH = List.of(THRUST, TORQUE, ANGLE);
    /** Values are numbered for this many rotors; the table of rotors has them all. */
    private static final int NUMBERED = 2;

    static final List<Quantity> VALUES = Stream.concat(
                    Stream.of(
                            J,
                            CT,
                            CP,
                            EFFICIENCY,
                            THRUST,
                            TORQUE,
                            POWER,
                            MERIT,
                            NET,
                            PROFILE,
                            ANGLE,
                            PITCH,
                            TIP_MACH,
                            ACTIVITY,
                            RADIAL,
                            NORMAL,
                            SIDE,
                            PITCHING,
                            YAWING),
                    IntStream.range(0, NUMBERED)
                            .boxed()
                            .flatMap(row -> EACH.stream().map(quantity -> numbered(quantity, row))))
            .toList();

    private Performance() {}

    private static Quantity vehicle(String name, String unit, String description) {
        return new Quantity(name, unit, Quantity.Frame.VEHICLE, description);
    }

    private static Quantity numbered(Quantity quantity, int row) {
        return Quantity.of(
                quantity.name() + (row + 1), quantity.unit(), quantity.description() + ", of rotor " + (row + 1));
    }

    static void addTo(Result.Builder result, List<RowLoads> rows, Settings options) {
        Row first = rows.get(0).row();
        Scales scales = Scales.of(first);
        double speed = first.inflow().stream().length();
        double thrust = sum(rows, RowLoads::thrust);
        double power = sum(rows, RowLoads::power);
        result.value(J, speed / scales.speed())
                .value(CT, thrust / scales.force())
                .value(CP, power / scales.power())
                .value(EFFICIENCY, efficiency(thrust * speed, power))
                .value(THRUST, thrust)
                .value(TORQUE, sum(rows, RowLoads::torque))
                .value(POWER, power)
                .value(MERIT, efficiency(idealStaticPower(rows, thrust), power));
        if (OPTIONS.stream().anyMatch(option -> options.has(option.name()))) {
            double drag = options.has("nacelleDrag") ? options.number("nacelleDrag") : 0;
            double torque = options.has("hubTorque") ? options.number("hubTorque") : 0;
            result.value(NET, efficiency((thrust - drag) * speed, power + torque * first.omega()));
        }
        result.value(PROFILE, sum(rows, Performance::profileTorque))
                .value(ANGLE, bladeAngle(first))
                .value(PITCH, Math.toDegrees(first.pitchChange()))
                .value(
                        TIP_MACH,
                        Math.hypot(speed, first.omega() * first.rotor().radius())
                                / first.inflow().air().soundSpeed())
                .value(ACTIVITY, activityFactor(first))
                .value(
                        RADIAL,
                        rows.get(0)
                                        .total(element -> element.force()
                                                .dot(Row.outward(element.load().point())))
                                / first.rotor().blades());
        Vec3 force = inPlane(rows, Element::force);
        Vec3 moment = inPlane(rows, Element::moment);
        result.value(NORMAL, force.z())
                .value(SIDE, force.y())
                .value(PITCHING, moment.y())
                .value(YAWING, 0 - moment.z());
        if (rows.size() > 1) {
            addEach(result, rows);
        }
    }

    private static void addEach(Result.Builder result, List<RowLoads> rows) {
        Table.Builder table =
                Table.builder("rotors", "Rotors", List.of(BladeTables.ROTOR, THRUST, TORQUE, POWER, ANGLE, PITCH));
        for (int i = 0; i < rows.size(); i++) {
            RowLoads loads = rows.get(i);
            Row row = loads.row();
            table.row(
                    row.rotor().name(),
                    loads.thrust(),
                    loads.torque(),
                    loads.power(),
                    bladeAngle(row),
                    Math.toDegrees(row.pitchChange()));
            if (i < NUMBERED) {
                result.value(numbered(THRUST, i), loads.thrust())
                        .value(numbered(TORQUE, i), loads.torque())
                        .value(numbered(ANGLE, i), bladeAngle(row));
            }
        }
        result.table(table.build());
    }

    private static double sum(List<RowLoads> rows, ToDoubleFunction<RowLoads> part) {
        double sum = 0;
        for (RowLoads row : rows) {
            sum += part.applyAsDouble(row);
        }
        return sum;
    }

    private static double efficiency(double useful, double power) {
        return power > 0 ? useful / power + 0.0 : 0;
    }

    /** Rotors on one shaft share a disk. */
    private static double idealStaticPower(List<RowLoads> rows, double thrust) {
        double area = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i).row();
            if (rows.subList(0, i).stream()
                    .noneMatch(other -> row.offsetOf(other.row()).isPresent())) {
                area += Math.PI * row.rotor().radius() * row.rotor().radius();
            }
        }
        return Math.pow(Math.max(0, thrust), 1.5)
                / Math.sqrt(2 * rows.get(0).row().inflow().air().density() * area);
    }

    private static double bladeAngle(Row row) {
        return Math.toDegrees(row.division().bladeAngle(0.75));
    }

    private static double profileTorque(RowLoads loads) {
        return -loads.row().rotor().sense().sign()
                * loads.total(
                        element -> element.load().point().cross(element.drag()).x()
                                * element.load().length());
    }

    private static double activityFactor(Row row) {
        double radius = row.rotor().radius();
        double sum = 0;
        for (Strip strip : row.strips()) {
            double x = strip.radius() / radius;
            sum += strip.chord() * strip.width() * x * x * x;
        }
        return 6250 * sum / (2 * radius * radius);
    }

    /** Returns the mean, in vehicle axes, of the part of a vector that lies in the planes of the disks. */
    private static Vec3 inPlane(List<RowLoads> rows, Function<Element, Vec3> part) {
        Vec3 total = Vec3.ZERO;
        for (RowLoads loads : rows) {
            Rotor rotor = loads.row().rotor();
            int positions = loads.azimuths().size();
            for (int k = 0; k < positions && positions > 1; k++) {
                Vec3 blade = loads.azimuths().get(k).stream().map(part).reduce(Vec3.ZERO, Vec3::plus);
                Vec3 turned = rotor.vectorToVehicle(
                        new Vec3(0, blade.y(), blade.z()), loads.row().azimuth(k));
                total = total.plus((double) rotor.blades() / positions, turned);
            }
        }
        return total;
    }
}
