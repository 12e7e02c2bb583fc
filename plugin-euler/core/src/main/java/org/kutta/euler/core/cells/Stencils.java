package org.kutta.euler.core.cells;

import java.util.Arrays;
import org.kutta.api.Vec3;
import org.kutta.api.grid.Patch;

/**
 * The weights by which the cells of one run find gradients from their neighbours, by least squares in the inverse square of
 * distance. An irregular cell uses its neighbours' neighbours too. No stencil reaches through a wall or a disk. Beyond the plane of a
 * half model it holds mirror images, so that a half gives what the whole would.
 */
final class Stencils {
    /** Makes a direction in which a stencil has no extent give no gradient. */
    private static final double REGULARITY = 2e-3;

    final int[] start;

    /** The cells of each stencil. The complement of a cell's number stands for its image. */
    final int[] others;

    /** Three for each of the others. */
    final float[] weights;

    private final CellMesh mesh;
    private int[] found;
    private int count;

    Stencils(CellMesh mesh, int from, int to) {
        this.mesh = mesh;
        start = new int[to - from + 1];
        found = new int[8 * (to - from)];
        for (int cell = from; cell < to; cell++) {
            int first = count;
            addNeighbours(cell, cell, first);
            for (int at = first, end = mesh.irregular.get(cell) ? count : first; at < end; at++) {
                addNeighbours(found[at], cell, first);
            }
            start[cell - from + 1] = count;
        }
        others = Arrays.copyOf(found, count);
        found = others;
        weights = new float[3 * count];
        for (int cell = from; cell < to; cell++) {
            weigh(cell, start[cell - from], start[cell - from + 1]);
        }
    }

    private void addNeighbours(int of, int cell, int first) {
        int own = of < 0 ? ~of : of;
        for (int link = mesh.links.start()[own]; link < mesh.links.start()[own + 1]; link++) {
            if (!mesh.disks.get(mesh.faceOf[link])) {
                add(of < 0 ? ~mesh.links.columns()[link] : mesh.links.columns()[link], cell, first);
            }
        }
        for (int n = mesh.firstBoundary[own]; n < mesh.firstBoundary[own + 1]; n++) {
            if (mesh.boundary[n].label.role() == Patch.Role.SYMMETRY) {
                add(~of, cell, first);
            }
        }
    }

    private void add(int other, int cell, int first) {
        boolean isNew = other != cell;
        for (int n = first; n < count && isNew; n++) {
            isNew = found[n] != other;
        }
        if (isNew) {
            found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
            found[count++] = other;
        }
    }

    /** Returns the step from a cell to a member of its stencil. */
    Vec3 step(int cell, int member) {
        int other = others[member];
        return (other < 0 ? mesh.centroid(~other).mirrored() : mesh.centroid(other)).minus(mesh.centroid(cell));
    }

    private void weigh(int cell, int from, int to) {
        Vec3 x = Vec3.X.times(REGULARITY);
        Vec3 y = Vec3.Y.times(REGULARITY);
        Vec3 z = Vec3.Z.times(REGULARITY);
        for (int n = from; n < to; n++) {
            Vec3 unit = step(cell, n).unit();
            x = x.plus(unit.x(), unit);
            y = y.plus(unit.y(), unit);
            z = z.plus(unit.z(), unit);
        }
        double determinant = x.dot(y.cross(z));
        for (int n = from; n < to; n++) {
            Vec3 step = step(cell, n);
            double scale = 1 / (determinant * step.dot(step) + Double.MIN_NORMAL);
            weights[3 * n] = (float) (scale * step.dot(y.cross(z)));
            weights[3 * n + 1] = (float) (scale * step.dot(z.cross(x)));
            weights[3 * n + 2] = (float) (scale * step.dot(x.cross(y)));
        }
    }
}
