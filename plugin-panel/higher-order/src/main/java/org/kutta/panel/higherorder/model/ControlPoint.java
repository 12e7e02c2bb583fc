package org.kutta.panel.higherorder.model;

import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Form;

/**
 * Where a boundary condition is imposed, in stretched space.
 *
 * @param normal zero for the condition that the potential on the lower side vanishes; otherwise the direction of the
 *     velocity that must equal {@code target}
 * @param strength the doublet strength nearest to it
 * @param owner its surface
 */
public record ControlPoint(Vec3 point, Vec3 normal, Form target, double weight, int strength, Owner owner) {
    static ControlPoint inside(Vec3 point, double weight, int strength, Owner owner) {
        return new ControlPoint(point, Vec3.ZERO, Form.ZERO, weight, strength, owner);
    }

    public boolean onSheet() {
        return normal.length() > 0;
    }
}
