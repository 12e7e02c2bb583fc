package org.kutta.euler.core.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kutta.euler.core.mesh.Block;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.SideFace;

/**
 * Some adjacent rows of a block, through all its planes. One thread marches through them plane by plane, so the fluxes stay
 * in its cache, and it holds whole lines along i and k for the residual smoothing.
 */
final class Tile {
    /** About as many cells of a plane as keep a thread's fluxes and five planes of flow in the second-level cache. */
    private static final int CELLS = 1400;

    private static final SideFace[] NONE = {};

    final Block block;
    final int firstRow;
    final int rows;

    /** The faces with conditions, by axis and plane. The last plane holds those on top of the block. */
    final SideFace[][][] faces;

    /** The sum of squares of the residual in its cells, and the greatest square with its cell. */
    double sum;

    double peak;
    int peakCell;

    private Tile(Block block, int firstRow, int rows) {
        this.block = block;
        this.firstRow = firstRow;
        this.rows = rows;
        faces = new SideFace[3][block.cells(2) + 1][];
        Arrays.stream(faces).forEach(planes -> Arrays.fill(planes, NONE));
    }

    /** Cuts every block into tiles: enough for the threads to share evenly, but of two rows at least. */
    static Tile[] of(Level level, int threads) {
        List<Tile> tiles = new ArrayList<>();
        List<Tile[]> byRow = new ArrayList<>();
        for (Block block : level.blocks()) {
            int rows = block.cells(1);
            int wanted = (rows * block.stride(1) + CELLS - 1) / CELLS;
            int count = Math.max(1, Math.min(rows / 2, (wanted + threads - 1) / threads * threads));
            Tile[] owners = new Tile[rows];
            for (int n = 0; n < count; n++) {
                Tile tile = new Tile(block, n * rows / count, (n + 1) * rows / count - n * rows / count);
                Arrays.fill(owners, tile.firstRow, tile.firstRow + tile.rows, tile);
                tiles.add(tile);
            }
            byRow.add(owners);
        }
        Map<Place, List<SideFace>> groups = new HashMap<>();
        for (SideFace face : level.faces()) {
            if (face.condition != null) {
                int[] at = face.block.indices(face.cell);
                int plane = at[2] + (face.axis == 2 && face.inward < 0 ? 1 : 0);
                groups.computeIfAbsent(
                                new Place(byRow.get(face.block.number())[at[1]], face.axis, plane),
                                added -> new ArrayList<>())
                        .add(face);
            }
        }
        groups.forEach((place, group) -> place.tile.faces[place.axis][place.plane] = group.toArray(NONE));
        return tiles.toArray(new Tile[0]);
    }

    private record Place(Tile tile, int axis, int plane) {}

    /** Returns the place of its first cell in a plane, ghost cells included. */
    int from(int k) {
        return block.rowStart(firstRow, k);
    }

    /** Counts its cells in a plane, ghost cells included. */
    int count() {
        return rows * block.stride(1);
    }
}
