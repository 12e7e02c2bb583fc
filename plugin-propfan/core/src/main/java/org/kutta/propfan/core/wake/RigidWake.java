package org.kutta.propfan.core.wake;

import org.kutta.api.rotor.WakeModel;
import org.osgi.service.component.annotations.Component;

/** Helices that travel with the free stream, as in Goldstein's theory and Chang and Sullivan's lattice. For light loads. */
@Component(service = WakeModel.class)
public final class RigidWake implements WakeModel {
    @Override
    public String id() {
        return "wake.rigid";
    }

    @Override
    public double excess(Conditions conditions, Loading loading) {
        return 0;
    }

    @Override
    public Trail trail(Conditions conditions, double excess) {
        return (start, age) -> (conditions.advance() + excess) * age;
    }
}
