package org.kutta.propfan.core.wake;

import java.util.OptionalDouble;
import org.kutta.api.rotor.WakeModel;
import org.osgi.service.component.annotations.Component;

/** Helices of one pitch, that of the flow as it leaves the blades. This is exact for Betz's optimum loading. */
@Component(service = WakeModel.class)
public final class IteratedWake implements WakeModel {
    @Override
    public String id() {
        return "wake.iterated";
    }

    @Override
    public double excess(Conditions conditions, Loading loading) {
        return loading.pitch() - conditions.advance();
    }

    @Override
    public Trail trail(Conditions conditions, double excess) {
        return (start, age) -> (conditions.advance() + excess) * age;
    }

    /** The pitch includes the inflow where the load is. */
    @Override
    public OptionalDouble carriage(Conditions conditions, double start) {
        return OptionalDouble.of(conditions.inflow().applyAsDouble(0.75));
    }
}
