package org.kutta.geometry.assembly;

import java.util.ArrayList;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;

/**
 * A stretch of a lifting surface, the guest, that is buried in another member, the host.
 *
 * @param from the guest's span parameter where the stretch begins; below 0 if the guest starts in the host
 * @param to where it ends; above 1 if the guest ends in the host
 * @param deep a span parameter well inside the host
 */
public record Contact(Lifter guest, Member host, double from, double to, double deep) {
    /** Gaps and stubs below this fraction of the local chord are taken as meant to touch. */
    static final double TOUCHING = 0.02;

    /** Returns where the guest comes out: once if it ends in the host, twice if it passes through. */
    List<Root> roots() {
        List<Root> roots = new ArrayList<>();
        if (from > 0) {
            roots.add(new Root(this, -1));
        }
        if (to < 1) {
            roots.add(new Root(this, 1));
        }
        return roots;
    }

    public InputException refusal(String cause, String remedy) {
        return new InputException(
                Diagnostic.error("It cannot be joined to '" + host.part() + "': " + cause + ".", remedy)
                        .on(guest.part()));
    }
}
