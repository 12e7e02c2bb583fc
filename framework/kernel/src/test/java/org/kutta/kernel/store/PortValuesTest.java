package org.kutta.kernel.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.field.FlowField;
import org.kutta.api.geometry.Airfoil;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.BladeStation;
import org.kutta.kernel.registry.Providers;
import org.kutta.kernel.registry.Registry;

class PortValuesTest {
    private final PortValues values = new PortValues(new Codecs(new Providers(new Registry(List::of).lease())));

    @Test
    void recordsAndCollectionsComeBackEqual() throws IOException {
        Object value = Map.of(
                "deflection",
                new BladeDeflection(List.of(new BladeDeflection.Shape(
                        "prop", 0.1, List.of(new BladeDeflection.Motion(0.5, Vec3.X, Vec3.Z))))),
                "rest",
                List.of(Flow.of(0.3, 0.1).withGroundHeight(2), Optional.of(Resolution.FINE), Set.of(1, 2L, true)));
        assertEquals(value, values.decode(values.encode(value)));
    }

    @Test
    void soDoClassesThatAreMadeFromTheirFields() throws IOException {
        FlowField field =
                (FlowField) values.decode(values.encode(new FlowField("any", new double[] {1, -0.0, 1e-300})));
        assertArrayEquals(new double[] {1, -0.0, 1e-300}, field.numbers());
        Airfoil outline = new Airfoil("wedge", new double[] {1, 0.5, 0, 0.5, 1}, new double[] {0, 0.1, 0, -0.1, 0});
        BladeStation station = new BladeStation(0, Vec3.Y, 1, Vec3.X, Vec3.Z, outline);
        assertEquals(
                5,
                ((BladeStation) values.decode(values.encode(station))).outline().size());
        assertArrayEquals(new double[][] {{1}, {2, 3}}, (double[][]) values.decode(
                values.encode(new double[][] {{1}, {2, 3}})));
    }

    @Test
    void otherClassesAreRefused() {
        assertThrows(IOException.class, () -> values.encode(List.of(new StringBuilder())));
    }
}
