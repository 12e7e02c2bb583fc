package org.kutta.viscous.duct;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** Samples the flow about a nacelle. */
@Component(service = FlowField.Sampler.class)
public final class NacelleField implements FlowField.Sampler {
    static final String ID = "field.nacelle";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run) {
        Meridian meridian = Meridian.of(field.numbers());
        return points.stream()
                .map(point -> {
                    double radius = Math.hypot(point.y(), point.z());
                    double[] velocity = meridian.at(point.x(), radius);
                    double outward = radius > 0 ? velocity[1] / radius : 0;
                    return new Vec3(velocity[0], outward * point.y(), outward * point.z());
                })
                .toList();
    }
}
