package org.kutta.euler.core.cells;

import java.util.Arrays;
import java.util.Objects;
import org.kutta.api.grid.Patch;
import org.kutta.euler.core.kernel.BlockKernels;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.State;

/**
 * Fills a matrix with the derivatives of each cell's outflow by the conserved quantities, for the first-order upwind flux
 * F = ½ (F₁ + F₂) − ½ |A| (W₂ − W₁) with |A| held fixed. Those of the boundary conditions are found by differences.
 */
final class Jacobians {
    /** The least speeds of the sound waves and of the others, as shares of the fastest. */
    private static final double LEAST_ACOUSTIC = 0.15;

    private static final double LEAST_CONVECTIVE = 0.08;

    private static final double STEP = 1e-6;

    private final CellFlow flow;
    private final CellMesh mesh;
    private final BlockMatrix matrix;
    private final double gamma;

    /** Room for one run's work: ½ |A| and a term of it, by columns; and the two sides' flows. */
    private final double[] upwind = new double[BlockKernels.BLOCK];

    private final double[] byPressure = new double[5];
    private final double[] byMass = new double[5];
    private final State first = new State();
    private final State second = new State();

    Jacobians(CellFlow flow, BlockMatrix matrix) {
        this.flow = flow;
        this.matrix = matrix;
        mesh = flow.mesh;
        gamma = flow.gamma;
    }

    /** Sets the blocks that couple the cells at the faces of a run. */
    void setCouplings(int run) {
        for (int face = mesh.firstFace[CellFlow.RUN * run]; face < mesh.firstFace[flow.end(run)]; face++) {
            load(mesh.lower[face], first);
            load(mesh.higher[face], second);
            double x = 0.5 * mesh.areas[0][face];
            double y = 0.5 * mesh.areas[1][face];
            double z = 0.5 * mesh.areas[2][face];
            setUpwind(x, y, z);
            setBlock(second, x, y, z, BlockKernels.BLOCK * mesh.upperLink(face));
            setBlock(first, -x, -y, -z, BlockKernels.BLOCK * mesh.lowerLink[face]);
        }
    }

    private void load(int cell, State state) {
        int at = CellFlow.WIDTH * cell;
        state.density = flow.values[at];
        state.u = flow.values[at + 1];
        state.v = flow.values[at + 2];
        state.w = flow.values[at + 3];
        state.pressure = flow.values[at + CellFlow.PRESSURE];
        state.enthalpy = gamma / (gamma - 1) * state.pressure / state.density + 0.5 * state.speedSquared();
    }

    /** Sets |A| for an area vector, as the convective speed plus what the two sound waves add (Turkel, 1988). */
    private void setUpwind(double x, double y, double z) {
        double u = 0.5 * (first.u + second.u);
        double v = 0.5 * (first.v + second.v);
        double w = 0.5 * (first.w + second.w);
        double enthalpy = 0.5 * (first.enthalpy + second.enthalpy);
        double kinetic = 0.5 * (u * u + v * v + w * w);
        double square = x * x + y * y + z * z + Double.MIN_NORMAL;
        double sound2 = (gamma - 1) * (enthalpy - kinetic);
        double sound = Math.sqrt(sound2 * square);
        double through = u * x + v * y + w * z;
        double fastest = Math.abs(through) + sound;
        double forward = atLeast(through + sound, LEAST_ACOUSTIC * fastest);
        double backward = atLeast(through - sound, LEAST_ACOUSTIC * fastest);
        double carried = atLeast(through, LEAST_CONVECTIVE * fastest);
        double even = 0.5 * (forward + backward) - carried;
        double odd = 0.5 * (forward - backward) / sound;
        set(byPressure, (gamma - 1) * kinetic, (1 - gamma) * u, (1 - gamma) * v, (1 - gamma) * w, gamma - 1);
        set(byMass, -through, x, y, z, 0);
        double overSound = even / sound2;
        double overArea = even / square;
        for (int column = 0; column < 5; column++) {
            double mass = overSound * byPressure[column] + odd * byMass[column];
            double push = overArea * byMass[column] + odd * byPressure[column];
            upwind[5 * column] = mass;
            upwind[5 * column + 1] = mass * u + push * x;
            upwind[5 * column + 2] = mass * v + push * y;
            upwind[5 * column + 3] = mass * w + push * z;
            upwind[5 * column + 4] = mass * enthalpy + push * through;
            upwind[6 * column] += carried;
        }
    }

    private static double atLeast(double speed, double least) {
        double size = Math.abs(speed);
        return size > least ? size : least;
    }

    private static void set(double[] row, double a, double b, double c, double d, double e) {
        row[0] = a;
        row[1] = b;
        row[2] = c;
        row[3] = d;
        row[4] = e;
    }

    /** Sets a block to A − |A|, with A the Jacobian of a flow's flux through an area. */
    private void setBlock(State s, double x, double y, double z, int at) {
        float[] blocks = matrix.blocks;
        double through = s.u * x + s.v * y + s.w * z;
        set(
                byPressure,
                0.5 * (gamma - 1) * s.speedSquared(),
                (1 - gamma) * s.u,
                (1 - gamma) * s.v,
                (1 - gamma) * s.w,
                gamma - 1);
        set(byMass, -through, x, y, z, 0);
        for (int column = 0; column < 5; column++) {
            double mass = byMass[column];
            double push = byPressure[column];
            int n = 5 * column;
            blocks[at + n] = (float) (mass - upwind[n]);
            blocks[at + n + 1] = (float) (mass * s.u + push * x - upwind[n + 1]);
            blocks[at + n + 2] = (float) (mass * s.v + push * y - upwind[n + 2]);
            blocks[at + n + 3] = (float) (mass * s.w + push * z - upwind[n + 3]);
            blocks[at + n + 4] = (float) (mass * s.enthalpy + push * through - upwind[n + 4]);
            blocks[at + n + column] += (float) through;
        }
    }

    /** Sets the diagonal blocks of a run. What a cell's flow sends into its neighbours is what leaves the cell. */
    void setDiagonals(int run, double courant) {
        float[] diagonal = matrix.diagonal;
        for (int cell = CellFlow.RUN * run; cell < flow.end(run); cell++) {
            int at = BlockKernels.BLOCK * cell;
            Arrays.fill(diagonal, at, at + BlockKernels.BLOCK, 0);
            for (int link = mesh.links.start()[cell]; link < mesh.links.start()[cell + 1]; link++) {
                int face = mesh.faceOf[link];
                int opposite = link < mesh.links.upper()[cell] ? mesh.upperLink(face) : mesh.lowerLink[face];
                matrix.kernels.add(-1, matrix.blocks, BlockKernels.BLOCK * opposite, diagonal, at);
            }
            for (int n = mesh.firstBoundary[cell]; n < mesh.firstBoundary[cell + 1]; n++) {
                if (mesh.boundary[n].label.role() != Patch.Role.DISK) {
                    addBoundary(mesh.boundary[n], at);
                }
            }
            load(cell, first);
            double rate = 0.5
                    * mesh.surfaces[cell]
                    * (first.soundSpeed(gamma) + 0.5 * Math.sqrt(first.speedSquared()))
                    / courant;
            for (int n = 0; n < BlockKernels.BLOCK; n += 6) {
                diagonal[at + n] += (float) rate;
            }
        }
    }

    /** The face must hold the flux of the present flow, and does so again afterwards. */
    private void addBoundary(CellFace face, int at) {
        double[][] cells = mesh.border().cells();
        Condition condition = Objects.requireNonNull(face.condition);
        System.arraycopy(face.flux, 0, byMass, 0, 5);
        first.load(cells, face.cell);
        set(byPressure, 0.5 * first.speedSquared(), -first.u, -first.v, -first.w, 1);
        for (int column = 0; column < 5; column++) {
            double rise = STEP * (gamma - 1) * byPressure[column];
            cells[column][face.cell] += STEP;
            cells[State.ENTHALPY][face.cell] += rise;
            cells[State.PRESSURE][face.cell] += rise;
            condition.apply(face, cells);
            for (int row = 0; row < 5; row++) {
                matrix.diagonal[at + 5 * column + row] += (float) ((face.flux[row] - byMass[row]) / STEP);
            }
            first.store(cells, face.cell);
        }
        condition.apply(face, cells);
    }
}
