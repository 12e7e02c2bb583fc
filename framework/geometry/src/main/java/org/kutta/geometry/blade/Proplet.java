package org.kutta.geometry.blade;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeStation;
import org.kutta.geometry.math.Scalars;

/**
 * A small wing at a blade's tip, which bends out of the blade about the tip's chord.
 *
 * @param length along its span, in metres
 * @param cant the angle of the bend, positive towards the blade's forward face
 * @param taper its tip chord over the blade's
 * @param toe its incidence relative to the blade's tip
 */
public record Proplet(double length, double cant, double taper, double toe) {
    private static final int STATIONS = 12;
    /** The part of the length that the bend takes. */
    private static final double BEND = 1.0 / 3;

    /** Returns the stations beyond the tip of a clockwise blade. Their spans are not set. */
    List<BladeStation> beyond(BladeStation tip) {
        List<BladeStation> stations = new ArrayList<>();
        Vec3 outward = tip.upper().cross(tip.chordwise());
        Vec3 point = tip.point();
        for (int i = 1; i <= STATIONS; i++) {
            double t = (double) i / STATIONS;
            point = point.plus(length / STATIONS, outward.rotated(bend(tip, t - 0.5 / STATIONS)));
            BladeStation bent = tip.moved(tip.point(), outward.times(toe * Math.min(1, t / BEND)))
                    .moved(point, bend(tip, t));
            stations.add(new BladeStation(
                    0, point, tip.chord() * Scalars.lerp(1, taper, t), bent.chordwise(), bent.upper(), tip.outline()));
        }
        return stations;
    }

    private Vec3 bend(BladeStation tip, double t) {
        return tip.chordwise().times(cant * Math.min(1, t / BEND));
    }
}
