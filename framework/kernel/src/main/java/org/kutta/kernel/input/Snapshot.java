package org.kutta.kernel.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kutta.kernel.registry.Digest;

/** Files and folders as a run first saw them, by absolute path. */
final class Snapshot {
    private static final int DEEPEST = 3;
    private static final int MOST_FILES = 20_000;

    private final Map<Path, byte[]> contents = new ConcurrentHashMap<>();
    private final Map<Path, String> stamps = new ConcurrentHashMap<>();
    private final Map<Path, String> hashes = new ConcurrentHashMap<>();

    void supply(Path file, byte[] content) {
        contents.put(file, content);
    }

    byte[] bytes(Path file, Supplier<byte[]> load) {
        byte[] content = contents.get(file);
        if (content == null) {
            note(file);
            content = load.get();
            byte[] earlier = contents.putIfAbsent(file, content);
            content = earlier == null ? content : earlier;
        }
        return content;
    }

    /** Takes note of the state of a file or folder, without reading it. */
    void note(Path file) {
        if (!stamps.containsKey(file)) {
            stamps.putIfAbsent(file, stamp(file));
        }
    }

    Set<Path> files() {
        return Set.copyOf(contents.keySet());
    }

    /** Returns the SHA-256 of a file's content, or of the names, sizes and dates in a folder. */
    String hash(Path file) {
        String hash = hashes.get(file);
        if (hash == null) {
            byte[] content = contents.get(file);
            hash = Digest.of(
                    content == null ? stamps.getOrDefault(file, "").getBytes(StandardCharsets.UTF_8) : content);
            hashes.put(file, hash);
        }
        return hash;
    }

    boolean isUnchanged(Path file) {
        return stamp(file).equals(stamps.get(file));
    }

    private static String stamp(Path file) {
        if (Files.isRegularFile(file)) {
            return file.toFile().length() + " " + file.toFile().lastModified();
        }
        try (Stream<Path> inside = Files.walk(file, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = inside.filter(Files::isRegularFile)
                    .limit(MOST_FILES)
                    .sorted()
                    .toList();
            if (files.size() < MOST_FILES && Files.isDirectory(file)) {
                return files.stream()
                        .map(one -> file.relativize(one) + " " + stamp(one))
                        .collect(Collectors.joining("\n"));
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // It then counts as ever changing, like a pipe or a folder too large to list.
        }
        return Long.toString(System.nanoTime());
    }
}
