package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.model.Lagrange;

/**
 * The circulation along the trailing edges. Each lifting strip has one unknown, at its middle. Where strips meet, the value is
 * interpolated between them; at a tip it is zero. So the doublet is continuous, and needs no line vortices.
 */
final class Circulation {
    final List<Strip> strips;

    /** Surfaces that carry a strip's vorticity on where it has no panels: through a body, or under a pylon. */
    final List<Bridge> bridges = new ArrayList<>();

    private final Surface surface;
    private final int firstVariable;

    /** The circulation at each strip's left and right in turn. */
    private final Form[] ends;

    /** The end that each end meets: itself if that is its own image, and −1 at a tip. */
    private final int[] partners;

    /** The ruled surface from a strip's end to another line, in the order of rising u. */
    record Bridge(Strip strip, Strip.Line left, Strip.Line right, Form circulation) {}

    Circulation(Surface surface, int firstVariable) {
        this.surface = surface;
        this.firstVariable = firstVariable;
        strips = surface.walls.stream()
                .flatMap(wall -> Strip.of(wall).stream())
                .filter(Strip::lifts)
                .toList();
        ends = new Form[2 * strips.size()];
        partners = new int[ends.length];
        Map<Vec3, List<Integer>> atTail = new HashMap<>();
        for (int end = 0; end < ends.length; end++) {
            atTail.computeIfAbsent(surface.key(line(end).tail()), added -> new ArrayList<>())
                    .add(end);
        }
        for (int end = 0; end < ends.length; end++) {
            Vec3 tail = line(end).tail();
            OptionalInt other = partner(end, atTail.getOrDefault(surface.key(tail), List.of()));
            boolean carried = other.isEmpty() && entersCentralBody(end);
            other = carried && !surface.mirrored
                    ? partner(end, atTail.getOrDefault(surface.key(tail.mirrored()), List.of()))
                    : other;
            partners[end] = other.orElse(surface.mirrored && (carried || surface.isOnPlane(tail)) ? end : -1);
        }
        Arrays.setAll(ends, end -> partners[end] < 0 ? Form.ZERO : interpolated(end));
        for (int end = 0; end < ends.length; end++) {
            if (partners[end] == end) {
                bridge(
                        end,
                        Strip.Line.of(line(end).points().stream()
                                .map(point -> new Vec3(point.x(), 0, point.z()))
                                .toList()));
            } else if (end < partners[end]
                    && sense(end) > 0
                    && line(end).points().size() == line(partners[end]).points().size()) {
                bridge(end, line(partners[end]));
            }
        }
    }

    private Strip.Line line(int end) {
        return strips.get(end / 2).line(end % 2);
    }

    private OptionalInt partner(int end, List<Integer> candidates) {
        String part = strips.get(end / 2).wall().part();
        return candidates.stream()
                .mapToInt(other -> other)
                .filter(other -> other / 2 != end / 2
                        && strips.get(other / 2).wall().part().equals(part))
                .findFirst();
    }

    /** Tells whether an end is the root of a wing, in a body that straddles y = 0 and sheds no wake itself. */
    private boolean entersCentralBody(int end) {
        Strip strip = strips.get(end / 2);
        Vec3 inboard = line(end).tail().minus(strip.line(1 - end % 2).tail());
        Vec3 root = surface.key(line(end).points().get(1));
        return -inboard.y() * Math.signum(line(end).tail().y()) > 0.5 * Math.abs(inboard.z())
                && surface.walls.stream()
                        .filter(wall -> !wall.part().equals(strip.wall().part()) && !Walls.wraps(wall.grid()))
                        .filter(wall ->
                                wall.grid().points().stream().map(surface::key).anyMatch(root::equals))
                        .flatMap(host -> surface.walls.stream()
                                .filter(wall -> wall.part().equals(host.part())))
                        .anyMatch(wall -> wall.grid().points().stream()
                                .anyMatch(point -> surface.key(point).y() == 0));
    }

    /** Strips whose lines run round the other way meet left to left, and count their circulation the other way. */
    private int sense(int end) {
        return partners[end] != end && partners[end] % 2 == end % 2 ? -1 : 1;
    }

    /** Takes the cubic through the middles of two strips on each side. A straight line would double each strip's curvature. */
    private Form interpolated(int end) {
        List<Double> places = new ArrayList<>();
        List<Form> values = new ArrayList<>();
        for (int way = -1; way <= 1; way += 2) {
            int entry = way < 0 ? end : partners[end];
            int sign = way < 0 ? 1 : sense(end);
            double covered = 0;
            for (int k = 0; k < 2 && entry >= 0; k++) {
                double width = strips.get(entry / 2).width();
                places.add(way * (covered + 0.5 * width));
                values.add(own(entry / 2).times(sign));
                covered += width;
                sign *= sense(entry ^ 1);
                entry = partners[entry ^ 1];
            }
        }
        return Lagrange.at(places, values, 0);
    }

    private void bridge(int end, Strip.Line to) {
        Strip.Line from = line(end);
        if (IntStream.range(0, to.points().size())
                .anyMatch(k -> !surface.key(from.points().get(k))
                        .equals(surface.key(to.points().get(k))))) {
            bridges.add(new Bridge(strips.get(end / 2), end % 2 == 0 ? to : from, end % 2 == 0 ? from : to, ends[end]));
        }
    }

    Form own(int strip) {
        return Form.of(firstVariable + strip);
    }

    /** Returns a strip's circulation at u = −1, 0 and 1. */
    List<Form> across(int strip) {
        return List.of(ends[2 * strip], own(strip), ends[2 * strip + 1]);
    }
}
