package org.kutta.propfan.core.section;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.rotor.Polar.Entry;
import org.kutta.propfan.core.math.Scalars;

/**
 * Extends a polar to every angle of attack.
 *
 * <p>Data that stop short of stall are first continued to a typical stall. From there to 90° the formulas are Viterna and
 * Corrigan's (NASA CP-2230, 1982). Beyond, the section flies backwards as a sharp plate.
 */
final class FullCircle {
    /** Viterna's 1.11 + 0.018 A for a blade of aspect ratio 10. */
    private static final double PLATE_DRAG = 1.29;

    private static final double STEP = Math.toRadians(2);
    private static final double EARLIEST_STALL = Math.toRadians(6);
    private static final double LATEST_STALL = Math.toRadians(14);
    private static final double UPPER_STALL = 1.2;
    private static final double LOWER_STALL = 0.5;
    /** A polar whose lift still rises faster than this at its end has not stalled. */
    private static final double ATTACHED_SLOPE = 3;

    private static final Entry BACKWARD_STALL = new Entry(Math.toRadians(12), 0.75, 0.15, 0);
    private static final double BACKWARD_DRAG = 0.02;

    private FullCircle() {}

    static List<Entry> of(List<Entry> data) {
        return mirrored(upward(mirrored(upward(data, UPPER_STALL)), LOWER_STALL));
    }

    private static List<Entry> mirrored(List<Entry> entries) {
        List<Entry> image = new ArrayList<>();
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            image.add(new Entry(-entry.alpha(), -entry.cl(), entry.cd(), -entry.cm()));
        }
        return image;
    }

    private static List<Entry> upward(List<Entry> data, double stallLift) {
        List<Entry> entries = new ArrayList<>(data);
        Entry end = data.get(data.size() - 1);
        Entry before = data.get(Math.max(0, data.size() - 3));
        boolean attached = end.cl() - before.cl() > ATTACHED_SLOPE * (end.alpha() - before.alpha());
        while (end.alpha() < EARLIEST_STALL || (attached && end.cl() < stallLift && end.alpha() < LATEST_STALL)) {
            double rise = attached && end.cl() < stallLift ? 5 * STEP : 0;
            double plate = PLATE_DRAG
                    * Math.max(0, Math.pow(Math.sin(end.alpha() + STEP), 2) - Math.pow(Math.sin(end.alpha()), 2));
            end = new Entry(end.alpha() + STEP, end.cl() + rise, end.cd() + plate * (rise > 0 ? 0.25 : 1), end.cm());
            entries.add(end);
        }
        Entry stall = end.alpha() < Math.toRadians(80) ? end : BACKWARD_STALL;
        for (int step = (int) (end.alpha() / STEP + 1.5); step <= Math.round(Math.PI / STEP); step++) {
            double alpha = step * STEP;
            entries.add(alpha <= Math.PI / 2 ? separated(stall, alpha) : backward(alpha));
        }
        return entries;
    }

    private static Entry separated(Entry stall, double alpha) {
        double sin = Math.sin(alpha);
        double cos = Math.cos(alpha);
        double sinStall = Math.sin(stall.alpha());
        double cosStall = Math.cos(stall.alpha());
        double fading = cos * cos / sin * sinStall / (cosStall * cosStall);
        double cl = PLATE_DRAG * sin * cos + (stall.cl() - PLATE_DRAG * sinStall * cosStall) * fading;
        double cd = PLATE_DRAG * sin * sin + (stall.cd() - PLATE_DRAG * sinStall * sinStall) * cos / cosStall;
        // The centre of pressure moves from where it was at stall to mid-chord.
        double t = (alpha - stall.alpha()) / (Math.PI / 2 - stall.alpha());
        return new Entry(alpha, cl, cd, (1 - t) * stall.cm() - 0.25 * t * (cl * cos + cd * sin));
    }

    private static Entry backward(double alpha) {
        double incidence = Math.max(0, Math.PI - alpha);
        double t = incidence / BACKWARD_STALL.alpha();
        Entry plate = t > 1
                ? separated(BACKWARD_STALL, incidence)
                : new Entry(
                        incidence, t * BACKWARD_STALL.cl(), Scalars.lerp(BACKWARD_DRAG, BACKWARD_STALL.cd(), t * t), 0);
        double normal = plate.cl() * Math.cos(incidence) + plate.cd() * Math.sin(incidence);
        return new Entry(alpha, -plate.cl(), plate.cd(), -0.5 * normal - plate.cm());
    }
}
