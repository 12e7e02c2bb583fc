package org.kutta.kernel.store;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the bytes that {@link Out} collects. */
public final class In extends DataInputStream {
    public In(byte[] content) {
        super(new ByteArrayInputStream(content));
    }

    /** Reads a count, which cannot exceed the bytes that are left. */
    public int count() throws IOException {
        int count = readInt();
        if (count < 0 || count > available()) {
            throw new IOException("The entry is cut short");
        }
        return count;
    }

    public byte[] bytes() throws IOException {
        return readNBytes(count());
    }

    public String text() throws IOException {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            texts.add(text());
        }
        return texts;
    }

    public double[] doubles() throws IOException {
        byte[] bytes = bytes();
        double[] numbers = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
        return numbers;
    }

    public int[] ints() throws IOException {
        byte[] bytes = bytes();
        int[] numbers = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).asIntBuffer().get(numbers);
        return numbers;
    }
}
