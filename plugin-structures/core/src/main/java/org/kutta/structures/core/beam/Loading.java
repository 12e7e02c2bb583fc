package org.kutta.structures.core.beam;

import java.util.Arrays;
import java.util.Collections;
import org.kutta.api.Vec3;

/** The spin of a beam, and loads of fixed direction on points that move with its nodes. */
public final class Loading {
    private final Vec3 spin;
    private final Vec3[] forces;
    private final Vec3[] moments;

    /** Σ x fᵀ over each node's forces f, with x their unloaded points. */
    private final Tensor[] dyads;

    /**
     * Starts with no loads but the centrifugal ones.
     *
     * @param spin the angular velocity, about an axis through the origin
     */
    public Loading(Beam beam, Vec3 spin) {
        this(beam.tip() + 1, spin);
    }

    private Loading(int nodes, Vec3 spin) {
        this.spin = spin;
        forces = Collections.nCopies(nodes, Vec3.ZERO).toArray(Vec3[]::new);
        moments = forces.clone();
        dyads = Collections.nCopies(nodes, Tensor.ZERO).toArray(Tensor[]::new);
    }

    /** Adds a force at an unloaded point that is fixed to a node, and a moment. */
    public void add(int node, Vec3 point, Vec3 force, Vec3 moment) {
        forces[node] = forces[node].plus(force);
        moments[node] = moments[node].plus(moment);
        dyads[node] = dyads[node].plus(Tensor.outer(point, force));
    }

    /** Adds the weight of the beam in a uniform field. */
    public void addWeight(Beam beam, Vec3 acceleration) {
        for (int node = 0; node <= beam.tip(); node++) {
            Mass mass = beam.mass(node);
            add(node, mass.first().times(1 / mass.total()), acceleration.times(mass.total()), Vec3.ZERO);
        }
    }

    /** Returns every load times a factor, the centrifugal ones too. */
    public Loading times(double factor) {
        Loading scaled = new Loading(forces.length, spin.times(Math.sqrt(factor)));
        Arrays.setAll(scaled.forces, node -> forces[node].times(factor));
        Arrays.setAll(scaled.moments, node -> moments[node].times(factor));
        Arrays.setAll(scaled.dyads, node -> Tensor.ZERO.plus(factor, dyads[node]));
        return scaled;
    }

    public Vec3 spin() {
        return spin;
    }

    /** The load on a node that has moved, with what is needed for its derivative. */
    record OnNode(Screw load, Tensor dyad, Vec3 force, Mass mass, Tensor centrifugal) {
        /** Returns the change of the load in a small motion: the forces' points move, and centrifugal forces grow. */
        Screw change(Screw motion) {
            Vec3 turn = motion.angular();
            Vec3 moment = motion.linear().cross(force).plus(dyad.times(turn)).plus(-dyad.trace(), turn);
            return new Screw(moment, Vec3.ZERO).plus(1, mass.load(centrifugal, motion));
        }
    }

    OnNode on(int node, Motion motion, Mass moved) {
        Tensor centrifugal = Tensor.cross(spin).times(Tensor.cross(spin.times(-1)));
        Vec3 force = forces[node].plus(centrifugal.times(moved.first()));
        Tensor dyad =
                motion.carry(dyads[node], forces[node]).plus(moved.second().times(centrifugal));
        return new OnNode(new Screw(moments[node].plus(dyad.crossed()), force), dyad, force, moved, centrifugal);
    }
}
