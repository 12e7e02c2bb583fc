package org.kutta.formats.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes JSON from maps, lists, strings, numbers and flags. A container of plain values stays on one line. */
public final class Json {
    private static final int LONGEST_INLINE_MAP = 4;
    private static final String HEX = "0123456789abcdef";

    private final Spool spool;
    private final StringBuilder out;

    private Json(OutputStream stream) {
        spool = new Spool(stream);
        out = spool.text();
    }

    /** Writes a value as it goes, so a list that makes its items on demand is never in memory as a whole. */
    public static void write(Object value, OutputStream stream) throws IOException {
        Json json = new Json(stream);
        json.append(value, 0);
        json.out.append('\n');
        json.spool.finish();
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

    private void append(Object value, int depth) throws IOException {
        if (value instanceof Map<?, ?> map) {
            container('{', map.entrySet(), map.size() <= LONGEST_INLINE_MAP && arePlain(map.values()), depth, '}');
        } else if (value instanceof List<?> list) {
            container('[', list, arePlain(list), depth, ']');
        } else if (value instanceof Map.Entry<?, ?> entry) {
            quote(out, entry.getKey().toString());
            out.append(": ");
            append(entry.getValue(), depth);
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

    private void container(char open, Collection<?> items, boolean inline, int depth, char close) throws IOException {
        out.append(open);
        boolean first = true;
        for (Object item : items) {
            out.append(first ? "" : inline ? ", " : ",");
            if (!inline) {
                out.append('\n').append("  ".repeat(depth + 1));
            }
            append(item, depth + 1);
            spool.spill();
            first = false;
        }
        out.append(inline ? "" : "\n" + "  ".repeat(depth)).append(close);
    }
}
