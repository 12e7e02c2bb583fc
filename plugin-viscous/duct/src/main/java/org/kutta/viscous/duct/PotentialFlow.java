package org.kutta.viscous.duct;

import java.util.Arrays;
import java.util.List;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.viscous.core.Coordinates;
import org.kutta.viscous.core.Tables;

/**
 * A potential flow through the passage. It gives the streamline-curvature correction: the coordinates follow plane
 * incompressible flow, whose speed is 1/h, and the true speed is φ_s/h, so the variation of ln φ_s across the duct is what the
 * coordinates' own curvature lacks.
 */
final class PotentialFlow {
    private final PotentialGrid grid;
    private final double[] phi;

    /** Creates the flow with the mass that some sources add, each by node and cell. */
    PotentialFlow(PotentialGrid grid, List<double[]> sources) {
        this.grid = grid;
        phi = grid.bare.clone();
        sources.forEach(added -> SmallSystem.add(phi, 1, grid.respond(added), 0, phi.length));
    }

    /** Returns ln φ_s at points of a cross line. It is a cubic in s, to keep dp/ds smooth. */
    double[] logSlope(double at, double[] points) {
        double[] s = grid.s;
        int first = Math.max(0, Math.min(s.length - 4, Tables.interval(s, at) - 1));
        double[] column = new double[grid.cells];
        for (int i = first; i < first + 4; i++) {
            double weight = 1;
            for (int k = first; k < first + 4; k++) {
                weight *= k == i ? 1 : (at - s[k]) / (s[i] - s[k]);
            }
            for (int j = 0; j < grid.cells; j++) {
                column[j] += weight * Math.log(Math.max(1e-300, grid.slope(phi, i, j)));
            }
        }
        return Arrays.stream(points)
                .map(point -> Tables.linear(grid.n, column, point))
                .toArray();
    }

    /** Returns the axial and radial velocity at the cells' centres. */
    Meridian velocities() {
        return Meridian.of(grid.cells, grid.s.length, (j, i) -> {
            int below = Math.max(0, j - 1);
            int above = Math.min(grid.cells - 1, j + 1);
            int at = i * grid.cells;
            double rise =
                    phi[at + above] - phi[at + below] + phi[at + grid.cells + above] - phi[at + grid.cells + below];
            double along = grid.slope(phi, i, j) / grid.metric[i][j];
            double across = 0.5 * rise / ((grid.n[above] - grid.n[below]) * grid.metric[i][j]);
            Coordinates.CrossLine line = grid.lines[i];
            double angle = 0.5 * (line.angle[j] + line.angle[j + 1]);
            return new double[] {
                0.5 * (line.x[j] + line.x[j + 1]),
                0.5 * (line.r[j] + line.r[j + 1]),
                along * Math.cos(angle) - across * Math.sin(angle),
                along * Math.sin(angle) + across * Math.cos(angle)
            };
        });
    }
}
