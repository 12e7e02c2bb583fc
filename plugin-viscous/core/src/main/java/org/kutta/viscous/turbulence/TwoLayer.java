package org.kutta.viscous.turbulence;

import org.kutta.api.turbulence.ShearLine;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.WallLayer;
import org.osgi.service.component.annotations.Component;

/** The algebraic model of Cebeci and Smith's kind, without intermittency, so that layers may merge. */
@Component(service = TurbulenceModel.class)
public final class TwoLayer implements TurbulenceModel {
    @Override
    public String id() {
        return "turbulence.two-layer";
    }

    @Override
    public boolean needsWall() {
        return true;
    }

    @Override
    public double[][] start(ShearLine line, double fluctuation, double[] eddy) {
        System.arraycopy(WallLayer.eddyViscosity(line, eddy), 0, eddy, 0, eddy.length);
        return new double[0][];
    }

    /** At a given stress a mixing length's viscosity varies inversely with the last, so the mean of the two is Newton's step. */
    @Override
    public void improve(ShearLine line, double[][] unknowns, double[] eddy) {
        double[] target = WallLayer.eddyViscosity(line, eddy);
        for (int j = 0; j < eddy.length; j++) {
            eddy[j] = 0.5 * (eddy[j] + target[j]);
        }
    }
}
