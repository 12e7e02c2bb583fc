package org.kutta.panel.core.solution;

import org.kutta.api.Vec3;
import org.kutta.numerics.gas.Isentropic;

/** The five rules that turn a velocity into a pressure coefficient (NASA CR-3252, appendix B). */
public enum PressureRule {
    ISENTROPIC,
    SECOND_ORDER,
    REDUCED_SECOND_ORDER,
    SLENDER_BODY,
    LINEAR;

    /**
     * Returns Cp. Velocities are in units of the flight speed.
     *
     * @param stream the unit vector of the free stream
     * @param onset the undisturbed velocity at the point, which differs from the stream if the vehicle rotates
     * @param perturbation the velocity that the vehicle adds
     */
    public double coefficient(Isentropic gas, Vec3 stream, Vec3 onset, Vec3 perturbation) {
        double u = perturbation.dot(stream);
        double deficit = -2 * onset.dot(perturbation) - perturbation.dot(perturbation);
        double onsetExcess = onset.dot(stream) - 1;
        return switch (this) {
            case ISENTROPIC -> gas.pressureCoefficient(deficit);
            case SECOND_ORDER -> deficit + gas.mach() * gas.mach() * (u + onsetExcess) * (u + onsetExcess);
            case REDUCED_SECOND_ORDER -> deficit;
            case SLENDER_BODY -> deficit + u * u + 2 * u * onsetExcess;
            case LINEAR -> -2 * u;
        };
    }

    /** Returns the derivative of Cp where the onset flow is the stream, given those of the stream and the perturbation. */
    public double rate(Isentropic gas, Vec3 stream, Vec3 perturbation, Vec3 streamRate, Vec3 perturbationRate) {
        double u = perturbation.dot(stream);
        double uRate = perturbationRate.dot(stream) + perturbation.dot(streamRate);
        double deficitRate = -2 * (uRate + perturbation.dot(perturbationRate));
        return switch (this) {
            case ISENTROPIC -> gas.densityRatio(-2 * u - perturbation.dot(perturbation)) * deficitRate;
            case SECOND_ORDER -> deficitRate + 2 * gas.mach() * gas.mach() * u * uRate;
            case REDUCED_SECOND_ORDER -> deficitRate;
            case SLENDER_BODY -> deficitRate + 2 * u * uRate;
            case LINEAR -> -2 * uRate;
        };
    }
}
