package org.kutta.formats.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kutta.api.input.Node;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.text.Json;
import org.osgi.service.component.annotations.Component;

/** Writes a case as JSON. A value is a number or a flag if JSON can spell it so unchanged, and otherwise a string. */
@Component(service = FormatWriter.class)
public final class CaseJsonWriter extends NamedWriter<Node.Mapping> {
    /** Text that goes out without quotes. */
    private record Literal(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    public CaseJsonWriter() {
        super("case", Node.Mapping.class, "json");
    }

    @Override
    public void write(Node.Mapping root, OutputStream out) throws IOException {
        Json.write(plain(root), out);
    }

    private static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach((key, value) -> entries.put(key, plain(value)));
            return entries;
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(CaseJsonWriter::plain).toList();
        }
        String text = ((Node.Scalar) node).text();
        return text.matches("true|false|-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?") ? new Literal(text) : text;
    }
}
