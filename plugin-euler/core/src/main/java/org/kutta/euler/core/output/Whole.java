package org.kutta.euler.core.output;

import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.numerics.loads.Load;

/** Scales what a grid's faces carry up to the whole vehicle. */
record Whole(Layout layout, double mach, double gamma) {
    static Whole of(Layout layout, Flow flow) {
        return new Whole(layout, flow.mach(), flow.air().gamma());
    }

    /** Returns the number of times that the grid goes into the whole. */
    double copies() {
        return layout.space() == VolumeGrid.Space.AXISYMMETRIC ? 2 * Math.PI : layout.mirrored() ? 2 : 1;
    }

    Load load(Load modelled) {
        if (layout.space() == VolumeGrid.Space.AXISYMMETRIC) {
            return Load.at(
                    layout.origin(), Vec3.X.times(copies() * modelled.force().x()));
        }
        return layout.mirrored() ? modelled.plus(modelled.mirrored()) : modelled;
    }

    double cp(double pressure) {
        return (pressure - 1 / gamma) / dynamicPressure();
    }

    double dynamicPressure() {
        return 0.5 * mach * mach;
    }
}
