package org.kutta.kernel.model;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PartType;
import org.kutta.api.input.Node;
import org.kutta.api.input.Settings;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Trace;

/**
 * Builds the {@code geometry} of a case. Points that are close together in a run and have the same text get the same
 * {@link Geometry} instance, by which methods find their shared work.
 */
final class GeometryReader {
    /** A component as written, and what came of it. A faulty one has no part. */
    record Entry(
            String name,
            Object content,
            Origin origin,
            String type,
            int rank,
            @Nullable Part part,
            List<Diagnostic> diagnostics,
            Trace trace) {}

    /** The components that could be built, and an entry for each one written. */
    record Built(Geometry geometry, Map<String, Entry> entries) {}

    private static final int MOST_KEPT = 16 + 2 * Runtime.getRuntime().availableProcessors();

    /** The most recently used first. They are held softly, since an imported mesh may be large. */
    private final Deque<SoftReference<Built>> recent = new ArrayDeque<>();

    Built read(Node node, Sources sources, Findings findings) {
        Map<String, Node> written = Trees.mapping(node, "geometry", findings).entries();
        if (written.get("type") instanceof Node.Scalar type) {
            findings.error(
                    type.origin(),
                    "The component has no name.",
                    "Put it under one, as in geometry: {main: {type: " + Trees.excerpt(type.text()) + ", ...}}.");
            return new Built(Geometry.of(), Map.of());
        }
        Built built = findOrBuild(written, sources);
        for (Entry entry : built.entries().values()) {
            findings.addAll(entry.diagnostics());
            sources.trace().addAll(entry.trace());
        }
        return built;
    }

    private synchronized Built findOrBuild(Map<String, Node> written, Sources sources) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Part> parts = new ArrayList<>();
        for (Map.Entry<String, Node> component : written.entrySet()) {
            Entry entry = entry(component.getKey(), component.getValue(), sources);
            entries.put(entry.name(), entry);
            if (entry.part() != null) {
                parts.add(entry.part());
            }
        }
        for (SoftReference<Built> kept : recent) {
            Built built = kept.get();
            if (built != null && holdsJust(built, entries)) {
                recent.remove(kept);
                recent.addFirst(kept);
                return built;
            }
        }
        Built built = new Built(new Geometry(parts), entries);
        recent.addFirst(new SoftReference<>(built));
        if (recent.size() > MOST_KEPT) {
            recent.removeLast();
        }
        return built;
    }

    private static boolean holdsJust(Built built, Map<String, Entry> entries) {
        boolean same = List.copyOf(built.entries().keySet()).equals(List.copyOf(entries.keySet()));
        for (Entry entry : built.entries().values()) {
            same = same
                    && entry.content()
                            .equals(Objects.requireNonNull(entries.get(entry.name()))
                                    .content());
        }
        return same;
    }

    private Entry entry(String name, Node node, Sources sources) {
        Object content = Trees.content(node);
        for (SoftReference<Built> kept : recent) {
            Built built = kept.get();
            Entry entry = built == null ? null : built.entries().get(name);
            if (entry != null && entry.content().equals(content)) {
                return entry;
            }
        }
        return build(name, node, content, sources.tracing(new Trace()));
    }

    private static Entry build(String name, Node node, Object content, Sources sources) {
        String path = "geometry." + name;
        Findings findings = new Findings();
        Node.Mapping mapping = Trees.mapping(node, path, findings);
        Node typeNode = Trees.child(mapping, "type").orElse(null);
        PartType type = null;
        Part part = null;
        Providers providers = sources.providers();
        try {
            if (typeNode != null) {
                type = providers.use(providers.find(PartType.class, Trees.text(typeNode), "component type"));
                Settings settings =
                        new OptionReader(sources, findings).read(Trees.without(mapping, "type"), type.options(), path);
                part = findings.errors() == 0 ? type.build(name, settings, sources.context(findings)) : null;
            } else if (findings.errors() == 0) {
                List<String> types =
                        providers.newest(PartType.class).stream().map(Offer::id).toList();
                findings.error(
                        node.origin(),
                        path + " lacks the key 'type'.",
                        "Add one of: " + String.join(", ", types) + ".");
            }
        } catch (InputException e) {
            findings.add(e, type == null && typeNode != null ? typeNode.origin() : node.origin());
        }
        return new Entry(
                name,
                content,
                node.origin(),
                type == null ? "" : type.id(),
                type == null ? 0 : type.referenceRank(),
                part,
                findings.list(),
                sources.trace());
    }
}
