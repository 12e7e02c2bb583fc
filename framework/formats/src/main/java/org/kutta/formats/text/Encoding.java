package org.kutta.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * How a file's bytes stand for characters.
 *
 * @param markLength the length of the byte-order mark, or 0
 */
record Encoding(Charset charset, int markLength) {
    private static final int SAMPLE = 512;

    /** Trusts a byte-order mark, then the zero bytes of UTF-16, and otherwise assumes UTF-8. */
    static Encoding of(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, 3);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return new Encoding(Charset.forName("UTF-32LE"), 4);
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new Encoding(Charset.forName("UTF-32BE"), 4);
        }
        boolean little = startsWith(bytes, 0xFF, 0xFE);
        if (little || isWide(bytes, 0)) {
            return new Encoding(StandardCharsets.UTF_16LE, little ? 2 : 0);
        }
        boolean big = startsWith(bytes, 0xFE, 0xFF);
        if (big || isWide(bytes, 1)) {
            return new Encoding(StandardCharsets.UTF_16BE, big ? 2 : 0);
        }
        return new Encoding(StandardCharsets.UTF_8, 0);
    }

    /** Decodes what is valid UTF-8 as that, and each other byte as Windows-1252, which covers Latin-1. */
    String decodeWestern(byte[] bytes) {
        Charset western = Charset.forName("windows-1252");
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, western).replace('\uFFFD', '?'));
        }
        return out.flip().toString();
    }

    String decode(byte[] bytes, int end) {
        return new String(bytes, markLength, end - markLength, charset);
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether nearly every pair of bytes is one plain character, at the given offset, and one zero. */
    private static boolean isWide(byte[] bytes, int offset) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int plain = 0;
        for (int i = 0; i < pairs; i++) {
            if (bytes[2 * i + offset] >= '\t' && bytes[2 * i + 1 - offset] == 0) {
                plain++;
            }
        }
        return pairs > 1 && plain > 0.8 * pairs;
    }
}
