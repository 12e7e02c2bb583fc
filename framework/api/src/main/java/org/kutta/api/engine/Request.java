package org.kutta.api.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A case, and how to run it. */
public final class Request {
    private final Path file;

    // Written only on a fresh copy, before it is returned.
    private @Nullable String text;
    private List<String> overrides = List.of();
    private List<String> methods = List.of();
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Path out;
    private @Nullable Store store;
    private boolean estimatesError;
    private @Nullable Path journal;
    private @Nullable Path root;
    private @Nullable Cluster cluster;

    private Request(Path file) {
        this.file = file;
    }

    /** Starts from a case file or a deck. As it is, it runs on all cores, and writes and stores nothing. */
    public static Request of(Path file) {
        return new Request(file);
    }

    /** Takes the case from a text. The file then only names its format and anchors its relative paths. */
    public Request withText(String content) {
        return with(copy -> copy.text = content);
    }

    /** Changes the case by assignments of the form {@code path=value}. */
    public Request withOverrides(List<String> assignments) {
        return with(copy -> copy.overrides = List.copyOf(assignments));
    }

    /** Replaces the case's method. Several make a comparison. */
    public Request withMethods(List<String> ids) {
        return with(copy -> copy.methods = List.copyOf(ids));
    }

    /** Sets how many cores the run may keep busy. */
    public Request withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("Need at least one thread; got " + count);
        }
        return with(copy -> copy.threads = count);
    }

    /** Names the output folder. Without one, nothing is written. */
    public Request withOut(Path folder) {
        return with(copy -> copy.out = folder);
    }

    /** Names the store in which to find and keep solved problems. Without one, everything is computed afresh. */
    public Request withStore(Store place) {
        return with(copy -> copy.store = place);
    }

    /** Has each point solved at every resolution, for the finest one's values and their errors. */
    public Request withErrorEstimate() {
        return with(copy -> copy.estimatesError = true);
    }

    /**
     * Names a folder in which to record each point of a sweep as it converges. A later run with the same journal keeps those
     * points, even if its method or options differ, and solves only the rest.
     */
    public Request withJournal(Path folder) {
        return with(copy -> copy.journal = folder);
    }

    /** Refuses any file that the case names outside a folder, whatever links lead there. */
    public Request confinedTo(Path folder) {
        return with(copy -> copy.root = folder);
    }

    /** Has a cluster's workers do the analyses, through the installed {@link StudyExecutor}. A check ignores it. */
    public Request withCluster(Cluster workers) {
        return with(copy -> copy.cluster = workers);
    }

    private Request with(Consumer<Request> change) {
        Request copy = new Request(file);
        copy.text = text;
        copy.overrides = overrides;
        copy.methods = methods;
        copy.threads = threads;
        copy.out = out;
        copy.store = store;
        copy.estimatesError = estimatesError;
        copy.journal = journal;
        copy.root = root;
        copy.cluster = cluster;
        change.accept(copy);
        return copy;
    }

    public Path file() {
        return file;
    }

    /** Returns what {@link #withText} gave. */
    public Optional<String> text() {
        return Optional.ofNullable(text);
    }

    public List<String> overrides() {
        return overrides;
    }

    public List<String> methods() {
        return methods;
    }

    public int threads() {
        return threads;
    }

    public Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    public Optional<Store> store() {
        return Optional.ofNullable(store);
    }

    public boolean estimatesError() {
        return estimatesError;
    }

    public Optional<Path> journal() {
        return Optional.ofNullable(journal);
    }

    /** Returns the folder that {@link #confinedTo} gave. */
    public Optional<Path> root() {
        return Optional.ofNullable(root);
    }

    public Optional<Cluster> cluster() {
        return Optional.ofNullable(cluster);
    }
}
