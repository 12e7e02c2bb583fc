package org.kutta.kernel.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/**
 * Builds the {@code geometry} of a case. While it stays the same from one point to the next, so does the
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
            List<Diagnostic> diagnostics) {}

    /** The components that could be built, and an entry for each one written. */
    record Built(Geometry geometry, Map<String, Entry> entries) {}

    private final Sources sources;
    private Built last = new Built(Geometry.of(), Map.of());

    GeometryReader(Sources sources) {
        this.sources = sources;
    }

    synchronized Built read(Node node, Findings findings) {
        Map<String, Node> written = Trees.mapping(node, "geometry", findings).entries();
        if (written.get("type") instanceof Node.Scalar type) {
            findings.error(
                    type.origin(),
                    "The component has no name.",
                    "Put it under one, as in geometry: {main: {type: " + Trees.excerpt(type.text()) + ", ...}}.");
            return new Built(Geometry.of(), Map.of());
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        List<Part> parts = new ArrayList<>();
        boolean unchanged =
                List.copyOf(written.keySet()).equals(List.copyOf(last.entries().keySet()));
        for (Map.Entry<String, Node> component : written.entrySet()) {
            Object content = Trees.content(component.getValue());
            Entry entry = last.entries().get(component.getKey());
            if (entry == null || !entry.content().equals(content)) {
                entry = build(component.getKey(), component.getValue(), content);
                unchanged = false;
            }
            entries.put(entry.name(), entry);
            findings.addAll(entry.diagnostics());
            if (entry.part() != null) {
                parts.add(entry.part());
            }
        }
        if (!unchanged) {
            last = new Built(new Geometry(parts), entries);
        }
        return last;
    }

    private Entry build(String name, Node node, Object content) {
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
                findings.list());
    }
}
