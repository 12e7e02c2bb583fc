package org.kutta.viscous.turbulence;

import java.util.List;
import org.kutta.api.turbulence.ShearLine;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.WallLayer;
import org.osgi.service.component.annotations.Component;

/** Menter's k-ω SST model, with the constants of its 2003 form. */
@Component(service = TurbulenceModel.class)
public final class ShearStressTransport implements TurbulenceModel {
    private static final double BETA_STAR = 0.09;
    private static final double A1 = 0.31;
    // Each pair is the value near a wall and the value far from one.
    private static final double[] SIGMA_K = {0.85, 1};
    private static final double[] SIGMA_OMEGA = {0.5, 0.856};
    private static final double[] BETA = {0.075, 0.0828};
    private static final double[] GAMMA = {5 / 9.0, 0.44};
    /** Eddy over molecular viscosity outside the inlet's layers. */
    private static final double AMBIENT_RATIO = 10;

    @Override
    public String id() {
        return "turbulence.sst";
    }

    @Override
    public double[] ambient(double viscosity, double fluctuation) {
        double k = 1.5 * fluctuation * fluctuation;
        return new double[] {k, k / (AMBIENT_RATIO * viscosity)};
    }

    /** Starts in local equilibrium with the two-layer viscosity. */
    @Override
    public double[][] start(ShearLine line, double fluctuation, double[] eddy) {
        double[] algebraic = WallLayer.eddyViscosity(line, eddy);
        double[] k = new double[eddy.length];
        double[] omega = new double[eddy.length];
        double ambient = 1.5 * fluctuation * fluctuation;
        for (int j = 0; j < eddy.length; j++) {
            double nu = line.viscosity(j) / line.density(j);
            double y = line.wallDistance(j);
            double equilibrium = line.strain(j) / Math.sqrt(BETA_STAR);
            omega[j] = Math.max(Math.max(equilibrium, ambient / (AMBIENT_RATIO * nu)), 6 * nu / (BETA[0] * y * y));
            k[j] = Math.max(ambient, algebraic[j] / line.density(j) * equilibrium);
            eddy[j] = line.density(j) * k[j] / omega[j];
        }
        return new double[][] {k, omega};
    }

    @Override
    public List<Balance> balances(ShearLine line, double[][] unknowns, double[] eddy) {
        int n = eddy.length;
        double[] k = unknowns[0];
        double[] omega = unknowns[1];
        double[][] diffusivity = new double[2][n];
        double[][] source = new double[2][n];
        double[][] sink = new double[2][n];
        for (int j = 0; j < n; j++) {
            double rho = line.density(j);
            double y = line.wallDistance(j);
            double cross = 2 * rho * SIGMA_OMEGA[1] * line.gradientProduct(unknowns, 0, 1, j) / omega[j];
            double reach = Math.min(
                    nearness(line, j, k[j], omega[j], 1),
                    4 * rho * SIGMA_OMEGA[1] * k[j] / (Math.max(cross, 1e-10) * y * y));
            double f1 = Math.tanh(reach * reach * reach * reach);
            double strainSquared = line.strain(j) * line.strain(j);
            double most = 10 * BETA_STAR * rho * k[j] * omega[j];
            double limiter = eddy[j] * strainSquared > most ? most / (eddy[j] * strainSquared) : 1;
            double destruction = blend(BETA, f1) * rho * omega[j];
            diffusivity[0][j] = blend(SIGMA_K, f1) * eddy[j];
            diffusivity[1][j] = blend(SIGMA_OMEGA, f1) * eddy[j];
            source[0][j] = line.intermittency(j) * limiter * eddy[j] * strainSquared;
            sink[0][j] = BETA_STAR * rho * omega[j];
            // βρω² is linearised by Newton's rule, and negative cross-diffusion is a sink, which keeps ω positive.
            source[1][j] = blend(GAMMA, f1) * rho * limiter * strainSquared
                    + destruction * omega[j]
                    + (1 - f1) * Math.max(cross, 0);
            sink[1][j] = 2 * destruction + (1 - f1) * Math.max(-cross, 0) / omega[j];
        }
        double[] atWalls = {wallOmega(line, 0), wallOmega(line, 1)};
        return List.of(
                new Balance(1, diffusivity[0], source[0], sink[0], new double[2]),
                new Balance(1, diffusivity[1], source[1], sink[1], atWalls));
    }

    @Override
    public void improve(ShearLine line, double[][] unknowns, double[] eddy) {
        for (int j = 0; j < eddy.length; j++) {
            double reach = nearness(line, j, unknowns[0][j], unknowns[1][j], 2);
            double rate = Math.max(A1 * unknowns[1][j], line.strain(j) * Math.tanh(reach * reach));
            eddy[j] = 0.5 * (eddy[j] + line.density(j) * A1 * unknowns[0][j] / rate);
        }
    }

    /** Returns the turbulent or the viscous length over the wall distance: the argument of the blending functions. */
    private static double nearness(ShearLine line, int j, double k, double omega, double factor) {
        double y = line.wallDistance(j);
        return Math.max(
                factor * Math.sqrt(k) / (BETA_STAR * omega * y),
                500 * line.viscosity(j) / (line.density(j) * y * y * omega));
    }

    private static double wallOmega(ShearLine line, int side) {
        int j = line.cell(side, 0);
        double y = line.distance(side, j);
        return 60 * line.viscosity(j) / (line.density(j) * BETA[0] * y * y);
    }

    private static double blend(double[] pair, double f1) {
        return f1 * pair[0] + (1 - f1) * pair[1];
    }
}
