package org.kutta.formats;

import org.kutta.api.output.FormatWriter;

/** A writer, known by what it writes and its file ending. */
public abstract class NamedWriter<T> implements FormatWriter<T> {
    private final String subject;
    private final Class<T> type;
    private final String extension;

    protected NamedWriter(String subject, Class<T> type, String extension) {
        this.subject = subject;
        this.type = type;
        this.extension = extension;
    }

    @Override
    public final String id() {
        return "write." + subject + "." + extension;
    }

    @Override
    public final Class<T> type() {
        return type;
    }

    @Override
    public final String extension() {
        return extension;
    }
}
