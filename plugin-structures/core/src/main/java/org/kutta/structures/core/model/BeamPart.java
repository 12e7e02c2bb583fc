package org.kutta.structures.core.model;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Part;
import org.kutta.api.input.Settings;
import org.kutta.structures.core.beam.Slice;

/** A component of type {@code beam}. It runs along y with its chord along x, and spins about z. */
record BeamPart(String name, Settings settings, GivenSections sections) implements Part {
    static final String TYPE = "beam";

    /** Without a chord, the mass is spread over this fraction of the length. */
    private static final double SLENDER = 0.01;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public List<String> surfaces() {
        return List.of("root");
    }

    boolean hasChord() {
        return settings.has(GivenSections.CHORD);
    }

    Slice slice(double span) {
        double length = settings.number("length");
        double half = settings.number("arc") * span / 2;
        double reach = length * span * (half == 0 ? 1 : Math.sin(half) / half);
        Vec3 cone = Vec3.X.times(settings.number("precone"));
        Vec3 point = heading(settings.number("sweep") + half).times(reach).rotated(cone);
        Vec3 along = heading(settings.number("sweep") + 2 * half).rotated(cone);
        Vec3 upper =
                Vec3.Z.rotated(cone).rotated(along.times(settings.number("pitch") + span * settings.number("twist")));
        double chord = sections.value(GivenSections.CHORD, span, SLENDER * length);
        return new Slice(
                point.plus(settings.number("hubRadius"), Vec3.Y),
                along,
                along.cross(upper),
                upper,
                chord,
                chord * sections.elasticAxis(span),
                sections.at(span, chord, length));
    }

    private static Vec3 heading(double sweep) {
        return new Vec3(Math.sin(sweep), Math.cos(sweep), 0);
    }
}
