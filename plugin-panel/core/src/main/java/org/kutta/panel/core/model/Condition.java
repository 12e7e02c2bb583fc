package org.kutta.panel.core.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.kutta.api.Vec3;

/**
 * What holds on a network: one equation that fixes its sources, and one that fixes its doublets. Where an equation is
 * absent, that singularity is zero; but a base's doublet is known, and a plain wake's is carried downstream.
 */
public record Condition(Optional<Equation> source, Optional<Equation> doublet) {
    /** A plain wake, or a base in supersonic flow. */
    public static final Condition NONE = new Condition(Optional.empty(), Optional.empty());

    public static final Condition BASE = new Condition(Optional.of(Equation.QUIET_BELOW), Optional.empty());

    /** A plain wake, all of whose panels have area, with sources that its data give. */
    public static final Condition BLOWN_WAKE =
            new Condition(Optional.of(Equation.normal(false, 1, -1, 0)), Optional.empty());

    /** A base that closes nothing, so that its doublet must be solved for (NASA CR-3252, class 1, subclass 6). */
    public static final Condition OPEN_BASE = new Condition(
            Optional.of(new Equation(new Equation.Side(0, 0, 1, Vec3.ZERO), Equation.Side.NONE, 0, 1)),
            Optional.of(Equation.QUIET_BELOW));

    /** An inlet steeper than the Mach cone: it absorbs what reaches it, and leaves no perturbation behind. */
    public static final Condition SUPERINCLINED =
            new Condition(Optional.of(Equation.normal(false, 0, 1, 0)), Optional.of(Equation.QUIET_BELOW));

    /** A wall of doublets alone, below which the perturbation's mass flux cancels the onset flow's. */
    static final Condition STILL_BELOW = new Condition(
            Optional.empty(), Optional.of(new Equation(Equation.Side.NONE, Equation.QUIET_BELOW.lower(), 0, 1)));

    /** Returns a thick wall, which passes no mass flux or no velocity but its datum. */
    public static Condition wall(boolean velocity) {
        return new Condition(Optional.of(Equation.normal(velocity, 1, -1, 1)), Optional.of(Equation.QUIET_BELOW));
    }

    /** Returns a thin wall. Its data are the slopes of its thickness, if it has any, and of its camber. */
    public static Condition sheet(boolean velocity, boolean thick) {
        return new Condition(
                thick ? Optional.of(Equation.normal(velocity, 1, -1, 0)) : Optional.empty(),
                Optional.of(Equation.normal(velocity, 0.5, 0.5, 1)));
    }

    /** Returns a wake with the same linearised pressure on both sides, whose dynamic pressures are in the given ratio. */
    public static Condition designWake(Vec3 axis, double upper, double lower) {
        Equation pressure = new Equation(
                new Equation.Side(0, 0, 0, axis.times(upper)), new Equation.Side(0, 0, 0, axis.times(-lower)), 0, 0);
        return new Condition(Optional.empty(), Optional.of(pressure));
    }

    public Optional<Equation> equation(Datum datum) {
        return datum == Datum.SOURCE ? source : doublet;
    }

    /** Tells whether it stops the onset flow from crossing. */
    public boolean isSolid() {
        return Stream.concat(source.stream(), doublet.stream()).anyMatch(equation -> equation.onsetFlux() != 0);
    }

    boolean isQuietBelow() {
        return source.equals(BASE.source) || doublet.equals(BASE.source);
    }
}
