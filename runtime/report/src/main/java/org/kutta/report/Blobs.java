package org.kutta.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** A report's arrays, numbered, as little-endian bytes. Equal ones, such as a sweep's geometry, are stored once. */
final class Blobs {
    private final List<byte[]> arrays = new ArrayList<>();
    private final Map<Long, Integer> byChecksum = new HashMap<>();
    private long size;

    /** Returns the bytes stored so far. */
    long size() {
        return size;
    }

    int doubles(double[] values) {
        byte[] bytes = new byte[Double.BYTES * values.length];
        view(bytes).asDoubleBuffer().put(values);
        return add(bytes);
    }

    int floats(double[] values) {
        float[] narrowed = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrowed[i] = (float) values[i];
        }
        byte[] bytes = new byte[Float.BYTES * values.length];
        view(bytes).asFloatBuffer().put(narrowed);
        return add(bytes);
    }

    int integers(int[] values) {
        byte[] bytes = new byte[Integer.BYTES * values.length];
        view(bytes).asIntBuffer().put(values);
        return add(bytes);
    }

    private static ByteBuffer view(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private int add(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        Integer known = byChecksum.putIfAbsent(checksum.getValue(), arrays.size());
        if (known != null && Arrays.equals(arrays.get(known), bytes)) {
            return known;
        }
        arrays.add(bytes);
        size += bytes.length;
        return arrays.size() - 1;
    }

    /** Writes one line of Base64 for each array. */
    void writeTo(OutputStream out) throws IOException {
        for (byte[] bytes : arrays) {
            out.write(Base64.getEncoder().encode(bytes));
            out.write('\n');
        }
    }
}
