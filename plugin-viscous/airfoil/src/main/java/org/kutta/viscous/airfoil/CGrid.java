package org.kutta.viscous.airfoil;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;

/**
 * The points of a C-grid, in metres. The index i runs from the lower exit along the cut, round the nose and back, and j runs
 * outward.
 */
final class CGrid {
    private static final int LEAST_CELLS = 8;

    /** Points that are nearer than this fraction of a cell's length are the same. */
    private static final double SAME = 1e-4;

    /** Counts of cells: round the C, outward, and along one side of the cut. */
    final int ni;

    final int nj;
    final int wake;
    private final Vec3[] points;

    private CGrid(int ni, int nj, int wake, GridBlock.Generator source) {
        this.ni = ni;
        this.nj = nj;
        this.wake = wake;
        points = new Vec3[(ni + 1) * (nj + 1)];
        Arrays.setAll(points, n -> source.point(n / (nj + 1), n % (nj + 1), 0));
    }

    /**
     * Finds the C in a grid whose indices run in any order.
     *
     * @throws InputException if it is not one planar block with a wake cut
     */
    static CGrid of(VolumeGrid grid, String part) {
        if (grid.space() == VolumeGrid.Space.PLANAR && grid.blocks().size() == 1) {
            GridBlock block = grid.blocks().get(0);
            for (Side side : block.sides()) {
                int ni = block.cells(side.firstAxis());
                int nj = block.cells(side.axis());
                IntFunction<Vec3> wall = i -> block.point(side, i, 0, 0);
                int same = 0;
                while (same < ni / 2
                        && wall.apply(same).distance(wall.apply(ni - same))
                                <= SAME * wall.apply(same).distance(wall.apply(same + 1))) {
                    same++;
                }
                if (same > 2 && ni - 2 * same >= LEAST_CELLS && nj >= LEAST_CELLS) {
                    boolean turn = new CGrid(ni, nj, 0, (i, j, k) -> block.point(side, i, 0, j)).area(ni / 2, 0) < 0;
                    return new CGrid(ni, nj, same - 1, (i, j, k) -> block.point(side, turn ? ni - i : i, 0, j))
                            .checked(part);
                }
            }
        }
        throw new InputException(Diagnostic.error(
                        "The grid is not a C-grid: one planar block, with a side that folds on to itself along the wake.",
                        "Give such a grid, or give the airfoil itself and one is made.")
                .on(part));
    }

    private CGrid checked(String part) {
        for (int n = 0; n < ni * nj; n++) {
            if (!(area(n / nj, n % nj) > 0)) {
                Vec3 place = point(n / nj, n % nj);
                throw new InputException(Diagnostic.error(
                                "The grid has a folded or empty cell at x = " + Diagnostic.number(place.x()) + ", z = "
                                        + Diagnostic.number(place.z()) + ".",
                                "Repair it, or write the file with more digits.")
                        .on(part));
            }
        }
        return this;
    }

    Vec3 point(int i, int j) {
        return points[i * (nj + 1) + j];
    }

    double area(int i, int j) {
        Vec3 first = point(i + 1, j + 1).minus(point(i, j));
        Vec3 second = point(i, j + 1).minus(point(i + 1, j));
        return 0.5 * (first.x() * second.z() - first.z() * second.x());
    }

    /** Returns the middle of a face of the wall or the cut. */
    Vec3 middle(int i) {
        return point(i, 0).plus(point(i + 1, 0)).times(0.5);
    }

    Vec3 tail() {
        return point(wake, 0);
    }

    /** Returns i of the wall's point that is farthest from the trailing edge. */
    int noseIndex() {
        return IntStream.range(wake, ni - wake)
                .boxed()
                .max(Comparator.comparingDouble(i -> point(i, 0).distance(tail())))
                .orElseThrow();
    }

    Vec3 nose() {
        return point(noseIndex(), 0);
    }

    double chord() {
        return nose().distance(tail());
    }

    /** Returns the grid of every other point, unless the counts are odd or it would be too coarse to be of use. */
    Optional<CGrid> halved() {
        return (ni | nj | wake) % 2 == 0 && nj >= 40 && ni - 2 * wake >= 64
                ? Optional.of(new CGrid(ni / 2, nj / 2, wake / 2, (i, j, k) -> point(2 * i, 2 * j)))
                : Optional.empty();
    }
}
