package org.kutta.propfan.core.method;

import org.kutta.propfan.core.blade.Row;

/**
 * What a rotor's speed, thrust and power are divided by to give J, CT and CP.
 *
 * @param speed nD
 * @param force ρn²D⁴
 */
record Scales(double speed, double force) {
    static Scales of(Row row) {
        double diameter = 2 * row.rotor().radius();
        double speed = row.omega() / (2 * Math.PI) * diameter;
        return new Scales(speed, row.inflow().air().density() * speed * speed * diameter * diameter);
    }

    double power() {
        return force * speed;
    }
}
