package org.kutta.formats.deck;

import java.nio.file.Path;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.osgi.service.component.annotations.Component;

/** Reads the networks of an A502 deck, whatever their boundary conditions. */
@Component(service = FormatReader.class)
public final class DeckSurfaceReader implements FormatReader<SurfaceModel> {
    @Override
    public String id() {
        return "read.surface.a502";
    }

    @Override
    public Class<SurfaceModel> type() {
        return SurfaceModel.class;
    }

    @Override
    public String title() {
        return Deck.TITLE;
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return Block.recognises(file, content);
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        return new Deck(file, content, context).surface();
    }
}
