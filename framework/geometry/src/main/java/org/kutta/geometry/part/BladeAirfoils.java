package org.kutta.geometry.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.AirfoilFamily;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.BladeTable;
import org.kutta.api.rotor.Polar;
import org.kutta.api.rotor.SectionData;
import org.kutta.geometry.blade.ClarkY;
import org.kutta.geometry.blade.Profile;

/** Decides the outline and the section data along a blade. The case's word goes before the file's. */
final class BladeAirfoils {
    /** The outline of a blade for which only section data are given. */
    private static final String STAND_IN = "naca4412";

    private static final List<Option> CHOICE = List.of(
            Option.nameOrFile(SectionSource.KEY, "A NACA name, clark-y, or a coordinate file."),
            Option.nameOrFile("polars", "A polar file, or a folder of them at several Reynolds and Mach numbers."),
            Option.variant(
                    "sectionData",
                    SectionData.class,
                    "The source of lift and drag; by default the polars, or a model of the airfoil."));

    static final List<Option> OPTIONS = with(Option.groups(
            "sections",
            with(Option.number("radius", Dimension.NONE, "Where it applies, as r/R.")
                    .within(Range.closed(0, 1.05))
                    .required()),
            "Airfoils and polars that change along the blade, root to tip."));

    /** The section at one r/R. */
    record Choice(double radius, Profile profile, String data, List<Polar> polars, Map<String, Double> constants) {}

    private final String component;
    private final ReadContext context;
    private final SectionSource outlines;
    private final PolarFiles polars;

    BladeAirfoils(String component, ReadContext context) {
        this.component = component;
        this.context = context;
        outlines = new SectionSource(component, context);
        polars = new PolarFiles(context);
    }

    private static List<Option> with(Option more) {
        return Stream.concat(CHOICE.stream(), Stream.of(more)).toList();
    }

    List<Choice> read(Settings settings, BladeTable table) {
        List<Choice> choices = new ArrayList<>();
        BladeTable.Section silent = new BladeTable.Section(0, "", Map.of());
        if (settings.has("sections") && !settings.groups("sections").isEmpty()) {
            for (Settings section : settings.groups("sections")) {
                double radius = section.number("radius");
                if (!choices.isEmpty()
                        && radius <= choices.get(choices.size() - 1).radius()) {
                    throw new InputException(section.fault(
                            "radius",
                            "The radius does not rise from the section before.",
                            "List the sections from root to tip."));
                }
                choices.add(choose(radius, List.of(section, settings), silent));
            }
        } else {
            for (BladeTable.Section section : table.sections().isEmpty() ? List.of(silent) : table.sections()) {
                choices.add(choose(section.radius(), List.of(settings), section));
            }
        }
        return choices;
    }

    /** Takes each key from the first of the layers that has it. */
    private Choice choose(double radius, List<Settings> layers, BladeTable.Section filed) {
        Function<String, Optional<Settings>> giving =
                key -> layers.stream().filter(layer -> layer.has(key)).findFirst();
        Optional<Settings> named = giving.apply(SectionSource.KEY);
        List<Polar> tables = giving.apply("polars").map(polars::read).orElse(List.of());
        Settings home = layers.get(0);
        if (named.isEmpty()
                && tables.isEmpty()
                && filed.airfoil().isEmpty()
                && filed.constants().isEmpty()) {
            throw new InputException(home.fault(
                    "airfoil",
                    "The blade's sections are not given.",
                    "Add polars, or an airfoil such as naca4412, clark-y or naca16-509."));
        }
        Settings outline = named.orElseGet(() -> Settings.of(
                List.of(),
                Map.of(
                        SectionSource.KEY,
                        knownName(
                                filed.airfoil(),
                                tables.isEmpty() && filed.constants().isEmpty(),
                                home))));
        String airfoil = outline.text(SectionSource.KEY);
        String fitting = !tables.isEmpty()
                ? "section.polars"
                : filed.constants().isEmpty() ? modelOf(airfoil) : "section.parametric";
        String data = giving.apply("sectionData")
                .map(layer -> layer.text("sectionData"))
                .orElse(fitting);
        return new Choice(radius, Profile.of(airfoil, outlines.get(outline)), data, tables, filed.constants());
    }

    /** Returns the file's name for a section if it is known here, or else the stand-in, with a word to the user. */
    private String knownName(String name, boolean decidesLoads, Settings settings) {
        if (!name.isEmpty()
                && context.services().all(AirfoilFamily.class).stream()
                        .anyMatch(family -> family.generate(name).isPresent())) {
            return name;
        }
        String cause = (name.isEmpty() ? "No airfoil is given" : "The file's airfoil '" + name + "' is not built in")
                + ", so the outline is that of NACA 4412.";
        Diagnostic report = decidesLoads
                ? Diagnostic.warning(cause, "Give its coordinates as the airfoil, or give polars.")
                : Diagnostic.note(cause + " It matters to structure, thickness noise and drag rise.");
        context.report(report.on(component).at(settings.origin()));
        return STAND_IN;
    }

    private static String modelOf(String airfoil) {
        if (ClarkY.names(airfoil)) {
            return "section.clark-y";
        }
        return airfoil.strip().matches("(?i)(naca[-_ ]*)?16[-_]?(\\d|\\([\\d.]+\\))\\d\\d.*")
                ? "section.naca16"
                : "section.outline";
    }
}
