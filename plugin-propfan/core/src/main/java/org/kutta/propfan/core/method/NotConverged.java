package org.kutta.propfan.core.method;

import org.kutta.api.Diagnostic;
import org.kutta.api.result.History;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/** An iteration found no answer. */
public final class NotConverged extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;
    private final transient History history;

    public NotConverged(String cause, String remedy, History history) {
        super(cause);
        diagnostic = Diagnostic.error(cause, remedy);
        this.history = history;
    }

    Result toResult() {
        return Result.builder().diagnostic(diagnostic).history(history).build(Status.NOT_CONVERGED);
    }
}
