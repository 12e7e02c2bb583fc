package org.kutta.viscous.turbulence;

import org.kutta.api.turbulence.ShearLine;
import org.kutta.api.turbulence.TurbulenceModel;
import org.osgi.service.component.annotations.Component;

/** No eddy viscosity. */
@Component(service = TurbulenceModel.class)
public final class Laminar implements TurbulenceModel {
    @Override
    public String id() {
        return "turbulence.laminar";
    }

    @Override
    public boolean isTurbulent() {
        return false;
    }

    @Override
    public double[][] start(ShearLine line, double fluctuation, double[] eddy) {
        return new double[0][];
    }

    @Override
    public void improve(ShearLine line, double[][] unknowns, double[] eddy) {}
}
