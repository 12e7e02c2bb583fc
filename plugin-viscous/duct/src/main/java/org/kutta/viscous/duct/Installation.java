package org.kutta.viscous.duct;

import static org.kutta.viscous.duct.Station.P;
import static org.kutta.viscous.duct.Station.U;

import java.util.List;
import java.util.OptionalDouble;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.viscous.duct.Station.Total;

/** The drag of a nacelle, and the thrust and efficiency of propellers on it. */
final class Installation {
    private static final Quantity DRAG = Quantity.of("nacelleDrag", "N", "Of the wall in an external flow");
    private static final Quantity FRICTION = Quantity.of("frictionDrag", "N", "The part of it that is friction");
    private static final Quantity PRESSURE = Quantity.of("pressureDrag", "N", "The part of it that is pressure");
    private static final Quantity INTERFERENCE =
            Quantity.of("interferenceDrag", "N", "The part of it that the propellers cause");
    private static final Quantity APPARENT_THRUST = Quantity.of("apparentThrust", "N", "Of the blades alone");
    private static final Quantity NET_THRUST = Quantity.of("netThrust", "N", "Less the nacelle's drag");
    private static final Quantity APPARENT = Quantity.of("apparentEfficiency", "", "Of the blades alone");
    private static final Quantity EFFECTIVE = Quantity.of("effectiveEfficiency", "", "Less the interference drag");
    private static final Quantity NET = Quantity.of("netEfficiency", "", "Less the nacelle's whole drag");
    private static final Quantity BALANCE =
            Quantity.of("momentumError", "", "Momentum given to the air less the net thrust, over the blades' thrust");
    static final List<Quantity> VALUES = List.of(
            DRAG, FRICTION, PRESSURE, INTERFERENCE, APPARENT_THRUST, NET_THRUST, APPARENT, EFFECTIVE, NET, BALANCE);

    private Installation() {}

    static void addDrag(Result.Builder result, Station exit) {
        result.value(DRAG, exit.total(Total.FORCE))
                .value(FRICTION, exit.total(Total.FRICTION))
                .value(PRESSURE, exit.total(Total.FORCE) - exit.total(Total.FRICTION));
    }

    /** Adds what the blades give. {@code bareDrag} is that of the nacelle without them, if its march succeeded. */
    static void addPropulsion(
            Result.Builder result, Channel channel, Slipstream blades, March march, OptionalDouble bareDrag) {
        Station exit = march.last();
        double thrust = blades.total(Ring::axial);
        double power = blades.total(Ring::power);
        double drag = exit.total(Total.FORCE);
        double perNewton = power > 0 ? exit.stream.speed() / power : 0;
        // The inlet's profile has no velocity across the coordinates, so the balance starts one step behind it.
        double error = imbalance(exit, channel) - imbalance(march.stations.get(1), channel);
        double scale = blades.total(ring -> Math.abs(ring.axial()));
        result.value(APPARENT_THRUST, thrust)
                .value(NET_THRUST, thrust - drag)
                .value(APPARENT, thrust * perNewton)
                .value(NET, (thrust - drag) * perNewton)
                .value(BALANCE, scale > 0 ? error / scale : 0)
                .diagnostics(blades.warnings);
        bareDrag.ifPresentOrElse(
                bare -> result.value(INTERFERENCE, drag - bare).value(EFFECTIVE, (thrust - drag + bare) * perNewton),
                () -> result.diagnostic(Diagnostic.note(
                        "The flow about the nacelle alone cannot be marched, so there is no interference drag.")));
    }

    /** Returns the momentum that leaves the control volume up to a station, less the forces on the air so far. */
    private static double imbalance(Station at, Channel channel) {
        double thrust = channel.rings().stream()
                .mapToDouble(ring -> ring.axial() * ring.ahead(at.cut.s))
                .sum();
        return momentum(at, channel.controlFace) + at.total(Total.SIDE_MOMENTUM) - thrust + at.total(Total.FORCE);
    }

    /** Returns the flux of axial momentum through a station's cells inside a face. The march's pressure includes ½ρv². */
    private static double momentum(Station at, int face) {
        double sum = 0;
        for (int j = 0; j < face; j++) {
            double angle = 0.5 * (at.cut.line.angle[j] + at.cut.line.angle[j + 1]);
            double across = at.across(j);
            double pressure = at.get(P, j) - 0.5 * at.density(j) * across * across;
            sum += (at.mass(j) * at.get(U, j) + pressure * at.cut.area[j]) * Math.cos(angle)
                    - at.mass(j) * across * Math.sin(angle);
        }
        return sum;
    }
}
