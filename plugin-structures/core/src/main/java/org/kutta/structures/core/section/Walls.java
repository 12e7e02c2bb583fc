package org.kutta.structures.core.section;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kutta.api.InputException;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.structures.core.section.Region.Side;

/**
 * How an outline is hollowed into cells. Wherever the two skins would meet, the section stays solid.
 *
 * @param skin its thickness, at right angles to the outline; zero for a solid section
 * @param webs their places, as fractions of the outline's width
 */
public record Walls(double skin, List<Double> webs, double webThickness) {
    public static final Walls SOLID = new Walls(0, List.of(), 0);

    public static final List<Option> OPTIONS = List.of(
            Option.number("skin", Dimension.LENGTH, "Hollows the section, leaving a skin this thick.")
                    .within(Range.POSITIVE),
            Option.numbers(
                            "webs",
                            Dimension.NONE,
                            "Chord fractions of the webs that divide a hollow section into cells.")
                    .within(new Range(0, false, 1, false)),
            Option.number("webThickness", Dimension.LENGTH, "That of the skin, unless given.")
                    .within(Range.POSITIVE));

    /** A cavity ends where it is lower than this fraction of the skin's thickness. */
    private static final double LEAST_GAP = 0.02;

    public Walls {
        webs = webs.stream().sorted().toList();
    }

    /**
     * Reads {@link #OPTIONS}.
     *
     * @throws InputException if there are webs but no skin
     */
    public static Walls of(Settings settings) {
        if (!settings.has("skin")) {
            for (String key : List.of("webs", "webThickness")) {
                if (settings.has(key)) {
                    throw new InputException(
                            settings.fault(key, "A solid section has no webs.", "Give the thickness of its skin too."));
                }
            }
            return SOLID;
        }
        double skin = settings.number("skin");
        return new Walls(
                skin,
                settings.has("webs")
                        ? Arrays.stream(settings.numbers("webs")).boxed().toList()
                        : List.of(),
                settings.has("webThickness") ? settings.number("webThickness") : skin);
    }

    /** Returns the material inside an outline that has one upper and one lower surface. */
    public Region fill(List<Spot> outline) {
        Region solid = new Region(outline, List.of());
        if (skin == 0) {
            return solid;
        }
        double front = solid.least(Spot::x);
        double width = solid.extent(Spot::x);
        Inside inside = new Inside(Region.sides(outline), Math.signum(Region.signedArea(outline)), skin);
        List<List<Spot>> holes = new ArrayList<>();
        for (int cell = 0; cell <= webs.size(); cell++) {
            double from = cell == 0 ? 0 : webs.get(cell - 1) * width + webThickness / 2;
            double to = cell == webs.size() ? width : webs.get(cell) * width - webThickness / 2;
            double left = front + Math.max(from, skin);
            double right = front + Math.min(to, width - skin);
            if (right - left > LEAST_GAP * skin) {
                DoubleStream between = outline.stream().mapToDouble(Spot::x).filter(x -> x > left && x < right);
                holes.addAll(inside.cavities(DoubleStream.concat(DoubleStream.of(left, right), between)
                        .sorted()
                        .distinct()
                        .toArray()));
            }
        }
        return new Region(outline, holes);
    }

    /**
     * The space that is at least a skin's thickness from the outline.
     *
     * @param sense 1 if the outline runs counter-clockwise, or −1
     */
    private record Inside(List<Side> sides, double sense, double skin) {
        /** Returns a polygon for each run of the given x in which there is room. */
        List<List<Spot>> cavities(double[] xs) {
            List<List<Spot>> cavities = new ArrayList<>();
            List<Double> run = new ArrayList<>();
            for (int i = 0; i <= xs.length; i++) {
                if (i < xs.length && isOpen(xs[i])) {
                    if (run.isEmpty() && i > 0) {
                        run.add(end(xs[i], xs[i - 1]));
                    }
                    run.add(xs[i]);
                } else if (!run.isEmpty()) {
                    if (i < xs.length) {
                        run.add(end(xs[i - 1], xs[i]));
                    }
                    cavities.add(polygon(run));
                    run.clear();
                }
            }
            return cavities;
        }

        private List<Spot> polygon(List<Double> xs) {
            Deque<Spot> polygon = new ArrayDeque<>();
            for (double x : xs) {
                polygon.addFirst(new Spot(x, limit(x, 1)));
                polygon.addLast(new Spot(x, limit(x, -1)));
            }
            return List.copyOf(polygon);
        }

        private double end(double open, double closed) {
            double inside = open;
            double outside = closed;
            for (int step = 0; step < 20; step++) {
                double middle = (inside + outside) / 2;
                if (isOpen(middle)) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            return inside;
        }

        private boolean isOpen(double x) {
            return limit(x, 1) - limit(x, -1) > LEAST_GAP * skin;
        }

        /** Returns the height of the roof (up = 1) or the floor (up = −1): the envelope of discs on that surface. */
        private double limit(double x, int up) {
            double least = Double.POSITIVE_INFINITY;
            for (Side side : sides) {
                double run = side.to().x() - side.from().x();
                if (run * sense * up < 0) {
                    double slope = up * (side.to().z() - side.from().z()) / run;
                    double nearest = x - skin * slope / Math.sqrt(1 + slope * slope);
                    double centre = Math.max(
                            Math.min(side.from().x(), side.to().x()),
                            Math.min(Math.max(side.from().x(), side.to().x()), nearest));
                    double reach = skin * skin - (x - centre) * (x - centre);
                    if (reach >= 0) {
                        least = Math.min(least, up * side.at(centre) - Math.sqrt(reach));
                    }
                }
            }
            return up * least;
        }
    }
}
