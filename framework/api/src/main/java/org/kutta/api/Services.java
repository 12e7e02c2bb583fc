package org.kutta.api;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.osgi.annotation.versioning.ProviderType;

/** The services that a run has leased. They stay usable until it ends, whatever bundles come and go. */
@ProviderType
public interface Services {
    /** Returns every service of a type. Of variants that share an id, only the highest version appears. */
    <T> List<T> all(Class<T> type);

    /**
     * Returns a variant by {@code ID} or {@code ID@VERSION}.
     *
     * @throws InputException if there is none
     */
    default <T extends Variant> T variant(Class<T> type, String id) {
        List<T> variants = all(type);
        for (T variant : variants) {
            if (variant.id().equals(id)) {
                return variant;
            }
        }
        throw new InputException(Diagnostic.error(
                "No installed bundle provides '" + id + "'.",
                Spelling.suggest(id, variants.stream().map(Variant::id).toList())));
    }

    /** Returns the first service with the highest score above zero. Unlike {@link #all}, it counts only that one as used. */
    default <T> Optional<T> best(Class<T> type, ToIntFunction<T> score) {
        T best = null;
        int highest = 0;
        for (T service : all(type)) {
            int own = score.applyAsInt(service);
            if (own > highest) {
                best = service;
                highest = own;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns a fixed set of services, for use outside a framework. */
    static Services of(Object... services) {
        List<Object> fixed = List.of(services);
        return new Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return fixed.stream().filter(type::isInstance).map(type::cast).toList();
            }
        };
    }
}
