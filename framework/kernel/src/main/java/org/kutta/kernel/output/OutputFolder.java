package org.kutta.kernel.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.kernel.input.Sources;

/**
 * A run's output folder. Files gather in a hidden folder inside it, and are renamed into place when all are whole. Until
 * then an earlier run's results stay as they were.
 */
public final class OutputFolder implements AutoCloseable {
    /** Removed first and put in place last, so that its presence vouches for the rest. */
    public static final String RESULT = "result.json";

    private static final String STAGING = ".kutta-partial-";
    private static final Duration ABANDONED = Duration.ofDays(7);

    /** A file lock belongs to the whole process, so its threads take turns as well. */
    private static final Object COMMIT = new Object();

    private final Path folder;
    private final Writers writers;
    private final Set<String> staged = new LinkedHashSet<>();
    private final List<Diagnostic> diagnostics = Collections.synchronizedList(new ArrayList<>());
    private @Nullable Path staging;
    private @Nullable Claim claim;
    private volatile boolean broken;
    private boolean closed;

    /** Checks, before any work is spent, that the folder could be written. It creates nothing yet. */
    public OutputFolder(Path folder, Writers writers) {
        this.folder = folder;
        this.writers = writers;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException(Diagnostic.error(
                    "The results cannot go to '" + folder + "', because '" + existing + "' is "
                            + (Files.isDirectory(existing) ? "not writable." : "not a folder."),
                    "Name another folder with --out."));
        }
    }

    /** Writes a file, in the format of its name's ending, where it waits for {@link #commit}. It never throws. */
    public <T> void stage(String name, T value, Class<T> type) {
        String format = name.contains(".") ? Writers.extension(name) : name; // some formats are known by a bare name
        stage(name, out -> writers.write(value, type, format, out));
    }

    public void stage(String name, byte[] content) {
        stage(name, out -> out.write(content));
    }

    /** Tells whether an installed writer puts a type in a format. */
    public boolean canWrite(Class<?> type, String format) {
        return writers.has(type, format);
    }

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private void stage(String name, Content content) {
        try {
            Path file = staging().resolve(name);
            try (OutputStream out = Files.newOutputStream(file)) {
                content.writeTo(out);
            }
            synchronized (this) {
                staged.add(name);
            }
        } catch (IOException e) {
            fail(e);
        } catch (UncheckedIOException e) {
            fail(Objects.requireNonNull(e.getCause()));
        } catch (InputException e) {
            diagnostics.add(Diagnostic.warning(
                    name + " was not written.", e.diagnostics().get(0).message()));
        } catch (OutOfMemoryError e) {
            diagnostics.add(Diagnostic.error(
                    name + " was not written, because memory ran out.",
                    "Give Java more, as in KUTTA_OPTS=-Xmx32g, or run fewer points."));
        } catch (RuntimeException | LinkageError e) {
            diagnostics.add(Diagnostic.error(
                    name + " was not written, because its writer failed: " + e + ".",
                    "Please report this, with the case."));
        }
    }

    private void fail(IOException e) {
        if (!broken) {
            broken = true;
            diagnostics.add(Diagnostic.error(
                    "The results could not be written to '" + folder + "': " + Writers.reason(e) + ".",
                    "Make room, or name another folder with --out."));
        }
    }

    private synchronized Path staging() throws IOException {
        if (closed) {
            throw new IOException("the run has ended");
        }
        if (staging == null) {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            removeAbandoned(); // it may be what has filled the disk
            staging = Files.createDirectory(folder.resolve(STAGING + Long.toHexString(System.nanoTime())));
            claim = Claim.on(staging);
        }
        return staging;
    }

    /**
     * Replaces an earlier run's files with the staged ones, and returns their paths.
     *
     * @param inputs the real paths of the files that the run read, which are never touched
     */
    public synchronized List<Path> commit(Set<Path> inputs) {
        if (broken || staging == null) {
            return List.of();
        }
        synchronized (COMMIT) {
            try (Ledger ledger = new Ledger(folder)) {
                return commit(staging, ledger, inputs);
            } catch (IOException e) {
                fail(e);
                return List.of();
            }
        }
    }

    private List<Path> commit(Path from, Ledger ledger, Set<Path> inputs) throws IOException {
        if (staged.remove(RESULT)) {
            staged.add(RESULT);
        }
        Map<String, String> targets = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        for (String name : staged) {
            String target = name;
            while (inputs.contains(Sources.absolute(folder.resolve(target)))) {
                target = "new-" + target;
            }
            if (!target.equals(name)) {
                diagnostics.add(Diagnostic.note(name + " is an input of this run, so the new one is " + target + "."));
            }
            targets.put(name, target);
            lines.add(Ledger.line(target, from.resolve(name)));
        }
        List<String> earlier = new ArrayList<>(ledger.names());
        earlier.sort(Comparator.comparing(name -> !name.equals(RESULT)));
        ledger.add(lines);
        for (String name : earlier) {
            Path file = folder.resolve(name);
            if (inputs.contains(Sources.absolute(file))) {
                continue;
            }
            if (ledger.owns(name)) {
                Files.delete(file);
            } else if (Files.exists(file) && !targets.containsValue(name)) {
                diagnostics.add(Diagnostic.note(name + " is from an earlier run. It has been edited, so it stays."));
            }
        }
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, String> move : targets.entrySet()) {
            Path file = folder.resolve(move.getValue());
            setAside(file);
            files.add(Files.move(from.resolve(move.getKey()), file, StandardCopyOption.ATOMIC_MOVE));
        }
        ledger.replace(lines);
        return files;
    }

    /** Renames a file of the user's that stands where a result must go. */
    private void setAside(Path file) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Path backup = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = file.resolveSibling(file.getFileName() + ".bak" + number);
        }
        Files.move(file, backup);
        diagnostics.add(
                Diagnostic.note(file + " was not as a run left it, so it is kept as " + backup.getFileName() + "."));
    }

    /** Removes what killed runs left. Where locks do not work, age is the only safe sign. */
    private void removeAbandoned() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (String.valueOf(entry.getFileName()).startsWith(STAGING)
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    // It may vanish at any moment, which this way of asking does not mind.
                    Instant touched = Instant.ofEpochMilli(entry.toFile().lastModified());
                    if (Claim.hasLapsed(entry) || touched.isBefore(Instant.now().minus(ABANDONED))) {
                        remove(entry);
                    }
                }
            }
        }
    }

    private static void remove(Path flatFolder) {
        try {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(flatFolder)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
            Files.delete(flatFolder);
        } catch (IOException e) {
            // It is hidden and harmless, and a later run will try again.
        }
    }

    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** Discards whatever has not been committed. */
    @Override
    public synchronized void close() {
        closed = true;
        if (claim != null) {
            claim.release();
        }
        if (staging != null) {
            remove(staging);
        }
    }
}
