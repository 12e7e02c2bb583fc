package org.kutta.geometry.blade;

import java.util.Optional;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.AirfoilFamily;
import org.kutta.geometry.math.Scalars;
import org.osgi.service.component.annotations.Component;

/** The Clark Y, from V. E. Clark's ordinates, referred to the line from its nose to its trailing edge. */
@Component(service = AirfoilFamily.class)
public final class ClarkY implements AirfoilFamily {
    /** In percent of the chord, above the flat underside. */
    private static final double[] X = {0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90, 95, 100};

    private static final double[] UPPER = {
        3.5, 5.45, 6.5, 7.9, 8.85, 9.6, 10.68, 11.36, 11.7, 11.4, 10.52, 9.15, 7.35, 5.22, 2.8, 1.49, 0.12
    };
    private static final double[] LOWER = {3.5, 1.93, 1.47, 0.93, 0.63, 0.42, 0.15, 0.03, 0, 0, 0, 0, 0, 0, 0, 0, 0};

    /** Tells whether a name is one of this section's spellings. */
    public static boolean names(String name) {
        return name.strip().matches("(?i)clark[-_ ]?y");
    }

    @Override
    public String id() {
        return "airfoil.clark-y";
    }

    @Override
    public Optional<Airfoil> generate(String name) {
        if (!names(name)) {
            return Optional.empty();
        }
        int last = X.length - 1;
        double[] x = new double[2 * last + 1];
        double[] z = new double[x.length];
        for (int i = 0; i <= last; i++) {
            double chordLine = Scalars.lerp(UPPER[0], UPPER[last] / 2, X[i] / 100);
            x[last - i] = X[i] / 100;
            x[last + i] = X[i] / 100;
            z[last - i] = (UPPER[i] - chordLine) / 100;
            z[last + i] = (LOWER[i] - chordLine) / 100;
        }
        return Optional.of(new Airfoil(name, x, z));
    }
}
