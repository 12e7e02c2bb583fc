package org.kutta.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A turbulent NACA 0012 by {@code viscous.airfoil}, on NASA's 225 × 65 grid, to settled forces. The peer is SU2 6.2, whose
 * stated time on one AMD EPYC core is for an inviscid airfoil of 10,216 triangles.
 */
public final class NavierStokesAirfoil implements Benchmark {

    private static final String CASE = """
            geometry: {grid: {type: mesh, file: '%s'}}
            flow: {mach: 0.15, alpha: 10, reynolds: 6e6}
            method: viscous.airfoil
            """;

    @Override
    public String name() {
        return "navier-stokes";
    }

    @Override
    public List<Row> run() throws IOException, InterruptedException {
        Optional<Path> grid = Processes.data("grids/n0012_225-65.p2dfmt");
        if (grid.isEmpty()) {
            return List.of();
        }
        double seconds = Cases.seconds(3, CASE.formatted(grid.get()), 1);
        return List.of(new Row(
                "Turbulent airfoil, 225 x 65, one thread, whole process",
                seconds,
                "SU2, inviscid (stated baseline)",
                Cases.SU2_AIRFOIL));
    }
}
