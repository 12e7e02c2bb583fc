package org.kutta.structures.core.beam;

import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.result.Result;
import org.kutta.api.result.Status;

/** An analysis found no answer, for a reason that the user can act on. */
public final class StructuralFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    public StructuralFailure(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    public Result toResult(String component) {
        return Result.of(
                Status.NOT_CONVERGED,
                List.of(Diagnostic.error(String.valueOf(getMessage()), remedy).on(component)));
    }
}
