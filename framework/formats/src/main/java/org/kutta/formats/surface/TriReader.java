package org.kutta.formats.surface;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Fields;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.kutta.formats.text.Words;
import org.osgi.service.component.annotations.Component;

/** Reads Cart3D's text triangulation: two counts, the vertices, and triangles numbered from 1. */
@Component(service = FormatReader.class)
public final class TriReader extends NamedReader<SurfaceModel> {
    public TriReader() {
        super("read.surface.tri", SurfaceModel.class, "Cart3D triangles (.tri)");
    }

    @Override
    public int recognises(Path file, byte[] content) {
        return List.of("tri", "triq").contains(Source.extension(file)) ? BY_NAME : NO;
    }

    @Override
    public SurfaceModel read(Path file, byte[] content, ReadContext context) {
        Source source = new Source(file, context);
        Words words = new Words(new Fields(Text.read(source, content)), 1);
        words.skipTitle();
        int vertices = words.whole("the vertex count", 3, Integer.MAX_VALUE);
        int triangles = words.whole("the triangle count", 1, Integer.MAX_VALUE);
        boolean hasFlow = words.hasNextOnLine();
        words.skipRestOfLine();
        Welder welder = new Welder(source, words.numbers(3L * vertices, "the vertices"));
        for (int i = 0; i < triangles; i++) {
            int[] corners = new int[3];
            Arrays.setAll(corners, corner -> words.whole("a triangle's corners", 1, vertices) - 1);
            welder.add(corners);
        }
        int tags = words.remainingNumbers().length;
        if (tags > 0 && tags != triangles && !hasFlow) {
            throw words.fault(
                    "After the " + triangles + " triangles come " + tags + " numbers, not one component tag each.",
                    "Check the counts on the first line.");
        }
        words.skipNotes();
        return welder.model();
    }
}
