package org.kutta.viscous.airfoil;

import java.util.Arrays;
import org.kutta.viscous.core.Sparsity;

/**
 * The cells and faces of a C-grid, and how they join. Cells are numbered from the nose aft, along lines that run from the
 * lower far field to the upper, so the wake cut is no boundary. Ghost cells follow them.
 */
final class Mesh {
    /** A face has the two cells on its left, the two on its right, and its two ends. Its normal points to the right. */
    static final int STENCIL = 6;

    final CGrid grid;
    final int ni;
    final int nj;
    final int wake;
    final int cells;

    /** With the ghosts: two under each face of the wall, and one beyond each face of the far field. */
    final int allCells;

    /** The faces between cells come first, then the wall's from the lower trailing edge, then the far field's. */
    final int firstWall;

    final int firstFar;
    final int faces;
    final int[] stencils;

    /** For each cell, the cells that lie towards less i, more i, less j and more j. */
    final int[] neighbours;

    /** The faces towards those: f if the normal points out of the cell, and ~f if it points in. */
    final int[] sides;

    /** The four cells round each point. */
    final int[] corners;

    final Sparsity sparsity;

    /** For each inner face, the entries that couple its left cell to its right, and its right to its left. */
    final int[] entries;

    private final int[] numbers;
    private int added;

    Mesh(CGrid grid) {
        this.grid = grid;
        ni = grid.ni;
        nj = grid.nj;
        wake = grid.wake;
        cells = ni * nj;
        allCells = cells + 2 * wallFaces() + ni + 2 * nj;
        firstWall = (ni - 1) * nj + ni * (nj - 1) + wake;
        firstFar = firstWall + wallFaces();
        faces = firstFar + ni + 2 * nj;
        numbers = new int[cells];
        int[] along = new int[cells];
        int[] across = new int[cells];
        number(along, across);
        stencils = new int[STENCIL * faces];
        neighbours = new int[4 * cells];
        sides = new int[4 * cells];
        for (int cell = 0; cell < cells; cell++) {
            int lower = (ni - 1) / 2 - along[cell];
            addInnerFaces(across[cell] < 0 ? lower : ni - 1 - lower, across[cell] < 0 ? ~across[cell] : across[cell]);
        }
        addBoundaryFaces();
        corners = new int[4 * (ni + 1) * (nj + 1)];
        Arrays.setAll(corners, n -> cell(n / 4 / (nj + 1) - n % 2, n / 4 % (nj + 1) - n / 2 % 2));
        int[] pairs = new int[2 * firstWall];
        Arrays.setAll(pairs, n -> n % 2 == 0 ? left(n / 2) : right(n / 2));
        sparsity = new Sparsity(pairs, along, across);
        entries = new int[pairs.length];
        Arrays.setAll(entries, n -> sparsity.entry(pairs[n], pairs[n ^ 1]));
    }

    private void number(int[] along, int[] across) {
        int next = 0;
        for (int lower = (ni - 1) / 2; lower >= 0; lower--) {
            int upper = ni - 1 - lower;
            for (int k = lower == upper ? 0 : -nj; k < nj; k++) {
                along[next] = (ni - 1) / 2 - lower;
                across[next] = k;
                numbers[k < 0 ? lower * nj + ~k : upper * nj + k] = next++;
            }
        }
    }

    private void addInnerFaces(int i, int j) {
        if (i < ni - 1) {
            addFace(i, j, 1);
            sides[4 * cell(i + 1, j)] = ~(added - 1);
        }
        if (j < nj - 1) {
            addFace(i, j, 3);
            sides[4 * cell(i, j + 1) + 2] = ~(added - 1);
        }
        if (j == 0 && i < wake) {
            addFace(i, j, 2);
            sides[4 * cell(i, -1) + 2] = ~(added - 1);
        }
        for (int side = 0; side < 4; side++) {
            neighbours[4 * cell(i, j) + side] = beyond(i, j, side, 1);
        }
    }

    private void addBoundaryFaces() {
        for (int i = wake; i < ni - wake; i++) {
            addFace(i, 0, 2);
        }
        for (int i = 0; i < ni; i++) {
            addFace(i, nj - 1, 3);
        }
        for (int j = 0; j < nj; j++) {
            addFace(0, j, 0);
            addFace(ni - 1, j, 1);
        }
    }

    /** Adds the face on one side of a cell, with its normal out of that cell. */
    private void addFace(int i, int j, int side) {
        int at = STENCIL * added;
        for (int k = 0; k < 4; k++) {
            stencils[at + k] = beyond(i, j, side, added >= firstFar ? k / 2 : k - 1);
        }
        int[] round = {point(i, j + 1), point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)};
        int first = new int[] {0, 2, 1, 3}[side];
        stencils[at + 4] = round[first];
        stencils[at + 5] = round[first + 1];
        sides[4 * cell(i, j) + side] = added++;
    }

    private int beyond(int i, int j, int side, int steps) {
        int signed = side % 2 == 0 ? -steps : steps;
        return side < 2 ? cell(i + signed, j) : cell(i, j + signed);
    }

    /** Returns the number of a cell. Indices may reach across the cut, or to a ghost. */
    int cell(int i, int j) {
        int far = cells + 2 * wallFaces();
        if (j >= nj) {
            return far + Math.max(0, Math.min(ni - 1, i));
        }
        if (j < 0) {
            return isWall(i) ? cells + 2 * (i - wake) + ~j : cell(ni - 1 - i, ~j);
        }
        return i < 0 || i >= ni ? far + ni + 2 * j + (i < 0 ? 0 : 1) : numbers[i * nj + j];
    }

    int point(int i, int j) {
        return i * (nj + 1) + j;
    }

    boolean isWall(int i) {
        return i >= wake && i < ni - wake;
    }

    int wallFaces() {
        return ni - 2 * wake;
    }

    int left(int face) {
        return stencils[STENCIL * face + 1];
    }

    int right(int face) {
        return stencils[STENCIL * face + 2];
    }
}
