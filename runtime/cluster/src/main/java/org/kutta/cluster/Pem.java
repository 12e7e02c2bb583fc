package org.kutta.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** The text form of certificates and keys (RFC 7468). */
final class Pem {
    static final String CERTIFICATE = "CERTIFICATE";
    static final String KEY = "PRIVATE KEY";

    private static final int MOST_BYTES = 1 << 20;

    private Pem() {}

    static String text(String label, byte[] content) {
        return begin(label) + "\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content) + "\n" + end(label) + "\n";
    }

    /**
     * Returns the content of each block with a label, of which there must be one. All that matters is ASCII, so leaving the
     * other bytes out reads any encoding that an editor may have saved it in.
     */
    static List<byte[]> read(Path file, String label) throws IOException {
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "");
        }
        List<byte[]> blocks = new ArrayList<>();
        for (int from = text.indexOf(begin(label)); from >= 0; from = text.indexOf(begin(label), from + 1)) {
            int to = text.indexOf(end(label), from + begin(label).length());
            if (to < 0) {
                throw new IOException(file.getFileName() + " is cut short");
            }
            try {
                blocks.add(Base64.getMimeDecoder()
                        .decode(text.substring(from + begin(label).length(), to)));
            } catch (IllegalArgumentException e) {
                throw new IOException(file.getFileName() + " is damaged", e);
            }
        }
        if (blocks.isEmpty()) {
            throw new IOException(file.getFileName() + " has no line " + begin(label));
        }
        return blocks;
    }

    private static String begin(String label) {
        return "-----BEGIN " + label + "-----";
    }

    private static String end(String label) {
        return "-----END " + label + "-----";
    }
}
