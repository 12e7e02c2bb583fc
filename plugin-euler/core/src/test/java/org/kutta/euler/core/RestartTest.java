package org.kutta.euler.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.euler.core.mesh.FlowCells;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.problem.Restart;

class RestartTest {
    private static final State FREE = State.freeStream(Flow.of(0.5, 0));

    private record Row(List<State> states) implements FlowCells {
        static Row random(int count, Random random) {
            Row row = new Row(Stream.generate(State::new).limit(count).toList());
            row.visit(
                    state -> state.set(
                            1 + random.nextDouble(),
                            new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()),
                            1 + random.nextDouble(),
                            1.4),
                    true);
            return row;
        }

        @Override
        public int[] shape() {
            return new int[] {states.size(), 1, 1};
        }

        @Override
        public void visit(Consumer<State> visitor, boolean changes) {
            states.forEach(visitor);
        }

        double[] numbers() {
            return states.stream()
                    .flatMapToDouble(state -> DoubleStream.of(state.density, state.u, state.v, state.w, state.pressure))
                    .toArray();
        }
    }

    @Property(seed = "1", tries = 100)
    void readsBackInSinglePrecisionAndRefusesACutOrAnotherGrid(
            @ForAll @IntRange(min = 1, max = 20) int count, @ForAll long seed) {
        Random random = new Random(seed);
        Row solved = Row.random(count, random);
        Row fresh = Row.random(count, random);
        byte[] bytes = Restart.of(solved, FREE);
        assertTrue(Restart.read(bytes).orElseThrow().writeTo(fresh, FREE, 1.4));
        assertArrayEquals(solved.numbers(), fresh.numbers(), 1e-6);
        assertFalse(Restart.read(bytes).orElseThrow().writeTo(Row.random(count + 1, random), FREE, 1.4));
        assertEquals(
                Optional.empty(),
                Restart.read(Arrays.copyOf(bytes, random.nextInt(bytes.length)))
                        .filter(cut -> cut.writeTo(fresh, FREE, 1.4)));
    }
}
