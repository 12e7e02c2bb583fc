package org.kutta.structures.core.section;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.geometry.Airfoil;

/** The material of a cross-section: a polygon less its holes. Polygons may run either way round. */
public record Region(List<Spot> outline, List<List<Spot>> holes) {
    /** One side of a polygon. */
    record Side(Spot from, Spot to) {
        /** Returns the height of its line, which is exact at the ends. */
        double at(double x) {
            return x == to.x() ? to.z() : from.z() + (x - from.x()) / (to.x() - from.x()) * (to.z() - from.z());
        }

        boolean spans(double x) {
            return (from.x() <= x) != (to.x() <= x);
        }

        boolean meets(Side other) {
            return straddles(other) && other.straddles(this) && overlaps(other, Spot::x) && overlaps(other, Spot::z);
        }

        private boolean straddles(Side other) {
            return Math.signum(from.turn(to, other.from)) * Math.signum(from.turn(to, other.to)) <= 0;
        }

        private boolean overlaps(Side other, ToDoubleFunction<Spot> axis) {
            double a = axis.applyAsDouble(from);
            double b = axis.applyAsDouble(to);
            double c = axis.applyAsDouble(other.from);
            double d = axis.applyAsDouble(other.to);
            return Math.max(a, b) >= Math.min(c, d) && Math.max(c, d) >= Math.min(a, b);
        }
    }

    public Region {
        outline = List.copyOf(outline);
        holes = holes.stream().map(List::copyOf).toList();
    }

    /** Returns an airfoil's points at a given chord. */
    public static List<Spot> outlineOf(Airfoil airfoil, double chord) {
        return IntStream.range(0, airfoil.size())
                .mapToObj(i -> new Spot(chord * airfoil.x(i), chord * airfoil.z(i)))
                .toList();
    }

    public double area() {
        return Math.abs(signedArea(outline))
                - holes.stream().mapToDouble(hole -> Math.abs(signedArea(hole))).sum();
    }

    /** Says in a sentence why this is no single piece of material, if it is not. */
    public Optional<String> fault() {
        List<List<Side>> loops = loops().map(Region::sides).toList();
        for (int a = 0; a < loops.size(); a++) {
            if (loops.get(a).size() < 3) {
                return Optional.of(name(a) + " has fewer than three distinct points.");
            }
            for (int b = 0; b <= a; b++) {
                Optional<Spot> crossing = crossing(loops.get(a), loops.get(b), a == b);
                if (crossing.isPresent()) {
                    return Optional.of(name(a) + " meets " + (a == b ? "itself" : name(b).toLowerCase(Locale.ROOT))
                            + " near x = " + Diagnostic.number(crossing.get().x()) + ", z = "
                            + Diagnostic.number(crossing.get().z()) + ".");
                }
            }
        }
        for (int hole = 1; hole < loops.size(); hole++) {
            for (int other = 0; other < loops.size(); other++) {
                if (other != hole
                        && encloses(loops.get(other), loops.get(hole).get(0).from()) != (other == 0)) {
                    return Optional.of(name(hole) + " does not lie in the material.");
                }
            }
        }
        double width = extent(Spot::x);
        double height = extent(Spot::z);
        return area() > 1e-6 * (width * width + height * height)
                ? Optional.empty()
                : Optional.of("The section has next to no area.");
    }

    double least(ToDoubleFunction<Spot> axis) {
        return outline.stream().mapToDouble(axis).min().orElseThrow();
    }

    double extent(ToDoubleFunction<Spot> axis) {
        return outline.stream().mapToDouble(axis).max().orElseThrow() - least(axis);
    }

    Stream<List<Spot>> loops() {
        return Stream.concat(Stream.of(outline), holes.stream());
    }

    /** Returns a polygon's sides, passing over repeated points. */
    static List<Side> sides(List<Spot> loop) {
        return IntStream.range(0, loop.size())
                .mapToObj(i -> new Side(loop.get(i), loop.get((i + 1) % loop.size())))
                .filter(side -> side.from().distance(side.to()) > 0)
                .toList();
    }

    static double signedArea(List<Spot> loop) {
        return sides(loop).stream()
                        .mapToDouble(side -> loop.get(0).turn(side.from(), side.to()))
                        .sum()
                / 2;
    }

    private static String name(int loop) {
        return loop == 0 ? "The outline" : "Hole " + loop;
    }

    private static Optional<Spot> crossing(List<Side> first, List<Side> second, boolean same) {
        for (int i = 0; i < first.size(); i++) {
            int end = same && i == 0 ? second.size() - 1 : second.size();
            for (int j = same ? i + 2 : 0; j < end; j++) {
                if (first.get(i).meets(second.get(j))) {
                    return Optional.of(first.get(i).from());
                }
            }
        }
        return Optional.empty();
    }

    private static boolean encloses(List<Side> loop, Spot spot) {
        return loop.stream()
                                .filter(side -> side.spans(spot.x()) && side.at(spot.x()) > spot.z())
                                .count()
                        % 2
                == 1;
    }
}
