package org.kutta.panel.inlet;

import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Flow;
import org.kutta.numerics.gas.Isentropic;

/**
 * The air of one operating point, all at the free stream's total conditions. The incompressible flows stand for its mass flux:
 * an <i>equivalent</i> speed is V ρ/ρ_t (NASA CR-174975, appendix N).
 */
final class Gas {
    /** Speeds are held where the speed of sound has fallen to this share of the ambient one, well short of vacuum. */
    private static final double COLDEST = 0.6;

    /** The flight speed; 1 if no speed is given at all, so that only ratios count. */
    final double flight;

    final boolean compressible;
    private final Air air;

    /** Relative to the ambient state, with its speed of sound as the unit. */
    private final Isentropic ambient;

    Gas(Flow flow, boolean hasAbsoluteDemand, boolean corrects) {
        air = flow.air();
        flight = flow.speed() > 0 || hasAbsoluteDemand ? flow.speed() : 1;
        compressible = corrects && (flow.speed() > 0 || hasAbsoluteDemand);
        ambient = new Isentropic(1, air.gamma());
    }

    private double deficit(double speed) {
        return (flight - speed) * (flight + speed) / (air.soundSpeed() * air.soundSpeed());
    }

    private double speedAt(double deficit) {
        return Math.sqrt(Math.max(0, flight * flight - deficit * air.soundSpeed() * air.soundSpeed()));
    }

    private double density(double speed) {
        return compressible ? air.density() * ambient.densityRatio(deficit(speed)) : air.density();
    }

    double totalDensity() {
        return density(0);
    }

    double mach(double speed) {
        return speed / (air.soundSpeed() * (compressible ? ambient.soundSpeedRatio(deficit(speed)) : 1));
    }

    double speedOfMach(double mach) {
        double total = air.soundSpeed() * ambient.soundSpeedRatio(deficit(0));
        return compressible
                ? mach * total / Math.sqrt(1 + 0.5 * (air.gamma() - 1) * mach * mach)
                : mach * air.soundSpeed();
    }

    /** Returns the static pressure less the ambient one. */
    double pressureRise(double speed) {
        double deficit = deficit(speed);
        return 0.5
                * air.density()
                * air.soundSpeed()
                * air.soundSpeed()
                * (compressible ? ambient.pressureCoefficient(deficit) : deficit);
    }

    double totalPressure() {
        return air.pressure() + pressureRise(0);
    }

    double speedOfPressure(double pressure) {
        double rise = (pressure - air.pressure()) / (0.5 * air.density() * air.soundSpeed() * air.soundSpeed());
        return speedAt(compressible ? ambient.deficit(rise) : rise);
    }

    /** Returns the factor that refers a mass flow to the standard sea-level totals. */
    double toStandardDay() {
        double temperature = air.temperature() * (compressible ? Math.pow(ambient.soundSpeedRatio(deficit(0)), 2) : 1);
        return Math.sqrt(temperature / Air.SEA_LEVEL.temperature()) * Air.SEA_LEVEL.pressure() / totalPressure();
    }

    double equivalent(double speed) {
        return speed * density(speed) / totalDensity();
    }

    /** Returns the greatest equivalent speed that a passage can carry. */
    double choking() {
        return compressible ? equivalent(speedOfMach(1)) : Double.POSITIVE_INFINITY;
    }

    /** Returns the subsonic speed of an equivalent one, or the sonic speed if it is choked. */
    double actual(double equivalent) {
        double low = Math.abs(equivalent);
        double high = compressible ? speedOfMach(1) : low;
        for (int halving = 0; halving < 50 && Math.abs(equivalent) < choking(); halving++) {
            double middle = 0.5 * (low + high);
            if (equivalent(middle) < Math.abs(equivalent)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.copySign(high, equivalent);
    }

    /** Returns k in the Lieblein-Stockman correction V = V′ (ρ_t/ρ̄)^(V′/V̄′) = V′ exp(k V′), for a mean equivalent speed V̄′. */
    double exponent(double mean) {
        double clamped = Math.min(Math.abs(mean), choking());
        return clamped == 0 ? 0 : Math.log(actual(clamped) / clamped) / clamped;
    }

    /** Returns the velocity of an equivalent one. */
    Vec3 corrected(Vec3 equivalent, double exponent) {
        if (!compressible) {
            return equivalent;
        }
        double fastest = speedAt((COLDEST * COLDEST - 1) / (0.5 * (air.gamma() - 1)));
        return equivalent
                .unit()
                .times(Math.min(fastest, equivalent.length() * Math.exp(exponent * equivalent.length())));
    }

    /**
     * Returns the mean equivalent speed that a demand asks of sections with a given area in all.
     *
     * @throws InputException if no flow from the free stream reaches it
     */
    double demanded(Demand demand, double area) {
        double value = demand.amount().number(demand.key());
        if (demand.key().equals("massFlow")) {
            return value / (area * totalDensity());
        }
        if (demand.key().equals("speedRatio") && flight == 0) {
            throw new InputException(demand.amount()
                    .fault(
                            demand.key(),
                            "At rest there is no flight speed to take a ratio to.",
                            "Give massFlow, mach or speed."));
        }
        double speed = switch (demand.key()) {
            case "mach" -> speedOfMach(value);
            case "pressure" -> value > totalPressure() ? Double.NaN : speedOfPressure(value);
            case "speedRatio" -> value * flight;
            default -> value;
        };
        if (!(speed <= (compressible ? speedOfMach(1) : Double.POSITIVE_INFINITY))) {
            throw new InputException(demand.amount()
                    .fault(
                            demand.key(),
                            "No subsonic flow from the free stream reaches this " + demand.key() + ".",
                            "Ask for a mean flow between rest and Mach 1."));
        }
        return equivalent(speed);
    }
}
