package org.kutta.panel.core.influence;

import java.util.List;
import org.kutta.api.Vec3;

/**
 * A quadrilateral with known strengths in several flows, and the ways in which it moves.
 *
 * @param doublets the nodal values, by flow
 * @param sources the three terms, by flow
 */
@SuppressWarnings("ArrayRecordComponent") // short-lived and never compared
record MovingPanel(Panel panel, double[][] doublets, double[][] sources, List<Column> columns) {
    /** One motion in one flow: the row of the sums that it adds to, and the derivatives of the source terms. */
    record Column(int row, int flow, PanelMotion motion, Vec3 sourceRate) {}

    /** Returns where each column's sums begin in a block. */
    int[] targets() {
        return columns.stream().mapToInt(column -> column.row() * Lanes.BLOCK).toArray();
    }

    double source(int flow, Vec3 local) {
        return sources[flow][0] + sources[flow][1] * local.x() + sources[flow][2] * local.y();
    }

    /** Returns the derivative of the source at a point of the panel, given that of the point's local coordinates. */
    double sourceRate(Column column, Vec3 local, Vec3 localRate) {
        double[] terms = sources[column.flow()];
        return column.sourceRate().dot(new Vec3(1, local.x(), local.y()))
                + terms[1] * localRate.x()
                + terms[2] * localRate.y();
    }
}
