package org.kutta.viscous.airfoil;

/**
 * The incidence as time passes, as a nose-up turn from the case's own. Time is in chords travelled. Each motion starts from
 * rest, and is half a cosine wave or many.
 *
 * @param start the turn at which the steady flow is found
 * @param range from there to the farthest turn
 * @param rise the time that takes
 * @param repeats whether it then returns, and goes on pitching
 * @param duration zero for a steady flow
 */
record Motion(double start, double range, double rise, boolean repeats, double duration) {
    static final Motion NONE = new Motion(0, 0, 0, false, 0);

    private static final double NUDGE = Math.toRadians(2);

    /** Returns a fixed incidence that is reached by a small, quick turn. A steady start, even an unstable one, would last. */
    static Motion nudged(double duration) {
        return new Motion(-NUDGE, NUDGE, Math.min(1, duration), false, duration);
    }

    /** Returns α = mean − amplitude cos ωt, where the reduced frequency is ωc/2V. */
    static Motion pitching(double amplitude, double reducedFrequency, int cycles) {
        double rise = Math.PI / (2 * reducedFrequency);
        return new Motion(-amplitude, 2 * amplitude, rise, true, 2 * rise * cycles);
    }

    boolean isSteady() {
        return duration == 0;
    }

    double angle(double time) {
        return start + (isMoving(time) ? 0.5 * range * (1 - Math.cos(Math.PI * time / rise)) : range);
    }

    double rate(double time) {
        return isMoving(time) ? 0.5 * range * Math.PI / rise * Math.sin(Math.PI * time / rise) : 0;
    }

    boolean isMoving(double time) {
        return repeats || time < rise;
    }

    /** Returns the next time at which a step must end: a turning point, or the end. */
    double nextStop(double time) {
        double next = isMoving(time) ? rise * (Math.floor(time / rise + 1e-9) + 1) : duration;
        return next > duration * (1 - 1e-9) ? duration : next;
    }

    /** Returns when the last cycle begins, or zero if there are no cycles. */
    double lastCycle() {
        return repeats ? duration - 2 * rise : 0;
    }

    /** Returns when the averaging of loads begins: with the last cycle, or half-way through the time at rest. */
    double averagedFrom() {
        return repeats ? lastCycle() : 0.5 * (rise + duration);
    }
}
