package org.kutta.geometry.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.shape.Station;
import org.kutta.geometry.shape.Wing;
import org.osgi.service.component.annotations.Component;

/** The {@code wing} component: wings, tails, canards and fins. */
@Component(service = PartType.class)
public final class WingType implements PartType {
    private static final String SECTIONS = "sections";
    private static final String LEADING_EDGE = "leadingEdge";
    private static final String CHORD = "chord";
    private static final String MIRROR = "mirror";
    /** Distances below this fraction of the wing's size are rounding. */
    private static final double ROUNDING = 1e-6;
    /** The sharpest bend in the span, seen from the front, that can be mitred. */
    private static final double SHARPEST_BEND = Math.toRadians(150);

    static final Option TWIST = Option.number(
                    "twist", Dimension.ANGLE, "Incidence about the leading edge, nose towards the upper side.")
            .within(Range.closed(-Math.PI / 3, Math.PI / 3))
            .orElse(0);

    private static final List<Option> SECTION = withShaping(
            Option.vector(LEADING_EDGE, Dimension.LENGTH, "Position of the leading edge.")
                    .required(),
            Option.number(CHORD, Dimension.LENGTH, "Chord; 0 makes a pointed tip.")
                    .within(Range.NON_NEGATIVE)
                    .required(),
            TWIST,
            Option.nameOrFile(
                    SectionSource.KEY,
                    "A NACA name, flat, or a file. Left out, it is the wing's, or else the previous section's."));

    @Override
    public String id() {
        return "wing";
    }

    @Override
    public String summary() {
        return "A wing, tail or fin, ruled between airfoil sections.";
    }

    @Override
    public List<Option> options() {
        return withShaping(
                Option.groups(SECTIONS, SECTION, "Two or more sections, in order along the span.")
                        .required(),
                Option.nameOrFile(SectionSource.KEY, "The airfoil of sections that name none."),
                Option.flag(MIRROR, true, "Adds the image in y = 0. A fin in that plane is never doubled."),
                Option.flag("thin", false, "Uses the mean surface, without thickness."),
                PlanformShaping.OPTION,
                Offsets.OPTION);
    }

    private static List<Option> withShaping(Option... own) {
        return Stream.concat(Arrays.stream(own), SectionShaping.OPTIONS.stream())
                .toList();
    }

    @Override
    public int referenceRank() {
        return 100;
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        List<Settings> given = settings.groups(SECTIONS);
        if (given.size() < 2) {
            throw new InputException(
                    settings.fault(SECTIONS, "A wing needs at least two sections.", "Give its root and its tip.")
                            .on(name));
        }
        Faults faults = new Faults(name);
        SectionSource source = new SectionSource(name, context);
        List<Station> stations = stations(settings, source, faults);
        checkSpan(stations, given, faults);
        faults.throwIfAny();
        boolean thin = settings.flag("thin") || isSheet(stations, settings, faults);
        boolean mirrored = isMirrored(name, stations, settings, context, faults);
        faults.throwIfAny();
        if (!thin) {
            source.reportClosures(settings.origin());
        }
        return Offsets.apply(
                arranged(name, PlanformShaping.apply(stations, settings), mirrored, thin), settings, context);
    }

    /** Makes a wing of stations given in either order and, if mirrored, on either side. */
    static Wing arranged(String name, List<Station> stations, boolean mirrored, boolean thin) {
        boolean toPort = mirrored
                && stations.stream().anyMatch(station -> station.leadingEdge().y() < 0);
        return new Wing(name, ordered(toPort ? Station.mirrored(stations) : stations), mirrored, thin);
    }

    private static List<Station> stations(Settings wing, SectionSource source, Faults faults) {
        List<Settings> given = wing.groups(SECTIONS);
        double rounding = ROUNDING * size(given);
        Settings inherited = wing.has(SectionSource.KEY)
                ? wing
                : given.stream()
                        .filter(s -> s.has(SectionSource.KEY))
                        .findFirst()
                        .orElse(wing);
        List<Station> stations = new ArrayList<>();
        for (Settings section : given) {
            Settings naming = section.has(SectionSource.KEY) ? section : inherited;
            inherited = wing.has(SectionSource.KEY) ? wing : naming;
            Vec3 edge = section.vector(LEADING_EDGE);
            stations.add(new Station(
                    Math.abs(edge.y()) <= rounding ? new Vec3(edge.x(), 0, edge.z()) : edge,
                    section.number(CHORD) <= rounding ? 0 : section.number(CHORD),
                    section.number(TWIST.name()),
                    faults.attempt(() -> SectionShaping.apply(
                                    naming.has(SectionSource.KEY) ? source.get(naming) : Section.FLAT, section, wing))
                            .orElse(Section.FLAT)));
        }
        return stations;
    }

    private static double size(List<Settings> sections) {
        Vec3 first = sections.get(0).vector(LEADING_EDGE);
        return sections.stream()
                .mapToDouble(
                        s -> Math.max(s.number(CHORD), s.vector(LEADING_EDGE).distance(first)))
                .max()
                .orElseThrow();
    }

    private static void checkSpan(List<Station> stations, List<Settings> given, Faults faults) {
        int last = stations.size() - 1;
        double rounding = ROUNDING * size(given);
        for (int i = 1; i <= last; i++) {
            Station station = stations.get(i);
            Vec3 step = stations.get(i - 1).stepTo(station);
            if (step.length() <= rounding) {
                faults.add(given.get(i)
                        .fault(
                                LEADING_EDGE,
                                "Sections " + i + " and " + (i + 1)
                                        + " have the same y and z, so there is no span between them.",
                                "Move one along the span: y is to starboard and z is up."));
            } else if (i < last
                    && step.unit().dot(station.stepTo(stations.get(i + 1)).unit()) < Math.cos(SHARPEST_BEND)) {
                faults.add(given.get(i)
                        .fault(
                                LEADING_EDGE,
                                "The span doubles back at section " + (i + 1) + ".",
                                "List the sections in order from one end to the other."));
            }
            if (station.chord() == 0 && (i < last || stations.get(i - 1).chord() == 0)) {
                faults.add(given.get(i)
                        .fault(
                                CHORD,
                                "Section " + (i + 1) + " has no chord, which leaves the wing pinched or without area.",
                                "Use chord 0 only for a pointed tip."));
            }
        }
    }

    private static boolean isSheet(List<Station> stations, Settings settings, Faults faults) {
        List<Boolean> kinds = stations.stream()
                .filter(station -> station.chord() > 0)
                .map(station -> station.section().isSheet())
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            faults.add(settings.fault(
                    SECTIONS,
                    "Some sections have thickness and others have none.",
                    "Give them all an airfoil with thickness, or set thin: true."));
        }
        return kinds.get(0);
    }

    private static boolean isMirrored(
            String name, List<Station> stations, Settings settings, ReadContext context, Faults faults) {
        double[] y = stations.stream().mapToDouble(s -> s.leadingEdge().y()).toArray();
        boolean toPort = Arrays.stream(y).anyMatch(value -> value < 0);
        boolean toStarboard = Arrays.stream(y).anyMatch(value -> value > 0);
        if (!settings.flag(MIRROR) || !(toPort || toStarboard)) {
            return false;
        }
        if (toPort && toStarboard && !settings.isGiven(MIRROR)) {
            context.report(Diagnostic.note("The sections lie on both sides of y = 0, so the wing is not mirrored.")
                    .on(name)
                    .at(settings.origin()));
            return false;
        }
        if ((toPort && toStarboard) || IntStream.range(1, y.length - 1).anyMatch(i -> y[i] == 0)) {
            faults.add(settings.fault(
                    MIRROR,
                    "The wing would overlap its mirror image, because it reaches y = 0 between its ends.",
                    "Give one side only, with any fin as a component of its own, or set mirror: false."));
        }
        return true;
    }

    /** Orders the stations so that the upper side faces up, or to port if they stand within 30° of the vertical. */
    private static List<Station> ordered(List<Station> stations) {
        Vec3 overall = stations.get(0).stepTo(stations.get(stations.size() - 1));
        boolean upright = Math.abs(overall.y()) < 0.5 * overall.length();
        List<Station> ordered = new ArrayList<>(stations);
        if ((upright ? overall.z() : overall.y()) < 0) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
