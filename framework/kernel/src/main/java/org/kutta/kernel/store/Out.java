package org.kutta.kernel.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Collects the bytes that {@link In} reads. */
final class Out extends DataOutputStream {
    Out() {
        super(new ByteArrayOutputStream());
    }

    void bytes(byte[] bytes) throws IOException {
        writeInt(bytes.length);
        write(bytes);
    }

    void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    void texts(Collection<String> texts) throws IOException {
        writeInt(texts.size());
        for (String text : texts) {
            text(text);
        }
    }

    void doubles(double[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
        buffer.asDoubleBuffer().put(numbers);
        bytes(buffer.array());
    }

    void ints(int[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * numbers.length);
        buffer.asIntBuffer().put(numbers);
        bytes(buffer.array());
    }

    byte[] content() {
        return ((ByteArrayOutputStream) out).toByteArray();
    }
}
