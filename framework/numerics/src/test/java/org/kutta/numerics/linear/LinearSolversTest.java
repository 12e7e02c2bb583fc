package org.kutta.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.LinearSolver.Matrix;
import org.kutta.api.solver.LinearSolver.Solution;
import org.kutta.api.solver.RunContext;

/** Each solver must recover a known x from b = A x, with the product taken by a plain scalar loop. */
class LinearSolversTest {
    private static final RunContext RUN = RunContext.detached();

    @Property(seed = "1", tries = 40)
    void luSolvesRandomSystemsOfAnySize(@ForAll @IntRange(min = 1, max = 130) int size, @ForAll long seed) {
        assertRecovers(new LuSolver(), random(size, 0, seed), 1e-8);
    }

    @Test
    void luSolvesASystemLargeEnoughForThreadsAndSeveralSlabs() {
        assertRecovers(new LuSolver(), random(777, 0, 2), 1e-8);
    }

    @Test
    void luPivots() {
        assertRecovers(new LuSolver(), new double[][] {{0, 1}, {1, 0}}, 0);
    }

    @Property(seed = "2", tries = 15)
    void gmresSolvesDominantSystems(@ForAll @IntRange(min = 1, max = 300) int size, @ForAll long seed) {
        Solution solution = assertRecovers(new GmresSolver(), random(size, 4 * Math.sqrt(size), seed), 1e-7);
        assertTrue(solution.residuals().size() < 30, "eigenvalues within a quarter of their centre converge fast");
    }

    @Test
    void gmresTakesOneStepWhenItsPreconditionerIsExact() {
        double[][] rows = random(60, 0, 3);
        Matrix matrix = new Matrix(rows, List.of(IntStream.range(0, 60).toArray()));
        Solution solution = new GmresSolver().prepare(matrix, RUN).solve(List.of(rows[0].clone(), new double[60]), RUN);
        assertEquals(1, solution.residuals().size());
        assertArrayEquals(new double[60], solution.solutions().get(1), 1e-300);
    }

    @Test
    void singularSystemsFailAndGiveNoNumbers() {
        for (LinearSolver solver :
                List.of(new LuSolver(), new GmresSolver(), new GaussSeidelSolver(), new AutoSolver())) {
            double[][] rows = random(50, 0, 4);
            rows[31] = rows[7].clone();
            Solution solution =
                    solver.prepare(new Matrix(rows, pairs(50)), RUN).solve(List.of(random(50, 0, 5)[0]), RUN);
            assertTrue(solution.failure().isPresent(), solver.id());
            assertEquals(List.of(), solution.solutions());
        }
    }

    @Test
    void autoFallsBackToLuWhenGmresStalls() {
        // GMRES makes no progress on a cyclic shift until it has taken as many steps as there are unknowns.
        int size = 1600;
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            rows[(i + 1) % size][i] = 1;
        }
        double[] first = rows[1].clone();
        Solution solution =
                new AutoSolver().prepare(new Matrix(rows, List.of()), RUN).solve(List.of(first), RUN);
        assertEquals(1, solution.solutions().get(0)[size - 1]);
    }

    private static Solution assertRecovers(LinearSolver solver, double[][] rows, double tolerance) {
        double[] x = new Random(rows.length).doubles(rows.length).toArray();
        double[] b = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                b[i] += rows[i][j] * x[j];
            }
        }
        Solution solution =
                solver.prepare(new Matrix(rows, pairs(x.length)), RUN).solve(List.of(b), RUN);
        assertEquals(Optional.empty(), solution.failure());
        assertArrayEquals(x, solution.solutions().get(0), tolerance);
        return solution;
    }

    private static List<int[]> pairs(int size) {
        return IntStream.range(0, (size + 1) / 2)
                .mapToObj(i -> IntStream.range(2 * i, Math.min(size, 2 * i + 2)).toArray())
                .toList();
    }

    private static double[][] random(int size, double diagonal, long seed) {
        Random random = new Random(seed);
        double[][] rows = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.setAll(rows[i], j -> random.nextGaussian());
            rows[i][i] += diagonal;
        }
        return rows;
    }
}
