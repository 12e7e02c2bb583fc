package org.kutta.geometry.airfoil;

import java.util.Locale;
import java.util.Optional;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.AirfoilFamily;
import org.osgi.service.component.annotations.Component;

/** NACA sections by name. */
@Component(service = AirfoilFamily.class)
public final class NacaFamily implements AirfoilFamily {
    @Override
    public String id() {
        return "airfoil.naca";
    }

    @Override
    public Optional<Airfoil> generate(String name) {
        String code = name.toLowerCase(Locale.ROOT).replaceAll("[ _-]|naca", "");
        if (!code.matches("\\d{4}")) {
            return Optional.empty();
        }
        double t = Integer.parseInt(code.substring(2)) / 100.0;
        MeanLine line = code.charAt(1) == '0'
                ? MeanLine.STRAIGHT
                : MeanLine.fourDigit((code.charAt(0) - '0') / 100.0, (code.charAt(1) - '0') / 10.0);
        return Optional.of(NacaOutline.of(
                name,
                line,
                x -> 5 * t * (0.2969 * Math.sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))))));
    }
}
