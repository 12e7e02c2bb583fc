package org.kutta.transonic.adaptive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.solver.Problem;
import org.kutta.numerics.dense.SmallSystem;

class EquationsTest {
    private static final Analysis WING = solved();

    private static Analysis solved() {
        Problem problem = Setups.problem(Setups.wing(), Flow.of(0.86, 0.06), Map.of());
        Analysis analysis = new Analysis(problem, new Model(problem, Setups.RUN), Setups.RUN);
        assertEquals(Optional.empty(), analysis.solve());
        return analysis;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theJacobianIsTheResidualsDerivative(boolean biasesFlux) {
        Upwinding scheme = biasesFlux ? Upwinding.FLUX.plus(0.3) : Upwinding.DENSITY;
        Equations equations = WING.newton().equations;
        double[] x = WING.newton().x;
        double[] direction = new Random(2).doubles(x.length, -1, 1).toArray();
        double step = 1e-9;
        DoubleFunction<double[]> moved = by -> equations.residual(
                IntStream.range(0, x.length)
                        .mapToDouble(n -> x[n] + by * direction[n])
                        .toArray(),
                scheme);
        double[] difference = moved.apply(step);
        SmallSystem.add(difference, -1, moved.apply(-step), 0, x.length);
        equations.residual(x, scheme);
        assertTrue(
                Arrays.stream(equations.flow.machSquared)
                                .filter(mach -> mach > 1)
                                .count()
                        > 50,
                "a supersonic pocket");
        double[] product = equations.jacobian(1).times(direction, Setups.RUN);
        double size = equations.norm(product);
        SmallSystem.add(product, -0.5 / step, difference, 0, x.length);
        assertEquals(0, equations.norm(product) / size, 1e-5);
    }

    /** The patch test: hanging nodes, cut boxes and slivers all keep a linear potential. */
    @Test
    void everyElementReproducesALinearPotential() {
        Elements elements = WING.newton().equations.elements;
        Vec3 slope = new Vec3(0.3, -0.7, 0.4);
        double[] x = new double[elements.nodes];
        for (int e = 0; e < elements.count; e++) {
            List<Vec3> places = elements.places(e);
            for (int a = 0; a < places.size(); a++) {
                x[elements.unknowns[elements.start[e] + a]] = places.get(a).dot(slope);
            }
        }
        for (int e = 0; e < elements.count; e++) {
            assertEquals(0, elements.gradient(e, elements.cells.centroid(e), x).distance(slope), 1e-9);
        }
    }

    @Test
    void aSnapshotIsReadWholeOrNotAtAll() {
        byte[] bytes = WING.snapshot().bytes();
        Snapshot read = Snapshot.read(bytes).orElseThrow();
        Vec3 point = new Vec3(0.4, 0.3, 0.1);
        assertEquals(WING.snapshot().velocity(point), read.velocity(point));
        assertTrue(read.velocity(point).orElseThrow().x() > 1.1);
        assertEquals(Optional.empty(), Snapshot.read(Arrays.copyOf(bytes, bytes.length - 9)));
    }
}
