package org.kutta.viscous.duct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Rotor;
import org.kutta.viscous.core.Tables;

/**
 * Propellers on a nacelle's axis, as rings of body force.
 *
 * <p>A march cannot feel what lies downstream, so the blades' pressure field comes through the potential flow. To first order
 * the velocity is that of a potential, plus the force integrated along the stream. The second part carries mass without changing
 * the pressure, so where it grows the potential has a sink: the contraction of an actuator disk.
 */
final class Slipstream {
    /** A root that is this fraction of the tip radius inside the nacelle is worth a warning. */
    private static final double BURIED = 0.03;

    /** The tips may reach this fraction of the way to the far side. */
    private static final double FARTHEST = 0.3;

    private static final int AZIMUTHS = 24;

    final List<Ring> rings = new ArrayList<>();
    final List<Diagnostic> warnings = new ArrayList<>();
    final Reach reach;
    private final PotentialGrid grid;
    private final Stream stream;

    Slipstream(BladeLoads loads, Passage passage, PotentialGrid grid, Stream stream) {
        this.grid = grid;
        this.stream = stream;
        Meridian places = Meridian.of(grid.cells + 1, grid.s.length, (j, i) ->
                new double[] {grid.lines[i].x[j], grid.lines[i].r[j], grid.s[i], grid.faces[j]});
        for (BladeLoads.Row row : loads.rows()) {
            check(row, passage, places);
            row.mean().forEach(strip -> rings.add(Ring.of(row, strip, places, passage)));
        }
        reach = new Reach(
                rings.stream().mapToDouble(ring -> ring.reach().from()).min().orElseThrow(),
                rings.stream().mapToDouble(ring -> ring.reach().to()).max().orElseThrow());
        require(
                reach.from() > 0 && reach.to() < passage.end,
                "The blades reach beyond an end of the nacelle.",
                "Move the propeller's origin, or continue the nacelle as a sting.");
    }

    private void check(BladeLoads.Row row, Passage passage, Meridian places) {
        Rotor rotor = row.rotor();
        require(
                rotor.axis().x() > 1 - 1e-6
                        && Math.hypot(rotor.centre().y(), rotor.centre().z()) < 1e-3 * rotor.radius(),
                "The propeller " + rotor.name() + " is not on the nacelle's axis.",
                "Put its origin on the x axis, and leave out its axis.");
        require(
                row.stream().distance(Vec3.X.times(stream.speed())) <= 1e-4 * stream.speed(),
                "The blades' loads were found in another stream than the nacelle's.",
                "Give both steps the same flow.speed or flow.mach, with no incidence or advance ratio.");
        require(
                rotor.radius() < FARTHEST * passage.inletHeight,
                "The nacelle is too slender and short beside the propeller.",
                "Continue it as a sting, to four tip radii or more.");
        BladeStation root = rotor.blade().at(0);
        double depth = places.innermost(rotor.centre().x() + root.point().x()) - root.radius();
        if (depth > BURIED * rotor.radius()) {
            warnings.add(Diagnostic.warning(
                    "The root of " + rotor.name() + " is " + Diagnostic.number(depth) + " m inside the nacelle.",
                    "Begin the blade at the surface, since the buried part still bears load."));
        }
    }

    private static void require(boolean holds, String fault, String remedy) {
        if (!holds) {
            throw new InputException(Diagnostic.error(fault, remedy));
        }
    }

    double total(ToDoubleFunction<Ring> part) {
        return rings.stream().mapToDouble(part).sum();
    }

    /** Returns the mass that the blades add to the potential's cells, by node and cell. */
    double[] sinks() {
        int cells = grid.cells;
        double[] added = new double[grid.nodes.length * cells];
        double[][] drift = new double[grid.s.length][cells];
        for (Ring ring : rings) {
            int column = column(ring);
            double[] shares = shares(ring);
            for (int j = 0; j < cells; j++) {
                if (shares[j] == 0) {
                    continue;
                }
                double sink = shares[j] * sink(ring, j);
                double turn = shares[j]
                        * ring.along(angle(column, j) + Math.PI / 2)
                        / (2 * stream.dynamicPressure() * massFlow(column, j));
                for (int i = 1; i < grid.s.length; i++) {
                    added[i * cells + j] -= sink * (ring.ahead(grid.s[i]) - ring.ahead(grid.s[i - 1]));
                    drift[i][j] += turn * ring.ahead(grid.nodes[i]);
                }
            }
        }
        // The force across the stream gives it a velocity across, which carries mass from cell to cell.
        for (int i = 1; i < grid.s.length; i++) {
            for (int j = 1; j < cells; j++) {
                double crossing = 0.5 * (drift[i][j - 1] + drift[i][j]) * grid.density[i][j] * grid.faceArea(i, j);
                added[i * cells + j - 1] -= crossing;
                added[i * cells + j] += crossing;
            }
        }
        return added;
    }

    /** Returns the nacelle's answer to the blades: the mass that cancels what they would draw through its wall in free air. */
    double[] reaction() {
        double[] added = new double[grid.nodes.length * grid.cells];
        for (Ring ring : rings) {
            double[] shares = shares(ring);
            double sink = IntStream.range(0, grid.cells)
                    .mapToDouble(j -> shares[j] == 0 ? 0 : shares[j] * sink(ring, j))
                    .sum();
            double behind = enclosed(ring, 0);
            for (int i = 1; i < grid.s.length; i++) {
                double next = enclosed(ring, i);
                added[i * grid.cells] += sink * (next - behind);
                behind = next;
            }
        }
        return added;
    }

    /**
     * Returns the mass that a ring sink of unit strength draws aft through the nacelle's section at a column. It is the solid
     * angle of the section over 4π, in Prandtl and Glauert's coordinates, as an integral round the section's rim.
     */
    private double enclosed(Ring ring, int column) {
        double wall = Math.max(0, Math.min(ring.radius(), grid.lines[column].r[0]));
        double x = (ring.x() - grid.lines[column].x[0]) / Math.sqrt(1 - stream.mach() * stream.mach());

        double sum = 0;
        for (int k = 0; k < AZIMUTHS; k++) {
            double cos = Math.cos(Math.PI * (k + 0.5) / AZIMUTHS);
            double squared = wall * wall + ring.radius() * ring.radius() - 2 * wall * ring.radius() * cos;
            // The factor that passes through zero at the ring is rounded over the width of its force.
            double cone = x / Math.hypot(x, 0.25 * ring.width()) - x / Math.sqrt(x * x + squared);
            sum += wall * (wall - ring.radius() * cos) / squared * cone;
        }
        return sum / (2 * AZIMUTHS);
    }

    /** Returns by how much a ring lessens its stream tube at constant pressure: the speed gained, less the heat's expansion. */
    private double sink(Ring ring, int j) {
        int column = column(ring);
        double speed = stream.speed() * grid.slope(grid.bare, column, j) / grid.metric[column][j];
        double force = ring.along(angle(column, j));
        double enthalpy =
                stream.heatCapacity() * stream.temperature() + 0.5 * (stream.speed() * stream.speed() - speed * speed);
        return (force / speed - (ring.power() - force * speed) / enthalpy) / (stream.density() * stream.speed());
    }

    private double[] shares(Ring ring) {
        return ring.shares(grid.faces, j -> massFlow(column(ring), j));
    }

    private int column(Ring ring) {
        return Tables.interval(
                grid.nodes, 0.5 * (ring.reach().from() + ring.reach().to()));
    }

    private double massFlow(int column, int j) {
        return grid.density[column][j]
                * grid.area(column, j)
                * grid.slope(grid.bare, column, j)
                / grid.metric[column][j];
    }

    private double angle(int column, int j) {
        return 0.5 * (grid.lines[column].angle[j] + grid.lines[column].angle[j + 1]);
    }
}
