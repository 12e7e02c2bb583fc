package org.kutta.formats.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.kutta.formats.text.Numbers;

/**
 * One reading of a PLOT3D file's header. The format does not say whether it has a block count, a third dimension or
 * blanking, so each reading is tried against the file's length.
 *
 * @param headerLength the count of integers before the coordinates
 * @param blocks the three sizes of each block
 */
record Plot3dLayout(int headerLength, int dimensions, List<List<Integer>> blocks) {
    private static final int MOST_BLOCKS = 100_000;
    private static final double MOST_POINTS = 1e10;

    /** Returns the readings under which the file starts with sensible sizes, the most usual first. */
    static List<Plot3dLayout> candidates(IntToDoubleFunction integers, int available) {
        List<Plot3dLayout> layouts = new ArrayList<>();
        for (int dimensions = 3; dimensions >= 2 && available > 0; dimensions--) {
            double count = integers.applyAsDouble(0);
            if (Numbers.isWhole(count, 1, MOST_BLOCKS)) {
                parse(integers, available, 1, (int) count, dimensions).ifPresent(layouts::add);
            }
            parse(integers, available, 0, 1, dimensions).ifPresent(layouts::add);
        }
        return layouts;
    }

    private static Optional<Plot3dLayout> parse(
            IntToDoubleFunction integers, int available, int first, int count, int dimensions) {
        List<List<Integer>> blocks = new ArrayList<>();
        int next = first;
        while (blocks.size() < count) {
            Integer[] sizes = {1, 1, 1};
            double points = 1;
            for (int i = 0; i < dimensions; i++) {
                double size = next < available ? integers.applyAsDouble(next++) : 0;
                points *= size;
                if (!Numbers.isWhole(size, 1, Integer.MAX_VALUE) || points > MOST_POINTS) {
                    return Optional.empty();
                }
                sizes[i] = (int) size;
            }
            blocks.add(List.of(sizes));
        }
        return Optional.of(new Plot3dLayout(next, dimensions, blocks));
    }

    static long points(List<Integer> sizes) {
        return (long) sizes.get(0) * sizes.get(1) * sizes.get(2);
    }

    /** Returns the file's length, given those of an integer, a coordinate and a blanking flag (0 if none). */
    long length(int integer, int real, int flag) {
        return (long) headerLength * integer
                + blocks.stream().mapToLong(Plot3dLayout::points).sum() * ((long) dimensions * real + flag);
    }
}
