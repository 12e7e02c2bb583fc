package org.kutta.formats;

import java.nio.file.Path;
import org.kutta.api.input.FormatReader;

/** A reader, known by its id, what it yields and its format's title. */
public abstract class NamedReader<T> implements FormatReader<T> {
    private final String id;
    private final Class<T> type;
    private final String title;

    protected NamedReader(String id, Class<T> type, String title) {
        this.id = id;
        this.type = type;
        this.title = title;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Class<T> type() {
        return type;
    }

    @Override
    public final String title() {
        return title;
    }

    /** Unless its format has a mark or an ending of its own, it tries whatever no other reader claims. */
    @Override
    public int recognises(Path file, byte[] content) {
        return FALLBACK;
    }
}
