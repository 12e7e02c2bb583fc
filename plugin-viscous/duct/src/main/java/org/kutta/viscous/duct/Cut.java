package org.kutta.viscous.duct;

import java.util.Arrays;
import java.util.List;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.viscous.core.Coordinates;
import org.kutta.viscous.core.Tables;

/** The cells of one cross line. Face j lies on the inner side of cell j. */
final class Cut {
    private static final double LEAST_OPEN = 0.1;

    final double s;
    final int cells;
    final Coordinates.CrossLine line;
    final boolean[] isWall;

    // By cell.
    final double[] h;
    final double[] dn;
    final double[] y;
    /** The arm of the swirl: the radius, or 1 in a planar duct. */
    final double[] arm;
    /** The open area across the stream. */
    final double[] area;
    /** ∂(ln r)/∂s. */
    final double[] flare;

    // By face.
    final double[] faceY;
    final double[] faceArm;
    /** The open length of the ring. */
    final double[] girth;
    /** The difference of n between the centres on either side, or to the wall. */
    final double[] gap;
    /** The fall of the logarithm of the potential flow's speed across the gap; so Δp = ρu² bend. */
    final double[] bend;

    Cut(double s, Passage passage, Coordinates.CrossLine line, double[] n, double[] logSlope, List<BladeRow> blades) {
        this.s = s;
        this.line = line;
        cells = n.length - 1;
        isWall = new boolean[] {
            passage.isWall(0, line.r[0]) && (passage.nose == 0 || s > passage.nose + Reach.SAME),
            passage.isWall(1, line.r[cells])
        };
        boolean planar = passage.duct.planar();
        double blocked = blades.stream().mapToDouble(row -> row.blocked(s)).sum();
        girth = Arrays.stream(line.r).map(r -> passage.girth(r) - blocked).toArray();
        if (blocked > 0 && Math.min(girth[0], girth[cells]) * (1 - LEAST_OPEN) < LEAST_OPEN * blocked) {
            throw new InputException(Diagnostic.error(
                    "The blades fill over 90% of the ring at x = " + Diagnostic.number(line.x[0]) + " m.",
                    "Make them thinner or fewer, or stand them on a hub."));
        }
        faceArm = Arrays.stream(line.r).map(r -> planar ? 1 : Math.max(0, r)).toArray();
        arm = Tables.midpoints(faceArm);
        Arrays.setAll(arm, j -> Math.max(arm[j], 1e-9 * passage.inletHeight));
        h = Tables.midpoints(line.metric);
        dn = new double[cells];
        area = new double[cells];
        flare = new double[cells];
        faceY = new double[cells + 1];
        gap = new double[cells + 1];
        bend = new double[cells + 1];
        for (int j = 0; j < cells; j++) {
            dn[j] = n[j + 1] - n[j];
            faceY[j + 1] = faceY[j] + h[j] * dn[j];
            area[j] = (passage.girth(arm[j]) - blocked) * h[j] * dn[j];
            flare[j] = planar ? 0 : h[j] * Math.sin(0.5 * (line.angle[j] + line.angle[j + 1])) / arm[j];
            gap[j] += 0.5 * dn[j];
            gap[j + 1] += 0.5 * dn[j];
            bend[j] = j == 0 ? 0 : Math.log(h[j] / h[j - 1]) - (logSlope[j] - logSlope[j - 1]);
        }
        y = Tables.midpoints(faceY);
    }

    double height() {
        return faceY[cells];
    }

    int face(int side) {
        return side * cells;
    }

    /** Returns the cell that touches a side. */
    int cell(int side) {
        return side * (cells - 1);
    }

    /** Returns a face's area per unit of s. */
    double faceArea(int face) {
        return girth[face] * line.metric[face];
    }

    /** Returns a face's area over the distance across it. */
    double conductance(int face) {
        return girth[face] / gap[face];
    }

    /** Returns the rise of pressure across a face that holds the flow on its path: p_n = ρu² h_n/h + ρw² r_n/r. */
    double pressureRise(int face, double density, double u, double w) {
        return density * (u * u * bend[face] + w * w * 2 * (arm[face] - arm[face - 1]) / (arm[face] + arm[face - 1]));
    }
}
