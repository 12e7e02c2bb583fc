package org.kutta.geometry.cut;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.kutta.api.Vec3;

/** A tree of boxes about items, for finding those near a box or a segment. Bounds are three least and three greatest coordinates. */
final class BoundsTree {
    private static final int LEAF_ITEMS = 6;

    private final double[] bounds = {
        Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE
    };
    private final int[] items;
    private final BoundsTree[] children;

    /** Takes the bounds of every item, and those items that it is to hold. */
    BoundsTree(double[][] all, int[] own) {
        double[] spread = bounds.clone();
        for (int item : own) {
            for (int axis = 0; axis < 3; axis++) {
                bounds[axis] = Math.min(bounds[axis], all[item][axis]);
                bounds[axis + 3] = Math.max(bounds[axis + 3], all[item][axis + 3]);
                spread[axis] = Math.min(spread[axis], all[item][axis] + all[item][axis + 3]);
                spread[axis + 3] = Math.max(spread[axis + 3], all[item][axis] + all[item][axis + 3]);
            }
        }
        int widest = 0;
        for (int axis = 1; axis < 3; axis++) {
            widest = spread[axis + 3] - spread[axis] > spread[widest + 3] - spread[widest] ? axis : widest;
        }
        int[] sorted = new int[own.length];
        int below = 0;
        int above = own.length;
        for (int item : own) {
            boolean isLow = all[item][widest] + all[item][widest + 3] < 0.5 * (spread[widest] + spread[widest + 3]);
            sorted[isLow ? below++ : --above] = item;
        }
        boolean isLeaf = own.length <= LEAF_ITEMS || below == 0 || below == own.length;
        items = isLeaf ? own : new int[0];
        children = isLeaf
                ? new BoundsTree[0]
                : new BoundsTree[] {
                    new BoundsTree(all, Arrays.copyOf(sorted, below)),
                    new BoundsTree(all, Arrays.copyOfRange(sorted, below, own.length))
                };
    }

    Vec3 low() {
        return Vec3.at(bounds, 0);
    }

    Vec3 high() {
        return Vec3.at(bounds, 1);
    }

    static boolean meet(double[] a, double[] b) {
        return a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];
    }

    /** Offers the items that may meet some bounds, until one is accepted. */
    boolean any(double[] other, IntPredicate accept) {
        if (!meet(bounds, other)) {
            return false;
        }
        for (int item : items) {
            if (accept.test(item)) {
                return true;
            }
        }
        return children.length > 0 && (children[0].any(other, accept) || children[1].any(other, accept));
    }

    /** Sums a function over the items that a ray may meet. The direction has no zero component. */
    int sum(double[] from, double[] direction, IntUnaryOperator term) {
        double enter = 0;
        double leave = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double a = (bounds[axis] - from[axis]) / direction[axis];
            double b = (bounds[axis + 3] - from[axis]) / direction[axis];
            enter = Math.max(enter, Math.min(a, b));
            leave = Math.min(leave, Math.max(a, b));
        }
        if (enter > leave * (1 + 1e-9)) {
            return 0;
        }
        int sum = 0;
        for (int item : items) {
            sum += term.applyAsInt(item);
        }
        for (BoundsTree child : children) {
            sum += child.sum(from, direction, term);
        }
        return sum;
    }
}
