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
        ByteBuffer bytes = buffer(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        return add(bytes.array());
    }

    int floats(double[] values) {
        float[] narrowed = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrowed[i] = (float) values[i];
        }
        ByteBuffer bytes = buffer(Float.BYTES * values.length);
        bytes.asFloatBuffer().put(narrowed);
        return add(bytes.array());
    }

    int integers(int[] values) {
        ByteBuffer bytes = buffer(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        return add(bytes.array());
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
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
