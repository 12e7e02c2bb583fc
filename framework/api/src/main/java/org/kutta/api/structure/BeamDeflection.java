package org.kutta.api.structure;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kutta.api.coupling.Relaxable;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.solver.Port;

/** The output port {@code deflection} of a structural method. Transfers take from it what a flow method needs. */
public record BeamDeflection(SurfaceDeflection surfaces, BladeDeflection blades) implements Relaxable<BeamDeflection> {
    public static final Port PORT =
            new Port("deflection", BeamDeflection.class, "How the wings or blades bend and twist.");

    @Override
    public double[] flatten() {
        return DoubleStream.concat(Arrays.stream(surfaces.flatten()), Arrays.stream(blades.flatten()))
                .toArray();
    }

    @Override
    public BeamDeflection rebuild(double[] numbers) {
        int count = surfaces.flatten().length;
        return new BeamDeflection(
                surfaces.rebuild(Arrays.copyOf(numbers, count)),
                blades.rebuild(Arrays.copyOfRange(numbers, count, numbers.length)));
    }
}
