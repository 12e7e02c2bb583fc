package org.kutta.panel.inlet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.Solids;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;

/**
 * A mass flow that a problem asks for.
 *
 * @param section where it is measured, and how it is drawn: the keys of a mass flow, less the one that sets it
 * @param amount the settings that hold that one
 */
record Demand(Settings section, Settings amount, String key) {
    /** A nacelle's fan face lies where its geometry says; the flow is measured with the default points there. */
    private static final String FAN = "fan";

    /**
     * Returns the fan faces' demands, and then those of the options.
     *
     * @throws InputException if one is faulty
     */
    static List<Demand> all(Problem problem, RunContext run) {
        List<Demand> demands = new ArrayList<>();
        for (Boundary boundary : problem.boundaries()) {
            if (boundary.type().equals(BoundaryType.FAN_FACE.id())) {
                demands.add(of(fanSection(problem, boundary, run), boundary.settings()));
            }
        }
        for (Settings given : Keys.groups(problem.options(), Keys.MASS_FLOWS)) {
            Map<String, Object> section = new HashMap<>(given.values());
            section.keySet().removeAll(Keys.AMOUNTS);
            demands.add(of(new Settings(section, Map.of(), given.origin()), given));
        }
        return demands;
    }

    private static Demand of(Settings section, Settings amount) {
        List<String> keys = Keys.AMOUNTS.stream().filter(amount::has).toList();
        if (keys.size() != 1 || !section.has(Keys.DUCT)) {
            throw new InputException(Diagnostic.error(
                            "A mass flow needs its duct, and exactly one key that sets it.",
                            "Give 'duct', and one of " + String.join(", ", Keys.AMOUNTS) + ".")
                    .at(amount.origin()));
        }
        return new Demand(section, amount, keys.get(0));
    }

    private static Settings fanSection(Problem problem, Boundary boundary, RunContext run) {
        if (!boundary.surface().equals(FAN)
                || problem.geometry()
                        .part(boundary.part())
                        .filter(part -> part.type().equals("nacelle"))
                        .isEmpty()) {
            throw new InputException(Diagnostic.error(
                            "The fan-face condition on '" + boundary.key()
                                    + "' cannot be applied: this method draws air through an open duct, not through a lid.",
                            "Put it on a nacelle's surface 'fan', or leave the lid out and give options.massFlows.")
                    .at(boundary.settings().origin()));
        }
        double x = run
                .view(
                        problem.geometry(),
                        new Solids.Request(
                                Resolution.COARSE.refinement(),
                                Set.of(boundary.key(), boundary.part() + ".exhaust"),
                                false))
                .surfaces()
                .networks()
                .stream()
                .filter(network -> network.part().equals(boundary.part())
                        && network.surface().equals(FAN))
                .mapToDouble(network -> network.grid().point(0, 0).x())
                .findFirst()
                .orElseThrow();
        Settings section = Settings.of(
                Keys.MASS_FLOWS.children(), Map.of(Keys.NAME, boundary.key(), Keys.DUCT, boundary.part(), "x", x));
        return new Settings(section.values(), Map.of(), boundary.settings().origin());
    }
}
