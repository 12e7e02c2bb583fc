package org.kutta.kernel.input;

import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Node;
import org.kutta.api.input.Option;

/** Sets the resolution of every method of a case, as an error estimate must. */
public final class Resolutions {
    private static final Origin ORIGIN = new Origin("--estimate-error", 0);
    private static final String KEY = Resolution.OPTION.name();

    private Resolutions() {}

    /** Returns the case with one resolution, at the top, for all its steps. */
    public static Node.Mapping at(Node.Mapping tree, Resolution level) {
        Node.Mapping changed = CasePath.put(tree, "options." + KEY, new Node.Scalar(Option.spell(level), ORIGIN));
        if (tree.entries().get("steps") instanceof Node.Mapping steps) {
            for (String step : steps.entries().keySet()) {
                String path = "steps." + step + ".options." + KEY;
                changed = CasePath.get(changed, path).isPresent() ? CasePath.remove(changed, path, ORIGIN) : changed;
            }
        }
        return changed;
    }

    /** Rewords the refusal of an option that the user never wrote. */
    static Diagnostic explain(Diagnostic diagnostic) {
        return diagnostic.isError() && diagnostic.origin().file().equals(ORIGIN.file())
                ? Diagnostic.error(
                                "No method of the case has a resolution, so there is no error to estimate.",
                                "Run it without this option.")
                        .at(ORIGIN)
                : diagnostic;
    }
}
