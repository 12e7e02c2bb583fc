package org.kutta.geometry.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.grid.CGridRequest;
import org.kutta.api.grid.GridBlock;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.Side;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.geometry.math.Scalars;
import org.kutta.geometry.shape.Tags;

/** The planar C-grid of one airfoil, for viscous flow. Cell counts can be halved twice. */
final class AirfoilCGrid {
    // Cells at medium resolution.
    private static final int EACH_SURFACE = 96;
    private static final int WAKE = 40;
    private static final int OUTWARD = 64;

    // In chords.
    private static final double FAR = 50;
    private static final double TAIL_CELL = 0.003;
    private static final double LARGEST_NOSE_CELL = 0.0015;
    private static final double LEAST_NOSE_CELL = 0.0002;
    private static final double WAKE_BEND = 0.3;

    /** How fast the cells on the cut thicken with distance from the trailing edge. */
    private static final double FAN = 0.002;

    /** By how much the logarithm of the cells' growth ratio rises from the wall to the far field. */
    private static final double QUICKENING = 1;

    private static final int SAMPLES = 2000;

    private AirfoilCGrid() {}

    static VolumeGrid of(AirfoilElement airfoil, CGridRequest request) {
        double refinement = request.refinement();
        double chord = airfoil.chord();
        int side = Stretching.cells(EACH_SURFACE, refinement, 4);
        int wake = Stretching.cells(WAKE, refinement, 4);
        double[] behind = Stretching.growing(0, FAR * chord, TAIL_CELL * chord / refinement, wake);
        List<Vec3> lower = surface(airfoil, -1, side, refinement);
        List<Vec3> upper = surface(airfoil, 1, side, refinement);
        Vec3 bisector = lower.get(side)
                .minus(lower.get(side - 1))
                .unit()
                .plus(upper.get(side).minus(upper.get(side - 1)).unit())
                .unit();
        List<Vec3> cut = cut(airfoil.point(1), bisector, behind, chord);
        List<Vec3> front = new ArrayList<>(lower.subList(1, side));
        front.addAll(cut);
        Collections.reverse(front);
        front.addAll(upper.subList(0, side));
        front.addAll(cut);

        AdvancingFront lines = new AdvancingFront(front, chord, FAR * chord);
        PlaneGrid grid = new PlaneGrid(front.size() - 1, Stretching.cells(OUTWARD, refinement, 4));
        for (int i = 0; i <= grid.ni; i++) {
            double distance = behind[Math.max(0, wake - Math.min(i, grid.ni - i))];
            double fan = FAN / refinement * distance * distance / (distance + chord);
            double[] heights = heights(request.wallSpacing() + fan, FAR * chord, grid.nj);
            for (int j = 0; j <= grid.nj; j++) {
                Vec3 point = lines.point(i, heights[j]);
                grid.set(i, j, point.x(), point.z());
            }
        }
        if (!(grid.worstCorner() > 0)) {
            throw new InputException(Diagnostic.error(
                            "The C-grid about the airfoil has a folded cell.",
                            "Smooth the outline, lessen a flap's angle, or give a PLOT3D grid.")
                    .on(airfoil.name()));
        }
        List<GridBlock> blocks = List.of(grid.toBlock());
        Patch.Label far = Patch.Label.of(Patch.Role.FAR_FIELD);
        return new VolumeGrid(
                VolumeGrid.Space.PLANAR,
                blocks,
                List.of(
                        Patch.whole(blocks, 0, Side.JMIN, new Patch.Label(Patch.Role.WALL, airfoil.name(), Tags.SKIN))
                                .along(0, wake, grid.ni - wake),
                        Patch.whole(blocks, 0, Side.JMAX, far),
                        Patch.whole(blocks, 0, Side.IMIN, far),
                        Patch.whole(blocks, 0, Side.IMAX, far)),
                false);
    }

    /** Returns one surface from the nose to the tail, with the nose's cells in proportion to its radius. */
    private static List<Vec3> surface(AirfoilElement airfoil, int sign, int cells, double refinement) {
        double[] wraps = Scalars.tabulate(SAMPLES, n -> sign * (double) n / SAMPLES);
        double[] arcs = new double[SAMPLES + 1];
        for (int n = 1; n <= SAMPLES; n++) {
            arcs[n] = arcs[n - 1] + airfoil.point(wraps[n]).distance(airfoil.point(wraps[n - 1]));
        }
        double wrap = 0.03;
        double half = 0.5 * airfoil.point(wrap).distance(airfoil.point(-wrap)) / airfoil.chord();
        double radius = half * half / (2 * Scalars.cosine(wrap));
        double nose = Scalars.clamp(0.08 * radius, LEAST_NOSE_CELL, LARGEST_NOSE_CELL);
        double scale = airfoil.chord() / refinement;
        return Arrays.stream(Stretching.between(0, arcs[SAMPLES], nose * scale, TAIL_CELL * scale, cells))
                .mapToObj(arc -> airfoil.point(Scalars.interpolate(arcs, wraps, arc)))
                .toList();
    }

    /** The cut leaves along the trailing edge's bisector and bends to the x axis, so the grid suits any incidence. */
    private static List<Vec3> cut(Vec3 tail, Vec3 bisector, double[] behind, double chord) {
        List<Vec3> cut = new ArrayList<>(List.of(tail));
        double angle = Math.atan2(bisector.z(), bisector.x());
        for (int n = 1; n < behind.length; n++) {
            double local = angle * Math.exp(-0.5 * (behind[n] + behind[n - 1]) / (WAKE_BEND * chord));
            cut.add(cut.get(n - 1).plus(behind[n] - behind[n - 1], new Vec3(Math.cos(local), 0, Math.sin(local))));
        }
        return cut;
    }

    /** Returns distances from the wall that grow slowly through the layers, and faster beyond them. */
    private static double[] heights(double first, double last, int cells) {
        DoubleFunction<double[]> grown = rate -> {
            double[] heights = new double[cells + 1];
            for (int j = 0; j < cells; j++) {
                double t = (double) j / cells;
                heights[j + 1] = heights[j] + first * Math.exp(rate * t * (1 + QUICKENING * t * t * t / 4));
            }
            return heights;
        };
        return grown.apply(Scalars.root(rate -> Math.log(grown.apply(rate)[cells] / last), -20, 40));
    }
}
