package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.geometry.cut.Octree;
import org.kutta.transonic.core.Skin;

/** The points of the trailing edges at which the wakes' jumps are unknowns. Between them a jump varies linearly. */
final class Stations {
    private static final int MOST_PER_STRIP = 64;

    /** A point of a strip. */
    record Station(int strip, Vec3 point) {}

    final List<Station> list = new ArrayList<>();
    private final List<Skin.Strip> strips;
    private final int offset;

    /** The first station of each strip, and the strips that continue it at its start and its end, or −1. */
    private final int[] first;

    private final int[] before;
    private final int[] after;

    /** Divides the strips into lengths of about two boxes. The unknowns are numbered from an offset. */
    Stations(Skin skin, Octree tree, int offset) {
        strips = skin.strips();
        this.offset = offset;
        first = new int[strips.size() + 1];
        Map<Vec3, List<Integer>> meeting = new HashMap<>();
        for (int s = 0; s < strips.size(); s++) {
            Skin.Strip strip = strips.get(s);
            int leaf = tree.find(strip.middle());
            double boxes = leaf < 0
                    ? 0
                    : strip.from().distance(strip.to()) / tree.box(leaf).width();
            int count = (int) Math.max(1, Math.min(MOST_PER_STRIP, Math.round(boxes / 2)));
            for (int n = 0; n < count; n++) {
                list.add(new Station(s, strip.from().towards(strip.to(), (n + 0.5) / count)));
            }
            first[s + 1] = list.size();
            meeting.computeIfAbsent(strip.from(), added -> new ArrayList<>()).add(~s);
            meeting.computeIfAbsent(strip.to(), added -> new ArrayList<>()).add(s);
        }
        before = new int[strips.size()];
        after = new int[strips.size()];
        Arrays.fill(before, -1);
        Arrays.fill(after, -1);
        // Where another wake passes, as a pylon's does, the jump has a step.
        for (Skin.Panel panel : skin.panels()) {
            for (int n = 2; n < 4 && panel.strip() >= 0; n++) {
                if (!panel.corners().get(n).equals(panel.corners().get(3 - n))) {
                    meeting.remove(panel.corners().get(n));
                }
            }
        }
        for (List<Integer> ends : meeting.values()) {
            int ending = Collections.max(ends);
            int starting = ~Collections.min(ends);
            if (ends.size() == 2 && ending >= 0 && starting >= 0) {
                after[ending] = starting;
                before[starting] = ending;
            }
        }
    }

    int unknown(int station) {
        return offset + station;
    }

    /** Returns the station nearest to a share of the way across a strip. */
    int nearest(int strip, double share) {
        int count = first[strip + 1] - first[strip];
        return first[strip] + Math.min(count - 1, (int) (share * count));
    }

    /** Returns the jump at a share of the way across a strip. */
    Form jump(int strip, double share) {
        int station = nearest(strip, share);
        Vec3 point = strips.get(strip).from().towards(strips.get(strip).to(), share);
        boolean onward = share * (first[strip + 1] - first[strip]) > station - first[strip] + 0.5;
        int other = station + (onward ? 1 : -1);
        if (other < first[strip] || other >= first[strip + 1]) {
            int next = onward ? after[strip] : before[strip];
            other = next < 0 ? station : onward ? first[next] : first[next + 1] - 1;
        }
        double own = point.distance(list.get(station).point());
        double weight = own / (own + point.distance(list.get(other).point()) + Double.MIN_NORMAL);
        return Form.ZERO.plus(1 - weight, Form.of(unknown(station))).plus(weight, Form.of(unknown(other)));
    }

    /** Returns the mean jump of each strip. */
    double[] means(double[] x) {
        return IntStream.range(0, strips.size())
                .mapToDouble(s -> Arrays.stream(x, unknown(first[s]), unknown(first[s + 1]))
                        .average()
                        .orElseThrow())
                .toArray();
    }
}
