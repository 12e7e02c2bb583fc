package org.kutta.api.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Services;
import org.kutta.api.output.FormatWriter;

/** A file that a method makes itself, such as a grid or a restart file. It is written beside the tables, as it is. */
public final class Attachment {
    private final String name;
    private final String ending;
    private final byte[] content;

    /**
     * Creates a file.
     *
     * @param name lower-case words joined by hyphens
     * @param ending lower-case letters and digits, without the dot
     */
    public Attachment(String name, String ending, byte[] content) {
        if (!ending.matches("[a-z0-9]{1,16}")) {
            throw new IllegalArgumentException("'" + ending + "' cannot be the ending of a file");
        }
        this.name = name;
        this.ending = ending;
        this.content = content.clone();
    }

    /**
     * Returns a value as the installed writer of an ending writes it.
     *
     * @throws InputException if there is none
     */
    @SuppressWarnings("unchecked") // the writer's type has been checked
    public static Attachment of(String name, String ending, Object value, Services services) {
        FormatWriter<Object> writer = services.best(
                        FormatWriter.class,
                        own -> own.type().isInstance(value) && own.extension().equals(ending) ? 1 : 0)
                .orElseThrow(() -> new InputException(Diagnostic.error(
                        "No installed bundle writes ." + ending + " files.", "Install the formats bundle.")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(value, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Attachment(name, ending, bytes.toByteArray());
    }

    public Attachment renamed(String newName) {
        return new Attachment(newName, ending, content);
    }

    public String name() {
        return name;
    }

    public String ending() {
        return ending;
    }

    /** Returns a copy of the bytes. */
    public byte[] content() {
        return content.clone();
    }
}
