package org.kutta.structures.core.model;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.osgi.service.component.annotations.Component;

/** The {@code beam} component: a cantilever given by its stiffness and mass. */
@Component(service = PartType.class)
public final class BeamType implements PartType {
    @Override
    public String id() {
        return BeamPart.TYPE;
    }

    @Override
    public String summary() {
        return "A cantilever along y, given by its stiffness and mass. As a rotor it spins about z.";
    }

    @Override
    public List<Option> options() {
        List<Option> options = new ArrayList<>();
        options.add(Option.number("length", Dimension.LENGTH, "Along its axis.")
                .within(Range.POSITIVE)
                .required());
        options.addAll(GivenSections.options(
                Option.number(GivenSections.CHORD, Dimension.LENGTH, "At right angles to the axis. Flutter needs it.")
                        .within(Range.POSITIVE)));
        options.addAll(List.of(
                Option.number("hubRadius", Dimension.LENGTH, "The y of its root.")
                        .within(Range.NON_NEGATIVE)
                        .orElse(0),
                angle("pitch", "Of the root's chord, nose up.", 180),
                angle("twist", "The tip's pitch less the root's.", 360),
                angle("sweep", "Of the axis at the root, towards x.", 180),
                angle(
                        "arc",
                        "Bends the axis into a circular arc, whose tip is swept this much more than its root.",
                        270),
                angle("precone", "Tilts the beam towards z, about its root.", 90)));
        return List.copyOf(options);
    }

    private static Option angle(String name, String help, double degrees) {
        return Option.number(name, Dimension.ANGLE, help)
                .within(Range.closed(-Math.toRadians(degrees), Math.toRadians(degrees)))
                .orElse(0);
    }

    @Override
    public Part build(String name, Settings settings, ReadContext context) {
        BeamPart beam = new BeamPart(name, settings, new GivenSections(settings));
        if (!beam.hasChord() && (settings.has("elasticAxis") || settings.has("massCentre"))) {
            throw new InputException(settings.fault(
                            "chord",
                            "The elastic axis and the centre of mass are fractions of a chord, but there is none.",
                            "Give the chord.")
                    .on(name));
        }
        if (!beam.hasChord() && !beam.sections().hasInertia()) {
            context.report(Diagnostic.note(
                            "There is no torsionInertia or chord, so the torsion frequencies are those of a strip 1% as wide as it is long.")
                    .on(name)
                    .at(settings.origin()));
        }
        return beam;
    }
}
