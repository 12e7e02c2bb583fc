package org.kutta.runtime.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.kutta.api.engine.Session;

/** A file that was begun but could not be finished, as on a full disk. The input is not at fault. */
final class Unwritten extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Unwritten(IOException cause) {
        super(cause.getMessage() + ". Make room, or name another place with --out.", cause);
    }

    /** Saves a value to where {@code --out} says. A path that will not do is bad input. */
    static <T> void save(Session session, T value, Class<T> type, Path file) {
        try {
            session.save(value, type, file);
        } catch (IOException e) {
            throw e.getCause() instanceof FileSystemException
                    ? Arguments.fault(e.getMessage() + ".", "Name another place with --out.")
                    : new Unwritten(e);
        }
    }
}
