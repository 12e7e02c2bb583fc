package org.kutta.euler.core.cells;

import java.util.Arrays;
import org.kutta.api.Vec3;

/**
 * The weights by which the cells of one run find gradients from their neighbours, by least squares in the inverse square of
 * distance. An irregular cell uses its neighbours' neighbours too. No stencil reaches through a wall or a disk.
 */
final class Stencils {
    /** Makes a direction in which a stencil has no extent give no gradient. */
    private static final double REGULARITY = 2e-3;

    final int[] start;
    final int[] others;

    /** Three for each of the others. */
    final float[] weights;

    Stencils(CellMesh mesh, int from, int to) {
        start = new int[to - from + 1];
        int[] found = new int[8 * (to - from)];
        int count = 0;
        for (int cell = from; cell < to; cell++) {
            int first = count;
            int direct = 0;
            for (int at = first - 1; at < first + direct; at++) {
                int centre = at < first ? cell : found[at];
                for (int link = mesh.links.start()[centre]; link < mesh.links.start()[centre + 1]; link++) {
                    int other = mesh.links.columns()[link];
                    if (other != cell && !mesh.disks.get(mesh.faceOf[link]) && !holds(found, first, count, other)) {
                        found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
                        found[count++] = other;
                    }
                }
                direct = at < first && mesh.irregular.get(cell) ? count - first : direct;
            }
            start[cell - from + 1] = count;
        }
        others = Arrays.copyOf(found, count);
        weights = new float[3 * count];
        for (int cell = from; cell < to; cell++) {
            weigh(mesh, cell, start[cell - from], start[cell - from + 1]);
        }
    }

    private static boolean holds(int[] values, int from, int to, int value) {
        for (int n = from; n < to; n++) {
            if (values[n] == value) {
                return true;
            }
        }
        return false;
    }

    private void weigh(CellMesh mesh, int cell, int from, int to) {
        Vec3 x = Vec3.X.times(REGULARITY);
        Vec3 y = Vec3.Y.times(REGULARITY);
        Vec3 z = Vec3.Z.times(REGULARITY);
        for (int n = from; n < to; n++) {
            Vec3 unit = mesh.centroid(others[n]).minus(mesh.centroid(cell)).unit();
            x = x.plus(unit.x(), unit);
            y = y.plus(unit.y(), unit);
            z = z.plus(unit.z(), unit);
        }
        double determinant = x.dot(y.cross(z));
        for (int n = from; n < to; n++) {
            Vec3 step = mesh.centroid(others[n]).minus(mesh.centroid(cell));
            double scale = 1 / (determinant * step.dot(step));
            weights[3 * n] = (float) (scale * step.dot(y.cross(z)));
            weights[3 * n + 1] = (float) (scale * step.dot(z.cross(x)));
            weights[3 * n + 2] = (float) (scale * step.dot(x.cross(y)));
        }
    }
}
