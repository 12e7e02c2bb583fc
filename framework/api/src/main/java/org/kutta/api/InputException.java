package org.kutta.api;

import java.util.List;
import java.util.stream.Collectors;

/** The input is faulty or unsupported. The user sees the diagnostics and no stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Diagnostic> diagnostics;

    public InputException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public InputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Throws if any of the diagnostics is an error. */
    public static void throwIfAnyError(List<Diagnostic> diagnostics) {
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            throw new InputException(diagnostics);
        }
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
