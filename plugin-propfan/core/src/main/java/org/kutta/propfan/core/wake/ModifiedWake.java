package org.kutta.propfan.core.wake;

import java.util.OptionalDouble;
import org.kutta.api.rotor.WakeModel;
import org.osgi.service.component.annotations.Component;

/** Helices that each travel with the inflow at their own radius plus the momentum induced velocity (NASA CR-4199). */
@Component(service = WakeModel.class)
public final class ModifiedWake implements WakeModel {
    @Override
    public String id() {
        return "wake.modified";
    }

    @Override
    public double excess(Conditions conditions, Loading loading) {
        return Momentum.excess(conditions.inflow().applyAsDouble(0.75), loading);
    }

    @Override
    public Trail trail(Conditions conditions, double excess) {
        return (start, age) -> (conditions.inflow().applyAsDouble(start) + excess) * age;
    }

    @Override
    public OptionalDouble carriage(Conditions conditions, double start) {
        return OptionalDouble.of(conditions.inflow().applyAsDouble(start));
    }
}
