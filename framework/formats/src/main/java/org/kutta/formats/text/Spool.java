package org.kutta.formats.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Text on its way to a stream, as UTF-8. Only a little of it is in memory at a time. */
public final class Spool {
    private static final int CHUNK = 8192;

    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    public Spool(OutputStream out) {
        this.out = out;
    }

    /** Returns where to append. */
    public StringBuilder text() {
        return text;
    }

    /** Passes the text on if there is much of it. Call it between items. */
    public void spill() throws IOException {
        if (text.length() > CHUNK) {
            finish();
        }
    }

    /** Passes on all that is left. */
    public void finish() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }
}
