package org.kutta.formats.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.kutta.api.input.Node;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.text.Json;
import org.kutta.formats.text.Numbers;
import org.osgi.service.component.annotations.Component;

/** Writes a case as YAML that reads back as the same tree. */
@Component(service = FormatWriter.class)
public final class CaseYamlWriter extends NamedWriter<Node.Mapping> {
    private static final int LONGEST_INLINE = 100;

    public CaseYamlWriter() {
        super("case", Node.Mapping.class, "yaml");
    }

    @Override
    public void write(Node.Mapping root, OutputStream out) throws IOException {
        StringBuilder yaml = new StringBuilder(root.entries().isEmpty() ? "{}\n" : "");
        block(yaml, root, 0);
        out.write(yaml.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void block(StringBuilder yaml, Node node, int depth) {
        if (node instanceof Node.Mapping mapping) {
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                scalar(yaml.append("  ".repeat(depth)), entry.getKey());
                item(yaml.append(':'), entry.getValue(), depth);
            }
        } else if (node instanceof Node.Sequence sequence) {
            for (Node item : sequence.items()) {
                item(yaml.append("  ".repeat(depth)).append('-'), item, depth);
            }
        }
    }

    private static void item(StringBuilder yaml, Node node, int depth) {
        StringBuilder line = new StringBuilder();
        inline(line, node);
        if (node instanceof Node.Scalar || line.length() <= LONGEST_INLINE) {
            yaml.append(' ').append(line).append('\n');
        } else {
            block(yaml.append('\n'), node, depth + 1);
        }
    }

    private static void inline(StringBuilder line, Node node) {
        String separator = "";
        if (node instanceof Node.Mapping mapping) {
            line.append('{');
            for (Map.Entry<String, Node> entry : mapping.entries().entrySet()) {
                scalar(line.append(separator), entry.getKey());
                inline(line.append(": "), entry.getValue());
                separator = ", ";
            }
            line.append('}');
        } else if (node instanceof Node.Sequence sequence) {
            line.append('[');
            for (Node item : sequence.items()) {
                inline(line.append(separator), item);
                separator = ", ";
            }
            line.append(']');
        } else {
            scalar(line, ((Node.Scalar) node).text());
        }
    }

    private static void scalar(StringBuilder yaml, String text) {
        boolean plain = !text.isEmpty() && !text.startsWith(" ") && !text.endsWith(" ") && !text.startsWith("...");
        plain &= !text.startsWith("-") || !Double.isNaN(Numbers.parse(text));
        for (int i = 0; plain && i < text.length(); i++) {
            char c = text.charAt(i);
            plain = (c < 0x7F && Character.isLetterOrDigit(c)) || " ._/+-()".indexOf(c) >= 0;
        }
        if (plain) {
            yaml.append(text);
        } else {
            Json.quote(yaml, text);
        }
    }
}
