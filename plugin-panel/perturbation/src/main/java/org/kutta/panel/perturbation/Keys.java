package org.kutta.panel.perturbation;

import java.util.List;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.numerics.loads.SpanTables;
import org.kutta.panel.core.analysis.PanelOptions;
import org.kutta.panel.core.system.DenseSystem;

/** The method's options. */
final class Keys {
    /** How a variant's doublets are found. */
    enum Update {
        EXTRAPOLATE,
        SOLVE
    }

    static final Option MODES =
            Option.groups("modes", Mode.KEYS, "The ways in which the shape may change, and by how much it does.");
    static final Option UPDATE = Option.choice(
            "update",
            Update.EXTRAPOLATE,
            "Whether a variant's doublets are extrapolated, or solved for in full as a check.");
    static final Option GRADIENTS =
            Option.flag("gradients", false, "Lists the derivative of each value by each amplitude.");
    static final Option SAVE = Option.flag("saveBaseline", false, "Writes the baseline and its derivatives to a file.");
    static final Option BASELINE = Option.file("baseline", "The file that an earlier run saved, which spares solving.");

    /** One factorisation serves every mode. */
    static final Option SOLVER = DenseSystem.OPTION.orElse("linear.lu");

    static final List<Option> ALL = List.of(
            MODES,
            UPDATE,
            GRADIENTS,
            SAVE,
            BASELINE,
            Resolution.OPTION,
            PanelOptions.PRESSURE_RULE,
            PanelOptions.ABUTMENT_TOLERANCE,
            SpanTables.SECTIONS,
            SOLVER);

    private Keys() {}

    static List<Settings> modes(Settings options) {
        return options.has(MODES.name()) ? options.groups(MODES.name()) : List.of();
    }

    static boolean extrapolates(Settings options) {
        return options.choice(UPDATE.name(), Update.class) == Update.EXTRAPOLATE;
    }
}
