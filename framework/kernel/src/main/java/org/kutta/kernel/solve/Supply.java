package org.kutta.kernel.solve;

import org.jspecify.annotations.Nullable;
import org.kutta.api.coupling.Transfer;
import org.kutta.kernel.registry.Digest;
import org.kutta.kernel.registry.Offer;

/**
 * A value on its way to an input port.
 *
 * @param identity is the same only for the same value, in any run that has a store
 * @param transfer what must yet be applied to it, if anything
 */
public record Supply(
        Object value, String identity, @Nullable Offer<Transfer<Object, Object>> transfer) {
    /** Returns the supply of a value that was rebuilt from this one with other numbers. */
    public Supply with(Object rebuilt, double[] numbers) {
        return new Supply(rebuilt, new Digest().add(identity).add(numbers).finish(), transfer);
    }
}
