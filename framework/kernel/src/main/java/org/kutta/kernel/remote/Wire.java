package org.kutta.kernel.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Origin;
import org.kutta.api.input.Node;
import org.kutta.kernel.store.In;
import org.kutta.kernel.store.Out;

/** The pieces that jobs and replies are made of. */
final class Wire {
    private static final int SCALAR = 0;
    private static final int SEQUENCE = 1;
    private static final int MAPPING = 2;

    interface Writing<T> {
        void write(T value) throws IOException;
    }

    interface Reading<T> {
        T read() throws IOException;
    }

    private Wire() {}

    static byte[] bytes(Writing<Out> content) {
        Out out = new Out();
        try {
            content.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.content();
    }

    static <T> void map(Out out, Map<String, T> map, Writing<T> values) throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<String, T> entry : map.entrySet()) {
            out.text(entry.getKey());
            values.write(entry.getValue());
        }
    }

    static <T> Map<String, T> map(In in, Reading<T> values) throws IOException {
        Map<String, T> map = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            map.put(in.text(), values.read());
        }
        return map;
    }

    static <T> void list(Out out, List<T> list, Writing<T> items) throws IOException {
        out.writeInt(list.size());
        for (T item : list) {
            items.write(item);
        }
    }

    static <T> List<T> list(In in, Reading<T> items) throws IOException {
        List<T> list = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            list.add(items.read());
        }
        return list;
    }

    /** Writes a tree, with the lines that it came from or without. */
    static void node(Out out, Node node, boolean placed) throws IOException {
        out.text(placed ? node.origin().file() : "");
        out.writeInt(placed ? node.origin().line() : 0);
        if (node instanceof Node.Mapping mapping) {
            out.writeByte(MAPPING);
            map(out, mapping.entries(), child -> node(out, child, placed));
        } else if (node instanceof Node.Sequence sequence) {
            out.writeByte(SEQUENCE);
            list(out, sequence.items(), child -> node(out, child, placed));
        } else {
            out.writeByte(SCALAR);
            out.text(((Node.Scalar) node).text());
        }
    }

    static Node node(In in) throws IOException {
        Origin origin = new Origin(in.text(), in.readInt());
        return switch (in.readByte()) {
            case MAPPING -> new Node.Mapping(map(in, () -> node(in)), origin);
            case SEQUENCE -> new Node.Sequence(list(in, () -> node(in)), origin);
            case SCALAR -> new Node.Scalar(in.text(), origin);
            default -> throw new IOException("The case is damaged");
        };
    }
}
