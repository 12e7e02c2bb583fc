package org.kutta.euler.core.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.RunContext;

/** A grid made ready for solving: its levels from the finest down, with a condition or a partner on every side face. */
public final class Mesh {
    /** The largest block is coarsened while it has this many cells along every axis. */
    private static final int LEAST_CELLS = 6;

    private final VolumeGrid grid;
    private final List<Level> levels = new ArrayList<>();
    private final Quality quality;

    /**
     * Builds the levels.
     *
     * @param conditions gives the condition of a surface, or nothing for a plane of symmetry
     * @throws InputException if the grid is folded, or has a side that is neither labelled nor joined
     */
    public Mesh(VolumeGrid grid, Function<Patch.Label, Optional<Condition>> conditions, RunContext run) {
        this.grid = grid;
        List<Block> blocks = new ArrayList<>();
        for (GridBlock block : grid.blocks()) {
            int number = blocks.size();
            blocks.add(Block.finest(
                    block, number, number == 0 ? 0 : blocks.get(number - 1).end()));
        }
        Level level = new Level(Layout.of(grid), blocks);
        quality = Metrics.measure(level, run);
        quality.check(level, run);
        SideFaces.add(level, grid, conditions);
        level.facesByCondition().forEach(Condition::prepare);
        levels.add(level);
        while (canCoarsen(level)) {
            level = Agglomeration.coarsen(level);
            levels.add(level);
        }
        passGivenDown();
    }

    private static boolean canCoarsen(Level level) {
        Block largest = Collections.max(level.blocks(), Comparator.comparingInt(Block::cells));
        return IntStream.range(0, level.dimensions()).allMatch(axis -> largest.cells(axis) >= LEAST_CELLS);
    }

    public VolumeGrid grid() {
        return grid;
    }

    public List<Level> levels() {
        return Collections.unmodifiableList(levels);
    }

    public Level finest() {
        return levels.get(0);
    }

    public Quality quality() {
        return quality;
    }

    /** Brings the coarser levels up to date with what is {@link BoundaryFace#given} on the finest. */
    public void passGivenDown() {
        for (int n = 1; n < levels.size(); n++) {
            levels.get(n - 1).passGivenDown(levels.get(n));
        }
    }
}
