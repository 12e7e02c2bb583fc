package org.kutta.geometry.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.shape.ImportedSurface;
import org.kutta.geometry.shape.Tags;
import org.osgi.service.component.annotations.Component;

/** The {@code revolution} component: a meridian or an airfoil, turned about x through all or part of a circle. */
@Component(service = PartType.class)
public final class RevolutionType implements PartType {
    private static final String MERIDIAN = "meridian";
    private static final String CHORD = "chord";
    private static final String RADIUS = "radius";
    private static final String WAKE = "wake";

    /** A wake's length, in sizes of the component. */
    private static final double WAKE_LENGTH = 60;

    @Override
    public String id() {
        return "revolution";
    }

    @Override
    public String summary() {
        return "A cowl, slat, door or vane: a meridian or an airfoil turned about x, as one network.";
    }

    @Override
    public List<Option> options() {
        return List.of(
                Option.table(
                        MERIDIAN,
                        2,
                        Dimension.LENGTH,
                        "Rows of x and radius, from aft round the nose and back, which are its grid points."),
                Option.nameOrFile(SectionSource.KEY, "A section in place of a meridian, with its upper side outwards."),
                Option.number(CHORD, Dimension.LENGTH, "The section's chord.").within(Range.POSITIVE),
                Option.number(RADIUS, Dimension.LENGTH, "The radius of the section's leading edge.")
                        .within(Range.POSITIVE),
                WingType.TWIST,
                Option.integer("chordwise", "The panels along each side of the section.")
                        .within(Range.closed(4, 200))
                        .orElse(16),
                Option.vector("origin", Dimension.LENGTH, "The point of the axis from which x counts.")
                        .orElse(Vec3.ZERO),
                Option.number("from", Dimension.ANGLE, "Where it starts, from the top towards starboard.")
                        .within(Range.closed(-2 * Math.PI, 2 * Math.PI))
                        .orElse(0),
                Option.number("to", Dimension.ANGLE, "Where it ends; by default a whole turn later.")
                        .within(Range.closed(-2 * Math.PI, 4 * Math.PI)),
                Option.integer("around", "The panels that a whole turn would have.")
                        .within(Range.closed(8, 360))
                        .orElse(24),
                Option.table(
                        WAKE,
                        2,
                        Dimension.LENGTH,
                        "Rows of x and radius that the wake passes before it runs along x."));
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        List<Vec3> meridian = outwards(meridian(name, settings, context));
        Vec3 origin = settings.vector("origin");
        double from = settings.number("from");
        double to = settings.has("to") ? settings.number("to") : from + 2 * Math.PI;
        if (!(to > from && to - from <= 2 * Math.PI + 1e-9)) {
            throw fault(
                    name,
                    settings,
                    "to",
                    "The angle 'to' must lie beyond 'from', by at most 360 degrees.",
                    "Correct one of them.");
        }
        // One that is its own image in y = 0 is given as its starboard half.
        boolean whole = to - from > 2 * Math.PI - 1e-9;
        boolean half = origin.y() == 0 && (whole || Math.abs(Math.sin(0.5 * (from + to))) < 1e-9);
        boolean low = Math.cos(0.5 * (from + to)) < 0;
        double first = !half ? from : whole || !low ? 0 : Math.PI - 0.5 * (to - from);
        double extent = half ? 0.5 * (to - from) : to - from;
        int columns = (int) Math.max(2, Math.round(settings.integer("around") * extent / (2 * Math.PI)));
        Function<List<Vec3>, PointGrid> turned = line -> new PointGrid(line.size(), columns + 1, (row, column) -> {
            double angle = first + extent * (whole && !half ? column % columns : column) / columns;
            double sine = Math.abs(Math.sin(angle)) < 1e-12 ? 0 : Math.sin(angle);
            return origin.plus(new Vec3(
                    line.get(row).x(), line.get(row).z() * sine, line.get(row).z() * Math.cos(angle)));
        });
        List<Network> networks = new ArrayList<>(
                List.of(new Network(name + "-skin", name, Tags.SKIN, Network.Role.WALL, turned.apply(meridian), true)));
        if (meridian.get(0).equals(meridian.get(meridian.size() - 1))) {
            networks.add(new Network(
                    name + "-wake",
                    name,
                    WAKE,
                    Network.Role.WAKE,
                    turned.apply(wake(name, meridian, settings)),
                    false));
        } else if (settings.has(WAKE)) {
            throw fault(
                    name,
                    settings,
                    WAKE,
                    "An open meridian has no trailing edge to shed a wake.",
                    "End it at the point where it starts, or leave out 'wake'.");
        }
        return new ImportedSurface(name, new SurfaceModel(networks, List.of(), half));
    }

    private static InputException fault(String name, Settings settings, String key, String message, String remedy) {
        return new InputException(settings.fault(key, message, remedy).on(name));
    }

    /** Returns points in the upper half of the plane y = 0. */
    private static List<Vec3> meridian(String name, Settings settings, ReadContext context) {
        boolean isSection = settings.has(SectionSource.KEY) && settings.has(CHORD) && settings.has(RADIUS);
        if (settings.has(MERIDIAN)
                ? Stream.of(SectionSource.KEY, CHORD, RADIUS, WingType.TWIST.name(), "chordwise")
                        .anyMatch(settings::isGiven)
                : !isSection) {
            throw fault(
                    name,
                    settings,
                    MERIDIAN,
                    "A revolution needs one outline.",
                    "Give either 'meridian', or 'airfoil', 'chord' and 'radius'.");
        }
        List<Vec3> line = isSection ? section(name, settings, context) : points(settings.table(MERIDIAN));
        boolean repeats = IntStream.range(1, line.size())
                .anyMatch(k -> line.get(k).equals(line.get(k - 1))
                        || line.get(k).z() + line.get(k - 1).z() == 0);
        if (line.size() < 3 || repeats || line.stream().anyMatch(point -> point.z() < 0)) {
            throw fault(
                    name,
                    settings,
                    isSection ? RADIUS : MERIDIAN,
                    "The outline needs three or more points that do not repeat, cross the axis or run along it.",
                    "Correct it.");
        }
        return line;
    }

    private static List<Vec3> points(double[][] rows) {
        return Arrays.stream(rows).map(row -> new Vec3(row[0], 0, row[1])).toList();
    }

    private static List<Vec3> section(String name, Settings settings, ReadContext context) {
        SectionSource source = new SectionSource(name, context);
        Section section = source.get(settings);
        if (section.isSheet()) {
            throw fault(
                    name,
                    settings,
                    SectionSource.KEY,
                    "The section has no thickness.",
                    "Use a thin nacelle for a sheet.");
        }
        source.reportClosures(settings.origin());
        int cells = settings.integer("chordwise");
        return IntStream.rangeClosed(-cells, cells)
                .mapToObj(k -> {
                    // Cosine spacing, drawn further towards the lip.
                    double t = (double) Math.abs(k) / cells;
                    double x = 0.5 - 0.5 * Math.cos(Math.PI * t * (0.5 + 0.5 * t));
                    Vec3 point = new Vec3(
                            x,
                            0,
                            section.camber(x) - (Math.abs(k) == cells ? 0 : Math.signum(k) * section.halfThickness(x)));
                    return point.times(settings.number(CHORD))
                            .rotated(Vec3.Y.times(settings.number(WingType.TWIST.name())))
                            .plus(settings.number(RADIUS), Vec3.Z);
                })
                .toList();
    }

    /** Orders a meridian so that its network faces the flow: forwards along the outside. */
    private static List<Vec3> outwards(List<Vec3> line) {
        double area = 0;
        for (int k = 0; k < line.size(); k++) {
            Vec3 next = line.get((k + 1) % line.size());
            area += (line.get(k).x() - next.x()) * (line.get(k).z() + next.z());
        }
        // A body's profile is closed by the axis, not by its chord.
        boolean isBody = line.get(0).z() == 0 || line.get(line.size() - 1).z() == 0;
        List<Vec3> ordered = new ArrayList<>(line);
        if (isBody ? line.get(0).x() < line.get(line.size() - 1).x() : area < 0) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    private static List<Vec3> wake(String name, List<Vec3> meridian, Settings settings) {
        List<Vec3> line = new ArrayList<>(List.of(meridian.get(0)));
        for (Vec3 point : settings.has(WAKE) ? points(settings.table(WAKE)) : List.<Vec3>of()) {
            if (!(point.x() > line.get(line.size() - 1).x() && point.z() > 0)) {
                throw fault(
                        name,
                        settings,
                        WAKE,
                        "The wake must run aft from the trailing edge, clear of the axis.",
                        "Give rising x and positive radii.");
            }
            line.add(point);
        }
        double size = meridian.stream()
                .mapToDouble(point -> Math.max(point.z(), point.distance(meridian.get(0))))
                .max()
                .orElseThrow();
        line.add(line.get(line.size() - 1).plus(WAKE_LENGTH * size, Vec3.X));
        return line;
    }
}
