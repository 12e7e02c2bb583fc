package org.kutta.numerics.layer;

/**
 * The three difference equations between two closed stations: momentum, shape, and amplification or lag. They are exact for
 * the similar flows at a stagnation point and on a flat plate. An instance serves one thread.
 */
final class Equations {
    static final int COUNT = 3;

    /** The relative step of the differences that give derivatives. */
    static final double STEP = 1e-7;

    /** The span of the exponent, below the critical one, in which its growth stops looking downstream. */
    private static final double APPROACH = 2;

    /** The Reynolds number of a bubble's laminar length (H. Horton, ARC CP 1073, 1969). */
    private static final double BUBBLE = 4e4;

    /** The shape factor at which Thwaites' laminar layer separates. */
    private static final double SEPARATION = 3.55;

    private final Closure closure;
    private final double ncrit;
    private final Station before = new Station();
    private final Station after = new Station();

    Equations(Closure closure) {
        this.closure = closure;
        ncrit = closure.conditions().ncrit();
    }

    /**
     * Sets the residuals at the first station behind a stagnation point or attachment line (Hiemenz flow).
     *
     * @param gradient of the speed along the arc
     */
    void stagnation(Station p, double gradient, double[] residual) {
        double normal = p.speed * p.speed * (1 - p.sinSweep * p.sinSweep) / (p.edgeSpeed * p.edgeSpeed);
        double length = p.edgeSpeed / (gradient * p.theta);
        residual[0] = p.momentumFactor * normal + 1 - normal - p.momentumSource * length;
        residual[1] = p.shapeFactor * normal - p.shapeSource * length;
        residual[2] = p.disturbance;
    }

    /**
     * Sets the residuals from a station to the next.
     *
     * @param trip the fraction of the interval at which transition is forced; above 1 if it is not
     */
    void interval(Station a, Station b, double trip, double[] residual) {
        residual[0] = 0;
        residual[1] = 0;
        if (a.regime != Station.Regime.LAMINAR || b.regime == Station.Regime.LAMINAR) {
            add(a, b, residual);
            return;
        }
        double f = Math.min(1, transition(a, b, trip));
        before.copy(a);
        before.arc += f * (b.arc - a.arc);
        before.sinSweep += f * (b.sinSweep - a.sinSweep);
        before.theta += f * (b.theta - a.theta);
        before.displacement += f * (b.displacement - a.displacement);
        before.speed += f * (b.speed - a.speed);
        closure.close(before);
        add(a, before, residual);
        after.copy(before);
        makeTurbulent(after);
        add(after, b, residual);
    }

    /**
     * Returns the fraction of an interval at which a laminar layer turns turbulent; above 1 if it does not. It depends on the
     * upstream station alone, so the layer never has a choice between a laminar and a turbulent solution.
     */
    double transition(Station a, Station b, double trip) {
        double growth = growthRate(a) * Math.abs(b.arc - a.arc);
        double free = a.disturbance >= ncrit ? 0 : growth > 0 ? (ncrit - a.disturbance) / growth : 2;
        return Math.max(0, Math.min(free, trip));
    }

    /**
     * Returns the fraction of an interval at which a layer that separates within it turns turbulent; above 1 if it does not. A bubble
     * shorter than the interval is given no length: it could not relieve the pressure that causes it, and would grow without end.
     *
     * @param b of which only the place and the speed count
     */
    double shortBubble(Station a, Station b) {
        after.copy(a);
        after.speed = b.speed;
        after.sinSweep = b.sinSweep;
        closure.setKinematic(after, SEPARATION);
        closure.close(after);
        double length = Math.abs(b.arc - a.arc);
        double fall = 0.5 * (a.shapeFactor + after.shapeFactor) * (after.logEdgeSpeed - a.logEdgeSpeed)
                - 0.5 * (a.shapeSource + after.shapeSource) * length * a.edgeSpeed / (a.speed * a.theta);
        double attached =
                a.kinematic >= SEPARATION ? 0 : fall > 0 ? Math.max(0, a.shapeLevel - after.shapeLevel) / fall : 2;
        return attached + Math.max(0, BUBBLE * a.theta / (a.reynolds * length) - 1);
    }

    /** Gives a laminar station the shear stress with which a turbulent layer starts, and closes it. */
    void makeTurbulent(Station p) {
        p.regime = Station.Regime.TURBULENT;
        p.disturbance = 1;
        closure.close(p);
        p.disturbance = Math.max(1e-4, 1.8 * Math.exp(-3.3 / (p.kinematic - 1)) * p.equilibriumStress);
        closure.close(p);
    }

    private void add(Station a, Station b, double[] residual) {
        double length = Math.abs(b.arc - a.arc);
        double logRatio = b.logWeight - a.logWeight;
        double meanWeight = Math.abs(logRatio) < 1e-3
                ? 0.5 * (a.weight + b.weight) * (1 - logRatio * logRatio / 12)
                : (b.weight - a.weight) / logRatio;
        double first = length / meanWeight * a.weight * a.edgeSpeed / (a.speed * a.theta);
        double second = length / meanWeight * b.weight * b.edgeSpeed / (b.speed * b.theta);
        double acceleration = b.logEdgeSpeed - a.logEdgeSpeed;
        double lean = lean(a, b, length);
        residual[0] += b.momentumLevel
                - a.momentumLevel
                + 0.5 * (a.momentumFactor + b.momentumFactor) * acceleration
                - 0.5 * (first * a.momentumSource + second * b.momentumSource);
        first *= 1 - lean;
        second *= lean;
        residual[1] += b.shapeLevel
                - a.shapeLevel
                + 0.5 * (a.shapeFactor + b.shapeFactor) * acceleration
                - (first * a.shapeSource + second * b.shapeSource);
        residual[2] = b.regime == Station.Regime.LAMINAR
                ? b.disturbance - amplified(a, b, length)
                : b.lagLevel
                        - a.lagLevel
                        + 0.5 * (a.lagFactor + b.lagFactor) * acceleration
                        - (first * a.lagSource + second * b.lagSource);
    }

    /**
     * Returns the weight of the downstream station in the sources: a half, rising to one where the shape changes abruptly
     * or the step is long beside the hundred or so momentum thicknesses in which a turbulent layer relaxes.
     */
    private static double lean(Station a, Station b, double length) {
        double jump = (b.logExcess - a.logExcess) / b.kinematic;
        double centred = Math.exp(-(b.regime == Station.Regime.WAKE ? 1 : 5) * jump * jump);
        double stiffness = b.regime == Station.Regime.LAMINAR ? 0 : length / (300 * a.theta);
        return 1 - 0.5 * centred / (1 + stiffness * stiffness);
    }

    /** Integrates the exponent. Near the critical value it never falls short of what {@link #transition} foresaw. */
    private double amplified(Station a, Station b, double length) {
        double foreseen = a.disturbance + growthRate(a) * length;
        double correction = 0.5 * (growthRate(b) - growthRate(a)) * length;
        return foreseen + correction * (correction > 0 ? 1 : Laminar.smoothStep((ncrit - foreseen) / APPROACH));
    }

    /** Returns dn/ds. A small part, close to the critical exponent, keeps transition from jumping over a stable stretch. */
    private double growthRate(Station p) {
        double creep = 0.002 * Laminar.smoothStep(2 * (p.disturbance - ncrit) + 1);
        return (p.lagSource + creep) * p.edgeSpeed / (p.speed * p.theta);
    }
}
