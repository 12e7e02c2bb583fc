package org.kutta.kernel.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.engine.Store;
import org.kutta.kernel.output.Writers;

/**
 * Reads and writes the entries of a store. It needs no locks: an entry is one file, renamed into place when whole, with a
 * checksum against what a power cut may leave. Whatever goes wrong only makes it miss.
 *
 * <p>An entry is the text {@value #MAGIC}, the format's version, the case's title, the method, the key, a {@link Stored}
 * result and a CRC-32 of all that.
 */
public final class RunStore {
    static final String MAGIC = "kutta-run";
    static final int FORMAT = 1;

    /** On average, the store is pruned each time that this share of its limit has been written. */
    private static final double PRUNING_SHARE = 1.0 / 32;

    private static final int LONGEST_TITLE = 200;

    private final Store store;
    private final String noun;
    private final Shelves shelves;
    private volatile @Nullable Diagnostic trouble;

    public RunStore(Store store) {
        this(store, "run store");
    }

    /** Takes what messages should call it. */
    public RunStore(Store store, String noun) {
        this.noun = noun;
        this.store = store;
        this.shelves = new Shelves(store.folder());
    }

    public Optional<Stored> read(String key, Codecs codecs) {
        Path file = shelves.file(key);
        if (!file.toFile().isFile()) {
            return Optional.empty();
        }
        try {
            byte[] content = Files.readAllBytes(file);
            int end = content.length - Integer.BYTES;
            In in = new In(content);
            boolean whole = end > 0 && ByteBuffer.wrap(content).getInt(end) == checksum(content, end);
            if (!whole || Shelves.label(in).isEmpty() || !in.text().equals(key)) {
                return Optional.empty();
            }
            Map<String, String> conditions = new TreeMap<>();
            for (String name : in.texts()) {
                conditions.put(name, in.text());
            }
            Stored stored = new Stored(conditions, in.texts(), Set.copyOf(in.texts()), ResultBytes.read(in, codecs));
            touch(file);
            return Optional.of(stored);
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError unreadable) {
            return Optional.empty();
        }
    }

    private static void touch(Path file) {
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException readOnly) {
            // The entry will only seem older than it is.
        }
    }

    /** Stores a result if it can. One with an output that cannot be stored is passed over. */
    public void write(String key, String title, String method, Stored stored, Codecs codecs) {
        byte[] content;
        try {
            content = encode(key, title, method, stored, codecs);
        } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError notStorable) {
            return;
        }
        if (content.length > store.limit() / 2) {
            return;
        }
        try {
            put(shelves.file(key), content);
            if (ThreadLocalRandom.current().nextDouble() * PRUNING_SHARE * store.limit()
                    < Shelves.onDisk(content.length)) {
                shelves.prune((long) ((1 - 4 * PRUNING_SHARE) * store.limit()), Instant.MIN);
            }
        } catch (IOException e) {
            trouble = Diagnostic.note("Results could not be kept in the " + noun + " '" + store.folder() + "': "
                    + Writers.reason(e) + ". They are not affected, but will be computed again.");
        }
    }

    public void remove(String key) {
        shelves.file(key).toFile().delete();
    }

    private static byte[] encode(String key, String title, String method, Stored stored, Codecs codecs)
            throws IOException {
        Out out = new Out();
        out.text(MAGIC);
        out.writeInt(FORMAT);
        out.texts(List.of(title.substring(0, Math.min(title.length(), LONGEST_TITLE)), method));
        out.text(key);
        out.texts(stored.conditions().keySet());
        for (String state : stored.conditions().values()) {
            out.text(state);
        }
        out.texts(stored.bundles());
        out.texts(stored.omitted());
        ResultBytes.write(stored.result(), out, codecs);
        out.writeInt(0);
        byte[] content = out.content();
        int end = content.length - Integer.BYTES;
        return ByteBuffer.wrap(content).putInt(end, checksum(content, end)).array();
    }

    private static int checksum(byte[] content, int length) {
        CRC32 sum = new CRC32();
        sum.update(content, 0, length);
        return (int) sum.getValue();
    }

    private static void put(Path file, byte[] content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + Shelves.PARTIAL);
        try {
            try {
                Files.write(partial, content, StandardOpenOption.CREATE_NEW);
            } catch (NoSuchFileException noShelfYet) {
                Files.createDirectories(file.getParent());
                Files.write(partial, content, StandardOpenOption.CREATE_NEW);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            partial.toFile().delete();
        }
    }

    /** Says why something could not be written, if that happened. */
    public Optional<Diagnostic> trouble() {
        return Optional.ofNullable(trouble);
    }
}
