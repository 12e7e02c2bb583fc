package org.kutta.euler.core.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Side;

/**
 * Makes a coarser level by merging cells. Areas and volumes are sums, so any number of cells can be coarsened. A merged side
 * face is of the kind of its largest part; joints then need not match, which the multigrid's forcing term makes up for.
 */
final class Agglomeration {
    private Agglomeration() {}

    static Level coarsen(Level fine) {
        List<Block> blocks = new ArrayList<>();
        for (Block block : fine.blocks()) {
            blocks.add(block.coarser(
                    blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).end()));
        }
        Level coarse = new Level(fine.layout(), blocks);
        for (Block block : fine.blocks()) {
            for (int k = 0; k < block.cells(2); k++) {
                for (int j = 0; j < block.cells(1); j++) {
                    mergeRow(fine, coarse, block, j, k);
                }
            }
        }
        mergeSides(fine, coarse);
        return coarse;
    }

    private static void mergeRow(Level fine, Level coarse, Block block, int j, int k) {
        Block merged = coarse.blocks().get(block.number());
        int[] at = {0, j, k};
        for (int i = 0; i < block.cells(0); i++) {
            at[0] = i;
            int cell = block.index(i, j, k);
            int parent = merged.index(block.parent(0, i), block.parent(1, j), block.parent(2, k));
            coarse.volumes()[parent] += fine.volumes()[cell];
            for (int axis = 0; axis < fine.dimensions(); axis++) {
                if (at[axis] == block.firstChild(axis, block.parent(axis, at[axis]))) {
                    coarse.addArea(axis, parent, fine.area(axis, cell));
                }
                if (at[axis] == block.cells(axis) - 1) {
                    coarse.addArea(axis, parent + merged.stride(axis), fine.area(axis, cell + block.stride(axis)));
                }
            }
        }
    }

    private static void mergeSides(Level fine, Level coarse) {
        Map<Long, List<SideFace>> groups = new LinkedHashMap<>();
        for (SideFace face : fine.faces()) {
            long key = 6L * parentCell(face, coarse) + 2L * face.axis + (face.inward < 0 ? 1 : 0);
            groups.computeIfAbsent(key, added -> new ArrayList<>()).add(face);
        }
        List<SideFace> leaders = new ArrayList<>();
        for (List<SideFace> group : groups.values()) {
            SideFace leader = group.get(0);
            Vec3 centre = Vec3.ZERO;
            for (SideFace face : group) {
                leader = face.area > leader.area ? face : leader;
                centre = centre.plus(1.0 / group.size(), face.centre);
            }
            SideFace merged = new SideFace(
                    coarse,
                    coarse.blocks().get(leader.block.number()),
                    Side.of(leader.axis, leader.inward < 0),
                    parentCell(leader, coarse),
                    centre,
                    new BoundaryFace.Kind(leader.label, leader.condition));
            group.forEach(face -> face.parent = merged);
            coarse.add(merged);
            leaders.add(leader);
        }
        for (SideFace leader : leaders) {
            if (leader.partner != null) {
                Objects.requireNonNull(leader.parent).partner = leader.partner().parent;
            }
        }
    }

    private static int parentCell(SideFace face, Level coarse) {
        Block block = face.block;
        int[] at = block.indices(face.cell);
        return coarse.blocks()
                .get(block.number())
                .index(block.parent(0, at[0]), block.parent(1, at[1]), block.parent(2, at[2]));
    }
}
