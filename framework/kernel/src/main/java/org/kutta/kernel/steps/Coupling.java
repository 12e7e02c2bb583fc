package org.kutta.kernel.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kutta.api.InputException;
import org.kutta.api.coupling.Scheme;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Scope;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;

/** How the loops of a case are converged. */
record Coupling(Offer<Scheme> scheme, Settings settings) {
    private static final String SCHEME = "scheme";
    private static final Option TOLERANCE = Option.number(
                    "tolerance", Dimension.NONE, "The relative change in a pass at which a link has converged.")
            .within(new Range(0, false, 1, false))
            .orElse(1e-6);
    private static final Option ITERATIONS = Option.integer("iterations", "The most passes.")
            .within(Range.closed(2, 100_000))
            .orElse(100);

    /** Reads {@code coupling}. It returns null after a fault, or if no scheme is installed. */
    static @Nullable Coupling read(Node.Mapping root, Sources sources, Findings findings) {
        Node written = Scope.of(root, Map.of())
                .substitute(Trees.child(root, "coupling").orElse(Trees.empty(root.origin())), findings);
        Node.Mapping keys = Trees.mapping(written, "coupling", findings);
        Providers providers = sources.providers();
        Node named = Trees.child(keys, SCHEME).orElse(null);
        try {
            Offer<Scheme> scheme = named != null
                    ? providers.find(Scheme.class, Trees.text(named), "coupling scheme")
                    : providers.newest(Scheme.class).stream()
                            .max(Comparator.comparingInt(
                                    offer -> offer.service().rank()))
                            .orElse(null);
            if (scheme == null) {
                return null;
            }
            List<Option> options =
                    new ArrayList<>(List.of(Option.text(SCHEME, "The scheme's id."), TOLERANCE, ITERATIONS));
            options.addAll(scheme.service().options());
            return new Coupling(scheme, new OptionReader(sources, findings).read(keys, options, "coupling"));
        } catch (InputException e) {
            findings.add(e, named == null ? keys.origin() : named.origin());
            return null;
        }
    }

    double tolerance() {
        return settings.number(TOLERANCE.name());
    }

    int iterations() {
        return settings.integer(ITERATIONS.name());
    }
}
