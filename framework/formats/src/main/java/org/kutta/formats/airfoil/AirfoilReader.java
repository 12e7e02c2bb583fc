package org.kutta.formats.airfoil;

import java.nio.file.Path;
import java.util.List;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.kutta.formats.text.Source;
import org.kutta.formats.text.Text;
import org.osgi.service.component.annotations.Component;

/** Reads an airfoil's coordinates, finding their layout, order and scale from the numbers themselves. */
@Component(service = FormatReader.class)
public final class AirfoilReader extends NamedReader<Airfoil> {
    public AirfoilReader() {
        super("read.airfoil", Airfoil.class, "airfoil coordinates (.dat, .txt, .csv, .af)");
    }

    @Override
    public Airfoil read(Path file, byte[] content, ReadContext context) {
        return read(file, content, context, true);
    }

    static Airfoil read(Path file, byte[] content, ReadContext context, boolean onUnitChord) {
        Source source = new Source(file, context);
        CoordinateTable table = new CoordinateTable(Text.read(source, content));
        List<Ordinate> loop = Outline.of(source, table.points(), table.saysSymmetric());
        List<Ordinate> placed = onUnitChord ? Placement.onUnitChord(source, loop) : loop;
        return new Airfoil(
                table.title(),
                placed.stream().mapToDouble(Ordinate::x).toArray(),
                placed.stream().mapToDouble(Ordinate::z).toArray());
    }
}
