package org.kutta.panel.vortex;

import java.util.List;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.influence.PanelVelocity;

/**
 * A panel's place in the model. Its u runs aft, and its v outboard or round a body.
 *
 * @param strengths its nine nodal doublets, or on a body its three source terms
 * @param probe its first control point among those of its side, or −1. A fed sheet's second is on the core.
 */
record Cell(Kind kind, int side, int row, int column, List<Form> strengths, int probe) {
    /** What a panel stands for, or for a panel of the far wake, what it trails from. */
    enum Kind {
        WING,
        NEAR_WAKE,
        FREE_SHEET,
        FED_SHEET,
        CARRY_OVER,
        BODY
    }

    /**
     * The sheets' control points lie this far aft of their panels' centres, in half panels. Their conditions are marched
     * downstream, and at the centres each error would ring from row to row.
     */
    static final double AFT = 0.3;

    boolean moves() {
        return kind == Kind.FREE_SHEET || kind == Kind.FED_SHEET;
    }

    int probes() {
        return probe < 0 ? 0 : kind == Kind.FED_SHEET ? 2 : 1;
    }

    /** Returns the u of its control points. Their v is their number. */
    double u() {
        return moves() ? AFT : 0;
    }

    /** Returns its strengths as {@link PanelVelocity} takes them. */
    double[] values(double[] unknowns) {
        double[] values = new double[PanelVelocity.STRENGTHS];
        for (int k = 0; k < strengths.size(); k++) {
            values[firstStrength() + k] = strengths.get(k).evaluate(unknowns);
        }
        return values;
    }

    int firstStrength() {
        return kind == Kind.BODY ? 9 : 0;
    }
}
