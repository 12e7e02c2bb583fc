package org.kutta.api.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Origin;
import org.kutta.api.Vec3;

/** A piece of a case as it was written, before any validation. */
public sealed interface Node {
    /** Returns where it was written. */
    Origin origin();

    /** A single value. It stays text until its option gives it a type, so {@code 0012} can name an airfoil. */
    record Scalar(String text, Origin origin) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Origin origin) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }
    }

    /** Keys and values, in the order written. */
    record Mapping(Map<String, Node> entries, Origin origin) implements Node {
        public Mapping {
            entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        }
    }

    /** Builds a tree from maps, lists, vectors, nodes and plain values. New nodes get the given origin. */
    static Node of(Object value, Origin origin) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Node> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key.toString(), of(item, origin)));
            return new Mapping(entries, origin);
        }
        if (value instanceof List<?> list) {
            return new Sequence(list.stream().map(item -> of(item, origin)).toList(), origin);
        }
        if (value instanceof Vec3 vector) {
            return of(List.of(vector.x(), vector.y(), vector.z()), origin);
        }
        return new Scalar(value.toString(), origin);
    }
}
