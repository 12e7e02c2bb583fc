package org.kutta.geometry.part;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.Section;
import org.kutta.geometry.shape.PlacedSection;
import org.kutta.geometry.shape.PlaneSection;
import org.osgi.service.component.annotations.Component;

/** The {@code airfoil} component: a two-dimensional section, or one element of one. */
@Component(service = PartType.class)
public final class AirfoilType implements PartType {
    private static final String LEADING_EDGE = "leadingEdge";
    private static final String CHORD = "chord";
    private static final String POINTS = "points";
    private static final String IN_PLACE = "inPlace";

    @Override
    public String id() {
        return "airfoil";
    }

    @Override
    public String summary() {
        return "A two-dimensional section of unit span; several make a multi-element section.";
    }

    @Override
    public List<Option> options() {
        return Stream.concat(
                        Stream.of(
                                Option.nameOrFile(SectionSource.KEY, "A NACA name, flat, or a file."),
                                Option.table(
                                        POINTS,
                                        2,
                                        Dimension.LENGTH,
                                        "In place of airfoil: rows of x and z, from the upper trailing edge round the nose."),
                                Option.flag(IN_PLACE, false, "Whether to keep the file's own size and place."),
                                Option.vector(LEADING_EDGE, Dimension.LENGTH, "Position of the leading edge, in y = 0.")
                                        .orElse(Vec3.ZERO),
                                Option.number(CHORD, Dimension.LENGTH, "Chord.")
                                        .within(Range.POSITIVE)
                                        .orElse(1),
                                WingType.TWIST,
                                Offsets.OPTION),
                        SectionShaping.OPTIONS.stream())
                .toList();
    }

    @Override
    public int referenceRank() {
        return 50;
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        Vec3 leadingEdge = settings.vector(LEADING_EDGE);
        if (leadingEdge.y() != 0) {
            throw new InputException(settings.fault(
                            LEADING_EDGE, "An airfoil lies in the plane y = 0.", "Give its leading edge as [x, 0, z].")
                    .on(name));
        }
        if (settings.has(POINTS) == settings.has(SectionSource.KEY)) {
            throw new InputException(
                    settings.fault(SectionSource.KEY, "An airfoil needs one outline.", "Give either airfoil or points.")
                            .on(name));
        }
        if (settings.has(POINTS) || settings.flag(IN_PLACE)) {
            return Offsets.apply(placed(name, settings, context), settings, context);
        }
        Section section = SectionShaping.apply(new SectionSource(name, context).get(settings), settings, settings);
        return Offsets.apply(
                new PlaneSection(
                        name, leadingEdge, settings.number(CHORD), settings.number(WingType.TWIST.name()), section),
                settings,
                context);
    }

    private static Part placed(String name, Settings settings, ReadContext context) {
        for (Option option : SectionShaping.OPTIONS) {
            refuse(option.name(), name, settings);
        }
        refuse(CHORD, name, settings);
        Airfoil outline = settings.has(POINTS)
                ? tabulated(name, settings)
                : context.read(context.resolve(settings.text(SectionSource.KEY)), Airfoil.InPlace.class)
                        .outline();
        PlacedSection given = PlacedSection.of(name, outline);
        Vec3 nose = settings.isGiven(LEADING_EDGE) ? settings.vector(LEADING_EDGE) : given.leadingEdge();
        return given.moved(nose, settings.number(WingType.TWIST.name()));
    }

    private static void refuse(String key, String name, Settings settings) {
        if (settings.isGiven(key)) {
            throw new InputException(
                    settings.fault(key, "An outline that is given in place takes no " + key + ".", "Leave the key out.")
                            .on(name));
        }
    }

    private static Airfoil tabulated(String name, Settings settings) {
        double[][] rows = settings.table(POINTS);
        double twiceArea = 0;
        boolean repeats = false;
        for (int i = 0; i < rows.length; i++) {
            double[] next = rows[(i + 1) % rows.length];
            twiceArea += rows[i][0] * next[1] - next[0] * rows[i][1];
            repeats |= i + 1 < rows.length && Arrays.equals(rows[i], next);
        }
        double[] x = Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
        double middle = Arrays.stream(x).average().orElse(0);
        if (rows.length < 4 || repeats || twiceArea <= 0 || x[0] < middle || x[x.length - 1] < middle) {
            throw new InputException(settings.fault(
                            POINTS,
                            "The points do not make an outline.",
                            "Give four or more, none repeated, from the upper trailing edge round the nose to the lower.")
                    .on(name));
        }
        return new Airfoil(
                name, x, Arrays.stream(rows).mapToDouble(row -> row[1]).toArray());
    }
}
