package org.kutta.kernel.input;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;

/** Collects diagnostics without repeats, so that one pass reports every fault. It is for one thread. */
public final class Findings {
    private static final int MOST = 200;

    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private int errors;

    public void add(Diagnostic given) {
        Diagnostic diagnostic = Resolutions.explain(given);
        boolean firstError = diagnostic.isError() && errors++ == 0;
        if (diagnostics.size() < MOST || firstError) {
            diagnostics.add(diagnostic);
        } else if (!diagnostics.contains(diagnostic)) {
            diagnostics.add(Diagnostic.note("Only the first " + MOST + " messages are shown."));
        }
    }

    public void addAll(Collection<Diagnostic> more) {
        for (Diagnostic diagnostic : more) {
            add(diagnostic);
        }
    }

    /** Adds an exception's diagnostics, placing those that have no place. */
    public void add(InputException fault, Origin fallback) {
        for (Diagnostic diagnostic : fault.diagnostics()) {
            add(diagnostic.origin().file().isEmpty() ? diagnostic.at(fallback) : diagnostic);
        }
    }

    public void error(Origin origin, String message, String remedy) {
        add(Diagnostic.error(message, remedy).at(origin));
    }

    public void note(Origin origin, String message) {
        add(Diagnostic.note(message).at(origin));
    }

    /** Counts the errors added, repeats too. */
    public int errors() {
        return errors;
    }

    public List<Diagnostic> list() {
        return List.copyOf(diagnostics);
    }

    public void throwIfAnyError() {
        if (errors > 0) {
            throw new InputException(list());
        }
    }
}
