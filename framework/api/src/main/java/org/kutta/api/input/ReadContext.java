package org.kutta.api.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Origin;
import org.kutta.api.Services;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.AirfoilFamily;
import org.osgi.annotation.versioning.ProviderType;

/** What a reader or a component type may use. All files are read through it, so provenance covers them. */
@ProviderType
public interface ReadContext {
    /** Resolves a path that the user wrote against the case's folder. */
    Path resolve(String path);

    /**
     * Returns a file's bytes.
     *
     * @throws InputException if it is missing, unreadable or too large
     */
    byte[] bytes(Path file);

    /** Reports a repair or a warning. Errors are thrown as {@link InputException}. */
    void report(Diagnostic diagnostic);

    Services services();

    /**
     * Reads a file with the installed reader that recognises it best.
     *
     * @throws InputException if none does, or the file is faulty
     */
    default <T> T read(Path file, Class<T> type) {
        byte[] content = bytes(file);
        List<String> formats = new ArrayList<>();
        FormatReader<?> best = services()
                .best(FormatReader.class, reader -> {
                    if (reader.type() != type) {
                        return FormatReader.NO;
                    }
                    formats.add(reader.title());
                    return reader.recognises(file, content);
                })
                .orElse(null);
        if (best == null) {
            Collections.sort(formats);
            throw new InputException(Diagnostic.error(
                            "The file is in no format that can be read here.",
                            formats.isEmpty()
                                    ? "Install the formats bundle."
                                    : "Use one of: " + String.join("; ", formats) + ".")
                    .at(new Origin(file.toString(), 0)));
        }
        return type.cast(best.read(file, content, this));
    }

    /**
     * Returns the outline that a name such as {@code naca2412}, or else the path of a coordinate file, stands for.
     *
     * @throws InputException if it is neither
     */
    default Airfoil airfoil(String name) {
        for (AirfoilFamily family : services().all(AirfoilFamily.class)) {
            Optional<Airfoil> outline = family.generate(name);
            if (outline.isPresent()) {
                return outline.get();
            }
        }
        Path file = resolve(name);
        if (!Files.exists(file)) {
            throw new InputException(Diagnostic.error(
                    "The airfoil '" + name + "' is neither a known name nor a file (looked for " + file + ").",
                    "Give a NACA name such as naca2412, or the path of a coordinate file."));
        }
        return read(file, Airfoil.class);
    }

    /** Returns a context for use outside a framework. */
    static ReadContext detached(Path folder, Services services, Consumer<Diagnostic> diagnostics) {
        return new ReadContext() {
            @Override
            public Path resolve(String path) {
                return folder.resolve(path);
            }

            @Override
            public byte[] bytes(Path file) {
                try {
                    return Files.readAllBytes(file);
                } catch (IOException e) {
                    throw new InputException(Diagnostic.error("The file cannot be read.", "Check its path.")
                            .at(new Origin(file.toString(), 0)));
                }
            }

            @Override
            public void report(Diagnostic diagnostic) {
                diagnostics.accept(diagnostic);
            }

            @Override
            public Services services() {
                return services;
            }
        };
    }
}
