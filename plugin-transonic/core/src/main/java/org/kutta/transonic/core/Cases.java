package org.kutta.transonic.core;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;

/** What the family's validation cases share. */
public final class Cases {
    private Cases() {}

    /** Returns the profile of a spheroid whose nose is at the origin, as a case writes it. */
    public static String spheroid(double length, double diameter) {
        int steps = 16;
        return IntStream.rangeClosed(0, steps)
                .mapToObj(n -> List.of(
                        0.5 * length * (1 - Math.cos(Math.PI * n / steps)),
                        n == steps ? 0 : 0.5 * diameter * Math.sin(Math.PI * n / steps)))
                .toList()
                .toString();
    }

    /** Returns the greatest speed of an incompressible flow on its walls, over the free stream's. */
    public static double peakSpeed(Result result) {
        return Math.sqrt(1 - result.value(Quantity.CP_MIN.name()));
    }
}
