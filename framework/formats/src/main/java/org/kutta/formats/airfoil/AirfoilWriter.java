package org.kutta.formats.airfoil;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.output.FormatWriter;
import org.kutta.formats.NamedWriter;
import org.kutta.formats.text.Lines;
import org.osgi.service.component.annotations.Component;

/** Writes an airfoil in Selig order. */
@Component(service = FormatWriter.class)
public final class AirfoilWriter extends NamedWriter<Airfoil> {
    public AirfoilWriter() {
        super("airfoil", Airfoil.class, "dat");
    }

    @Override
    public void write(Airfoil airfoil, OutputStream out) throws IOException {
        String name = Lines.single(airfoil.name(), 80);
        // Other programs take a first line that starts with a number for a point.
        StringBuilder text = new StringBuilder(name.isEmpty() || !Character.isLetter(name.charAt(0)) ? "Airfoil " : "");
        text.append(name).append('\n');
        for (int i = 0; i < airfoil.size(); i++) {
            text.append(String.format(Locale.ROOT, "%13.10f %13.10f\n", airfoil.x(i), airfoil.z(i)));
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
