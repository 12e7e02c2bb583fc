package org.kutta.propfan.core.blade;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The loads on a rotor.
 *
 * @param azimuths the first blade's elements in each of its positions
 */
public record RowLoads(Row row, List<List<Element>> azimuths) {
    /** Returns the mean over a revolution of the sum over all blades and strips. */
    public double total(ToDoubleFunction<Element> part) {
        double sum = 0;
        for (List<Element> blade : azimuths) {
            for (Element element : blade) {
                sum += part.applyAsDouble(element);
            }
        }
        return sum * row.rotor().blades() / azimuths.size();
    }

    /** Returns the mean over a revolution at one strip. */
    public double mean(int strip, ToDoubleFunction<Element> part) {
        double sum = 0;
        for (List<Element> blade : azimuths) {
            sum += part.applyAsDouble(blade.get(strip));
        }
        return sum / azimuths.size();
    }

    public double thrust() {
        return total(element -> -element.force().x());
    }

    /** Returns the torque that the shaft supplies. */
    public double torque() {
        return total(this::torque);
    }

    public double torque(Element element) {
        return -row.rotor().sense().sign() * element.moment().x();
    }

    public double power() {
        return torque() * row.omega();
    }
}
