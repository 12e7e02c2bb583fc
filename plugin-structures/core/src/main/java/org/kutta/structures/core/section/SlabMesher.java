package org.kutta.structures.core.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.structures.core.section.Region.Side;

/**
 * Triangulates any polygon with holes. Upright lines through every corner cut it into trapezoids, and each trapezoid is
 * laced between the points on its two upright sides. Interior points lie on one lattice of heights, which keeps the
 * triangles right-angled however narrow a slab is.
 */
final class SlabMesher {
    /** Corners whose x differ by less than this fraction of the width share a line. */
    private static final double SNAP = 1e-6;

    /** The most lattice steps across a section, which bounds the mesh of a very thin one. */
    private static final int MOST_STEPS = 1000;

    /** Lattice points keep this many steps away from the boundary's points. */
    private static final double CLEARANCE = 0.3;

    private final double step;
    private final double middle;
    private final double[] lines;
    private final List<Side> sides;

    private SlabMesher(Region region, int cells) {
        double width = region.extent(Spot::x);
        double height = region.extent(Spot::z);
        step = Math.max(Math.sqrt(region.area() / cells), Math.max(width, height) / MOST_STEPS);
        middle = region.least(Spot::z) + height / 2;
        TreeSet<Double> corners = new TreeSet<>();
        region.loops().flatMap(List::stream).mapToDouble(Spot::x).sorted().forEachOrdered(x -> {
            if (corners.isEmpty() || x - corners.last() > SNAP * width) {
                corners.add(x);
            }
        });
        sides = region.loops()
                .map(loop -> loop.stream()
                        .map(spot -> new Spot(Objects.requireNonNull(corners.floor(spot.x())), spot.z() + 0.0))
                        .toList())
                .flatMap(loop -> Region.sides(loop).stream())
                .toList();
        sides.forEach(side -> addCrossings(side, corners, SNAP * width / MOST_STEPS));
        DoubleStream.Builder xs = DoubleStream.builder();
        double last = corners.first();
        for (double x : corners) {
            int parts = (int) Math.ceil((x - last) / step - 1e-9);
            for (int i = 1; i < parts; i++) {
                xs.add(last + (x - last) * i / parts);
            }
            xs.add(x);
            last = x;
        }
        lines = xs.build().toArray();
    }

    /** Adds a line wherever a steep side crosses the lattice. Without them its slab would be a fan of flat triangles. */
    private void addCrossings(Side side, NavigableSet<Double> xs, double spacing) {
        double run = side.to().x() - side.from().x();
        double rise = side.to().z() - side.from().z();
        double low = Math.min(side.from().z(), side.to().z()) + CLEARANCE * step;
        double high = Math.max(side.from().z(), side.to().z()) - CLEARANCE * step;
        if (Math.abs(rise) > Math.abs(run)) {
            lattice(low, high)
                    .map(z -> side.from().x() + (z - side.from().z()) / rise * run)
                    .forEachOrdered(x -> {
                        if (xs.subSet(x - spacing, x + spacing).isEmpty()) {
                            xs.add(x);
                        }
                    });
        }
    }

    private DoubleStream lattice(double low, double high) {
        return IntStream.rangeClosed((int) Math.ceil((low - middle) / step), (int) Math.floor((high - middle) / step))
                .mapToDouble(k -> middle + k * step + 0.0);
    }

    /** Returns counter-clockwise triangles, about two for each of the given number of cells. */
    static List<List<Spot>> triangles(Region region, int cells) {
        return new SlabMesher(region, cells).triangles();
    }

    private List<List<Spot>> triangles() {
        List<TreeSet<Double>> heights =
                Arrays.stream(lines).mapToObj(x -> new TreeSet<Double>()).toList();
        List<List<Side>> slabs = new ArrayList<>();
        for (int i = 0; i + 1 < lines.length; i++) {
            double x = (lines[i] + lines[i + 1]) / 2;
            slabs.add(sides.stream()
                    .filter(side -> side.spans(x))
                    .sorted(Comparator.comparingDouble(side -> side.at(x)))
                    .toList());
            for (Side side : slabs.get(i)) {
                heights.get(i).add(side.at(lines[i]));
                heights.get(i + 1).add(side.at(lines[i + 1]));
            }
        }
        List<List<Spot>> triangles = new ArrayList<>();
        for (int i = 0; i < slabs.size(); i++) {
            List<Side> slab = slabs.get(i);
            for (int k = 0; k + 1 < slab.size(); k += 2) {
                lace(
                        column(lines[i], heights.get(i), slab.get(k), slab.get(k + 1)),
                        column(lines[i + 1], heights.get(i + 1), slab.get(k), slab.get(k + 1)),
                        triangles);
            }
        }
        return triangles;
    }

    /** Returns the points of a line between two sides, from the bottom up. */
    private List<Spot> column(double x, NavigableSet<Double> corners, Side floor, Side roof) {
        double low = Math.min(floor.at(x), roof.at(x));
        double high = Math.max(floor.at(x), roof.at(x));
        TreeSet<Double> heights = new TreeSet<>(corners.subSet(low, true, high, true));
        lattice(low, high)
                .filter(z -> corners.subSet(z - CLEARANCE * step, z + CLEARANCE * step)
                        .isEmpty())
                .forEach(heights::add);
        return heights.stream().map(z -> new Spot(x, z)).toList();
    }

    private static void lace(List<Spot> left, List<Spot> right, List<List<Spot>> triangles) {
        int l = 0;
        int r = 0;
        while (l + 1 < left.size() || r + 1 < right.size()) {
            boolean climbLeft = r + 1 == right.size()
                    || (l + 1 < left.size()
                            && left.get(l + 1).z() + left.get(l).z()
                                    <= right.get(r + 1).z() + right.get(r).z());
            triangles.add(List.of(left.get(l), right.get(r), climbLeft ? left.get(l + 1) : right.get(r + 1)));
            if (climbLeft) {
                l++;
            } else {
                r++;
            }
        }
    }
}
