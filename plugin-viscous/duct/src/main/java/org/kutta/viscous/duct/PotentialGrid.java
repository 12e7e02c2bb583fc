package org.kutta.viscous.duct;

import java.util.Arrays;
import org.kutta.numerics.dense.SmallSystem;
import org.kutta.numerics.gas.Isentropic;
import org.kutta.viscous.core.BlockTridiagonal;
import org.kutta.viscous.core.Coordinates;
import org.kutta.viscous.core.StripMap;
import org.kutta.viscous.core.Tables;

/**
 * Finite volumes for the potential flow through a passage, (ρrφ_s)_s + (ρrφ_n)_n = 0, linearised about one flow. The mass flow
 * is given far upstream, and φ = 0 far downstream. Speeds and densities are over the inlet's.
 *
 * <p>φ is held by node and cell. A column of fluxes along s lies between each two nodes.
 */
final class PotentialGrid {
    private static final int MARGIN_COLUMNS = 10;
    private static final int NEWTON_PASSES = 4;

    /** Beyond this Mach number the mass flux is continued along its tangent, so that the equation stays elliptic. */
    private static final double HIGHEST_MACH = 0.9;

    final int cells;
    final double[] faces;
    final double[] n;
    final double[] nodes;

    /** Of the columns. */
    final double[] s;

    final Coordinates.CrossLine[] lines;

    // By column and cell.
    final double[][] girth;
    final double[][] metric;
    final double[][] density;

    /** The flow with no rotor. */
    final double[] bare;

    private final Passage passage;
    private final BlockTridiagonal matrix;

    PotentialGrid(Passage passage, Isentropic gas, double refinement, Runnable checkCancelled) {
        this.passage = passage;
        cells = (int) ((passage.isExternal() ? 40 : 20) * refinement);
        faces = Tables.clustered(
                cells, true, !passage.isExternal(), Math.min(0.3 / cells, 0.3 * passage.map.rounding() / refinement));
        n = Tables.midpoints(faces);
        nodes = nodes(passage, refinement);
        s = Tables.midpoints(nodes);
        Coordinates coordinates = new Coordinates(passage.map, faces);
        lines = Arrays.stream(s).mapToObj(coordinates::at).toArray(Coordinates.CrossLine[]::new);
        girth = new double[s.length][cells];
        metric = new double[s.length][];
        density = new double[s.length][cells];
        for (int i = 0; i < s.length; i++) {
            double[] r = Tables.midpoints(lines[i].r);
            metric[i] = Tables.midpoints(lines[i].metric);
            // The continued walls may reach the axis, where the equation must stay regular.
            Arrays.setAll(girth[i], j -> passage.girth(Math.max(r[j], 1e-5 * passage.inletHeight)));
        }
        matrix = new BlockTridiagonal(s.length, cells);
        double[] phi = new double[nodes.length * cells];
        for (int pass = gas.mach() < 0.1 ? 1 : NEWTON_PASSES; pass > 0; pass--) {
            checkCancelled.run();
            phi = improve(phi, gas);
        }
        bare = phi;
    }

    /** Spaces nodes evenly through the duct, and ever wider in the margins. */
    private static double[] nodes(Passage passage, double refinement) {
        int inside = (int) (refinement * Math.max(40, Math.min(1000, 2 * passage.end / passage.map.rounding())));
        double step = passage.end / inside;
        double growth =
                Tables.invert(g -> step * (Math.pow(g, MARGIN_COLUMNS) - 1) / (g - 1), StripMap.MARGIN, 0.01, 7.3);
        double[] nodes = new double[inside + 2 * MARGIN_COLUMNS + 1];
        for (int i = 0; i < nodes.length; i++) {
            int k = i - MARGIN_COLUMNS;
            int beyond = Math.max(0, Math.max(-k, k - inside));
            double margin = step * (Math.pow(growth, beyond) - 1) / (growth - 1);
            nodes[i] = k < 0 ? -margin : Math.min(k, inside) * step + margin;
        }
        return nodes;
    }

    /** Returns φ_s in a column. */
    double slope(double[] phi, int i, int j) {
        return (phi[(i + 1) * cells + j] - phi[i * cells + j]) / (nodes[i + 1] - nodes[i]);
    }

    /** Returns the area of a cell in a column. */
    double area(int i, int j) {
        return girth[i][j] * metric[i][j] * (faces[j + 1] - faces[j]);
    }

    /** Returns the area of the face on the inner side of a cell, at a node that lies between two columns. */
    double faceArea(int node, int face) {
        return 0.5
                * (s[node] - s[node - 1])
                * (passage.girth(lines[node - 1].r[face]) * lines[node - 1].metric[face]
                        + passage.girth(lines[node].r[face]) * lines[node].metric[face]);
    }

    /** Returns the change of φ that comes of mass added to each cell, by node and cell. */
    double[] respond(double[] added) {
        double[] phi = new double[nodes.length * cells];
        SmallSystem.add(phi, -1, added, 0, s.length * cells);
        matrix.solve(phi);
        return phi;
    }

    /** Takes one step of Newton's method in the flux along s, whose slope is ρ(1 − M²). From rest, the flow is incompressible. */
    private double[] improve(double[] phi, Isentropic gas) {
        double half = 0.5 * (gas.gamma() - 1);
        double machSquared = gas.mach() * gas.mach();
        double fastest = Math.sqrt((1 / machSquared + half) / (1 / (HIGHEST_MACH * HIGHEST_MACH) + half));
        double[] added = inflow();
        matrix.clear();
        for (int i = 0; i < s.length; i++) {
            for (int j = 0; j < cells; j++) {
                double speed = slope(phi, i, j) / metric[i][j];
                double held = Math.min(fastest, Math.abs(speed));
                double rho = speed == 0 ? 1 : gas.densityRatio(1 - held * held);
                double local = machSquared * Math.pow(held / gas.soundSpeedRatio(1 - held * held), 2);
                double known = Math.copySign(rho * local * held, speed);
                density[i][j] = rho * (1 - local) + (speed == 0 ? 0 : known / speed);
                int at = i * cells + j;
                double conductance = rho * (1 - local) * area(i, j) / (metric[i][j] * (nodes[i + 1] - nodes[i]));
                added[at] -= known * area(i, j);
                added[at + cells] += known * area(i, j);
                link(at, i < s.length - 1 ? at + cells : -1, conductance);
            }
            for (int j = 1; j < cells; j++) {
                int before = Math.max(0, i - 1);
                double mean = (weight(before, j) + weight(before, j - 1) + weight(i, j) + weight(i, j - 1)) / 4;
                link(
                        i * cells + j - 1,
                        i * cells + j,
                        mean * (s[i] - (i == 0 ? nodes[0] : s[before])) / (n[j] - n[j - 1]));
            }
        }
        if (!matrix.factor()) {
            throw new IllegalStateException("The potential flow's matrix is singular");
        }
        return respond(added);
    }

    /** Returns the inlet's mass flow, as mass added at the first node. */
    private double[] inflow() {
        double[] added = new double[nodes.length * cells];
        double inlet = 0;
        double first = 0;
        for (int j = 0; j < cells; j++) {
            added[j] = area(0, j) / metric[0][j];
            first += added[j];
            inlet += 0.5 * (area(MARGIN_COLUMNS - 1, j) + area(MARGIN_COLUMNS, j));
        }
        for (int j = 0; j < cells; j++) {
            added[j] *= inlet / first;
        }
        return added;
    }

    private double weight(int i, int j) {
        return density[i][j] * girth[i][j];
    }

    /** Joins two unknowns, or one to the fixed φ downstream. */
    private void link(int a, int b, double conductance) {
        matrix.add(a, a, conductance);
        if (b >= 0) {
            matrix.add(b, b, conductance);
            matrix.add(a, b, -conductance);
            matrix.add(b, a, -conductance);
        }
    }
}
