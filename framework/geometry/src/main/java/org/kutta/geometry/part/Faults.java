package org.kutta.geometry.part;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;

/** Gathers a component's faults, so that the user sees them all at once. */
final class Faults {
    private final String component;
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    Faults(String component) {
        this.component = component;
    }

    void add(Diagnostic fault) {
        found.add(fault.on(component));
    }

    /** Returns a step's result, or nothing if it had faults, which are kept. */
    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            e.diagnostics().forEach(this::add);
            return Optional.empty();
        }
    }

    void throwIfAny() {
        InputException.throwIfAnyError(List.copyOf(found));
    }
}
