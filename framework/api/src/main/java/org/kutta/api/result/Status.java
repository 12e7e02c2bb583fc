package org.kutta.api.result;

import org.kutta.api.input.Option;

/** How a run ended. Only {@link #CONVERGED} offers an answer. */
public enum Status {
    /** There is an answer. */
    CONVERGED,
    /** An iteration did not settle. */
    NOT_CONVERGED,
    /** The case is faulty, or beyond what the method does. */
    UNSUPPORTED,
    /** Something broke down, or memory ran out. */
    FAILED,
    /** The run was stopped first. */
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
