package org.kutta.geometry.part;

import java.util.LinkedHashMap;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.geometry.airfoil.Section;

/** Finds the sections that one component names, fitting each once. */
final class SectionSource {
    static final String KEY = "airfoil";
    static final String FLAT = "flat";

    /** Gaps, in chords, below which closing is not worth a note, and above which it changes the flow. */
    private static final double NEGLIGIBLE_GAP = 1e-4;

    private static final double LARGE_GAP = 0.01;

    private final String component;
    private final ReadContext context;
    private final Map<String, Section> sections = new LinkedHashMap<>();

    SectionSource(String component, ReadContext context) {
        this.component = component;
        this.context = context;
    }

    /** Returns the section under the {@code airfoil} key. */
    Section get(Settings settings) {
        try {
            return sections.computeIfAbsent(settings.text(KEY), this::load);
        } catch (InputException e) {
            throw new InputException(e.diagnostics().stream()
                    .map(fault -> fault.origin().file().isEmpty() ? fault.at(settings.origin(KEY)) : fault)
                    .map(fault -> fault.on(component))
                    .toList());
        }
    }

    private Section load(String name) {
        if (name.strip().equalsIgnoreCase(FLAT)) {
            return Section.FLAT;
        }
        return Section.of(context.airfoil(name));
    }

    /** Reports the blunt trailing edges that a thick surface closes. */
    void reportClosures(Origin origin) {
        sections.forEach((name, section) -> {
            String message = "The trailing edge of '" + name + "' is "
                    + Diagnostic.number(Math.round(section.gap() * 1e4) / 100.0)
                    + "% of the chord thick. It is closed by thinning the section towards it, keeping the camber line.";
            if (section.gap() > NEGLIGIBLE_GAP) {
                Diagnostic report = section.gap() > LARGE_GAP
                        ? Diagnostic.warning(
                                message, "Expect less lift than the blunt section gives, and no base drag.")
                        : Diagnostic.note(message);
                context.report(report.on(component).at(origin));
            }
        });
    }
}
