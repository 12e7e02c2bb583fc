package org.kutta.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Builds JSON text from maps, lists, strings, numbers and flags. A container of plain values stays on one line. */
public final class Json {
    private static final int LONGEST_INLINE_MAP = 4;
    private static final String HEX = "0123456789abcdef";

    private Json() {}

    public static byte[] bytes(Object value) {
        StringBuilder out = new StringBuilder();
        append(out, value, 0);
        return out.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Appends text in double quotes, with escapes that mean the same in JSON and YAML. */
    public static void quote(StringBuilder out, String text) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (isFragile(c)) {
                out.append("\\u");
                for (int shift = 12; shift >= 0; shift -= 4) {
                    out.append(HEX.charAt((c >> shift) & 0xF));
                }
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }

    /** Tells whether an editor, a terminal or {@link Text} might change a character or act on it. */
    private static boolean isFragile(char c) {
        return c < ' '
                || (c >= 0x7F
                        && (c <= 0xA0
                                || c >= 0xFEFF
                                || (c >= 0x2000 && !Character.isLetter(c) && !Character.isSurrogate(c))));
    }

    private static void append(StringBuilder out, Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            boolean inline = map.size() <= LONGEST_INLINE_MAP && arePlain(map.values());
            container(out.append('{'), map.entrySet(), inline, depth).append('}');
        } else if (value instanceof List<?> list) {
            container(out.append('['), list, arePlain(list), depth).append(']');
        } else if (value instanceof Map.Entry<?, ?> entry) {
            quote(out, entry.getKey().toString());
            append(out.append(": "), entry.getValue(), depth);
        } else if (value instanceof String text) {
            quote(out, text);
        } else {
            out.append(value);
        }
    }

    private static boolean arePlain(Collection<?> items) {
        for (Object item : items) {
            if (item instanceof Map || item instanceof List || (item instanceof String text && text.length() > 30)) {
                return false;
            }
        }
        return true;
    }

    private static StringBuilder container(StringBuilder out, Collection<?> items, boolean inline, int depth) {
        boolean first = true;
        for (Object item : items) {
            out.append(first ? "" : inline ? ", " : ",");
            if (!inline) {
                out.append('\n').append("  ".repeat(depth + 1));
            }
            append(out, item, depth + 1);
            first = false;
        }
        return inline ? out : out.append('\n').append("  ".repeat(depth));
    }
}
