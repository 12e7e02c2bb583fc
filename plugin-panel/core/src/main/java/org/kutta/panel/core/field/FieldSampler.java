package org.kutta.panel.core.field;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** Evaluates the flow fields of the panel family's methods. */
@Component(service = FlowField.Sampler.class)
public final class FieldSampler implements FlowField.Sampler {
    static final String ID = "field.panel";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run) {
        return new StoredFlow(field).velocities(points, run);
    }
}
