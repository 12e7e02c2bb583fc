package org.kutta.formats.deck;

import java.nio.file.Path;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.osgi.service.component.annotations.Component;

/** Reads the networks of an A502 or TranAir deck, whatever their boundary conditions. */
@Component(service = FormatReader.class)
public final class DeckSurfaceReader extends NamedReader<SurfaceModel> {
    public DeckSurfaceReader() {
        super("read.surface.a502", SurfaceModel.class, Deck.TITLE);
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return Deck.recognises(file, content);
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Deck deck = new Deck(file, content, context);
        return deck.source().finite(deck.surface());
    }
}
