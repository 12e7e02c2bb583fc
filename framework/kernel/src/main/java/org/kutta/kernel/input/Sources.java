package org.kutta.kernel.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Services;
import org.kutta.api.Spelling;
import org.kutta.api.engine.Request;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Trace;

/** The files of one run. Each is read once, so all points see the same bytes, and those are what provenance hashes. */
public final class Sources {
    private static final long LARGEST_MEGABYTES = 512;
    private static final int MOST_NEIGHBOURS = 2000;

    private final Path folder;
    private final @Nullable Path root;
    private final @Nullable Mirror mirror;
    private final Providers providers;
    private final Snapshot snapshot;
    private final Map<Node, Path> references;
    private final Map<Path, Set<String>> names;
    private final Trace trace;

    public Sources(Path caseFile, Providers providers) {
        this(Request.of(caseFile), providers);
    }

    public Sources(Request request, Providers providers) {
        this(
                request.file().resolveSibling(""),
                request.root().map(Sources::absolute).orElse(null),
                null,
                providers);
    }

    /** Reads another machine's case from a folder in a mirror, and no file outside the mirror. */
    public Sources(Mirror mirror, Path folder, Providers providers) {
        this(folder, mirror.root(), mirror, providers);
    }

    private Sources(Path folder, @Nullable Path root, @Nullable Mirror mirror, Providers providers) {
        this.folder = folder;
        this.root = root;
        this.mirror = mirror;
        this.names = new ConcurrentHashMap<>();
        this.providers = providers;
        this.snapshot = new Snapshot();
        this.references = Collections.synchronizedMap(new IdentityHashMap<>());
        this.trace = new Trace();
    }

    private Sources(Sources run, Trace trace) {
        this.folder = run.folder;
        this.root = run.root;
        this.mirror = run.mirror;
        this.names = run.names;
        this.providers = run.providers.tracing(trace);
        this.snapshot = run.snapshot;
        this.references = run.references;
        this.trace = trace;
    }

    /** Returns the same run's sources, which also enter the files and services that they hand out in a trace. */
    public Sources tracing(Trace other) {
        return new Sources(this, other);
    }

    public Trace trace() {
        return trace;
    }

    public Providers providers() {
        return providers;
    }

    /** Returns a context that reads through this run and reports to the given findings. */
    public ReadContext context(Findings findings) {
        return new ReadContext() {
            @Override
            public Path resolve(String path) {
                return Sources.this.resolve(path);
            }

            @Override
            public byte[] bytes(Path file) {
                return Sources.this.bytes(file);
            }

            @Override
            public void report(Diagnostic diagnostic) {
                findings.add(diagnostic);
            }

            @Override
            public Services services() {
                return providers;
            }
        };
    }

    /** Resolves a path against the case's folder. Backslashes count as separators if that finds the file. */
    Path resolve(String path) {
        try {
            Path plain = confined(locate(path), path);
            Path windows = confined(locate(path.replace('\\', '/')), path);
            return !plain.equals(windows) && !Files.exists(plain) && Files.exists(windows) ? windows : plain;
        } catch (InvalidPathException e) {
            throw new InputException(Diagnostic.error(
                    "'" + Trees.excerpt(path) + "' cannot be a file's name here.", "Remove its unusual characters."));
        }
    }

    private Path locate(String path) {
        return mirror == null ? folder.resolve(path) : mirror.resolve(folder, path);
    }

    /** Refuses a path outside the root in the same words whether or not anything is there. */
    private Path confined(Path file, String written) {
        if (root != null && !leadsInto(root, file.toAbsolutePath())) {
            throw new InputException(Diagnostic.error(
                    "'" + Trees.excerpt(written) + "' is outside the workspace.",
                    "Copy the file into the workspace, and name it there."));
        }
        return file;
    }

    /** Follows the links in as much of a path as exists. */
    private static boolean leadsInto(Path root, Path file) {
        Path known = file;
        while (known.getParent() != null && !Files.exists(known)) {
            known = known.getParent();
        }
        Path rest = known.equals(file) ? Path.of("") : file.subpath(known.getNameCount(), file.getNameCount());
        return absolute(known).resolve(rest).normalize().startsWith(root);
    }

    /** Makes a text stand in for a file. */
    void supply(Path file, String text) {
        snapshot.supply(absolute(file), text.getBytes(StandardCharsets.UTF_8));
    }

    public byte[] bytes(Path file) {
        Path key = absolute(confined(file, String.valueOf(file.getFileName())));
        byte[] content = snapshot.bytes(key, () -> load(file));
        trace.read().add(key);
        noteName(key, file);
        return content;
    }

    private void noteName(Path real, Path used) {
        names.computeIfAbsent(real, unused -> ConcurrentHashMap.newKeySet()).add(Mirror.name(used));
    }

    /** Returns the names, in a {@link Mirror}, of the paths by which the run has reached a file or folder. */
    public Set<String> names(Path real) {
        return Set.copyOf(names.getOrDefault(real, Set.of()));
    }

    /** Returns the files and folders that values of the case have named so far. */
    public Set<Path> named() {
        synchronized (references) {
            return Set.copyOf(references.values());
        }
    }

    /** Returns the SHA-256 of a file that has been read. */
    public String hash(Path file) {
        return snapshot.hash(absolute(file));
    }

    /** Identifies a file or folder that has been read or named, by its content and its path from the case's folder. */
    public String describe(Path file) {
        Path home = absolute(folder);
        return (Objects.equals(file.getRoot(), home.getRoot()) ? home.relativize(file) : file) + " "
                + snapshot.hash(file);
    }

    /** Tells whether a file or folder is still as this run first saw it. */
    public boolean isUnchanged(Path file) {
        return snapshot.isUnchanged(file);
    }

    private static byte[] load(Path file) {
        if (!Files.exists(file)) {
            throw fault(file, "There is no such file.", remedyForMissing(file));
        }
        if (!Files.isRegularFile(file)) {
            throw fault(
                    file,
                    "This is " + (Files.isDirectory(file) ? "a folder" : "a device or a pipe") + ", not a file.",
                    "Name a file.");
        }
        try {
            if (Files.size(file) > LARGEST_MEGABYTES << 20) {
                throw fault(
                        file,
                        "The file is larger than the limit of " + LARGEST_MEGABYTES + " MB.",
                        "Check that it is the right file, or coarsen it.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw fault(file, "The file cannot be read.", "Check its permissions.");
        } catch (OutOfMemoryError e) {
            throw fault(
                    file,
                    "The file's " + (file.toFile().length() >> 20) + " MB do not fit in memory.",
                    "Give Java more, as in KUTTA_OPTS=-Xmx32g, or coarsen it.");
        }
    }

    /** Suggests a neighbour with a similar name, if there is one. */
    static String remedyForMissing(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        String general = "Check the path; paths in a case start from the case's folder.";
        if (parent == null) {
            return general;
        }
        try (Stream<Path> neighbours = Files.list(parent)) {
            String suggestion = Spelling.suggest(
                    String.valueOf(file.getFileName()),
                    neighbours
                            .limit(MOST_NEIGHBOURS)
                            .map(path -> String.valueOf(path.getFileName()))
                            .toList());
            return suggestion.endsWith("?") ? suggestion : general;
        } catch (IOException | UncheckedIOException e) {
            return general;
        }
    }

    private static InputException fault(Path file, String message, String remedy) {
        return new InputException(Diagnostic.error(message, remedy).at(new Origin(file.toString(), 0)));
    }

    /** Returns the one name under which a file is known, whatever links lead to it. */
    public static Path absolute(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Remembers that a value of the case names a file or a folder, and takes note of what it holds. */
    void refer(Node value, Path file) {
        Path real = absolute(file);
        references.put(value, real);
        if (Files.isRegularFile(real)) {
            bytes(file);
        } else {
            snapshot.note(real);
            noteName(real, file);
        }
        trace.named().add(real);
    }

    /** Returns a tree in which every value known to name a file does so by an absolute path. */
    public Node withAbsolutePaths(Node tree) {
        return Trees.mapScalars(tree, scalar -> {
            Path file = references.get(scalar);
            return file == null ? scalar : new Node.Scalar(file.toString(), scalar.origin());
        });
    }

    /** Returns the absolute paths of the files read so far. */
    public Set<Path> files() {
        return snapshot.files();
    }

    /** Returns the SHA-256 of each file read, by absolute path. */
    public Map<String, String> hashes() {
        Map<String, String> hashes = new TreeMap<>();
        for (Path file : files()) {
            hashes.put(file.toString(), snapshot.hash(file));
        }
        return hashes;
    }
}
