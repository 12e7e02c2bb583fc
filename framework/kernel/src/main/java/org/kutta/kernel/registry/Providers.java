package org.kutta.kernel.registry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.Spelling;
import org.kutta.api.Variant;
import org.osgi.framework.Version;

/** One run's view of a lease. It chooses among versions, and remembers which bundles the run has drawn on. */
public final class Providers implements Services {
    private final Lease lease;
    private final Set<Plugin> used;
    private final Trace trace;

    public Providers(Lease lease) {
        this(lease, ConcurrentHashMap.newKeySet(), new Trace());
    }

    private Providers(Lease lease, Set<Plugin> used, Trace trace) {
        this.lease = lease;
        this.used = used;
        this.trace = trace;
    }

    /** Returns the same run's view, which also enters what it is asked for in a trace. */
    public Providers tracing(Trace other) {
        return new Providers(lease, used, other);
    }

    public Fingerprints fingerprints() {
        return lease.fingerprints();
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        trace.lookups().add(type.getName());
        List<T> services = new ArrayList<>();
        for (Offer<T> offer : newest(type)) {
            services.add(use(offer));
        }
        return services;
    }

    @Override
    public <T extends Variant> T variant(Class<T> type, String id) {
        trace.lookups().add(type.getName() + " " + id);
        return use(find(type, id, "variant"));
    }

    @Override
    public <T> Optional<T> best(Class<T> type, ToIntFunction<T> score) {
        trace.lookups().add(type.getName());
        IdentityHashMap<T, Offer<T>> offers = new IdentityHashMap<>();
        List<T> services = new ArrayList<>();
        for (Offer<T> offer : newest(type)) {
            offers.put(offer.service(), offer);
            services.add(offer.service());
        }
        return Services.of(services.toArray())
                .best(type, score)
                .map(offers::get)
                .map(this::use);
    }

    /** Returns the highest version of each service, without counting it as used. */
    public <T> List<Offer<T>> newest(Class<T> type) {
        Map<String, Version> highest = new HashMap<>();
        List<Offer<T>> newest = new ArrayList<>();
        for (Offer<T> offer : lease.offers(type)) {
            Version first = highest.putIfAbsent(offer.id(), offer.plugin().version());
            if (first == null || first.equals(offer.plugin().version())) {
                newest.add(offer);
            }
        }
        return newest;
    }

    /**
     * Finds {@code ID} or {@code ID@VERSION}, in any letter case, without counting it as used.
     *
     * @param noun what to call it in a message
     * @throws InputException if it is not installed
     */
    public <T> Offer<T> find(Class<T> type, String name, String noun) {
        int at = name.indexOf('@');
        String id = (at < 0 ? name : name.substring(0, at)).strip();
        Set<String> ids = new TreeSet<>();
        for (Offer<T> offer : lease.offers(type)) {
            ids.add(offer.id());
        }
        List<Offer<T>> versions = new ArrayList<>();
        for (Offer<T> offer : lease.offers(type)) {
            if (ids.contains(id) ? offer.id().equals(id) : offer.id().equalsIgnoreCase(id)) {
                if (at < 0
                        || matches(
                                offer.plugin().version(), name.substring(at + 1).strip())) {
                    return offer;
                }
                versions.add(offer);
            }
        }
        if (versions.isEmpty()) {
            throw new InputException(Diagnostic.error("There is no " + noun + " '" + id + "'.", suggest(id, ids)));
        }
        throw new InputException(Diagnostic.error(
                "The version '" + name + "' is not installed.",
                "Leave the version out, or use one of: "
                        + versions.stream().map(Offer::label).collect(Collectors.joining(", ")) + "."));
    }

    /** Also recognises an id that lacks its family. */
    private static String suggest(String id, Set<String> ids) {
        List<String> endings =
                ids.stream().filter(known -> known.endsWith("." + id)).toList();
        String remedy = endings.size() == 1 ? "Did you mean '" + endings.get(0) + "'?" : Spelling.suggest(id, ids);
        return remedy.endsWith("?") ? remedy : "If it is a plugin's, name its jar or folder with --plugins. " + remedy;
    }

    private static boolean matches(Version version, String wanted) {
        Version plain = new Version(version.getMajor(), version.getMinor(), version.getMicro());
        try {
            Version parsed = new Version(wanted);
            return parsed.equals(version) || parsed.equals(plain);
        } catch (IllegalArgumentException notAVersion) {
            return false;
        }
    }

    /** Returns the service, and enters its bundle in the run's provenance. */
    public <T> T use(Offer<T> offer) {
        used.add(offer.plugin());
        trace.plugins().add(offer.plugin());
        return offer.service();
    }

    /** Enters in the run's provenance the bundles with these {@link Plugin#label}s, which a stored result drew on. */
    public void useAll(Collection<String> labels) {
        for (Plugin plugin : labels.isEmpty() ? List.<Plugin>of() : lease.plugins()) {
            if (labels.contains(plugin.label())) {
                used.add(plugin);
            }
        }
    }

    /** Returns the versions of the bundles used, and of the libraries under them, by name. */
    public Map<String, String> bundles() {
        Set<Plugin> seen = new HashSet<>(used);
        Deque<Plugin> open = new ArrayDeque<>(seen);
        Map<String, Set<String>> versions = new HashMap<>();
        while (!open.isEmpty()) {
            Plugin plugin = open.remove();
            versions.computeIfAbsent(plugin.name(), name -> new TreeSet<>())
                    .add(plugin.version().toString());
            for (Plugin library : plugin.libraries()) {
                if (seen.add(library)) {
                    open.add(library);
                }
            }
        }
        Map<String, String> bundles = new TreeMap<>();
        versions.forEach((name, all) -> bundles.put(name, String.join(", ", all)));
        return bundles;
    }
}
