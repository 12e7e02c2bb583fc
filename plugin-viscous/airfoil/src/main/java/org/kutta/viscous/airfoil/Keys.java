package org.kutta.viscous.airfoil;

import java.util.List;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.RestartFile;

/** The method's options. */
final class Keys {
    static final double TOLERANCE = 1e-5;

    private Keys() {}

    static Option[] all() {
        return new Option[] {
            Option.variant("turbulence", TurbulenceModel.class, "The turbulence model.")
                    .orElse("turbulence.spalart-allmaras"),
            Option.group(
                    "transition",
                    List.of(
                            trip("upper"),
                            trip("lower"),
                            positive("length", "Chord fraction over which a layer turns turbulent.")
                                    .orElse(0.01)),
                    "Where transition is forced. By default the layers are turbulent throughout."),
            Option.group(
                    "pitch",
                    List.of(
                            angle("amplitude", "Half the range of incidence, about flow.alpha.")
                                    .within(new Range(0, false, Math.PI / 2, true)),
                            Option.number("reducedFrequency", Dimension.NONE, "The angular frequency times c/2V.")
                                    .within(Range.closed(0.005, 10))
                                    .required(),
                            Option.integer("cycles", "How many to follow, from the lowest incidence.")
                                    .within(Range.closed(1, 100))
                                    .orElse(2)),
                    "Sinusoidal pitching."),
            Option.group(
                    "ramp",
                    List.of(
                            angle("to", "The last incidence.").within(Range.closed(-Math.PI / 2, Math.PI / 2)),
                            Option.number("over", Dimension.NONE, "Its duration, in chords travelled.")
                                    .within(Range.closed(0.1, 1000))
                                    .required()),
                    "A half-cosine change of incidence from flow.alpha."),
            Option.number("hold", Dimension.NONE, "Chords travelled at a fixed incidence, alone or after a ramp.")
                    .within(Range.closed(0, 1000))
                    .orElse(0),
            Option.number("pivot", Dimension.NONE, "Chord fraction of the axis of motion.")
                    .within(Range.closed(-2, 3))
                    .orElse(0.25),
            Option.number("timeStep", Dimension.NONE, "The longest step, in chords travelled; by default automatic.")
                    .within(Range.closed(1e-3, 10)),
            Option.number("tolerance", Dimension.NONE, "The root-mean-square correction at which a steady flow stops.")
                    .within(Range.closed(1e-11, 1e-3))
                    .orElse(TOLERANCE),
            Option.integer("maxIterations", "Of a steady flow, on its finest grid.")
                    .within(Range.closed(1, 100_000))
                    .orElse(400),
            Option.file(RestartFile.KEY, "A restart file to start or go on from."),
            Option.flag("writeRestart", false, "Writes restart.airfoil."),
            Resolution.OPTION,
            Option.number(
                            "refinement",
                            Dimension.NONE,
                            "A further factor on the cells along each line, and on the steps.")
                    .within(Range.closed(0.4, 4))
                    .orElse(1)
        };
    }

    private static Option trip(String side) {
        return Option.number(side, Dimension.NONE, "Chord fraction of a trip on the " + side + " surface; 1 for none.")
                .within(Range.closed(0, 1))
                .orElse(0);
    }

    private static Option positive(String name, String help) {
        return Option.number(name, Dimension.NONE, help).within(Range.POSITIVE);
    }

    private static Option angle(String name, String help) {
        return Option.number(name, Dimension.ANGLE, help).required();
    }
}
