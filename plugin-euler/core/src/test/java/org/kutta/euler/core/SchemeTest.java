package org.kutta.euler.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.Flux;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.flux.JamesonFlux;
import org.kutta.euler.core.flux.RoeFlux;
import org.kutta.euler.core.mesh.Block;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.Mesh;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.problem.Restart;
import org.kutta.euler.core.scheme.FullMultigrid;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.scheme.Multigrid;
import org.kutta.euler.core.scheme.Pace;
import org.kutta.euler.core.scheme.Scheme;
import org.kutta.euler.core.scheme.TimeMarch;

class SchemeTest {
    private static final State FREE = State.freeStream(Flow.of(0.75, 0));

    private static Flux flux(boolean upwind) {
        return upwind ? new RoeFlux() : new JamesonFlux();
    }

    private static Mesh afterCycles(Flux flux, boolean vectors, int threads, int cycles) {
        Mesh mesh = Grids.mesh(Grids.bump(27, 9, 8), FREE);
        Multigrid multigrid =
                new Multigrid(mesh, new Scheme(FREE, Grids.GAMMA, flux, 1, vectors), Grids.threads(threads));
        multigrid.reset(0, Pace.BOLD);
        IntStream.range(0, cycles).forEach(n -> multigrid.cycle());
        return mesh;
    }

    private static double[] realCells(Mesh mesh) {
        Block block = mesh.finest().blocks().get(0);
        return Arrays.stream(mesh.finest().cells())
                .flatMapToDouble(values -> IntStream.range(0, block.cells())
                        .mapToDouble(n -> values[
                                block.index(
                                        n % block.cells(0),
                                        n / block.cells(0) % block.cells(1),
                                        n / block.cells(0) / block.cells(1))]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void vectorKernelsMatchTheirScalarReference(boolean upwind) {
        double[] scalar = realCells(afterCycles(flux(upwind), false, 1, 3));
        assertTrue(Math.abs(scalar[13] - 1) > 0.01, "the flow has left the free stream");
        assertArrayEquals(scalar, realCells(afterCycles(flux(upwind), true, 1, 3)), 1e-12);
    }

    @Test
    void threadsDoNotChangeABit() {
        assertArrayEquals(
                realCells(afterCycles(flux(false), false, 1, 6)), realCells(afterCycles(flux(false), false, 3, 6)));
    }

    @Test
    void aCycleAllocatesNothingThatGrowsWithTheGrid() {
        Mesh mesh = Grids.mesh(Grids.bump(96, 32, 0), FREE);
        Multigrid multigrid =
                new Multigrid(mesh, new Scheme(FREE, Grids.GAMMA, flux(false), 1, false), Grids.threads(1));
        multigrid.reset(0, Pace.BOLD);
        multigrid.cycle();
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        IntStream.range(0, 10).forEach(n -> multigrid.cycle());
        long perCycle = (threads.getCurrentThreadAllocatedBytes() - before) / 10;
        assertTrue(perCycle < mesh.finest().cellCount(), perCycle + " bytes a cycle");
    }

    @Test
    void multigridReachesTheSameFlowAsOneGridInFarFewerCycles() {
        State free = State.freeStream(Flow.of(0.5, 0));
        List<double[]> flows = new ArrayList<>();
        List<Integer> cycles = new ArrayList<>();
        for (int levels : new int[] {5, 1}) {
            Mesh mesh = Grids.mesh(Grids.bump(49, 17, 0), free);
            RunContext run = Grids.threads(1);
            Multigrid multigrid = new Multigrid(mesh, new Scheme(free, Grids.GAMMA, flux(false), 1, false), run);
            Iteration.Limits limits = new Iteration.Limits(1e-7, 9000);
            List<Pace> paces = new Pace(6, levels, 2, 1, levels > 1).withRetreats();
            Iteration iteration =
                    new Iteration(new FullMultigrid(mesh, multigrid, limits, run), List.of(), limits, paces, run);
            assertEquals(Iteration.Ending.CONVERGED, iteration.solve(Optional.empty()));
            flows.add(realCells(mesh));
            cycles.add(iteration.residuals().size());
        }
        assertArrayEquals(flows.get(0), flows.get(1), 1e-6);
        assertTrue(3 * cycles.get(0) < cycles.get(1), cycles::toString);
    }

    /** Sod's problem (J. Comput. Phys. 27, 1978): between the fan and the shock, p = 0.30313 and u = 0.92745. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsAShockTubeInTime(boolean upwind) {
        State rest = new State();
        rest.set(1, Vec3.ZERO, 1, Grids.GAMMA);
        int cells = 160;
        List<GridBlock> blocks =
                List.of(new GridBlock(cells + 1, 3, 1, (i, j, k) -> new Vec3((double) i / cells, 0, 0.1 * j)));
        Condition wall = new Wall(0, Grids.GAMMA);
        RunContext run = Grids.threads(1);
        Mesh mesh = new Mesh(Grids.labelled(blocks, true), label -> Optional.of(wall), run);
        Multigrid multigrid = new Multigrid(mesh, new Scheme(rest, Grids.GAMMA, flux(upwind), 1, false), run);
        multigrid.reset(0, Pace.BOLD);
        Block block = mesh.finest().blocks().get(0);
        State state = new State();
        state.set(0.125, Vec3.ZERO, 0.1, Grids.GAMMA);
        IntStream.range(cells, 2 * cells)
                .forEach(n -> state.store(mesh.finest().cells(), block.index(n / 2, n % 2, 0)));
        TimeMarch march = new TimeMarch(mesh, multigrid, Pace.BOLD, run);
        assertTrue(IntStream.range(0, 200).allMatch(step -> march.advance(0.001)));

        state.load(mesh.finest().cells(), block.index(cells * 3 / 5, 0, 0));
        assertEquals(0.30313, state.pressure, 0.004);
        assertEquals(0.92745, state.u, 0.01);
        double[] pressures = mesh.finest().cells()[State.PRESSURE];
        long behindShock = IntStream.range(0, cells)
                .filter(i -> pressures[block.index(i, 0, 0)] > 0.2)
                .count();
        assertEquals(0.5 + 0.2 * 1.75216, (double) behindShock / cells, 1.5 / cells);
    }

    @Test
    void refusesAFoldedGridByPlace() {
        List<GridBlock> blocks =
                List.of(new GridBlock(9, 9, 1, (i, j, k) -> new Vec3(i == 4 && j == 4 ? 7.5 : i, 0, j)));
        String message = assertThrows(InputException.class, () -> Grids.mesh(Grids.labelled(blocks, true), FREE))
                .getMessage();
        assertTrue(message.contains("folded") && message.contains("cell (5, 4) of block 1"), message);
    }

    @Test
    void aRestartOfAnotherSizeOrFormatIsNotTaken() {
        Mesh mesh = afterCycles(flux(false), false, 1, 2);
        double[] flow = realCells(mesh);
        byte[] saved = Restart.of(mesh.finest(), FREE);
        mesh.finest().fill(FREE);
        assertTrue(Restart.read(saved).orElseThrow().writeTo(mesh.finest(), FREE, Grids.GAMMA));
        assertArrayEquals(flow, realCells(mesh), 1e-6);

        Level other = Grids.mesh(Grids.bump(27, 8, 9), FREE).finest();
        assertFalse(Restart.read(saved).orElseThrow().writeTo(other, FREE, Grids.GAMMA));
        assertFalse(Restart.read(Arrays.copyOf(saved, 999)).orElseThrow().writeTo(mesh.finest(), FREE, Grids.GAMMA));
        saved[7]++;
        assertEquals(Optional.empty(), Restart.read(saved));
    }
}
