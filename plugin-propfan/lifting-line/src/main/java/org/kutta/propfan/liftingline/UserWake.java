package org.kutta.propfan.liftingline;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.WakeModel;
import org.kutta.propfan.core.math.Scalars;
import org.kutta.propfan.core.vortex.Vortices;

/** A wake from the user's coordinates, interpolated linearly in starting radius and age, and continued at its last pitch. */
final class UserWake implements WakeModel {
    static final Option OPTION = Option.table(
            "wakeCoordinates",
            4,
            Dimension.NONE,
            "A wake of your own: rows of a trailer's starting r/R, its age in degrees, its r/R and its depth over R.");

    /** A point of a trailer. Its radius is a multiple of that at which it starts. */
    private record Place(double contraction, double depth) {
        Place towards(Place other, double t) {
            return new Place(Scalars.lerp(contraction, other.contraction, t), Scalars.lerp(depth, other.depth, t));
        }
    }

    private final NavigableMap<Double, NavigableMap<Double, Place>> trailers = new TreeMap<>();

    UserWake(Settings options) {
        if (options.isGiven(Vortices.WAKE.name())
                && !Optional.of(options.text(Vortices.WAKE.name())).equals(Vortices.WAKE.defaultValue())) {
            throw new InputException(options.fault(
                    OPTION.name(), "Both a wake model and wake coordinates are given.", "Give only one."));
        }
        double[][] rows = options.table(OPTION.name());
        for (double[] row : rows) {
            if (!(row[0] > 0 && row[1] >= 0 && row[2] > 0) || (row[1] == 0 && (row[2] != row[0] || row[3] != 0))) {
                throw fault(
                        options, "A row has a radius that is not positive, a negative age, or has moved at age zero.");
            }
            trailers.computeIfAbsent(row[0], start -> new TreeMap<>(Map.of(0.0, new Place(1, 0))))
                    .put(Math.toRadians(row[1]), new Place(row[2] / row[0], row[3]));
        }
        if (trailers.isEmpty() || trailers.values().stream().anyMatch(trailer -> !(pitch(trailer) > 0))) {
            throw fault(options, "Every trailer must be moving aft at its last point.");
        }
    }

    private static InputException fault(Settings options, String cause) {
        return new InputException(options.fault(OPTION.name(), cause, "Write rows such as [1, 360, 0.85, 0.4]."));
    }

    @Override
    public String id() {
        return OPTION.name();
    }

    /** The wake does not depend on the loads. Its mean pitch tells the method how far to follow it. */
    @Override
    public double excess(Conditions conditions, Loading loading) {
        return pitch(trailers.lastEntry().getValue()) - conditions.advance();
    }

    @Override
    public OptionalDouble carriage(Conditions conditions, double start) {
        return OptionalDouble.empty();
    }

    @Override
    public Trail trail(Conditions conditions, double excess) {
        return new Trail() {
            @Override
            public double depth(double start, double age) {
                return place(start, age).depth();
            }

            @Override
            public double radius(double start, double age) {
                return start * place(start, age).contraction();
            }
        };
    }

    private Place place(double start, double age) {
        return between(trailers, start, trailer -> along(trailer, age));
    }

    private static Place along(NavigableMap<Double, Place> trailer, double age) {
        Place known = between(trailer, age, Function.identity());
        return new Place(known.contraction(), known.depth() + Math.max(0, age - trailer.lastKey()) * pitch(trailer));
    }

    private static double pitch(NavigableMap<Double, Place> trailer) {
        Map.Entry<Double, Place> last = trailer.lastEntry();
        Map.Entry<Double, Place> before = trailer.lowerEntry(last.getKey());
        return before == null
                ? 0
                : (last.getValue().depth() - before.getValue().depth()) / (last.getKey() - before.getKey());
    }

    private static <T> Place between(NavigableMap<Double, T> table, double key, Function<T, Place> place) {
        Map.Entry<Double, T> below = table.floorEntry(key);
        Map.Entry<Double, T> above = table.higherEntry(key);
        if (below == null || above == null) {
            return place.apply((below == null ? table.firstEntry() : below).getValue());
        }
        return place.apply(below.getValue())
                .towards(place.apply(above.getValue()), (key - below.getKey()) / (above.getKey() - below.getKey()));
    }
}
