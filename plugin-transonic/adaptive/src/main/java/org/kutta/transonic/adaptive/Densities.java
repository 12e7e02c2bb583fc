package org.kutta.transonic.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Chunks;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Passage;

/** The velocity and the biased density of each element, with that density's derivatives. */
final class Densities {
    /** No biased density falls below this share of the true one. */
    private static final double LEAST = 0.05;

    final double[] velocity;
    final double[] machSquared;
    final double[] density;
    final double[] biased;

    /** ∂ρ̃/∂v of each element, for its own velocity. */
    final double[] ownSlope;

    /** For each of {@link Elements#sides}, ∂ρ̃/∂v of the element beyond it, as a multiple of that one's {@link #direction}. */
    final double[] upwindSlope;

    private final Model model;
    private final Elements elements;
    private final Zones zones;
    private final Vec3[] stream;

    /** F and ν, and their derivatives and the density's by q²/2. */
    private final double[] excess;

    private final double[] switched;
    private final double[] excessSlope;
    private final double[] switchedSlope;
    private final double[] densitySlope;

    /** The area of each element's bases, through which air enters from no element. */
    private final double[] inlet;

    /** The elements at a nacelle's exhaust, where the air is at most sonic. From a base it issues fully expanded. */
    private final BitSet inNozzle = new BitSet();

    /**
     * The elements whose density is taken to be the undisturbed one: those of jets far downstream, and those round the free edges
     * of sheets, where the speed is infinite.
     */
    private final BitSet frozen = new BitSet();

    private Upwinding scheme = Upwinding.FLUX;

    Densities(Model model, Elements elements, Zones zones, Walls walls) {
        this.model = model;
        this.elements = elements;
        this.zones = zones;
        int count = elements.count;
        velocity = new double[3 * count];
        ownSlope = new double[3 * count];
        machSquared = new double[count];
        density = new double[count];
        biased = new double[count];
        excess = new double[count];
        switched = new double[count];
        excessSlope = new double[count];
        switchedSlope = new double[count];
        densitySlope = new double[count];
        upwindSlope = new double[elements.beyond.length];
        inlet = new double[count];
        for (Walls.Face face : walls.faces) {
            if (face.patch.role() == Network.Role.BASE) {
                inlet[face.element] += face.area;
                inNozzle.set(face.element, face.patch.tag().equals(Passage.EXHAUST));
            }
        }
        for (int e = 0; e < count; e++) {
            frozen.set(e, travel(e) > 1);
        }
        if (!model.isLinear && !model.isSupersonic()) {
            frozen.or(elements.nearFreeEdges(2));
        }
        Map<Zones.Zone, Vec3> streams = new HashMap<>();
        stream = new Vec3[count];
        Arrays.setAll(stream, e -> streams.computeIfAbsent(zones.at(e), zone -> model.stream.times(zone.speed())));
    }

    Vec3 velocity(int e) {
        return Vec3.at(velocity, e);
    }

    /** Returns the undisturbed velocity of an element's air. */
    Vec3 stream(int e) {
        return stream[e];
    }

    /** Returns the vector whose product with a change of an element's velocity changes its state. */
    Vec3 direction(int e) {
        return model.isLinear ? stream[e] : velocity(e);
    }

    /**
     * Returns by how much more the upper air's speed exceeds its undisturbed one than the lower's does, at one pressure. That is
     * the pressure of the air with less total pressure, which bears on the jet as a wall would.
     */
    double slip(int upper, int lower) {
        boolean isUpper = zones.at(upper).gas().totalPressureRatio()
                < zones.at(lower).gas().totalPressureRatio();
        double cp = pressure(elements.host[isUpper ? upper : lower]);
        double spent = Math.min(1, Math.max(travel(upper), travel(lower)));
        return (1 - spent * spent) * (1 - spent * spent) * (gain(zones.at(upper), cp) - gain(zones.at(lower), cp));
    }

    void update(double[] x, Upwinding upwinding, RunContext run) {
        scheme = model.isLinear ? new Upwinding(false, 1, 1) : upwinding;
        Chunks.each(run, elements.count, (from, to) -> {
            for (int e = from; e < to; e++) {
                state(e, x);
            }
        });
        Chunks.each(run, elements.count, (from, to) -> {
            for (int e = from; e < to; e++) {
                bias(e);
            }
        });
    }

    /** Returns how far a jet has come to an element, as a share of the length over which it is resolved. */
    private double travel(int e) {
        return zones.isFed(e)
                ? Math.max(0, elements.box(e).low().x() - zones.anchor(e).x()) / model.jetLength()
                : 0;
    }

    private double pressure(int e) {
        return zones.at(e).gas().pressureCoefficient(velocity(e).dot(velocity(e)));
    }

    /** A potential flow comes to rest in the corner of a trailing edge, where the slower air's speed would have no slope. */
    private static double gain(Zones.Zone zone, double cp) {
        return Math.sqrt(Math.max(0.1 * zone.speed() * zone.speed(), zone.gas().speedSquaredUnder(cp))) - zone.speed();
    }

    private void state(int e, double[] x) {
        double[] gradient = elements.shapes[e].gradient;
        double u = stream[e].x();
        double v = stream[e].y();
        double w = stream[e].z();
        for (int n = elements.start[e], a = 0; n < elements.start[e + 1]; n++, a += 3) {
            double potential = x[elements.unknowns[n]];
            u += gradient[a] * potential;
            v += gradient[a + 1] * potential;
            w += gradient[a + 2] * potential;
        }
        velocity[3 * e] = u;
        velocity[3 * e + 1] = v;
        velocity[3 * e + 2] = w;
        double squared = u * u + v * v + w * w;
        Gas gas = zones.at(e).gas();
        if (frozen.get(e)) {
            density[e] = zones.at(e).density();
        } else if (model.isLinear) {
            machSquared[e] = gas.machSquared(1);
            density[e] = 1 - machSquared[e] * (velocity(e).dot(stream[e]) - 1);
            densitySlope[e] = -machSquared[e];
        } else {
            machSquared[e] = gas.machSquared(squared);
            density[e] = gas.density(squared);
            densitySlope[e] = -density[e] * gas.slowness(squared);
        }
        double mach = machSquared[e];
        boolean hasExcess = scheme.flux() && mach > 1;
        excess[e] = hasExcess ? gas.fluxDeficit(squared) : 0;
        excessSlope[e] = hasExcess && densitySlope[e] < 0 ? density[e] * (1 - mach) / Math.sqrt(squared) : 0;
        boolean isSwitched = mach > scheme.onset();
        switched[e] = isSwitched ? scheme.density() * (1 - scheme.onset() / mach) : 0;
        switchedSlope[e] = isSwitched && !model.isLinear
                ? 2 * scheme.density() * scheme.onset() / (mach * mach) * gas.machSquaredSlope(squared)
                : 0;
    }

    private void bias(int e) {
        int first = elements.sides.start[e];
        int end = elements.sides.start[e + 1];
        Arrays.fill(upwindSlope, first, end, 0);
        biased[e] = density[e];
        Vec3 direction = direction(e);
        direction.times(densitySlope[e]).store(ownSlope, e);
        boolean isActive = isFast(e);
        for (int n = first; n < end && !isActive; n++) {
            isActive = elements.beyond[n] >= 0 && isFast(elements.host[elements.beyond[n]]);
        }
        if (isActive && elements.host[e] == e && !frozen.get(e)) {
            biasFast(e, direction);
        }
    }

    private boolean isFast(int e) {
        return excess[e] < 0 || switched[e] > 0;
    }

    private void biasFast(int e, Vec3 direction) {
        Zones.Zone zone = zones.at(e);
        double sonic = zone.gas().sonicSpeed();
        double speed = direction.length();
        // Behind a strong shock the excess is not divided by a small speed.
        double divisor = Math.max(speed, 0.7 * sonic);
        double outside = inNozzle.get(e) ? Math.min(sonic, zone.speed()) : zone.speed();
        double total = 0;
        double mean = 0;
        double slope = 0;
        double[] turn = new double[6];
        for (int n = elements.sides.start[e]; n <= elements.sides.start[e + 1]; n++) {
            boolean isBase = n == elements.sides.start[e + 1];
            int axis = isBase ? 0 : elements.side[n] / 2;
            double inward = isBase ? inlet[e] : elements.side[n] % 2 == 0 ? elements.area[n] : -elements.area[n];
            double entering = inward * Bounds.along(direction, axis);
            int f = isBase || elements.beyond[n] < 0 ? -1 : elements.host[elements.beyond[n]];
            if (entering <= 0 || f == e || (f < 0 && axis == 1 && model.skin.isHalf())) {
                continue;
            }
            double upstream = f >= 0 ? excess[f] : scheme.flux() ? zone.gas().fluxDeficit(outside * outside) : 0;
            double rise = density[e] - (f >= 0 ? density[f] : zone.gas().density(outside * outside));
            boolean isOwn = f < 0 || switched[e] >= switched[f];
            double nu = isOwn ? switched[e] : switched[f];
            double flux = (excess[e] - upstream) / divisor;
            double bias = flux + nu * rise;
            total += entering;
            mean += entering * bias;
            slope += entering
                    * (excessSlope[e] / divisor
                            - (divisor == speed ? flux / (speed * speed) : 0)
                            + nu * densitySlope[e]
                            + (isOwn ? switchedSlope[e] * rise : 0));
            if (f >= 0) {
                upwindSlope[n] = entering
                        * (excessSlope[f] / divisor + nu * densitySlope[f] - (isOwn ? 0 : switchedSlope[f] * rise));
            }
            turn[axis] += inward * bias;
            turn[3 + axis] += inward;
        }
        double scale = total > 0 ? 1 / total : 0;
        if (!model.isLinear && density[e] - scale * mean < LEAST * density[e]) {
            biased[e] = LEAST * density[e];
            direction.times(LEAST * densitySlope[e]).store(ownSlope, e);
            Arrays.fill(upwindSlope, elements.sides.start[e], elements.sides.start[e + 1], 0);
            return;
        }
        biased[e] = density[e] - scale * mean;
        Vec3 steering = Vec3.at(turn, 0).plus(-scale * mean, Vec3.at(turn, 1)).times(model.isLinear ? 0 : scale);
        direction.times(densitySlope[e] - scale * slope).minus(steering).store(ownSlope, e);
        for (int n = elements.sides.start[e]; n < elements.sides.start[e + 1]; n++) {
            upwindSlope[n] *= scale;
        }
    }
}
