package org.kutta.formats.deck;

import java.nio.file.Path;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.osgi.service.component.annotations.Component;

/** Reads an A502 or TranAir deck as an ordinary case, whose geometry is the deck itself. */
@Component(service = FormatReader.class)
public final class DeckCaseReader extends NamedReader<Node.Mapping> {
    public DeckCaseReader() {
        super("read.case.a502", Node.Mapping.class, Deck.TITLE);
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return Deck.recognises(file, content);
    }

    @Override
    public Node.Mapping read(Path file, byte[] content, ReadContext context) {
        Deck deck = new Deck(file, content, context);
        return deck.isTranAir() ? new TranAirCase(deck).build() : new DeckCase(deck).build();
    }
}
