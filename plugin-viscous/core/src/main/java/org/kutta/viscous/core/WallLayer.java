package org.kutta.viscous.core;

import org.kutta.api.turbulence.ShearLine;

/**
 * The layer on one wall. It ends where the speed peaks or the vorticity dies out, so it is defined in a curved or
 * swirling stream, and after two layers have merged.
 *
 * @param edge the count of cells from the wall to its edge
 * @param defect ∫ y |ω| dy, which is Ue δ* in a plane incompressible layer
 */
public record WallLayer(int edge, double defect, double frictionSpeed) {
    public static final double KARMAN = 0.41;

    private static final double VAN_DRIEST = 26;
    private static final double CLAUSER = 0.0168;
    private static final double FAINT = 0.02;

    /** Gives the logarithmic law Coles's intercept, 5.0. Reichardt's own 7.8 gives 5.6, and some 4% too little friction. */
    private static final double OFFSET = 5 - Math.log(KARMAN) / KARMAN;

    public static WallLayer of(ShearLine line, int side) {
        double fastest = 0;
        for (int j = 0; j < line.cells(); j++) {
            fastest = Math.max(fastest, line.speed(j));
        }
        return of(line, side, 0.5 * fastest);
    }

    /** Finds the layer whose edge is faster than a given speed, and is not in reversed flow. */
    public static WallLayer of(ShearLine line, int side, double leastSpeed) {
        double defect = 0;
        double peak = 0;
        double face = 0;
        int count = 0;
        for (; count < line.cells() - 1; count++) {
            int j = line.cell(side, count);
            int next = line.cell(side, count + 1);
            double moment = line.distance(side, j) * line.vorticity(j);
            double nextFace = 0.5 * (line.distance(side, j) + line.distance(side, next));
            defect += moment * (nextFace - face);
            face = nextFace;
            peak = Math.max(peak, moment);
            if (line.speed(j) > leastSpeed
                    && !line.isReversed(j)
                    && (line.speed(next) <= line.speed(j) || moment < FAINT * peak)) {
                break;
            }
        }
        return new WallLayer(count, defect, line.frictionSpeed(side));
    }

    /**
     * Returns the two-layer eddy viscosity: van Driest's mixing length, capped by Clauser's outer value. The damping uses
     * the local stress where that exceeds the wall's, or it would reach across the whole layer at separation.
     *
     * @param previous the last estimate, or zeros
     */
    public static double[] eddyViscosity(ShearLine line, double[] previous) {
        WallLayer[] layers = {of(line, line.isWall(0) ? 0 : 1), of(line, line.isWall(1) ? 1 : 0)};
        double[] eddy = new double[line.cells()];
        double innerEdge = line.position(line.cell(0, layers[0].edge));
        double outerEdge = line.position(line.cell(1, layers[1].edge));
        for (int j = 0; j < eddy.length; j++) {
            int side = line.nearestWall(j);
            double y = line.distance(side, j);
            double local = Math.sqrt((line.viscosity(j) + previous[j]) * line.vorticity(j) / line.density(j));
            double plus = y * Math.max(layers[side].frictionSpeed, local) * line.density(j) / line.viscosity(j);
            double length = -KARMAN * y * Math.expm1(-plus / VAN_DRIEST);
            // Between the two edges the outer value passes from one wall's to the other's.
            double gap = Math.max(outerEdge - innerEdge, 0.2 * line.height());
            double share = Math.max(0, Math.min(1, 0.5 + (line.position(j) - 0.5 * (innerEdge + outerEdge)) / gap));
            double outer = CLAUSER * ((1 - share) * layers[0].defect + share * layers[1].defect);
            double inner = length * length * line.vorticity(j);
            boolean pastPeak = y > line.distance(side, line.cell(side, layers[side].edge)) / 2;
            eddy[j] = line.density(j) * (pastPeak && plus > 2 * VAN_DRIEST ? outer : Math.min(inner, outer));
        }
        return eddy;
    }

    /** Returns u⁺(y⁺) by Reichardt's law of the wall, joined to Coles's logarithmic law. */
    public static double wallLaw(double plus) {
        return Math.log1p(KARMAN * plus) / KARMAN
                + OFFSET * (1 - Math.exp(-plus / 11) - plus / 11 * Math.exp(-plus / 3));
    }
}
