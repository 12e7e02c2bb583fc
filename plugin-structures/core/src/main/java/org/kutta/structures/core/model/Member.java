package org.kutta.structures.core.model;

import java.util.List;
import java.util.Optional;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.structure.SurfaceDeflection.Rib;
import org.kutta.structures.core.beam.Beam;
import org.kutta.structures.core.beam.Motion;
import org.kutta.structures.core.beam.State;

/**
 * One cantilever of a case: a beam component, one side of a wing, or a rotor's first blade.
 *
 * @param anchors for each node, the section whose motion a flow method is told
 * @param spin the angular velocity; zero unless it is a rotor
 * @param stream the velocity of the air along a rotor's shaft
 * @param rotor present for a propeller, which is in the rotor frame
 * @param pitchChange what a trim has added to the blade angles of the case
 */
public record Member(
        String part,
        Beam beam,
        List<Anchor> anchors,
        Vec3 spin,
        Vec3 stream,
        Optional<Rotor> rotor,
        double pitchChange) {
    /**
     * A section as the geometry defines it, which need not be at right angles to the beam.
     *
     * @param point on its quarter chord
     * @param normal of its plane, towards the tip
     * @param noseUp the axis about which a rotation raises its incidence
     */
    public record Anchor(Vec3 point, Vec3 normal, Vec3 noseUp) {
        static Anchor of(Vec3 point, Vec3 chordwise, Vec3 upper, Vec3 along) {
            Vec3 noseUp = upper.cross(chordwise);
            return new Anchor(point, noseUp.times(Math.signum(noseUp.dot(along))), noseUp);
        }
    }

    public Member {
        anchors = List.copyOf(anchors);
    }

    public boolean spins() {
        return spin.length() > 0;
    }

    public double rpm() {
        return spin.length() * 30 / Math.PI;
    }

    /** Returns a node's anchor with its motion. */
    public Rib rib(State state, int node) {
        Anchor anchor = anchors.get(node);
        Motion motion = state.motion(node);
        return new Rib(
                anchor.point(),
                anchor.normal(),
                motion.carry(anchor.point()).minus(anchor.point()),
                motion.rotation().rotationVector());
    }

    /** Returns how much a section's incidence has risen, in radians. */
    public double twist(State state, int node) {
        return rib(state, node).rotation().dot(anchors.get(node).noseUp());
    }
}
