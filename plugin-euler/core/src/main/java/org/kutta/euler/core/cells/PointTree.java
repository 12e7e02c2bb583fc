package org.kutta.euler.core.cells;

import java.util.stream.IntStream;
import org.kutta.api.Vec3;

/** A k-d tree that finds the nearest of some points. */
final class PointTree {
    private static final int LEAF = 8;

    private final double[] xyz;

    /** The points in the tree's order; and at the middle of each range, the axis that divides it. */
    private final int[] order;

    private final byte[] axes;

    PointTree(double[] xyz) {
        this.xyz = xyz;
        order = IntStream.range(0, xyz.length / 3).toArray();
        axes = new byte[order.length];
        divide(0, order.length);
    }

    private void divide(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int middle = (from + to) >>> 1;
        double widest = -1;
        for (byte axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int n = from; n < to; n += 1 + (to - from) / 64) {
                low = Math.min(low, coordinate(n, axis));
                high = Math.max(high, coordinate(n, axis));
            }
            axes[middle] = high - low > widest ? axis : axes[middle];
            widest = Math.max(widest, high - low);
        }
        select(from, to - 1, middle, axes[middle]);
        divide(from, middle);
        divide(middle + 1, to);
    }

    private double coordinate(int place, int axis) {
        return xyz[3 * order[place] + axis];
    }

    /** Hoare's selection: brings the median to the middle, with none greater before it and none less after. */
    private void select(int first, int last, int middle, int axis) {
        int left = first;
        int right = last;
        while (left < right) {
            double pivot = coordinate(middle, axis);
            int i = left;
            int j = right;
            while (i <= j) {
                while (coordinate(i, axis) < pivot) {
                    i++;
                }
                while (coordinate(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            left = j < middle ? i : left;
            right = middle < i ? j : right;
        }
    }

    int nearest(Vec3 point) {
        return search(0, order.length, point, new double[] {point.x(), point.y(), point.z()}, order[0]);
    }

    private int search(int from, int to, Vec3 point, double[] target, int found) {
        int best = found;
        if (to - from <= LEAF) {
            for (int n = from; n < to; n++) {
                best = nearer(order[n], best, point);
            }
            return best;
        }
        int middle = (from + to) >>> 1;
        double beyond = target[axes[middle]] - coordinate(middle, axes[middle]);
        best = nearer(order[middle], best, point);
        best = beyond < 0 ? search(from, middle, point, target, best) : search(middle + 1, to, point, target, best);
        if (Math.abs(beyond) < point.distance(Vec3.at(xyz, best))) {
            best = beyond < 0 ? search(middle + 1, to, point, target, best) : search(from, middle, point, target, best);
        }
        return best;
    }

    private int nearer(int a, int b, Vec3 point) {
        return point.distance(Vec3.at(xyz, a)) < point.distance(Vec3.at(xyz, b)) ? a : b;
    }
}
