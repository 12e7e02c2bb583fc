package org.kutta.geometry.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.kutta.geometry.assembly.Assembly;
import org.kutta.geometry.assembly.Lifter;
import org.kutta.geometry.assembly.Run;
import org.kutta.geometry.shape.Loft;
import org.kutta.geometry.shape.RingLoft;
import org.kutta.geometry.shape.Tags;

/** Decides how many cells each member gets. The counts are those of medium resolution, times the refinement. */
final class Fineness {
    /** Cells along one side of the largest wing's chord, and along its semispan. */
    private static final double WING = 24;

    private static final double SHEET_ALONE = 32;
    private static final double WING_ON_BODY = 21;
    private static final double LEAST_SHARE = 0.55;
    /** Cells round a body or cowl: alone, with wings, and at any resolution. */
    private static final double ROUND_ALONE = 28;

    private static final double ROUND = 24;
    private static final int LEAST_ROUND = 18;
    private static final double COWL_CHORD = 20;
    /** The growth of cell size per unit distance from a junction. */
    private static final double GROWTH = 0.45;
    /** The narrowest strip at a thick tip, as a fraction of its thickness. */
    private static final double FINEST_AT_TIP = 0.4;

    private final Assembly assembly;
    private final double refinement;
    private final double largestArea;

    Fineness(Assembly assembly, double refinement) {
        this.assembly = assembly;
        this.refinement = refinement;
        largestArea = assembly.lifters().stream()
                .filter(lifter -> !(lifter.loft() instanceof RingLoft))
                .mapToDouble(lifter -> lifter.defined().area() / halves(lifter.defined()))
                .max()
                .orElse(0);
    }

    double refinement() {
        return refinement;
    }

    /** Returns a count scaled by the refinement, and at least 2. */
    int count(double atMedium) {
        return (int) Math.max(2, Math.round(atMedium * refinement + 1e-3));
    }

    double growth() {
        return GROWTH / refinement;
    }

    /** Returns the number of cells round a body or cowl. */
    int round() {
        return Math.max(
                LEAST_ROUND, 2 * (int) Math.ceil((largestArea > 0 ? ROUND : ROUND_ALONE) * refinement / 2 - 1e-3));
    }

    int chordwise(Lifter lifter) {
        return count(scale(lifter));
    }

    /** Returns spanwise cells per unit of span parameter: cosine towards free tips, and finer at junctions. */
    DoubleUnaryOperator spanwise(Run run, List<Double> junctions) {
        Loft loft = run.lifter().defined();
        if (loft instanceof RingLoft) {
            return span -> round();
        }
        double from = run.from();
        double to = run.to();
        double extent = to - from;
        boolean freeStart = run.start().isEmpty() && !loft.closed();
        boolean freeEnd = run.end().isEmpty() && !loft.closed();
        double share = extent * halves(loft);
        double cells = scale(run.lifter()) * refinement * (share > 1 ? share : Math.sqrt(share));
        List<Double> corners = new ArrayList<>(junctions);
        run.start().ifPresent(root -> corners.add(from));
        run.end().ifPresent(root -> corners.add(to));
        Kink.of(loft).stream().filter(Kink::isCorner).forEach(kink -> corners.add(kink.span()));
        double finest = 0.5 * extent / cells;
        return span -> {
            double density = 0.5 * cells / extent;
            if (freeStart || freeEnd) {
                // A run with one free tip takes half of the cosine spacing of a run twice as long.
                density = Spacing.cosineDensity(
                        span,
                        freeStart ? from : from - extent,
                        freeEnd ? to : to + extent,
                        freeStart && freeEnd ? cells : 2 * cells);
            }
            density = Math.min(density, Math.max(tipLimit(loft, span), 1.2 * cells / extent));
            for (double corner : corners) {
                density = Math.max(density, 1 / (finest + growth() * Math.abs(span - corner)));
            }
            return density;
        };
    }

    /** Returns the greatest useful density. Finer cells at a flat tip would resolve only its singular corners. */
    private double tipLimit(Loft loft, double span) {
        double thickness = 2 * loft.halfThickness(0.3, span) * loft.chord(span);
        return loft.length() * refinement / (FINEST_AT_TIP * thickness);
    }

    private double scale(Lifter lifter) {
        Loft loft = lifter.defined();
        if (loft instanceof RingLoft) {
            return largestArea > 0 ? LEAST_SHARE * WING : COWL_CHORD;
        }
        double most = !assembly.hulls().isEmpty() ? WING_ON_BODY : loft.thin() ? SHEET_ALONE : WING;
        double share = Math.pow(loft.area() / halves(loft) / largestArea, 0.25);
        return most * Math.max(share, lifter.tag().equals(Tags.PYLON) ? 0.7 * LEAST_SHARE : LEAST_SHARE);
    }

    /** Counts the semispans of a loft: two if it lies on both sides of y = 0. */
    private static int halves(Loft loft) {
        var y = Arrays.stream(loft.breaks())
                .map(span -> loft.frame(span).leadingEdge().y())
                .summaryStatistics();
        return y.getMin() < 0 && y.getMax() > 0 ? 2 : 1;
    }
}
