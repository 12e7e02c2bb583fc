package org.kutta.formats.surface;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Fortran's unformatted records, each of which stands between two copies of its length. */
final class Records {
    private Records() {}

    /** Reads the record at a file's position. There is none if it is cut short, or its two lengths differ. */
    static Optional<ByteBuffer> next(ByteBuffer file) {
        int start = file.position() + Integer.BYTES;
        int room = file.limit() - start - Integer.BYTES;
        int length = room < 0 ? -1 : file.getInt(file.position());
        if (length < 0 || length > room || file.getInt(start + length) != length) {
            return Optional.empty();
        }
        file.position(start + length + Integer.BYTES);
        return Optional.of(file.slice(start, length).order(file.order()));
    }

    /** Returns the contents of all records, joined. A file that is not records is returned as it is. */
    static ByteBuffer joined(ByteBuffer file) {
        ByteBuffer data = ByteBuffer.allocate(file.limit()).order(file.order());
        while (file.hasRemaining()) {
            Optional<ByteBuffer> record = next(file);
            if (record.isEmpty()) {
                return file.rewind();
            }
            data.put(record.get());
        }
        return data.flip();
    }
}
