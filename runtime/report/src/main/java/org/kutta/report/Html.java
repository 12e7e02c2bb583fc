package org.kutta.report;

import java.io.IOException;
import java.io.InputStream;

/** Text in a page. */
final class Html {
    private Html() {}

    /** Returns text as the content of an element. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace('\0', ' ');
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Html.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("The report bundle lacks " + name);
            }
            return in.readAllBytes();
        }
    }
}
