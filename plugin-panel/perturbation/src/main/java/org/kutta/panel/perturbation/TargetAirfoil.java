package org.kutta.panel.perturbation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.AirfoilFamily;
import org.kutta.api.input.ReadContext;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.RunContext;

/** The section that an airfoil mode leads to. A blunt trailing edge is closed as the geometry's are, by its gap times x⁴. */
final class TargetAirfoil {
    private final Section.Ordinates upper = new Section.Ordinates();
    private final Section.Ordinates lower = new Section.Ordinates();

    TargetAirfoil(Settings mode, RunContext run) {
        Airfoil outline = outline(mode, run);
        int last = outline.size() - 1;
        int nose = IntStream.rangeClosed(0, last)
                .boxed()
                .min(Comparator.comparingDouble(outline::x))
                .orElseThrow();
        double gap = outline.z(0) - outline.z(last);
        for (int k = 0; k <= last; k++) {
            double x = (outline.x(k) - outline.x(nose)) / (outline.x(k <= nose ? 0 : last) - outline.x(nose));
            double z = outline.z(k) - (1 - x) * outline.z(nose) - 0.5 * x * (outline.z(0) + outline.z(last));
            if (k <= nose) {
                upper.add(x, z - 0.5 * gap * Math.pow(x, 4));
            }
            if (k >= nose) {
                lower.add(x, z + 0.5 * gap * Math.pow(x, 4));
            }
        }
    }

    private static Airfoil outline(Settings mode, RunContext run) {
        if (mode.has("airfoil") == mode.has("file")) {
            throw new InputException(
                    mode.fault("type", "An airfoil mode needs one section.", "Give 'airfoil' or 'file'."));
        }
        if (mode.has("file")) {
            return ReadContext.detached(mode.file("file"), run.services(), run::report)
                    .read(mode.file("file"), Airfoil.class);
        }
        return run.services().all(AirfoilFamily.class).stream()
                .flatMap(family -> family.generate(mode.text("airfoil")).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(mode.fault(
                        "airfoil",
                        "'" + mode.text("airfoil") + "' names no section.",
                        "Give a name such as naca2412, or a coordinate file under 'file'.")));
    }

    double height(double fraction, double upperShare) {
        return upperShare * upper.at(fraction) + (1 - upperShare) * lower.at(fraction);
    }
}
