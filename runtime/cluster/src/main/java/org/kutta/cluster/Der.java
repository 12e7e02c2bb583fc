package org.kutta.cluster;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;

/** As much of ASN.1's distinguished encoding (ITU-T X.690) as a certificate needs. The JDK reads it, but writes none. */
final class Der {
    private static final int FIRST_LONG_YEAR = 2050;

    private Der() {}

    static byte[] sequence(byte[]... items) {
        return element(0x30, items);
    }

    static byte[] set(byte[] item) {
        return element(0x31, item);
    }

    static byte[] tagged(int number, byte[] item) {
        return element(0xA0 + number, item);
    }

    static byte[] yes() {
        return element(0x01, new byte[] {-1});
    }

    static byte[] integer(BigInteger value) {
        return element(0x02, value.toByteArray());
    }

    static byte[] bits(byte[] value) {
        return element(0x03, new byte[] {0}, value);
    }

    static byte[] octets(byte[] value) {
        return element(0x04, value);
    }

    /** Takes an object identifier's content octets, in hexadecimal. */
    static byte[] identifier(String content) {
        return element(0x06, HexFormat.of().parseHex(content));
    }

    static byte[] text(String value) {
        return element(0x0C, value.getBytes(StandardCharsets.UTF_8));
    }

    /** RFC 5280, 4.1.2.5: two digits for the year until 2049, and four from then on. */
    static byte[] time(Instant instant) {
        boolean early = instant.atOffset(ZoneOffset.UTC).getYear() < FIRST_LONG_YEAR;
        String text = DateTimeFormatter.ofPattern((early ? "uu" : "uuuu") + "MMddHHmmss'Z'", Locale.ROOT)
                .format(instant.atOffset(ZoneOffset.UTC));
        return element(early ? 0x17 : 0x18, text.getBytes(StandardCharsets.US_ASCII));
    }

    private static byte[] element(int tag, byte[]... parts) {
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length < 0x80) {
            out.write(length);
        } else {
            int octets = (Integer.SIZE + 7 - Integer.numberOfLeadingZeros(length)) / 8;
            out.write(0x80 + octets);
            for (int left = octets - 1; left >= 0; left--) {
                out.write(length >> (8 * left));
            }
        }
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
