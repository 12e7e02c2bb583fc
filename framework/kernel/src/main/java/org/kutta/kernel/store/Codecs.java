package org.kutta.kernel.store;

import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.coupling.Codec;
import org.kutta.kernel.registry.Providers;

/** The installed {@link Codec}s. Each is named by its bundle's content, so bytes go back only to the code that wrote them. */
public final class Codecs {
    /** A codec and its name. */
    record Named(String name, Codec<Object> codec) {}

    private final Providers providers;

    public Codecs(Providers providers) {
        this.providers = providers;
    }

    Optional<Named> of(Object value) {
        return all().filter(named -> named.codec().type().isInstance(value)).findFirst();
    }

    Optional<Named> named(String name) {
        return all().filter(named -> named.name().equals(name)).findFirst();
    }

    @SuppressWarnings("unchecked") // each is given only values of its type()
    private Stream<Named> all() {
        return providers.newest(Codec.class).stream()
                .map(offer ->
                        new Named(offer.id() + " " + providers.fingerprints().of(offer.plugin()), (Codec<Object>)
                                offer.service()));
    }
}
