package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.geometry.cut.Box;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Skin;

/** The user's controls on the grid, for boxes of space and for surfaces. Where they overlap, the first decides. */
final class Regions {
    private static final String SURFACE = "surface";
    private static final String FROM = "from";
    private static final String TO = "to";
    private static final String LARGEST = "maxSize";
    private static final String SMALLEST = "minSize";
    private static final String WEIGHT = "weight";

    static final Option OPTION = Option.groups(
            "regions",
            List.of(
                    Option.vector(FROM, Dimension.LENGTH, "One corner of a box of space."),
                    Option.vector(TO, Dimension.LENGTH, "The opposite corner."),
                    Option.text(
                            SURFACE, "In place of a box: a component, or component.surface. With neither, everywhere."),
                    Option.number(LARGEST, Dimension.LENGTH, "No cell there is longer.")
                            .within(Range.POSITIVE),
                    Option.number(SMALLEST, Dimension.LENGTH, "No cell there is split to less.")
                            .within(Range.POSITIVE),
                    Option.number(WEIGHT, Dimension.NONE, "A factor on the error indicator; 0 stops adaptation there.")
                            .within(Range.NON_NEGATIVE)
                            .orElse(1)),
            "Controls on the grid, by region or surface.");

    private record Region(Settings keys, Bounds box) {
        boolean isSurface() {
            return keys.has(SURFACE);
        }

        boolean names(Patch patch) {
            return isSurface()
                    && List.of(patch.part(), patch.part() + "." + patch.tag()).contains(keys.text(SURFACE));
        }

        double number(String key, double otherwise) {
            return keys.has(key) ? keys.number(key) : otherwise;
        }
    }

    private final List<Region> regions = new ArrayList<>();

    Regions(Settings options, Skin skin) {
        for (Settings keys : options.has(OPTION.name()) ? options.groups(OPTION.name()) : List.<Settings>of()) {
            if (keys.has(FROM) != keys.has(TO) || (keys.has(FROM) && keys.has(SURFACE))) {
                throw new InputException(keys.fault(
                        FROM, "A region is a box with 'from' and 'to', or a 'surface'.", "Give one or the other."));
            }
            Bounds box = keys.has(FROM)
                    ? Bounds.of(Stream.of(keys.vector(FROM), keys.vector(TO)))
                    : skin.bounds().widened(0.25 * skin.bounds().size());
            Region region = new Region(keys, box);
            if (region.isSurface()) {
                if (skin.panels().stream().noneMatch(panel -> region.names(panel.patch()))) {
                    throw new InputException(keys.fault(
                            SURFACE,
                            "There is no surface '" + keys.text(SURFACE) + "'.",
                            "Name a component, or component.surface."));
                }
                box = skin.bounds(patch -> region.names(patch) && !patch.role().isWake());
            }
            regions.add(new Region(keys, box));
            if (demand(regions.get(regions.size() - 1)) > Keys.MOST_CELLS) {
                throw new InputException(keys.fault(
                        LARGEST,
                        "This size would need more than " + Keys.MOST_CELLS + " cells.",
                        "Raise it, or shrink the region."));
            }
        }
    }

    /** Returns about how many cells the largest sizes ask for. */
    double demand() {
        return regions.stream().mapToDouble(Regions::demand).sum();
    }

    /** Returns the longest cell that may touch a surface. */
    double largest(Patch patch) {
        for (Region region : regions) {
            if (region.names(patch)) {
                return 0.7 * region.number(LARGEST, Double.POSITIVE_INFINITY);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Tells whether a box reaches into a region for which it is too long. */
    boolean mustSplit(Box box) {
        for (Region region : regions) {
            boolean meets = !region.isSurface();
            for (int axis = 0; axis < 3; axis++) {
                meets &= Bounds.along(box.low(), axis)
                                < Bounds.along(region.box().high(), axis)
                        && Bounds.along(box.high(), axis)
                                > Bounds.along(region.box().low(), axis);
            }
            if (meets && box.size().x() > region.number(LARGEST, Double.POSITIVE_INFINITY)) {
                return true;
            }
            if (meets && region.box().contains(box.low()) && region.box().contains(box.high())) {
                return false;
            }
        }
        return false;
    }

    /** Returns the least size at a point. For this and the weight, a surface's region is the box round it. */
    double smallest(Vec3 point, double otherwise) {
        return at(point, SMALLEST, otherwise);
    }

    double weight(Vec3 point) {
        return at(point, WEIGHT, 1);
    }

    private double at(Vec3 point, String key, double otherwise) {
        for (Region region : regions) {
            if (region.box().contains(point)) {
                return region.number(key, otherwise);
            }
        }
        return otherwise;
    }

    private static double demand(Region region) {
        Vec3 cells = region.box().extent().times(1 / region.number(LARGEST, Double.POSITIVE_INFINITY));
        return region.isSurface()
                ? 6 * (cells.x() * cells.y() + cells.y() * cells.z() + cells.z() * cells.x())
                : 2 * (cells.x() + 1) * (cells.y() + 1) * (cells.z() + 1);
    }
}
