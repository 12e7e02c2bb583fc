package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.panel.core.influence.Gauss;
import org.kutta.panel.core.influence.Panel;

/**
 * A surface across the flow, as points with their shares of its vector area.
 *
 * @param radii of the duct's inner wall, at even angles from the top towards starboard; empty for a quadrilateral
 */
record FluxSection(List<Vec3> points, List<Vec3> areas, List<Double> radii) {
    /**
     * Returns the part of a plane of constant x that lies in the flow inside a ring, and outside any other that is given. It is
     * empty if the ring does not go all round there.
     *
     * @param halved whether the flow is symmetric about the ring's axis, so that the starboard points stand for both sides
     */
    static Optional<FluxSection> across(
            Model model, Ring ring, Optional<Ring> inner, double x, int radial, int around, boolean halved) {
        Cut cut = new Cut(model, x);
        Gauss rule = Gauss.of(radial);
        Vec3 centre = ring.axis().plus(x, Vec3.X);
        FluxSection section = new FluxSection(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        int rays = around + around % 2;
        for (int ray = 0; ray < rays; ray++) {
            double angle = 2 * Math.PI * (ray + 0.5) / rays;
            Vec3 direction = new Vec3(0, Math.sin(angle), Math.cos(angle));
            List<Cut.Crossing> crossings = cut.along(centre, direction);
            int last = first(crossings, ring, true);
            int first = inner.map(other -> first(crossings, other, false) + 1).orElse(0);
            if (last < first || (inner.isPresent() && first == 0)) {
                return Optional.empty();
            }
            section.radii.add(crossings.get(last).distance());
            double weight = !halved ? 1 : ray < rays / 2 ? 2 : 0;
            for (int k = first; k <= last && weight > 0; k++) {
                if (isInFlow(crossings, k)) {
                    section.addGap(
                            centre,
                            direction,
                            k == 0 ? 0 : crossings.get(k - 1).distance(),
                            crossings.get(k).distance(),
                            rule,
                            weight * 2 * Math.PI / rays);
                }
            }
        }
        return Optional.of(section).filter(found -> found.area() > 0);
    }

    private static int first(List<Cut.Crossing> crossings, Ring ring, boolean enters) {
        return IntStream.range(0, crossings.size())
                .filter(k -> crossings.get(k).enters() == enters
                        && crossings
                                .get(k)
                                .wall()
                                .filter(ring.walls()::contains)
                                .isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** Tells whether the stretch of a ray before a crossing is in the flow: the next wall that it meets is then entered. */
    private static boolean isInFlow(List<Cut.Crossing> crossings, int index) {
        return crossings.stream()
                .skip(index)
                .filter(crossing -> crossing.wall().isPresent())
                .findFirst()
                .orElseThrow()
                .enters();
    }

    private void addGap(Vec3 centre, Vec3 direction, double from, double to, Gauss rule, double angle) {
        for (int k = 0; k < rule.size(); k++) {
            double radius = from + 0.5 * (to - from) * (1 + rule.abscissa(k));
            points.add(centre.plus(radius, direction));
            areas.add(Vec3.X.times(0.5 * (to - from) * rule.weight(k) * radius * angle));
        }
    }

    static FluxSection quadrilateral(List<Vec3> corners, int count) {
        Panel panel = Panel.quadrilateral(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
        Gauss rule = Gauss.of(count);
        FluxSection section = new FluxSection(new ArrayList<>(), new ArrayList<>(), List.of());
        for (int k = 0; k < count * count; k++) {
            section.points.add(panel.point(rule.abscissa(k % count), rule.abscissa(k / count)));
            section.areas.add(panel.area(rule.abscissa(k % count), rule.abscissa(k / count))
                    .times(rule.weight(k % count) * rule.weight(k / count)));
        }
        return section;
    }

    /**
     * Returns the section that some settings describe, in one of its duct's rings.
     *
     * @throws InputException if there is none
     */
    static FluxSection of(Model model, Settings settings, Optional<Ring> duct) {
        if (settings.has("corners")) {
            List<Vec3> corners = Keys.points(settings, "corners");
            if (corners.size() != 4 || !(quadrilateral(corners, 2).area() > 0)) {
                throw new InputException(settings.fault(
                        "corners",
                        "A section needs four corners that enclose an area.",
                        "Give them in order round it."));
            }
            boolean toPort = duct.filter(ring -> ring.copies() == 2
                            && ring.axis().y() * corners.get(0).y() < 0)
                    .isPresent();
            return quadrilateral(
                    toPort
                            ? IntStream.of(3, 2, 1, 0)
                                    .mapToObj(k -> corners.get(k).mirrored())
                                    .toList()
                            : corners,
                    settings.integer("radial"));
        }
        Ring ring = duct.orElseThrow(() -> new InputException(
                settings.fault(Keys.DUCT, "A section needs a duct or corners.", "Give one of them.")));
        Optional<Ring> inner = inner(model, settings, ring);
        double front = Math.max(ring.front(), inner.orElse(ring).front());
        double back = Math.min(ring.back(), inner.orElse(ring).back());
        double x = settings.has("x") ? settings.number("x") : 0.5 * (front + back);
        return across(model, ring, inner, x, settings.integer("radial"), settings.integer("around"), false)
                .orElseThrow(() -> new InputException(settings.fault(
                        "x",
                        "At x = " + Diagnostic.number(x) + ", '" + ring.key() + "' does not enclose a passage"
                                + inner.map(other -> " outside '" + other.key() + "'")
                                        .orElse("") + ".",
                        front < back
                                ? "Choose x between " + Diagnostic.number(front) + " and " + Diagnostic.number(back)
                                        + ", where it goes all round; or give 'corners'."
                                : "Give 'corners'.")));
    }

    static Optional<Ring> inner(Model model, Settings settings, Ring ring) {
        return settings.has("inner")
                ? model.rings(settings, "inner").stream()
                        .min(Comparator.comparingDouble(other -> other.axis().distance(ring.axis())))
                : Optional.empty();
    }

    double area() {
        return areas.stream().mapToDouble(Vec3::length).sum();
    }

    /** Returns the mean velocity across it, given those at its points. */
    double mean(IntFunction<Vec3> velocity) {
        return IntStream.range(0, areas.size())
                        .mapToDouble(k -> velocity.apply(k).dot(areas.get(k)))
                        .sum()
                / area();
    }
}
