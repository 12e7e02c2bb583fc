package org.kutta.viscous.airfoil;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.RunContext;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.turbulence.Laminar;

class DiscretisationTest {
    private static final FreeStream STREAM = new FreeStream(0.4, 0.1, 1.4, 1e-3, 0.38);

    /** Parabolic coordinates about a bump, which the square folds into an airfoil and its cut. */
    private static Vec3 point(int i, int j) {
        double xi = (i - 16) / 10.0;
        double eta = 0.1 * Math.max(0, 1 - xi * xi) + 0.02 * j * j + 0.01 * j;
        return new Vec3(xi * xi - eta * eta, 0, 2 * xi * eta);
    }

    private static CGrid grid(int ni, int nj, GridBlock.Generator points) {
        return CGrid.of(
                new VolumeGrid(VolumeGrid.Space.PLANAR, List.of(new GridBlock(ni, nj, 1, points)), List.of(), false),
                "a");
    }

    private static State uniform() {
        Mesh mesh = new Mesh(grid(33, 11, (i, j, k) -> point(i, j)));
        TurbulenceModel none = new Laminar();
        State flow = new State(new Metrics(mesh, new Vec3(0.25, 0, 0), 1), STREAM, none);
        double[] free = {1, Math.cos(0.1), Math.sin(0.1), STREAM.pressure()};
        Arrays.setAll(flow.q, n -> free[n % 4]);
        return flow;
    }

    @Test
    void theCIsFoundWhateverTheOrderOfTheIndices() {
        CGrid plain = grid(33, 11, (i, j, k) -> point(i, j));
        CGrid turned = grid(11, 33, (i, j, k) -> point(32 - j, 10 - i));
        assertEquals(6, plain.wake);
        assertEquals(6, turned.wake);
        assertEquals(plain.point(9, 3), turned.point(9, 3));
        assertThrows(InputException.class, () -> grid(33, 11, (i, j, k) -> new Vec3(i, 0, j)));
    }

    @Test
    void aUniformStreamIsExactOnATurningMeshAndAcrossTheCut() {
        State flow = uniform();
        flow.metrics.turn(0.3, 0.5);
        flow.refresh();
        double[] residual = new double[4 * flow.mesh.cells];
        new Equations(flow, RunContext.detached()).residual(TimeDerivative.steady(flow), residual);
        for (int i = 0; i < flow.mesh.ni; i++) {
            // The wall's ghosts reach two cells out, and one along the cut.
            for (int j = i > 4 && i < 27 ? 2 : 0; j < flow.mesh.nj; j++) {
                int at = 4 * flow.mesh.cell(i, j);
                assertArrayEquals(new double[4], Arrays.copyOfRange(residual, at, at + 4), 1e-12, i + ", " + j);
            }
        }
    }

    @Test
    void theMatrixIsTheFluxsDerivativeBetweenEqualStates() {
        State flow = uniform();
        flow.metrics.turn(0.3, 0.2);
        RoeFlux roe = new RoeFlux(STREAM);
        roe.select(flow.metrics, 100);
        double[] pair = {1.1, 0.7, -0.4, 4, 1.1, 0.7, -0.4, 4};
        double[][] blocks = new double[2][16];
        roe.linearise(pair, 0, 4, blocks[0], blocks[1]);
        double[] fluxes = new double[8];
        roe.flux(pair, fluxes, 0);
        for (int k = 0; k < 8; k++) {
            double[] moved = pair.clone();
            moved[k] += 1e-7;
            roe.flux(moved, fluxes, 4);
            for (int row = 0; row < 4; row++) {
                assertEquals((fluxes[4 + row] - fluxes[row]) / 1e-7, blocks[k / 4][4 * row + k % 4], 1e-5);
            }
        }
    }
}
