package org.kutta.euler.core.cells;

import java.util.List;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.field.Probe;
import org.osgi.service.component.annotations.Component;

/** Samples the {@code field} port of the methods whose cells have no structure. */
@Component(service = FlowField.Sampler.class)
public final class CloudSampler implements FlowField.Sampler, Probe.Source {
    @Override
    public String id() {
        return Cloud.SAMPLER;
    }

    @Override
    public List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run) {
        return probe(field, run).velocities(points);
    }

    @Override
    public Probe probe(FlowField field, RunContext run) {
        return run.shared(field, Probe.class, () -> Cloud.of(field));
    }
}
