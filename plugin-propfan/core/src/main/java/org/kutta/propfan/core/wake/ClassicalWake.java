package org.kutta.propfan.core.wake;

import org.kutta.api.rotor.WakeModel;
import org.osgi.service.component.annotations.Component;

/** Helices that travel with the free stream plus the momentum induced velocity (NASA CR-4199). */
@Component(service = WakeModel.class)
public final class ClassicalWake implements WakeModel {
    @Override
    public String id() {
        return "wake.classical";
    }

    @Override
    public double excess(Conditions conditions, Loading loading) {
        return Momentum.excess(conditions.advance(), loading);
    }

    @Override
    public Trail trail(Conditions conditions, double excess) {
        return (start, age) -> (conditions.advance() + excess) * age;
    }
}
