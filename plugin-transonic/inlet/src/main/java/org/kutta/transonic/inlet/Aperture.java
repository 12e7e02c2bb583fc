package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.transonic.core.Polygons;

/**
 * An open polygon in a quarter of a cell's face. It runs from one intersection with a wall, round the lattice points that are in
 * the flow, to the next.
 *
 * @param point one of those lattice points
 * @param share of the face's area
 * @param first its centroid along the face's first direction, from 0 to 1
 */
record Aperture(int point, double share, double first, double second) {
    private static final int[] FIRST = {0, 1, 1, 0};
    private static final int[] SECOND = {0, 0, 1, 1};

    /** Returns the apertures of the face that is normal to d. Its directions follow d in cyclic order. */
    static List<Aperture> of(CutCell cell, int d, boolean high) {
        List<Aperture> apertures = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            new Quarter(cell, d, high, FIRST[quarter], SECOND[quarter]).addTo(apertures);
        }
        return apertures;
    }

    private record Quarter(CutCell cell, int d, boolean high, int first, int second) {
        void addTo(List<Aperture> apertures) {
            boolean isWhole = IntStream.range(0, 4).allMatch(corner -> wall(corner, true) == null);
            for (int corner = 0; corner < 4; corner++) {
                if (cell.piece[point(corner)] >= 0 && (isWhole ? corner == 0 : wall(corner, false) != null)) {
                    apertures.add(walk(corner, isWhole));
                }
            }
        }

        private Aperture walk(int start, boolean isWhole) {
            List<Vec3> outline = new ArrayList<>();
            if (!isWhole) {
                outline.add(crossing(start, false));
            }
            for (int n = 0; n < 4; n++) {
                int corner = (start + n) % 4;
                outline.add(position(corner));
                if (wall(corner, true) != null) {
                    outline.add(crossing(corner, true));
                    break;
                }
            }
            Vec3 centroid = Polygons.centroid(outline);
            return new Aperture(point(start), Polygons.area(outline).length(), centroid.x(), centroid.y());
        }

        private int point(int corner) {
            return (high ? 2 : 0) * CutCell.stride(d)
                    + (first + FIRST[corner]) * CutCell.stride((d + 1) % 3)
                    + (second + SECOND[corner]) * CutCell.stride((d + 2) % 3);
        }

        private Vec3 position(int corner) {
            return new Vec3(0.5 * (first + FIRST[corner]), 0.5 * (second + SECOND[corner]), 0);
        }

        /** Returns the wall on the way to the next corner, or to the one before. */
        private Lattice.@Nullable Crossing wall(int corner, boolean onward) {
            int other = other(corner, onward);
            int along = (d + (FIRST[other] != FIRST[corner] ? 1 : 2)) % 3;
            return cell.wall(point(corner), along, point(other) > point(corner));
        }

        private Vec3 crossing(int corner, boolean onward) {
            int other = other(corner, onward);
            double fraction = Objects.requireNonNull(wall(corner, onward)).fraction();
            return position(corner).towards(position(other), point(other) > point(corner) ? fraction : 1 - fraction);
        }

        private static int other(int corner, boolean onward) {
            return (corner + (onward ? 1 : 3)) % 4;
        }
    }
}
