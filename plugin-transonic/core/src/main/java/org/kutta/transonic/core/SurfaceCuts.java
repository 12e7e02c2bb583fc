package org.kutta.transonic.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.SectionCuts;

/** The flow along the curves in which planes meet the walls: the table {@code surface-cuts}. */
public final class SurfaceCuts {
    public static final Option OPTION = Option.group(
            "surfaceCuts",
            List.of(
                    Option.numbers("x", Dimension.LENGTH, "The x of each plane."),
                    Option.numbers("y", Dimension.LENGTH, "The y of each plane."),
                    Option.numbers("z", Dimension.LENGTH, "The z of each plane."),
                    Option.numbers(
                            "angle", Dimension.ANGLE, "Half planes about the axis, from the top towards starboard."),
                    Option.vector("axis", Dimension.LENGTH, "A point of that axis, which runs along x."),
                    Option.groups(
                            "planes",
                            List.of(
                                    Option.vector("point", Dimension.LENGTH, "A point of the plane.")
                                            .required(),
                                    Option.vector("normal", Dimension.NONE, "Its normal.")
                                            .required()),
                            "Planes of any direction.")),
            "Planes along whose cuts with the walls the flow is listed.");

    private record Piece(SectionCuts.Segment segment, WallFlow.Facet facet) {}

    private final List<WallFlow.Facet> walls;
    private final double size;
    private final RunContext run;
    private final Table.Builder table = Table.builder(
                    "surface-cuts",
                    "Surface cuts",
                    List.of(
                            Quantity.of("cut", "", "Plane and curve"),
                            Quantity.of("component", "", "Component"),
                            Quantity.of("s", "m", "Length along the curve"),
                            new Quantity("x", "m", Quantity.Frame.VEHICLE, "Streamwise position"),
                            new Quantity("y", "m", Quantity.Frame.VEHICLE, "Spanwise position"),
                            new Quantity("z", "m", Quantity.Frame.VEHICLE, "Height"),
                            Quantity.CP,
                            State.MACH))
            .plot(new Table.Plot("Pressure along the cuts", "x", "Cp", "cut", true))
            .plot(new Table.Plot("Mach number along the cuts", "x", "Mach", "cut", false));

    private SurfaceCuts(WallFlow flow, double size, RunContext run) {
        walls = flow.whole().filter(WallFlow.Facet::isWall).toList();
        this.size = size;
        this.run = run;
    }

    /**
     * Adds the table for the value of the {@link #OPTION}.
     *
     * @param usualAxis a point of the axis, if the option gives none
     */
    public static void add(
            Result.Builder result, Settings cuts, WallFlow flow, Vec3 usualAxis, double size, RunContext run) {
        SurfaceCuts surface = new SurfaceCuts(flow, size, run);
        for (int axis = 0; axis < 3; axis++) {
            String name = "xyz".substring(axis, axis + 1);
            for (double place : cuts.has(name) ? cuts.numbers(name) : new double[0]) {
                surface.cut(name + " = " + Diagnostic.number(place), Bounds.unit(axis), place, point -> true);
            }
        }
        Vec3 centre = cuts.has("axis") ? cuts.vector("axis") : usualAxis;
        for (double angle : cuts.has("angle") ? cuts.numbers("angle") : new double[0]) {
            Vec3 outward = new Vec3(0, Math.sin(angle), Math.cos(angle));
            Vec3 normal = outward.cross(Vec3.X);
            surface.cut(
                    Diagnostic.number(Math.toDegrees(angle)) + " deg",
                    normal,
                    centre.dot(normal),
                    point -> point.minus(centre).dot(outward) > 0);
        }
        List<Settings> planes = cuts.has("planes") ? cuts.groups("planes") : List.of();
        for (int n = 0; n < planes.size(); n++) {
            Vec3 normal = planes.get(n).vector("normal").unit();
            surface.cut(
                    "plane " + (n + 1), normal, planes.get(n).vector("point").dot(normal), point -> true);
        }
        result.table(surface.table.build());
    }

    private void cut(String name, Vec3 normal, double offset, Predicate<Vec3> kept) {
        List<Piece> left = new ArrayList<>();
        for (WallFlow.Facet facet : walls) {
            // A cut through the surface's own points would meet only edges.
            SectionCuts.cut(facet.corners(), normal, offset + 1e-6 * size)
                    .filter(segment -> kept.test(segment.middle()))
                    .ifPresent(segment -> left.add(new Piece(segment, facet)));
        }
        if (left.isEmpty()) {
            run.report(Diagnostic.warning("The surface cut at " + name + " meets no wall.", "Move it."));
        }
        for (int curve = 1; !left.isEmpty(); curve++) {
            run.checkCancelled();
            Deque<Piece> chain = new ArrayDeque<>(List.of(left.remove(left.size() - 1)));
            extend(chain, left, true);
            extend(chain, left, false);
            double length = 0;
            for (Piece piece : chain) {
                double step = piece.segment().from().distance(piece.segment().to());
                Vec3 at = piece.segment().middle();
                State state = piece.facet().state();
                String label = curve == 1 ? name : name + " (" + curve + ")";
                String part = piece.facet().patch().sectionName();
                table.row(label, part, length + 0.5 * step, at.x(), at.y(), at.z(), state.cp(), state.mach());
                length += step;
            }
        }
    }

    /** Moves the pieces that continue one end of a chain into it. On a sheet the curve turns back only at an edge. */
    private void extend(Deque<Piece> chain, List<Piece> left, boolean forward) {
        while (true) {
            SectionCuts.Segment last = (forward ? chain.getLast() : chain.getFirst()).segment();
            Vec3 end = forward ? last.to() : last.from();
            int best = -1;
            double least = 1e-5 * size;
            for (int n = 0; n < left.size(); n++) {
                SectionCuts.Segment next = left.get(n).segment();
                double gap = end.distance(forward ? next.from() : next.to());
                if (gap < least && next.to().minus(next.from()).dot(last.to().minus(last.from())) < 0) {
                    gap += 5e-6 * size;
                }
                if (gap < least) {
                    least = gap;
                    best = n;
                }
            }
            if (best < 0) {
                return;
            }
            if (forward) {
                chain.addLast(left.remove(best));
            } else {
                chain.addFirst(left.remove(best));
            }
        }
    }
}
