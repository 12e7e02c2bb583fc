package org.kutta.propfan.bladeelement;

import org.kutta.api.Vec3;
import org.kutta.api.rotor.SectionData;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.Onset;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;

/**
 * Balances one blade element's circulation against the swirl that it leaves in its annulus.
 *
 * <p>The induced velocity is normal to the resultant, so one angle δ, through which the flow has been turned, decides the
 * whole state: W = U cos δ, and the induced speed is U sin δ. At δ = ±90° the blade feels no flow while the annulus does, so
 * the residual has opposite signs there. A root therefore always exists and is always bracketed, whatever the directions
 * of flight and of the flow over the blade.
 */
final class Annulus {
    /** On the lift coefficient. */
    private static final double TOLERANCE = 1e-8;

    private static final double LEAST_STEP = 1e-4;
    private static final double LONGEST_STEP = 0.1;
    /** The axial induction factor against the stream at which momentum theory gives way to Glauert's measurements. */
    private static final double TURBULENT = 0.4;

    private final Strip strip;
    private final Onset onset;
    private final Vec3 forward;
    private final double axial;
    private final double tangential;
    private final double speed;
    private final double incidence;
    private final double fraction;
    private final int blades;
    private final SectionData.Coefficients section = new SectionData.Coefficients();

    Annulus(Row row, Strip strip, Onset onset) {
        this.strip = strip;
        this.onset = onset;
        forward = row.forward(strip.point());
        axial = onset.velocity().x();
        tangential = -onset.velocity().dot(forward);
        speed = Math.sqrt(axial * axial + tangential * tangential);
        incidence =
                Math.atan2(onset.velocity().dot(strip.upper()), onset.velocity().dot(strip.chordwise()));
        fraction = strip.radius()
                / row.strips().get(row.strips().size() - 1).outer().radius();
        blades = row.rotor().blades();
    }

    /** Marches from no induction to the first root, so that of several it takes the one that disturbs the air least. */
    Element solve() {
        double turn = 0;
        double value = residual(0);
        double step = -Math.copySign(Scalars.clamp(Math.abs(value) / (2 * Math.PI), LEAST_STEP, LONGEST_STEP), value);
        while (Math.abs(value) > TOLERANCE && Math.abs(turn) < Math.PI / 2) {
            double next = Scalars.clamp(turn + step, -Math.PI / 2, Math.PI / 2);
            double atNext = residual(next);
            if ((atNext < 0) != (value < 0)) {
                turn = Scalars.root(this::residual, turn, value, next, atNext, TOLERANCE);
                break;
            }
            turn = next;
            value = atNext;
            step = Scalars.clamp(2 * step, -LONGEST_STEP, LONGEST_STEP);
        }
        double sin = Math.sin(turn);
        double cos = Math.cos(turn);
        Vec3 induced = Vec3.X
                .times(sin * (tangential * cos - axial * sin))
                .plus(sin * (axial * cos + tangential * sin), forward);
        return Element.of(strip, onset, induced, Scalars.wrapped(incidence - turn), section);
    }

    /** Returns the circulation that momentum needs less that which the section gives, over ½Uc. */
    private double residual(double turn) {
        double sin = Math.sin(turn);
        double cos = Math.cos(turn);
        strip.evaluate(incidence - turn, speed * cos, onset, section);
        if (speed == 0) {
            return 0;
        }
        double sinFlow = (axial * cos + tangential * sin) / speed;
        double cosFlow = (tangential * cos - axial * sin) / speed;
        double through = massFlux(speed * sin * cosFlow) / (speed * cos);
        double momentum =
                8 * Math.PI * strip.radius() / (blades * strip.chord()) * tipLoss(sinFlow, cosFlow) * sin * through;
        return momentum - cos * section.cl;
    }

    /** Returns Prandtl's factor, for the helix angle that this element's wake would have at the tip. */
    private double tipLoss(double sinFlow, double cosFlow) {
        double pitch = fraction * Math.abs(sinFlow);
        double exponent = 0.5 * blades * (1 - fraction) * Math.sqrt(pitch * pitch + cosFlow * cosFlow) / pitch;
        return exponent > 36 ? 1 : 2 / Math.PI * Math.acos(Math.exp(-exponent));
    }

    /**
     * Returns the speed at which air crosses the annulus. Once the rotor opposes the stream strongly, its wake is turbulent
     * and carries more than the mean flow says: Buhl's parabola through Glauert's points (NREL/TP-500-36834) up to zero mean
     * flow, and then a hyperbola that tends to momentum theory again.
     */
    private double massFlux(double induced) {
        double against = -induced * Math.signum(axial);
        double stream = Math.abs(axial);
        if (against <= TURBULENT * stream) {
            return Math.abs(axial + induced);
        }
        if (against >= stream) {
            return Math.hypot(against - stream, stream / 2);
        }
        double a = against / stream;
        return stream * (8 - 4 * a + 14 * a * a) / (36 * a);
    }
}
