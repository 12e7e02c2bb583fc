package org.kutta.euler.core.scheme;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kutta.euler.core.mesh.Block;
import org.kutta.euler.core.mesh.Level;
import org.kutta.euler.core.mesh.SideFace;
import org.kutta.euler.core.mesh.State;

/** Remembers where the multigrid's residual was greatest, as long as the flow there was finite. */
final class WorstCell {
    private final State state = new State();
    private @Nullable Level level;
    private int cell;

    void note(Multigrid multigrid) {
        State found = new State();
        found.load(multigrid.level().cells(), multigrid.worstCell());
        if (Double.isFinite(found.pressure + found.speedSquared())) {
            level = multigrid.level();
            cell = multigrid.worstCell();
            state.copy(found);
        }
    }

    Trouble trouble() {
        if (level == null) {
            return Trouble.NONE;
        }
        Block block = level.blockOf(cell);
        int[] own = block.indices(cell);
        Optional<SideFace> nearby = level.faces().stream()
                .filter(face -> face.condition != null && face.block.equals(block))
                .filter(face -> distance(own, block.indices(face.cell)) <= 3)
                .min(Comparator.comparingInt(face -> distance(own, block.indices(face.cell))));
        return new Trouble(block.describe(cell), nearby.map(face -> face), state);
    }

    private static int distance(int[] a, int[] b) {
        return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]);
    }
}
