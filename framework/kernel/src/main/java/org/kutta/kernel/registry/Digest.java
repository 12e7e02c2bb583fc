package org.kutta.kernel.registry;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.TreeSet;

/** The SHA-256 of a sequence of items. Each is preceded by its length, so that no two sequences run together alike. */
public final class Digest {
    private final MessageDigest state = sha256();

    /** Returns the plain SHA-256 of some bytes, in hexadecimal. */
    public static String of(byte[] content) {
        return HexFormat.of().formatHex(sha256().digest(content));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    public Digest add(byte[] item) {
        state.update(ByteBuffer.allocate(Integer.BYTES).putInt(item.length).array());
        state.update(item);
        return this;
    }

    public Digest add(String item) {
        return add(item.getBytes(StandardCharsets.UTF_8));
    }

    public Digest add(double[] item) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * item.length);
        bytes.asDoubleBuffer().put(item);
        return add(bytes.array());
    }

    /** Adds items whose order does not matter. */
    public Digest addAll(Collection<String> items) {
        add(Integer.toString(items.size()));
        for (String item : new TreeSet<>(items)) {
            add(item);
        }
        return this;
    }

    public String finish() {
        return HexFormat.of().formatHex(state.digest());
    }
}
