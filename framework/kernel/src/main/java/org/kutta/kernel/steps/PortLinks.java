package org.kutta.kernel.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.coupling.Relaxable;
import org.kutta.api.coupling.Transfer;
import org.kutta.api.solver.Port;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;

/** Links an output port to an input port, through a transfer if their types differ. */
final class PortLinks {
    /** A port of a step. */
    record End(String step, Port port) {
        @Override
        public String toString() {
            return step + "." + port.name() + " (" + port.type().getSimpleName() + ")";
        }
    }

    private PortLinks() {}

    /**
     * Makes a link, or throws {@link InputException}.
     *
     * @param chosen the id of the transfer that the user named, or empty
     */
    static Link link(End from, End to, String chosen, Providers providers) {
        boolean direct = chosen.isEmpty()
                && to.port().type().isAssignableFrom(from.port().type());
        Link.Cargo cargo = Relaxable.class.isAssignableFrom(from.port().type())
                ? Link.Cargo.RELAXABLE
                : Relaxable.class.isAssignableFrom(to.port().type())
                        ? Link.Cargo.RELAXABLE_AFTER_TRANSFER
                        : Link.Cargo.OPAQUE;
        return new Link(
                from.step(),
                from.port().name(),
                to.step(),
                to.port().name(),
                cargo,
                to.port().isRequired() || cargo == Link.Cargo.OPAQUE ? Link.Start.IMPOSSIBLE : Link.Start.WITHOUT,
                direct ? null : transfer(from, to, chosen, providers));
    }

    @SuppressWarnings("unchecked") // it is given only values of its from() type
    private static Offer<Transfer<Object, Object>> transfer(End from, End to, String chosen, Providers providers) {
        List<Offer<?>> fitting = new ArrayList<>();
        for (Offer<?> offer : chosen.isEmpty()
                ? providers.newest(Transfer.class)
                : List.of(providers.find(Transfer.class, chosen, "transfer"))) {
            Transfer<?, ?> transfer = (Transfer<?, ?>) offer.service();
            if (transfer.from().isAssignableFrom(from.port().type())
                    && to.port().type().isAssignableFrom(transfer.to())) {
                fitting.add(offer);
            }
        }
        if (fitting.size() == 1) {
            return (Offer<Transfer<Object, Object>>) fitting.get(0);
        }
        throw new InputException(
                fitting.isEmpty()
                        ? Diagnostic.error(
                                (chosen.isEmpty() ? "No installed transfer maps " : "'" + chosen + "' does not map ")
                                        + from + " to " + to + ".",
                                "Link another output, or install a bundle with such a transfer.")
                        : Diagnostic.error(
                                "Several transfers map " + from + " to " + to + ".",
                                "Write {from: " + from.step() + "."
                                        + from.port().name() + ", transfer: ID} with one of: "
                                        + fitting.stream().map(Offer::id).collect(Collectors.joining(", ")) + "."));
    }
}
