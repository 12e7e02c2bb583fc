package org.kutta.api.field;

import java.util.List;
import org.kutta.api.InputException;
import org.kutta.api.Variant;
import org.kutta.api.Vec3;
import org.kutta.api.solver.Port;
import org.kutta.api.solver.RunContext;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A solved flow that can be sampled anywhere: the output port {@code field} of a flow solver.
 *
 * <p>It holds numbers alone, so it can be stored and outlives the bundle that made it. The numbers, such as panels and
 * their strengths, mean something to the {@link Sampler} that it names, which that bundle or a shared one registers.
 */
public final class FlowField {
    public static final Port PORT = new Port("field", FlowField.class, "The velocity anywhere around the vehicle.");

    /** Evaluates the fields that name it. Their numbers should begin with the version of their layout. */
    @ConsumerType
    public interface Sampler extends Variant {
        /** Does the work of {@link FlowField#velocities}. */
        List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run);
    }

    private final String sampler;
    private final double[] numbers;

    /** Creates a field for the {@link Sampler} with this id. */
    public FlowField(String sampler, double[] numbers) {
        this.sampler = sampler;
        this.numbers = numbers.clone();
    }

    /** Returns the id of its {@link Sampler}. */
    public String sampler() {
        return sampler;
    }

    /** Returns a copy of the numbers. */
    public double[] numbers() {
        return numbers.clone();
    }

    /**
     * Returns the air's velocity past the vehicle at each point, free stream included, over the free stream's speed. Points
     * and velocities are in vehicle axes. Inside a body the velocity is finite but has no meaning.
     *
     * @throws InputException if the sampler is not installed
     */
    public List<Vec3> velocities(List<Vec3> points, RunContext run) {
        return run.services().variant(Sampler.class, sampler).velocities(this, points, run);
    }
}
