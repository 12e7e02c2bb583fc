package org.kutta.report;

import java.util.Map;

/** Compact JSON that is safe inside a script element. A comma follows each item, until its container closes. */
final class PageJson {
    private final StringBuilder text = new StringBuilder();

    PageJson open(char bracket) {
        text.append(bracket);
        return this;
    }

    PageJson close(char bracket) {
        if (text.charAt(text.length() - 1) == ',') {
            text.setLength(text.length() - 1);
        }
        text.append(bracket).append(',');
        return this;
    }

    PageJson key(String name) {
        string(name).text.setCharAt(text.length() - 1, ':');
        return this;
    }

    PageJson string(String value) {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || c == '<') {
                text.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
            } else {
                text.append(c);
            }
        }
        text.append("\",");
        return this;
    }

    /** Adds a finite number or a flag. */
    PageJson literal(Object value) {
        text.append(value).append(',');
        return this;
    }

    /** Adds a finished value. */
    PageJson add(PageJson value) {
        text.append(value.text);
        return this;
    }

    /** Adds a map of strings and numbers as a list of pairs, which keeps its order whatever the keys. */
    PageJson pairs(Map<String, ?> map) {
        open('[');
        for (Map.Entry<String, ?> entry : map.entrySet()) {
            open('[').string(entry.getKey());
            if (entry.getValue() instanceof Number number && Double.isFinite(number.doubleValue())) {
                literal(number);
            } else {
                string(entry.getValue().toString());
            }
            close(']');
        }
        return close(']');
    }

    int length() {
        return text.length();
    }

    @Override
    public String toString() {
        return text.substring(0, Math.max(0, text.length() - 1));
    }
}
