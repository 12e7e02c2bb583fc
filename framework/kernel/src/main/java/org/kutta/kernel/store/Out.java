package org.kutta.kernel.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;

/** Collects the bytes that {@link In} reads. */
public final class Out extends DataOutputStream {
    public Out() {
        super(new ByteArrayOutputStream());
    }

    public void bytes(byte[] bytes) throws IOException {
        writeInt(bytes.length);
        write(bytes);
    }

    public void text(String text) throws IOException {
        bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public void texts(Collection<String> texts) throws IOException {
        writeInt(texts.size());
        for (String text : texts) {
            text(text);
        }
    }

    public void doubles(double[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
        buffer.asDoubleBuffer().put(numbers);
        bytes(buffer.array());
    }

    public void ints(int[] numbers) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * numbers.length);
        buffer.asIntBuffer().put(numbers);
        bytes(buffer.array());
    }

    public byte[] content() {
        return ((ByteArrayOutputStream) out).toByteArray();
    }
}
