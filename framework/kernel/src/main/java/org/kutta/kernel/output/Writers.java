package org.kutta.kernel.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.output.FormatWriter;
import org.kutta.kernel.registry.Offer;
import org.kutta.kernel.registry.Providers;

/** Finds the installed writer for a value and a file ending. */
public final class Writers {
    private static final int BUFFER = 1 << 16;

    private final Providers providers;

    public Writers(Providers providers) {
        this.providers = providers;
    }

    /** Writes a value, or throws {@link InputException} if no installed format fits. */
    public <T> void write(T value, Class<T> type, String extension, OutputStream out) throws IOException {
        BufferedOutputStream buffered = new BufferedOutputStream(out, BUFFER);
        find(type, extension).write(value, buffered);
        buffered.flush();
    }

    boolean has(Class<?> type, String extension) {
        return providers.newest(FormatWriter.class).stream()
                .map(Offer::service)
                .anyMatch(writer -> writer.type() == type && writer.extension().equals(extension));
    }

    /** Writes a file beside its final place, and then renames it. */
    public <T> void save(T value, Class<T> type, Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        String extension = extension(name);
        find(type, extension);
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        Path target = Files.isSymbolicLink(file) ? file.toRealPath() : file.toAbsolutePath();
        Files.createDirectories(target.getParent());
        Path partial = target.resolveSibling(".kutta-" + Long.toHexString(System.nanoTime()) + ".partial");
        try {
            try (OutputStream out = Files.newOutputStream(partial)) {
                write(value, type, extension, out);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Returns a file name's ending, in lower case and without the dot. */
    public static String extension(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Says in plain words why a file operation failed. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof FileAlreadyExistsException inTheWay) {
            return "the file '" + inTheWay.getFile() + "' is in the way";
        }
        if (e instanceof NoSuchFileException) {
            return "there is no such place";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null
                ? fault.getReason()
                : String.valueOf(e.getMessage());
    }

    @SuppressWarnings("unchecked") // checked by its type()
    private <T> FormatWriter<T> find(Class<T> type, String extension) {
        Set<String> endings = new TreeSet<>();
        for (Offer<?> offer : providers.newest(FormatWriter.class)) {
            FormatWriter<?> writer = (FormatWriter<?>) offer.service();
            if (writer.type() == type) {
                if (writer.extension().equals(extension)) {
                    return (FormatWriter<T>) providers.use(offer);
                }
                endings.add("." + writer.extension());
            }
        }
        throw new InputException(Diagnostic.error(
                "No installed bundle writes this as '." + extension + "'.",
                endings.isEmpty()
                        ? "Install the formats bundle."
                        : "The endings on offer are " + String.join(", ", endings) + "."));
    }
}
