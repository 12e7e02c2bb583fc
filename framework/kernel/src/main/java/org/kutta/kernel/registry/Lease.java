package org.kutta.kernel.registry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.Variant;

/** The services that were installed at one moment. Their bundles stay until every holder has released it. */
public final class Lease {
    private final List<Registration> registrations;
    private final Runnable end;
    private final AtomicInteger holders = new AtomicInteger(1);
    private final Map<Class<?>, List<Offer<?>>> found = new HashMap<>();
    private final Set<Diagnostic> broken = new LinkedHashSet<>();
    private @Nullable Fingerprints fingerprints;

    Lease(List<Registration> registrations, Runnable end) {
        this.registrations = registrations;
        this.end = end;
    }

    synchronized Fingerprints fingerprints() {
        if (fingerprints == null) {
            fingerprints = new Fingerprints(registrations);
        }
        return fingerprints;
    }

    /** Returns the bundles that offer services. */
    List<Plugin> plugins() {
        return registrations.stream().map(Registration::plugin).toList();
    }

    /** Adds a holder, such as a thread that may outlive its session. */
    public void retain() {
        if (holders.getAndUpdate(count -> count > 0 ? count + 1 : 0) <= 0) {
            throw new IllegalStateException("The session has ended");
        }
    }

    public void release() {
        if (holders.decrementAndGet() == 0) {
            end.run();
        }
    }

    /** Returns all versions of all services of a type, by id and then from the highest version down. */
    @SuppressWarnings("unchecked") // each list is filed under its services' type
    public synchronized <T> List<Offer<T>> offers(Class<T> type) {
        List<Offer<?>> offers = found.get(type);
        if (offers == null) {
            offers = new ArrayList<>();
            for (Registration registration : registrations) {
                if (registration.offers(type.getName())) {
                    create(registration, type).ifPresent(offers::add);
                }
            }
            offers.sort((a, b) -> a.id().equals(b.id())
                    ? b.plugin().version().compareTo(a.plugin().version())
                    : a.id().compareTo(b.id()));
            found.put(type, offers);
        }
        return (List<Offer<T>>) (List<?>) Collections.unmodifiableList(offers);
    }

    /** Returns a warning for each service that was wanted and would not start. */
    public synchronized List<Diagnostic> broken() {
        return List.copyOf(broken);
    }

    private <T> Optional<Offer<T>> create(Registration registration, Class<T> type) {
        Plugin plugin = registration.plugin();
        String cause = "";
        try {
            Object service = registration.service();
            if (type.isInstance(service)) {
                String id = service instanceof Variant variant ? Objects.requireNonNull(variant.id()) : plugin.name();
                return Optional.of(new Offer<>(id, type.cast(service), plugin));
            }
            if (service != null) {
                return Optional.empty(); // it implements another version of a family's interface
            }
        } catch (RuntimeException | LinkageError e) {
            cause = " (" + e + ")";
        }
        broken.add(Diagnostic.warning(
                registration.label() + " of the bundle " + plugin.name() + " " + plugin.version() + " did not start"
                        + cause + ", and is left out.",
                "Repair or remove that bundle; --debug shows more."));
        return Optional.empty();
    }
}
