package org.kutta.structures.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.solver.RunContext;
import org.kutta.structures.core.beam.Slice;

/** Finds the slices of a wing or blade, as a function of span. */
final class Slices implements DoubleFunction<Slice> {
    /** The first pass cuts at right angles to the mid-chord line, and the second to the shear centres that it found. */
    private static final int PASSES = 2;

    private final Slice[] slices;

    /** Cuts a shape at evenly spaced spans, and analyses each cut by finite elements. */
    Slices(Blade shape, Construction construction, int bays, RunContext run) {
        slices = new Slice[bays + 1];
        List<Vec3> line = IntStream.rangeClosed(0, bays)
                .mapToObj(i -> shape.at((double) i / bays).place(0.5, 0))
                .toList();
        // A beam has no detail finer than its width, so the direction of the axis is averaged over about a chord.
        double chord = shape.stations().stream()
                .mapToDouble(BladeStation::chord)
                .average()
                .orElseThrow();
        int reach = (int) Math.max(1, Math.round(0.5 * bays * chord / length(shape)));
        for (int pass = 0; pass < PASSES; pass++) {
            List<Vec3> axis = line;
            run.parallel(bays + 1, i -> {
                Vec3 along = axis.get(Math.min(bays, i + reach))
                        .minus(axis.get(Math.max(0, i - reach)))
                        .unit();
                slices[i] = construction.slice(shape.cut((double) i / bays, axis.get(i), along), along);
            });
            line = Arrays.stream(slices).map(Slice::point).toList();
        }
    }

    @Override
    public Slice apply(double span) {
        double place = span * (slices.length - 1);
        int bay = Math.min((int) place, slices.length - 2);
        return slices[bay].towards(slices[bay + 1], place - bay);
    }

    /** Lays stated properties along a shape's elastic axis. */
    static DoubleFunction<Slice> given(Blade shape, GivenSections sections) {
        double length = length(shape);
        return span -> {
            BladeStation station = shape.at(span);
            double fraction = sections.elasticAxis(span);
            Vec3 along = shape.tangent(span, fraction);
            double chord = station.chord() * station.chordwise().cross(along).length();
            return Slice.squared(
                    station.place(fraction, 0),
                    along,
                    station.chordwise(),
                    station.upper(),
                    chord,
                    fraction * chord,
                    sections.at(span, chord, length));
        };
    }

    private static double length(Blade shape) {
        List<BladeStation> stations = shape.stations();
        return IntStream.range(1, stations.size())
                .mapToDouble(i ->
                        stations.get(i).point().distance(stations.get(i - 1).point()))
                .sum();
    }
}
