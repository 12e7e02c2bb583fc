package org.kutta.propfan.core.wake;

import org.kutta.api.rotor.WakeModel;
import org.kutta.propfan.core.math.Scalars;
import org.osgi.service.component.annotations.Component;

/**
 * Landgrebe's generalized wake (J. American Helicopter Society 17, 1972): a contracting tip vortex that descends slowly
 * until the next blade passes, and an inner sheet whose outer edge descends faster.
 *
 * <p>His fits are for hover. In flight the free stream is added to every descent rate, the rates are scaled by the
 * momentum induced velocity, and the contraction by that of the momentum slipstream.
 */
@Component(service = WakeModel.class)
public final class ContractingWake implements WakeModel {
    private static final double STATIC_CONTRACTION = 1 - 0.78;
    /** The fits cover linear twists up to about this, in degrees. */
    private static final double MOST_TWIST = -16;

    @Override
    public String id() {
        return "wake.contracting";
    }

    @Override
    public double tipRollUp() {
        return 0.85;
    }

    @Override
    public double excess(Conditions conditions, Loading loading) {
        return Momentum.excess(conditions.advance(), loading);
    }

    @Override
    public Trail trail(Conditions conditions, double induced) {
        double advance = conditions.advance();
        double thrust = 2 * Math.abs(induced * (advance + induced));
        double twist = Scalars.clamp(Math.toDegrees(conditions.twist()), MOST_TWIST, 0);
        double passage = 2 * Math.PI / conditions.blades();
        // The static rotor with the same induced velocity has CT = 2v².
        double tipEarly = Math.signum(induced)
                * Math.max(0, 0.25 * (2 * induced * induced / conditions.solidity() + 0.001 * twist));
        double tipLate = (1.41 + 0.0141 * twist) * induced;
        double axisLate = -twist / 128 * (0.45 * twist + 18) * induced;
        double areaRatio = advance * induced >= 0 && induced != 0 ? (advance + induced) / (advance + 2 * induced) : 1;
        double contraction = STATIC_CONTRACTION * (1 - Math.sqrt(areaRatio)) / (1 - Math.sqrt(0.5));
        double rate = 0.145 + 27 * thrust;
        return new Trail() {
            @Override
            public double depth(double start, double age) {
                double edge = induced * (2.2 * Math.min(age, passage) + 2.7 * Math.max(0, age - passage));
                return advance * age
                        + Scalars.lerp(axisLate * Math.max(0, age - Math.PI / 2), edge, radius(start, age));
            }

            @Override
            public double tipDepth(double start, double age) {
                return advance * age + tipEarly * Math.min(age, passage) + tipLate * Math.max(0, age - passage);
            }

            @Override
            public double radius(double start, double age) {
                return start * (1 + contraction * Math.expm1(-rate * age));
            }
        };
    }
}
