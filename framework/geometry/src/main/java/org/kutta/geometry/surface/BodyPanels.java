package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.PointGrid;
import org.kutta.geometry.assembly.Hull;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Tags;

/** Panels a body in strips between neighbouring seams, with its flat ends and base wake. */
final class BodyPanels {
    private static final double END_RINGS = 4;

    private final Hull hull;
    private final BodyShape body;
    private final BodyRows rows;
    private final Fineness fineness;

    BodyPanels(Hull hull, BodyRows rows, Fineness fineness) {
        this.hull = hull;
        this.body = hull.shape();
        this.rows = rows;
        this.fineness = fineness;
    }

    List<Patch> patches(List<Seam> seams, FarField far) {
        List<Patch> patches = new ArrayList<>();
        for (int i = 0; i < seams.size(); i++) {
            boolean last = i == seams.size() - 1;
            PointGrid strip = strip(seams.get(i), seams.get(last ? 0 : i + 1), last ? 2 * Math.PI : 0);
            if (body.radius(body.front()) > 0) {
                patches.add(new Patch(hull, hull.tag(), Network.Role.WALL, disc(strip, true)));
            }
            int from = 0;
            for (double end : DoubleStream.concat(Arrays.stream(body.creases()), DoubleStream.of(body.back()))
                    .toArray()) {
                int first = from;
                from = rows.at(end);
                PointGrid piece = new PointGrid(
                        from - first + 1, strip.columns(), (row, column) -> strip.point(first + row, column));
                patches.add(new Patch(hull, hull.tag(), Network.Role.WALL, piece));
            }
            if (body.radius(body.back()) > 0) {
                patches.add(new Patch(hull, Tags.BASE, Network.Role.BASE, disc(strip, false)));
                PointGrid tube = new PointGrid(2, strip.columns(), (row, column) -> {
                    Vec3 rim = strip.point(rows.last(), column);
                    return row == 0 ? rim : far.from(rim);
                });
                patches.add(new Patch(hull, Tags.WAKE, Network.Role.BASE_WAKE, tube));
            }
        }
        return patches;
    }

    private PointGrid strip(Seam below, Seam above, double turn) {
        double widest = 0;
        // Starting beside the roots puts a fault's place where its cause is.
        for (int step = 0; step <= rows.last(); step++) {
            int row = (Math.max(below.front(), above.front()) + step) % (rows.last() + 1);
            double width = above.low(row).angle() + turn - below.high(row).angle();
            if (!(width > 1e-3)) {
                throw crowded(below, above, below.high(row).point());
            }
            widest = Math.max(widest, width);
        }
        int cells = Math.max(fineness.count(2), (int) Math.ceil(widest / (2 * Math.PI) * fineness.round() - 0.02));
        return new PointGrid(rows.last() + 1, cells + 1, (row, column) -> {
            Seam.Node from = below.high(row);
            Seam.Node to = above.low(row);
            if (column == 0 || column == cells) {
                return column == 0 ? from.point() : to.point();
            }
            double fraction = (double) column / cells;
            return body.point(
                    Scalars.lerp(from.point().x(), to.point().x(), Scalars.smoothStep(fraction)),
                    Scalars.lerp(from.angle(), to.angle() + turn, fraction));
        });
    }

    private InputException crowded(Seam below, Seam above, Vec3 place) {
        List<String> parts = Stream.concat(below.root().stream(), above.root().stream())
                .map(root -> root.guest().part())
                .distinct()
                .toList();
        return new InputException(Diagnostic.error(
                        "Near " + place + " the roots or wakes of '" + String.join("' and '", parts)
                                + "' leave none of this body between them.",
                        "Move them apart or to where the body is larger, or use thinner sections.")
                .on(hull.part()));
    }

    /** Returns a flat end, with its rings crowding towards the rim. */
    private PointGrid disc(PointGrid strip, boolean nose) {
        int rings = fineness.count(END_RINGS);
        Vec3 centre = body.centre(nose ? body.front() : body.back());
        return new PointGrid(rings + 1, strip.columns(), (row, column) -> {
            int ring = nose ? rings - row : row;
            Vec3 rim = strip.point(nose ? 0 : rows.last(), column);
            return ring == rings ? centre : rim.towards(centre, 1 - Math.cos(0.5 * Math.PI * ring / rings));
        });
    }
}
