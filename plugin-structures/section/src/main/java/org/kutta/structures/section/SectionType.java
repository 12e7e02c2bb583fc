package org.kutta.structures.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.structures.core.section.Region;
import org.kutta.structures.core.section.Spot;
import org.kutta.structures.core.section.Walls;
import org.osgi.service.component.annotations.Component;

/** The {@code section} component: an airfoil, a simple shape or a polygon, solid or hollow. */
@Component(service = PartType.class)
public final class SectionType implements PartType {
    private static final String SHAPE = "shape", AIRFOIL = "airfoil", OUTLINE = "outline", HOLES = "holes";
    private static final String CHORD = "chord", WIDTH = "width", HEIGHT = "height", POINTS = "points";

    /** An ellipse's polygon has this many sides, and is enlarged to the true area. */
    private static final int SIDES = 128;

    private static final int MOST_POINTS = 5000;

    @Override
    public String id() {
        return SectionPart.TYPE;
    }

    @Override
    public String summary() {
        return "A beam's cross-section: an airfoil, a simple shape or a polygon, solid or with cells.";
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>(List.of(
                Option.nameOrFile(AIRFOIL, "A NACA name or a coordinate file."),
                length(CHORD, "Of the airfoil; 1 m unless given."),
                Option.choice(SHAPE, List.of("rectangle", "ellipse"), "A shape centred on the origin."),
                length(WIDTH, "Of the shape, along x."),
                length(HEIGHT, "Of the shape, along z; its width unless given."),
                Option.table(OUTLINE, 2, Dimension.LENGTH, "Rows of x and z round any polygon."),
                Option.groups(
                        HOLES,
                        List.of(Option.table(POINTS, 2, Dimension.LENGTH, "Rows of x and z.")
                                .required()),
                        "Polygons to cut out.")));
        options.addAll(Walls.OPTIONS);
        return List.copyOf(options);
    }

    private static Option length(String name, String help) {
        return Option.number(name, Dimension.LENGTH, help).within(Range.POSITIVE);
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        List<String> forms =
                Stream.of(AIRFOIL, SHAPE, OUTLINE).filter(settings::has).toList();
        if (forms.size() != 1) {
            throw fault(
                    name,
                    settings,
                    forms.isEmpty() ? SHAPE : forms.get(1),
                    "A section has exactly one of airfoil, shape and outline.",
                    "Give one of them.");
        }
        String form = forms.get(0);
        List<String> foreign = switch (form) {
            case AIRFOIL -> List.of(WIDTH, HEIGHT);
            case SHAPE -> List.of(CHORD);
            default -> List.of(CHORD, WIDTH, HEIGHT, "skin");
        };
        for (String key : foreign) {
            if (settings.has(key)) {
                throw fault(
                        name,
                        settings,
                        key,
                        "'" + key + "' does not go with '" + form + "'.",
                        key.equals("skin") ? "Give the cells as holes." : "Remove it.");
            }
        }
        Region walled = Walls.of(settings)
                .fill(
                        switch (form) {
                            case AIRFOIL ->
                                Region.outlineOf(
                                        context.airfoil(settings.text(AIRFOIL)),
                                        settings.has(CHORD) ? settings.number(CHORD) : 1);
                            case SHAPE -> shape(name, settings);
                            default -> spots(settings.table(OUTLINE));
                        });
        if (settings.has("skin") && walled.holes().isEmpty()) {
            context.report(Diagnostic.note("The walls are so thick that the section is solid.")
                    .on(name)
                    .at(settings.origin("skin")));
        }
        List<List<Spot>> holes = new ArrayList<>(walled.holes());
        if (settings.has(HOLES)) {
            settings.groups(HOLES).forEach(hole -> holes.add(spots(hole.table(POINTS))));
        }
        Region region = new Region(walled.outline(), holes);
        if (region.outline().size() + holes.stream().mapToInt(List::size).sum() > MOST_POINTS) {
            throw fault(
                    name, settings, form, "The section has more than " + MOST_POINTS + " points.", "Thin them out.");
        }
        region.fault().ifPresent(cause -> {
            throw fault(
                    name,
                    settings,
                    form,
                    cause,
                    "List each polygon's points in order, with the holes apart and inside the outline.");
        });
        return new SectionPart(name, region);
    }

    private static List<Spot> shape(String name, Settings settings) {
        if (!settings.has(WIDTH)) {
            throw fault(
                    name,
                    settings,
                    SHAPE,
                    "The shape has no width.",
                    "Give its width, and its height if that differs.");
        }
        double a = settings.number(WIDTH) / 2;
        double b = settings.number(settings.has(HEIGHT) ? HEIGHT : WIDTH) / 2;
        if (settings.text(SHAPE).equals("rectangle")) {
            return List.of(new Spot(a, b), new Spot(-a, b), new Spot(-a, -b), new Spot(a, -b));
        }
        double step = 2 * Math.PI / SIDES;
        double scale = Math.sqrt(step / Math.sin(step));
        return IntStream.range(-SIDES / 2, SIDES / 2)
                .mapToObj(i -> new Spot(scale * a * Math.cos(i * step), scale * b * Math.sin(i * step)))
                .toList();
    }

    private static List<Spot> spots(double[][] rows) {
        return Arrays.stream(rows).map(row -> new Spot(row[0], row[1])).toList();
    }

    private static InputException fault(String name, Settings settings, String key, String cause, String remedy) {
        return new InputException(settings.fault(key, cause, remedy).on(name));
    }
}
