package org.kutta.api.result;

import org.kutta.api.input.Option;

/** How a run ended. Only {@link #CONVERGED} offers an answer. */
public enum Status {
    CONVERGED,
    NOT_CONVERGED,
    UNSUPPORTED,
    FAILED,
    CANCELLED;

    /** Returns the word used in files, such as {@code not-converged}. */
    public String label() {
        return Option.spell(this);
    }

    /** Returns the status of two pieces of work together. */
    public Status worse(Status other) {
        for (Status status : new Status[] {CANCELLED, FAILED, UNSUPPORTED, NOT_CONVERGED}) {
            if (this == status || other == status) {
                return status;
            }
        }
        return CONVERGED;
    }
}
