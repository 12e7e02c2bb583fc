package org.kutta.propfan.core.vortex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.numerics.vortex.VortexFilaments;
import org.kutta.propfan.core.blade.Onset;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.Strip;
import org.kutta.propfan.core.math.Scalars;

/**
 * The vortices of a rotor: on each strip of each blade, a bound vortex and two trailers. Every velocity here is for unit
 * circulation on one strip of all blades, and comes as x, y and z arrays over the strips.
 */
final class Horseshoes {
    /** The core of a lifting line's bound vortex, in chords. It keeps a curved line's effect on itself finite. */
    private static final double BOUND_CORE = 0.25;
    /** The fraction of a signal's reach over which a piece of wake fades from hearing. */
    private static final double FADE = 0.1;

    private record Layer(VortexFilaments bound, Wake wake, double sign) {}

    private final Row row;
    private final Vortices vortices;
    private final List<Layer> layers = new ArrayList<>();
    private final int count;

    Horseshoes(Row row, Vortices vortices, Wake wake) {
        this.row = row;
        this.vortices = vortices;
        count = row.strips().size();
        VortexFilaments bound = new VortexFilaments(count, new double[] {0, 1});
        for (int i = 0; i < count; i++) {
            Vec3 inner = row.strips().get(i).inner().point();
            Vec3 outer = row.strips().get(i).outer().point();
            bound.set(i, 0, inner.x(), inner.y(), inner.z());
            bound.set(i, 1, outer.x(), outer.y(), outer.z());
        }
        // Lift towards the upper side needs a vortex from root to tip on a clockwise blade.
        double sign = -row.rotor().sense().sign();
        layers.add(new Layer(bound, wake, sign));
        double hub = row.strips().get(0).inner().radius();
        if (vortices.hubWall() && hub > 0) {
            layers.add(new Layer(bound.map(node -> Wake.inverted(node, hub)), wake.image(), -sign));
        }
    }

    Row row() {
        return row;
    }

    Wake wake() {
        return layers.get(0).wake();
    }

    /** Returns the velocities at a point of one of this rotor's own strips. */
    double[][] onBlade(Strip strip, Vec3 point, Onset onset) {
        double boundCore = vortices.lattice() ? 0 : BOUND_CORE * strip.chord();
        double deaf = vortices.supersonicTips() ? Supersonic.share(strip.mach(onset)) : 0;
        VortexFilaments.Weight heard = (node, distance) -> {
            double reach = onset.soundSpeed() * wake().age(node) / row.omega();
            return 1 - deaf * (reach == 0 ? 1 : Scalars.smoothStep(0.5 + (distance / reach - 1) / FADE));
        };
        return sum(point, 1, 0, boundCore, deaf > 0 ? heard : null);
    }

    /** Returns the velocities at a point away from the blades when the rotor has turned by an angle about +x. */
    double[][] at(Vec3 point, double angle) {
        return sum(point, 1, angle, wakeCore(), null);
    }

    /** Returns the velocities at a point away from the blades, averaged over positions of the rotor. */
    double[][] mean(Vec3 point, int positions) {
        return sum(point, positions, 0, wakeCore(), null);
    }

    private double wakeCore() {
        return vortices.core() * row.rotor().radius();
    }

    /** Turns the point back to the first blade for every blade and position, and turns the velocities forward again. */
    private double[][] sum(
            Vec3 point, int positions, double offset, double boundCore, VortexFilaments.@Nullable Weight weight) {
        double[][] sums = new double[3][count];
        int turns = positions * row.rotor().blades();
        for (Layer layer : layers) {
            double share = layer.sign() / positions;
            VortexFilaments filaments = layer.wake().filaments();
            for (int turn = 0; turn < turns; turn++) {
                double angle = offset + 2 * Math.PI * turn / turns;
                double cos = Math.cos(angle);
                double sin = Math.sin(angle);
                Vec3 turned = new Vec3(point.x(), cos * point.y() + sin * point.z(), cos * point.z() - sin * point.y());
                double[][] bound = layer.bound().velocities(turned, boundCore);
                double[][] trailers = weight == null
                        ? filaments.velocities(turned, wakeCore())
                        : filaments.velocities(turned, wakeCore(), weight);
                for (int i = 0; i < count; i++) {
                    double y = bound[1][i] + trailers[1][i + 1] - trailers[1][i];
                    double z = bound[2][i] + trailers[2][i + 1] - trailers[2][i];
                    sums[0][i] += share * (bound[0][i] + trailers[0][i + 1] - trailers[0][i]);
                    sums[1][i] += share * (cos * y - sin * z);
                    sums[2][i] += share * (sin * y + cos * z);
                }
            }
            addRemainder(layer, point, sums);
        }
        return sums;
    }

    private void addRemainder(Layer layer, Vec3 point, double[][] sums) {
        Vec3 inner = layer.wake().remainder(0, point);
        for (int i = 0; i < count; i++) {
            Vec3 outer = layer.wake().remainder(i + 1, point);
            sums[0][i] += layer.sign() * (outer.x() - inner.x());
            sums[1][i] += layer.sign() * (outer.y() - inner.y());
            sums[2][i] += layer.sign() * (outer.z() - inner.z());
            inner = outer;
        }
    }

    /** Returns the velocity for circulations that start at an index of an array. */
    static Vec3 velocity(double[][] unit, double[] circulation, int start) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < unit[0].length; i++) {
            x += unit[0][i] * circulation[start + i];
            y += unit[1][i] * circulation[start + i];
            z += unit[2][i] * circulation[start + i];
        }
        return new Vec3(x, y, z);
    }
}
