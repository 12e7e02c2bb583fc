package org.kutta.viscous.turbulence;

import java.util.Arrays;
import org.kutta.api.turbulence.ShearLine;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.WallLayer;
import org.osgi.service.component.annotations.Component;

/** Shamroth's mixing length (NASA CR-172585, eqs. 4 to 9), with its attached, separated and wake branches. */
@Component(service = TurbulenceModel.class)
public final class MixingLength implements TurbulenceModel {
    private static final double VAN_DRIEST = 27;
    private static final double OUTER = 0.09;
    private static final double SEPARATED = 0.1;
    private static final double WAKE = 0.2;
    private static final double WAKE_GROWTH = 0.2;

    /** The fraction of the edge's speed that is reached half-way through a layer. */
    private static final double HALF_WAY = 0.9;

    /** The wake's length takes over from the walls' within this many of the layers' thicknesses. */
    private static final double BLENDING = 10;

    @Override
    public String id() {
        return "turbulence.mixing-length";
    }

    @Override
    public double[][] start(ShearLine line, double fluctuation, double[] eddy) {
        System.arraycopy(target(line), 0, eddy, 0, eddy.length);
        return new double[0][];
    }

    /** The mean of the last viscosity and the new one is Newton's step at a given stress. */
    @Override
    public void improve(ShearLine line, double[][] unknowns, double[] eddy) {
        double[] target = target(line);
        for (int j = 0; j < eddy.length; j++) {
            eddy[j] = 0.5 * (eddy[j] + target[j]);
        }
    }

    private static double[] target(ShearLine line) {
        double[] eddy = line.wake().map(wake -> inWake(line, wake)).orElseGet(() -> byWalls(line));
        Arrays.setAll(eddy, j -> line.density(j) * eddy[j] * eddy[j] * line.strain(j));
        return eddy;
    }

    private static double[] byWalls(ShearLine line) {
        double[] lengths = new double[line.cells()];
        for (int side = 0; side < 2; side++) {
            if (!line.isWall(side)) {
                continue;
            }
            int first = line.cell(side, 0);
            double unit = line.viscosity(first) / (line.density(first) * line.frictionSpeed(side));
            double outer = OUTER * thickness(line, side);
            double least = SEPARATED * height(line, side, 0);
            for (int j = 0; j < lengths.length; j++) {
                if (line.nearestWall(j) == side) {
                    double y = line.wallDistance(j);
                    double damping = -Math.expm1(-y / (unit * VAN_DRIEST));
                    lengths[j] = Math.max(least * damping, Math.min(WallLayer.KARMAN * y * damping, outer));
                }
            }
        }
        return lengths;
    }

    private static double[] inWake(ShearLine line, ShearLine.Wake wake) {
        double[] layers = {thickness(wake.inner(), 0), thickness(wake.outer(), 0)};
        double both = layers[0] + layers[1];
        double free = WAKE * (both + WAKE_GROWTH * wake.distance());
        double share = -Math.expm1(-wake.distance() / (BLENDING * both));
        double[] lengths = new double[line.cells()];
        for (int j = 0; j < lengths.length; j++) {
            double bound = OUTER * layers[2 * j < lengths.length ? 0 : 1];
            lengths[j] = share * free + (1 - share) * Math.min(WallLayer.KARMAN * line.wallDistance(j), bound);
        }
        return lengths;
    }

    /**
     * Eq. 7. Near a stagnation point and under a wing, the greatest speed on a line is far outside the layer, so the speed at
     * the edge is taken as no more than the vorticity on the line can account for.
     */
    private static double thickness(ShearLine line, int side) {
        if (line.thickness(side).isPresent()) {
            return line.thickness(side).getAsDouble();
        }
        double fastest = 0;
        double gained = line.speed(line.cell(side, 0));
        for (int count = 1; count < line.cells(); count++) {
            int j = line.cell(side, count);
            int below = line.cell(side, count - 1);
            fastest = Math.max(fastest, line.speed(j));
            gained += 0.5
                    * (line.vorticity(j) + line.vorticity(below))
                    * Math.abs(line.position(j) - line.position(below));
        }
        return 2 * height(line, side, HALF_WAY * Math.min(fastest, gained));
    }

    /** Returns the height at which the forward speed first exceeds a value. For zero, that is the height of reversed flow. */
    private static double height(ShearLine line, int side, double wanted) {
        double lastSpeed = 0;
        double lastHeight = 0;
        for (int count = 0; count < line.cells(); count++) {
            int j = line.cell(side, count);
            double speed = line.isReversed(j) ? -line.speed(j) : line.speed(j);
            if (speed > wanted) {
                return lastHeight + (line.distance(side, j) - lastHeight) * (wanted - lastSpeed) / (speed - lastSpeed);
            }
            lastSpeed = speed;
            lastHeight = line.distance(side, j);
        }
        return lastHeight;
    }
}
