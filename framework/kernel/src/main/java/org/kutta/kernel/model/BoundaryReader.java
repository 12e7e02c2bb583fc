package org.kutta.kernel.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Spelling;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Part;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.registry.Providers;

/** Reads the {@code boundaries} of a case, and checks them against its components. */
public final class BoundaryReader {
    private final Sources sources;
    private final Map<String, GeometryReader.Entry> components;
    private final Findings findings;

    BoundaryReader(Sources sources, Map<String, GeometryReader.Entry> components, Findings findings) {
        this.sources = sources;
        this.components = components;
        this.findings = findings;
    }

    List<Boundary> read(Node node) {
        Map<String, Boundary> boundaries = new LinkedHashMap<>();
        for (Map.Entry<String, Node> entry :
                Trees.mapping(node, "boundaries", findings).entries().entrySet()) {
            Origin origin = entry.getValue().origin();
            try {
                Boundary boundary = read(entry.getKey(), entry.getValue());
                if (boundaries.put(boundary.key(), boundary) != null) {
                    findings.error(origin, boundary.key() + " has two boundary conditions.", "Keep one.");
                }
            } catch (InputException e) {
                findings.add(e, origin);
            }
        }
        return List.copyOf(boundaries.values());
    }

    private Boundary read(String key, Node node) {
        String path = "boundaries." + key;
        String part = componentOf(key, components.keySet()).orElse(key.split("\\.", 2)[0]);
        int end = part.length();
        String surface = end < key.length() ? surface(part, key.substring(end + 1), node.origin()) : "";
        if (!components.containsKey(part)) {
            findings.error(
                    node.origin(),
                    path + " names no component of the geometry.",
                    Spelling.suggest(part, components.keySet()));
        }
        Node typeName =
                node instanceof Node.Scalar ? node : Trees.child(node, "type").orElse(null);
        if (typeName == null || Trees.isBlank(typeName)) {
            throw new InputException(
                    Diagnostic.error(path + " lacks the key 'type'.", "Write, for example, {type: wall}."));
        }
        BoundaryType type = type(Trees.text(typeName));
        Node keys = node instanceof Node.Mapping mapping ? Trees.without(mapping, "type") : Trees.empty(node.origin());
        return new Boundary(
                part, surface, type.id(), new OptionReader(sources, findings).read(keys, type.options(), path));
    }

    /** Returns the component that a key names. Names of both kinds may hold dots, so the longest that exists wins. */
    public static Optional<String> componentOf(String key, Set<String> names) {
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            Optional<String> name = Trees.match(key.substring(0, end), names);
            if (name.isPresent()) {
                return name;
            }
        }
        return Optional.empty();
    }

    private String surface(String partName, String written, Origin origin) {
        GeometryReader.Entry entry = components.get(partName);
        Part part = entry == null ? null : entry.part();
        if (part == null) {
            return written; // the component's own fault has been reported
        }
        Optional<String> surface = Trees.match(written, part.surfaces());
        if (surface.isEmpty()) {
            findings.error(
                    origin,
                    partName + " has no surface '" + written + "'.",
                    Spelling.suggest(written, part.surfaces()));
        }
        return surface.orElse(written);
    }

    private BoundaryType type(String id) {
        Map<String, BoundaryType> standard = new LinkedHashMap<>();
        BoundaryType.STANDARD.forEach(type -> standard.put(type.id(), type));
        BoundaryType found = standard.get(id.strip().toLowerCase(Locale.ROOT));
        if (found != null) {
            return found;
        }
        Set<String> known = new LinkedHashSet<>(standard.keySet());
        Providers providers = sources.providers();
        providers.newest(BoundaryType.class).forEach(offer -> known.add(offer.id()));
        if (Trees.match(id.split("@", 2)[0], known).isEmpty()) {
            throw new InputException(Diagnostic.error(
                    "There is no boundary type '" + Trees.excerpt(id) + "'.", Spelling.suggest(id, known)));
        }
        return providers.use(providers.find(BoundaryType.class, id, "boundary type"));
    }
}
