package org.kutta.transonic.core;

/**
 * The isentropic air of one region of a potential flow (NASA CR-4349).
 *
 * <p>Speeds are over the free stream's, or over its speed of sound if it is at rest, and densities over its density. A state is
 * given by the square of its speed. Beyond a cutoff the Mach number and the density are held, so that no iterate reaches vacuum.
 */
public final class Gas {
    private final double unitMachSquared;
    private final double streamSquared;
    private final double gamma;
    private final double totalPressure;
    private final double totalTemperature;

    /** T/T∞ over the total temperature ratio is {@code rest − cooling × q²}. */
    private final double rest;

    private final double cooling;
    private final double cutoffSquared;
    private final double sonicSpeed;
    private final double sonicFlux;

    private Gas(double unitMach, double stream, double gamma, double totalPressure, double totalTemperature) {
        unitMachSquared = unitMach * unitMach;
        streamSquared = stream * stream;
        this.gamma = gamma;
        this.totalPressure = totalPressure;
        this.totalTemperature = totalTemperature;
        rest = 1 + 0.5 * (gamma - 1) * unitMachSquared * streamSquared;
        cooling = 0.5 * (gamma - 1) * unitMachSquared / totalTemperature;
        cutoffSquared = speedSquaredAt(Math.max(5, 2.25 * unitMachSquared));
        sonicSpeed = Math.sqrt(speedSquaredAt(1));
        sonicFlux = unitMach > 0 ? massFlux(sonicSpeed) : Double.POSITIVE_INFINITY;
    }

    /** Returns the air of a moving stream, which is incompressible at Mach 0. */
    public static Gas of(double mach, double gamma) {
        return new Gas(mach, 1, gamma, 1, 1);
    }

    /** Returns air that is at rest far away. */
    public static Gas still(double gamma) {
        return new Gas(1, 0, gamma, 1, 1);
    }

    /** Returns the air of a jet, whose totals are given over the free stream's. */
    public Gas withTotals(double pressureRatio, double temperatureRatio) {
        return new Gas(Math.sqrt(unitMachSquared), stream(), gamma, pressureRatio, temperatureRatio);
    }

    /** Returns the free stream's speed, which is 1 or 0. */
    public double stream() {
        return Math.sqrt(streamSquared);
    }

    public double totalPressureRatio() {
        return totalPressure;
    }

    public double density(double speedSquared) {
        double base = rest - cooling * Math.min(speedSquared, cutoffSquared);
        double ratio = gamma == 1.4 ? base * base * Math.sqrt(base) : Math.pow(base, 1 / (gamma - 1));
        return totalPressure / totalTemperature * ratio;
    }

    /** Returns 1/a², by which dρ/d(q²) = −ρ/(2a²); zero beyond the cutoff. */
    public double slowness(double speedSquared) {
        return speedSquared > cutoffSquared
                ? 0
                : unitMachSquared / (totalTemperature * (rest - cooling * speedSquared));
    }

    public double machSquared(double speedSquared) {
        double held = Math.min(speedSquared, cutoffSquared);
        return held * slowness(held);
    }

    /** Returns the derivative of {@link #machSquared}. */
    public double machSquaredSlope(double speedSquared) {
        return speedSquared > cutoffSquared ? 0 : slowness(speedSquared) * rest / (rest - cooling * speedSquared);
    }

    /** Inverts {@link #machSquared}. In incompressible flow the result is infinite. */
    public double speedSquaredAt(double machSquared) {
        return machSquared * totalTemperature * rest / (unitMachSquared * (1 + 0.5 * (gamma - 1) * machSquared));
    }

    public double massFlux(double speed) {
        return speed * density(speed * speed);
    }

    /** Returns the speed of sound where the flow is sonic. */
    public double sonicSpeed() {
        return sonicSpeed;
    }

    /** Returns by how much the mass flux of a supersonic state falls short of the sonic one, as a negative number; else zero. */
    public double fluxDeficit(double speedSquared) {
        double held = Math.min(speedSquared, cutoffSquared);
        return held > sonicSpeed * sonicSpeed ? Math.sqrt(held) * density(held) - sonicFlux : 0;
    }

    /** Returns the greatest mass flux, which is that of sonic flow. */
    public double sonicFlux() {
        return sonicFlux;
    }

    /** Returns the subsonic speed that carries a mass flux, or the sonic one if none does. */
    public double speedFor(double massFlux) {
        double speed = 0;
        // The flux is concave in the speed, so Newton's method rises steadily to the root.
        for (int step = 0; step < 60; step++) {
            double squared = speed * speed;
            speed += (massFlux - massFlux(speed)) / (density(squared) * (1 - machSquared(squared)));
            if (!(speed < sonicSpeed())) {
                return sonicSpeed();
            }
        }
        return speed;
    }

    /** Returns the pressure above the free stream's, over half its density times the square of the unit of speed. */
    public double pressureCoefficient(double speedSquared) {
        if (unitMachSquared == 0) {
            return streamSquared - speedSquared / totalTemperature;
        }
        double excess = rest - 1 - cooling * Math.min(speedSquared, cutoffSquared);
        double logarithm = Math.log(totalPressure) + gamma / (gamma - 1) * Math.log1p(excess);
        return 2 * Math.expm1(logarithm) / (gamma * unitMachSquared);
    }

    /** Inverts {@link #pressureCoefficient}. Above the total pressure it gives zero. */
    public double speedSquaredUnder(double cp) {
        if (unitMachSquared == 0) {
            return Math.max(0, (streamSquared - cp) * totalTemperature);
        }
        double logarithm = Math.log1p(Math.max(-0.999, 0.5 * gamma * unitMachSquared * cp)) - Math.log(totalPressure);
        return Math.max(0, (rest - 1 - Math.expm1(logarithm * (gamma - 1) / gamma)) / cooling);
    }
}
