package org.kutta.viscous.turbulence;

import java.util.List;
import org.kutta.api.turbulence.ShearLine;
import org.kutta.api.turbulence.TurbulenceModel;
import org.kutta.viscous.core.Tables;
import org.kutta.viscous.core.WallLayer;
import org.osgi.service.component.annotations.Component;

/**
 * The one-equation model of Spalart and Allmaras, without the trip terms, and with the bound on the modified vorticity of
 * Allmaras, Johnson and Spalart (ICCFD7-1902, 2012). Its unknown is ν̃.
 */
@Component(service = TurbulenceModel.class)
public final class SpalartAllmaras implements TurbulenceModel {
    private static final double CB1 = 0.1355;
    private static final double CB2 = 0.622;
    private static final double SIGMA = 2 / 3.0;
    private static final double KAPPA_SQUARED = WallLayer.KARMAN * WallLayer.KARMAN;
    private static final double CW1 = CB1 / KAPPA_SQUARED + (1 + CB2) / SIGMA;
    private static final double CW2 = 0.3;
    private static final double CW3_SIXTH = 64;
    private static final double CV1_CUBED = 7.1 * 7.1 * 7.1;
    private static final double CV2 = 0.7;
    private static final double CV3 = 0.9;
    private static final double GREATEST_R = 10;

    /** ν̃/ν in the free stream, with which every layer is turbulent from its start. */
    private static final double AMBIENT_RATIO = 3;

    private static final double PERTURBATION = 1e-6;

    @Override
    public String id() {
        return "turbulence.spalart-allmaras";
    }

    @Override
    public double[] ambient(double viscosity, double fluctuation) {
        return new double[] {AMBIENT_RATIO * viscosity};
    }

    /** Starts with the ν̃ that gives the two-layer viscosity. */
    @Override
    public double[][] start(ShearLine line, double fluctuation, double[] eddy) {
        double[] algebraic = WallLayer.eddyViscosity(line, eddy);
        double[][] unknowns = new double[1][eddy.length];
        for (int j = 0; j < eddy.length; j++) {
            double ratio = algebraic[j] / line.viscosity(j);
            double chi = Tables.invert(c -> c * damping(c), ratio, 0, ratio + 10);
            unknowns[0][j] = Math.max(chi, AMBIENT_RATIO) * line.viscosity(j) / line.density(j);
        }
        improve(line, unknowns, eddy);
        return unknowns;
    }

    /** Production is lagged, and destruction linearised by Newton's rule. */
    @Override
    public List<Balance> balances(ShearLine line, double[][] unknowns, double[] eddy) {
        int n = eddy.length;
        Balance balance = new Balance(1 / SIGMA, new double[n], new double[n], new double[n], new double[2]);
        for (int j = 0; j < n; j++) {
            double rho = line.density(j);
            double nu = line.viscosity(j) / rho;
            double tilde = unknowns[0][j];
            double distance = line.wallDistance(j);
            double reach = 1 / (KAPPA_SQUARED * distance * distance);
            double vorticity = line.vorticity(j);
            double modified = modifiedVorticity(vorticity, tilde, nu, reach);
            // d ln S̃ / d ln ν̃
            double power =
                    (modifiedVorticity(vorticity, tilde * (1 + PERTURBATION), nu, reach) / modified - 1) / PERTURBATION;
            double r = Math.min(GREATEST_R, tilde * reach / modified);
            double r5 = r * r * r * r * r;
            double g = r + CW2 * (r5 * r - r);
            double denominator = g * g * g * g * g * g + CW3_SIXTH;
            double fw = g * Math.sqrt(Math.cbrt((1 + CW3_SIXTH) / denominator));
            double fwPower = CW3_SIXTH / denominator * r * (1 + CW2 * (6 * r5 - 1)) / (g + Double.MIN_NORMAL);
            double production = line.intermittency(j) * CB1 * modified;
            double destruction = CW1 * fw * tilde * KAPPA_SQUARED * reach;
            double stiffness = destruction * (2 + fwPower * Math.max(0, 1 - power)) + production * Math.max(0, -power);
            balance.diffusivity()[j] = rho * tilde / SIGMA;
            balance.sink()[j] = rho * stiffness;
            balance.source()[j] = rho
                    * ((production - destruction + stiffness) * tilde
                            + CB2 / SIGMA * line.gradientProduct(unknowns, 0, 0, j));
        }
        return List.of(balance);
    }

    @Override
    public void improve(ShearLine line, double[][] unknowns, double[] eddy) {
        for (int j = 0; j < eddy.length; j++) {
            double dynamic = line.density(j) * unknowns[0][j];
            eddy[j] = dynamic * damping(dynamic / line.viscosity(j));
        }
    }

    /** Returns f_v1. */
    private static double damping(double chi) {
        double cubed = chi * chi * chi;
        return cubed / (cubed + CV1_CUBED);
    }

    /** Returns S̃, which is positive. {@code reach} is 1/(κd)². */
    private static double modifiedVorticity(double vorticity, double tilde, double nu, double reach) {
        double chi = tilde / nu;
        double added = tilde * reach * (1 - chi / (1 + chi * damping(chi)));
        if (added < -CV2 * vorticity) {
            added = vorticity * (CV2 * CV2 * vorticity + CV3 * added) / ((CV3 - 2 * CV2) * vorticity - added);
        }
        return vorticity + added + 1e-30;
    }
}
