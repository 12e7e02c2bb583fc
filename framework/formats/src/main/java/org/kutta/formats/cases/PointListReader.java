package org.kutta.formats.cases;

import java.nio.file.Path;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.Node;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads the points of a sweep from a table: a heading for each path, and a row for each point. */
@Component(service = FormatReader.class)
public final class PointListReader extends NamedReader<Node.Sequence> {
    public PointListReader() {
        super("read.points", Node.Sequence.class, "a table of points (.csv, .tsv, .txt)");
    }

    @Override
    public Node.Sequence read(Path file, byte[] content, ReadContext context) {
        return PointTable.find(Text.read(new Source(file, context), content)).points();
    }
}
