package org.kutta.formats.airfoil;

import java.nio.file.Path;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.input.FormatReader;
import org.kutta.api.input.ReadContext;
import org.kutta.formats.NamedReader;
import org.osgi.service.component.annotations.Component;

/** Reads the same files as {@link AirfoilReader}, but leaves the outline where it is, as an element of a section needs. */
@Component(service = FormatReader.class)
public final class InPlaceReader extends NamedReader<Airfoil.InPlace> {
    public InPlaceReader() {
        super("read.airfoil-in-place", Airfoil.InPlace.class, "airfoil coordinates (.dat, .txt, .csv, .af)");
    }

    @Override
    public Airfoil.InPlace read(Path file, byte[] content, ReadContext context) {
        return new Airfoil.InPlace(AirfoilReader.read(file, content, context, false));
    }
}
