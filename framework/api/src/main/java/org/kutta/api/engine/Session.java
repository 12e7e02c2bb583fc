package org.kutta.api.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.input.Node;
import org.osgi.annotation.versioning.ProviderType;

/** Work on one fixed set of bundles. Bad input is thrown as {@link InputException}. */
@ProviderType
public interface Session extends AutoCloseable {
    /** Returns every version of every method, driver and scheme, by role, by id and then from the highest version down. */
    List<InstalledMethod> methods();

    /** Returns the method named by {@code ID} or {@code ID@VERSION}. */
    InstalledMethod method(String id);

    /** Returns what a case may hold besides methods, for schemas and forms. */
    Vocabulary vocabulary();

    /** Returns a case as it is written, with the request's assignments made. It is parsed but not validated. */
    Node.Mapping read(Request request);

    /** Looks at every point of a case without solving it. Faults are returned, not thrown. */
    Review check(Request request, Monitor monitor);

    /** Solves every point of a case. It throws, and writes nothing, if no point is valid input. */
    Outcome run(Request request, Monitor monitor);

    /**
     * Returns what answers the jobs of other processes' runs, for {@link StudyExecutor#serve}. Close it before the session.
     *
     * @param scratch a folder of its own, the only one in which the jobs' files land
     */
    Worker worker(Path scratch, int threads, Optional<Store> store, Monitor monitor);

    /** Returns the shape in a case, a surface file or an airfoil file, or of an airfoil's name. */
    Shape shape(Request request);

    /** Returns the components of a case's first point. */
    Geometry geometry(Request request);

    /**
     * Runs validation cases.
     *
     * @param id a method or a family, or empty for all; then, after a colon, any words that the names of the cases must hold
     * @param data the folder of public data, which need not exist
     */
    List<Verdict> validate(String id, Path data, int threads, Monitor monitor);

    /** Returns what a run store holds, the most recently used first. */
    List<Store.Entry> stored(Store store);

    /** Removes the entries last used before some time, and the least recently used beyond the limit. It returns them. */
    List<Store.Entry> prune(Store store, Instant before) throws IOException;

    /** Writes a value to a stream in the format with the given file ending. */
    <T> void write(T value, Class<T> type, String extension, OutputStream out) throws IOException;

    /** Writes a value to a file, whole or not at all, in the format that its ending names. */
    <T> void save(T value, Class<T> type, Path file) throws IOException;

    /** Returns a warning for each service that this session had to leave out because it would not start. */
    List<Diagnostic> brokenServices();

    /** Ends the lease, so that retired bundles can go. */
    @Override
    void close();
}
