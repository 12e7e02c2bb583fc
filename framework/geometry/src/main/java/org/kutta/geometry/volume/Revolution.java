package org.kutta.geometry.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kutta.api.Vec3;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.BodyShape;
import org.kutta.geometry.shape.Frame;
import org.kutta.geometry.shape.Nacelle;
import org.kutta.geometry.shape.RingLoft;

/** Turns a meridian grid about its axis, where the flow or the body is not axisymmetric. */
final class Revolution {
    /** The cells round half a turn. */
    private static final int AROUND = 24;

    /** The grid follows a body's departures from roundness to about this many radii from it. */
    private static final double REACH = 3;

    /** And a cowl's to this many of its chords. */
    private static final double COWL_REACH = 0.3;

    private Revolution() {}

    static VolumeGrid of(Meridian meridian, VolumeGrid plane, VolumeGrid.Request request) {
        boolean isRound = meridian.isRound();
        Optional<RingLoft> lopsided = meridian.nacelle().map(Nacelle::cowl).filter(cowl -> !cowl.isRound());
        if (isRound && lopsided.isEmpty() && request.symmetry() == VolumeGrid.Symmetry.AXIS) {
            return plane;
        }
        int around = Stretching.cells(AROUND, request.refinement(), 4);
        List<GridBlock> blocks = plane.blocks().stream()
                .map(block -> new GridBlock(
                        block.points(0),
                        block.points(1),
                        around + 1,
                        (i, j, k) -> turned(meridian, isRound, block.point(i, j, 0), block.point(i, 0, 0), k, around)))
                .toList();
        List<Patch> patches = new ArrayList<>();
        plane.patches()
                .forEach(p -> patches.add(new Patch(p.block(), p.side(), p.from1(), p.to1(), 0, around, p.label())));
        for (int n = 0; n < blocks.size(); n++) {
            patches.add(Patch.whole(blocks, n, Side.KMIN, Patch.Label.of(Patch.Role.SYMMETRY)));
            patches.add(Patch.whole(blocks, n, Side.KMAX, Patch.Label.of(Patch.Role.SYMMETRY)));
        }
        VolumeGrid half = new VolumeGrid(VolumeGrid.Space.FULL, blocks, patches, true);
        VolumeGrid grid =
                meridian.axis().y() == 0 && lopsided.map(RingLoft::isSymmetric).orElse(true) ? half : half.whole();
        UnaryOperator<Vec3> placed = point ->
                lopsided.map(cowl -> followed(cowl, point)).orElse(point).plus(meridian.axis());
        return new VolumeGrid(
                grid.space(),
                grid.blocks().stream().map(block -> block.map(placed)).toList(),
                grid.patches(),
                grid.mirrored());
    }

    /** Moves a point that is near a cowl by as much as the cowl there departs from its top section. The axis is at the origin. */
    private static Vec3 followed(RingLoft cowl, Vec3 point) {
        Vec3 radial = new Vec3(0, point.y(), point.z());
        double radius = radial.length();
        Frame top = cowl.frame(0);
        Vec3 offset = new Vec3(point.x(), 0, radius)
                .minus(top.leadingEdge()
                        .minus(new Vec3(0, cowl.origin().y(), cowl.origin().z())));
        double x = offset.dot(top.chord()) / (cowl.chord() * cowl.chord());
        if (x <= 0 || x >= 1) {
            return point;
        }
        double height = offset.dot(top.normal()) / (cowl.chord() * cowl.chord()) - cowl.camber(x, 0);
        double place = Math.atan2(point.y(), point.z()) / (2 * Math.PI);
        double side = Math.signum(height);
        double departure = cowl.camber(x, place)
                - cowl.camber(x, 0)
                + side * (cowl.halfThickness(x, place) - cowl.halfThickness(x, 0));
        double reach = height > 0 ? COWL_REACH : Math.min(COWL_REACH, 0.3 * cowl.radius() / cowl.chord());
        double weight = 1 - Scalars.smoothStep((Math.abs(height) - cowl.halfThickness(x, 0)) / reach);
        return point.plus(weight * departure * cowl.chord(), radial.unit());
    }

    /** Turns a point from the top to starboard. The radius is stretched so that the polygon has the circle's area. */
    private static Vec3 turned(Meridian meridian, boolean isRound, Vec3 point, Vec3 foot, int step, int steps) {
        double width = Math.PI / steps;
        Vec3 ray = new Vec3(0, step % steps == 0 ? 0 : Math.sin(step * width), Math.cos(step * width));
        Vec3 turned = new Vec3(point.x(), 0, 0).plus(point.z() * Math.sqrt(width / Math.sin(width)), ray);
        if (isRound) {
            return turned;
        }
        BodyShape shape = meridian.hub().orElseThrow().shape();
        Vec3 onBody = shape.point(foot.x(), Math.PI / 2 - step * width).minus(meridian.axis());
        Vec3 departure = new Vec3(0, ray.y() == 0 ? 0 : onBody.y(), onBody.z()).plus(-foot.z(), ray);
        return turned.plus(Math.exp((foot.z() - point.z()) / (REACH * meridian.radius())), departure);
    }
}
