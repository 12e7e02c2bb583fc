package org.kutta.runtime.cli;

import org.kutta.api.result.Status;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;
    static final int INTERRUPTED = 130;

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case CONVERGED -> DONE;
            case FAILED -> FAULT;
            case UNSUPPORTED -> BAD_INPUT;
            case NOT_CONVERGED -> NOT_CONVERGED;
            case CANCELLED -> INTERRUPTED;
        };
    }
}
