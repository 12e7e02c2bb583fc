package org.kutta.kernel.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.kutta.api.engine.Store;

/** The files of a store: {@code runs/XX/KEY}, where XX begins the key. It touches no file with another kind of name. */
public final class Shelves {
    static final String PARTIAL = ".partial";

    private static final Duration ABANDONED = Duration.ofHours(1);
    private static final int BLOCK_BYTES = 4096;
    private static final int LABEL_BYTES = 2048;

    private final Path folder;

    public Shelves(Path store) {
        this.folder = store.resolve("runs");
    }

    Path file(String key) {
        return folder.resolve(key.substring(0, 2)).resolve(key);
    }

    /** Rounds a size up to whole blocks, which is what many small entries really take. */
    static long onDisk(long bytes) {
        return (bytes + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
    }

    /** Reads the title and method at the start of an entry. There are none if it is of another format. */
    static List<String> label(In in) throws IOException {
        return in.text().equals(RunStore.MAGIC) && in.readInt() == RunStore.FORMAT ? in.texts() : List.of();
    }

    /** Returns the entries, the most recently used first. */
    public List<Store.Entry> list() {
        List<Store.Entry> entries = new ArrayList<>();
        for (Store.Entry entry : scan()) {
            try (InputStream in = Files.newInputStream(file(entry.key()))) {
                List<String> label = label(new In(in.readNBytes(LABEL_BYTES)));
                entries.add(
                        label.size() == 2
                                ? new Store.Entry(entry.key(), label.get(0), label.get(1), entry.bytes(), entry.used())
                                : entry);
            } catch (IOException damaged) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** Removes the entries last used before some time, and the least recently used beyond some size. It returns them. */
    public List<Store.Entry> prune(long bytes, Instant before) throws IOException {
        List<Store.Entry> removed = new ArrayList<>();
        long total = 0;
        for (Store.Entry entry : scan()) {
            total += entry.bytes();
            if ((total > bytes || entry.used().isBefore(before)) && Files.deleteIfExists(file(entry.key()))) {
                removed.add(entry);
            }
        }
        for (File file : files("[0-9a-f]{64}-[0-9a-f]+" + Pattern.quote(PARTIAL))) {
            if (Instant.ofEpochMilli(file.lastModified()).isBefore(Instant.now().minus(ABANDONED))) {
                Files.deleteIfExists(file.toPath());
            }
        }
        return removed;
    }

    private List<Store.Entry> scan() {
        List<Store.Entry> entries = new ArrayList<>();
        for (File file : files("[0-9a-f]{64}")) {
            entries.add(new Store.Entry(
                    file.getName(), "", "", onDisk(file.length()), Instant.ofEpochMilli(file.lastModified())));
        }
        entries.sort(Comparator.comparing(Store.Entry::used).reversed());
        return entries;
    }

    private List<File> files(String names) {
        Pattern pattern = Pattern.compile(names);
        List<File> found = new ArrayList<>();
        File[] shelves = folder.toFile().listFiles();
        for (File shelf : shelves == null ? new File[0] : shelves) {
            File[] files = shelf.listFiles((parent, name) ->
                    name.startsWith(shelf.getName()) && pattern.matcher(name).matches());
            Collections.addAll(found, files == null ? new File[0] : files);
        }
        return found;
    }
}
