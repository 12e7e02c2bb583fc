package org.kutta.transonic.adaptive;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.Octree;
import org.kutta.transonic.core.Bounds;

/** The root boxes of the octree, and sets of its boxes. Sizes are lengths along x. */
final class Lattice {
    static final int DEEPEST = 18;

    final Vec3 low;
    final Vec3 root;
    private final int[] counts;

    Lattice(Vec3 low, Vec3 root, int[] counts) {
        this.low = low;
        this.root = root;
        this.counts = counts;
    }

    /** Surrounds a vehicle. The boxes' sizes are its size over powers of two, however far the lattice reaches. */
    static Lattice around(Model model, Settings grid) {
        Bounds bounds = model.skin.bounds();
        boolean isPlaced = grid.has(Keys.ORIGIN);
        double size = isPlaced ? Math.scalb(1.0, Math.getExponent(bounds.size()) + 1) : bounds.size();
        double reach = grid.number(Keys.FAR_FIELD);
        double factor = Math.scalb(1.0, Math.getExponent(reach) - 1);
        Vec3 aspect = grid.has(Keys.ASPECT) ? grid.vector(Keys.ASPECT) : new Vec3(1, model.hasSpan() ? 1.5 : 1, 1);
        Vec3 root = aspect.times(size * factor / aspect.x());
        // Unless it is placed, no plane of a regular shape is one of the lattice's.
        Vec3 centre = isPlaced ? grid.vector(Keys.ORIGIN) : bounds.centre().plus(size, new Vec3(0.01137, 0, 0.0));
        int count = (int) Math.ceil(reach / factor);
        Vec3 low = centre.plus(-count, root);
        return model.skin.isHalf()
                ? new Lattice(new Vec3(low.x(), 0, low.z()), root, new int[] {2 * count, count, 2 * count})
                : new Lattice(low, root, new int[] {2 * count, 2 * count, 2 * count});
    }

    int roots(int axis) {
        return counts[axis];
    }

    Octree tree(Predicate<Box> split) {
        return Octree.of(low, root, counts[0], counts[1], counts[2], box -> box.level() < DEEPEST && split.test(box));
    }

    /** Returns the level whose boxes are nearest to a size. */
    int level(double size) {
        return (int) Math.max(0, Math.min(DEEPEST, Math.round(Math.log(root.x() / size) / Math.log(2))));
    }

    /** Boxes that are to be split, with all their ancestors. */
    final class Splits {
        private final List<Set<Long>> levels =
                Stream.<Set<Long>>generate(HashSet::new).limit(DEEPEST + 1).toList();

        /** Asks for a box of a level to exist at a point. */
        void require(Vec3 point, int level) {
            Vec3 offset = point.minus(low).times(1 << level);
            int i = (int) Math.floor(offset.x() / root.x());
            int j = (int) Math.floor(offset.y() / root.y());
            int k = (int) Math.floor(offset.z() / root.z());
            if ((i | j | k) >= 0 && i >> level < counts[0] && j >> level < counts[1] && k >> level < counts[2]) {
                require(level, i, j, k);
            }
        }

        void require(int level, int i, int j, int k) {
            int up = 1;
            while (up <= level && levels.get(level - up).add(key(i >> up, j >> up, k >> up))) {
                up++;
            }
        }

        boolean contains(int level, int i, int j, int k) {
            return levels.get(level).contains(key(i, j, k));
        }

        boolean contains(Box box) {
            return contains(box.level(), box.i(), box.j(), box.k());
        }

        /** An odd factor keeps the keys apart, and spreads their hashes. */
        private static long key(int i, int j, int k) {
            return (((long) i << 42) | ((long) j << 21) | k) * 0x9E3779B97F4A7C15L;
        }
    }
}
