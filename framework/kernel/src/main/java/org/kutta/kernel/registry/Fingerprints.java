package org.kutta.kernel.registry;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Variant;
import org.kutta.api.engine.Engine;

/** Identifies the code of a lease by its content, for the keys of the run store. */
public final class Fingerprints {
    private final List<Registration> registrations;
    private final Map<Plugin, String> ofPlugins = new HashMap<>();
    private final Map<String, String> ofLookups = new HashMap<>();
    private @Nullable String ofKernel;

    Fingerprints(List<Registration> registrations) {
        this.registrations = registrations;
    }

    /** Covers the kernel and the contracts. */
    public synchronized String kernel() {
        if (ofKernel == null) {
            List<String> contents = new ArrayList<>();
            for (Registration registration : registrations) {
                if (registration.offers(Engine.class.getName())) {
                    contents.add(registration.plugin().content());
                }
            }
            ofKernel = new Digest().addAll(contents).add(Contracts.CONTENT).finish();
        }
        return ofKernel;
    }

    /** Returns the content of the contracts, of every bundle with a service, and of their libraries, by label. */
    public synchronized Map<String, String> all() {
        Map<String, String> contents = new TreeMap<>(Map.of("org.kutta.api", Contracts.CONTENT));
        Deque<Plugin> open = new ArrayDeque<>();
        registrations.forEach(registration -> open.add(registration.plugin()));
        while (!open.isEmpty()) {
            Plugin next = open.remove();
            // The framework and its console take no part in a solve.
            if (!next.name().startsWith("org.apache.felix.") && contents.put(next.label(), next.content()) == null) {
                open.addAll(next.libraries());
            }
        }
        return Collections.unmodifiableMap(contents);
    }

    /** Covers a bundle, its libraries, and the bundles whose services it holds. */
    public synchronized String of(Plugin plugin) {
        String known = ofPlugins.get(plugin);
        if (known == null) {
            Set<Plugin> seen = new HashSet<>(List.of(plugin));
            Deque<Plugin> open = new ArrayDeque<>(seen);
            List<String> contents = new ArrayList<>();
            while (!open.isEmpty()) {
                Plugin next = open.remove();
                contents.add(next.content());
                List<Plugin> under = new ArrayList<>(next.libraries());
                under.addAll(next.collaborators());
                for (Plugin other : under) {
                    if (seen.add(other)) {
                        open.add(other);
                    }
                }
            }
            known = new Digest().addAll(contents).finish();
            ofPlugins.put(plugin, known);
        }
        return known;
    }

    /** Covers every bundle that could answer one of a {@link Trace}'s lookups. */
    public synchronized String ofLookup(String lookup) {
        String known = ofLookups.get(lookup);
        if (known == null) {
            String[] words = lookup.split(" ", 2);
            List<String> candidates = new ArrayList<>();
            for (Registration registration : registrations) {
                if (registration.offers(words[0]) && (words.length == 1 || mayBe(registration, words[1]))) {
                    candidates.add(of(registration.plugin()));
                }
            }
            known = new Digest().addAll(candidates).finish();
            ofLookups.put(lookup, known);
        }
        return known;
    }

    private static boolean mayBe(Registration registration, String id) {
        try {
            return registration.service() instanceof Variant variant
                    && variant.id().equalsIgnoreCase(id.split("@", 2)[0].strip());
        } catch (RuntimeException | LinkageError broken) {
            return false; // the lease leaves it out too
        }
    }

    /** The contracts are on the class path, and not a bundle. */
    private static final class Contracts {
        static final String CONTENT = read();

        private static String read() {
            try {
                return Digest.of(Files.readAllBytes(Path.of(Engine.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())));
            } catch (IOException | URISyntaxException | RuntimeException notAJar) {
                return UUID.randomUUID().toString(); // unknown code matches no other process's
            }
        }
    }
}
