package org.kutta.panel.perturbation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;

/** Finds the sections of lifting surfaces among their grid lines, so that imported networks have them too. */
final class Sections {
    private final Points points;
    private final List<Section> all = new ArrayList<>();
    private final Map<Integer, Section> ofPoint = new HashMap<>();

    Sections(Points points, Predicate<Network> chosen) {
        this.points = points;
        Map<String, List<List<Vec3>>> sides = new LinkedHashMap<>();
        points.networks().stream()
                .filter(network -> network.role() == Network.Role.WALL && chosen.test(network))
                .forEach(network -> sides.computeIfAbsent(network.part(), part -> new ArrayList<>())
                        .addAll(sides(network.grid())));
        sides.values().forEach(this::addPart);
        for (Section section : all) {
            Stream.concat(section.upper.stream(), section.lower.stream())
                    .forEach(point -> ofPoint.put(points.index(point), section));
        }
    }

    List<Section> all() {
        return all;
    }

    /** Returns the section that a point lies on, or else the nearest. */
    Section at(int point) {
        return ofPoint.computeIfAbsent(
                point,
                unused -> Collections.min(
                        all, Comparator.comparingDouble(section -> section.distance(points.places.get(point)))));
    }

    /** Returns the grid lines that run with the stream, each cut at the leading edge and running aft. */
    private List<List<Vec3>> sides(PointGrid grid) {
        PointGrid turned = new PointGrid(grid.columns(), grid.rows(), (row, column) -> grid.point(column, row));
        PointGrid lines = streamwise(grid) >= streamwise(turned) ? grid : turned;
        List<List<Vec3>> sides = new ArrayList<>();
        for (int column = 0; column < lines.columns(); column++) {
            List<Vec3> line = lines.points().subList(column * lines.rows(), (column + 1) * lines.rows());
            Vec3 tail = line.get(0).x() > line.get(line.size() - 1).x() ? line.get(0) : line.get(line.size() - 1);
            int nose = line.indexOf(Collections.max(line, Comparator.comparingDouble(tail::distance)));
            List<Vec3> back = new ArrayList<>(line.subList(0, nose + 1));
            Collections.reverse(back);
            Stream.of(back, line.subList(nose, line.size()))
                    .filter(side -> side.size() > 2)
                    .forEach(sides::add);
        }
        return sides;
    }

    /** Returns the share of the columns' length that lies along x. */
    private static double streamwise(PointGrid grid) {
        double along = 0;
        double length = Double.MIN_NORMAL;
        for (int k = 0; k < (grid.rows() - 1) * grid.columns(); k++) {
            int row = k / grid.columns();
            Vec3 step = grid.point(row + 1, k % grid.columns()).minus(grid.point(row, k % grid.columns()));
            along += Math.abs(step.x());
            length += step.length();
        }
        return along / length;
    }

    private void addPart(List<List<Vec3>> sides) {
        List<Section> own = new ArrayList<>();
        BitSet used = new BitSet();
        for (int k = 0; k < sides.size(); k = used.nextClearBit(k)) {
            List<Vec3> first = sides.get(k);
            List<Vec3> partner = first;
            for (int other = k; other < sides.size(); other++) {
                List<Vec3> side = sides.get(other);
                if (points.coincide(side.get(0), first.get(0))
                        && points.coincide(side.get(side.size() - 1), first.get(first.size() - 1))) {
                    used.set(other);
                    partner = Section.area(first, side).length()
                                    > Section.area(first, partner).length()
                            ? side
                            : partner;
                }
            }
            if (Section.area(first, partner).length() > 0 && isSharp(first, partner)) {
                own.add(new Section(first, partner));
            }
        }
        // The upper side faces up, or on an upright surface outboard.
        double vote = own.stream()
                .mapToDouble(
                        section -> section.up.z() + 0.01 * Math.copySign(1, section.nose.y() + 0.0) * section.up.y())
                .sum();
        own.forEach(section ->
                all.add(vote >= 0 ? section : new Section(/* upper= */ section.lower, /* lower= */ section.upper)));
    }

    /** Tells a trailing edge, where a wake starts, from the tail of a body. */
    private boolean isSharp(List<Vec3> first, List<Vec3> second) {
        Vec3 tail = first.get(first.size() - 1);
        return first.get(first.size() - 2)
                                .minus(tail)
                                .unit()
                                .dot(second.get(second.size() - 2).minus(tail).unit())
                        > 0
                && points.networks().stream()
                        .filter(network -> network.role() == Network.Role.WAKE)
                        .anyMatch(wake -> IntStream.range(0, wake.grid().columns())
                                .anyMatch(column -> points.coincide(wake.grid().point(0, column), tail)));
    }
}
