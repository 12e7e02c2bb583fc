package org.kutta.api.input;

import java.nio.file.Path;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one file format into one contract type: a case ({@link Node.Mapping}), an airfoil, a surface mesh, and so on.
 *
 * @param <T> what it yields
 */
@ConsumerType
public interface FormatReader<T> extends Variant {
    /** Not this format. */
    int NO = 0;
    /** The reader would try the file if no other claimed it. */
    int FALLBACK = 1;
    /** The file's name fits. */
    int BY_NAME = 2;
    /** The file's content fits. */
    int BY_CONTENT = 3;

    /** Returns what it yields. It is offered only the files that are read as exactly this type. */
    Class<T> type();

    /** Names the format and its usual endings for people, such as "STL (.stl)". */
    String title();

    /** Returns one of this interface's constants. It is quick and never throws. */
    int recognises(Path file, byte[] content);

    /**
     * Reads the content, reporting each repair to the context.
     *
     * @throws InputException with the line, cause and remedy
     */
    T read(Path file, byte[] content, ReadContext context);
}
