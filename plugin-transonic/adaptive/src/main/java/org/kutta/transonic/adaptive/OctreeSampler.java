package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.field.FlowField;
import org.kutta.api.solver.RunContext;
import org.osgi.service.component.annotations.Component;

/** Samples the {@code field} of the adaptive method. */
@Component(service = FlowField.Sampler.class)
public final class OctreeSampler implements FlowField.Sampler {
    private static final String ID = "field.octree";
    private static final int FORMAT = 1;

    /** The format, whether it is a half, and the free stream come first. Then each array follows its length. */
    private static final int HEAD = 5;

    static FlowField field(Snapshot snapshot, Model model) {
        DoubleStream head = DoubleStream.of(
                FORMAT, model.skin.isHalf() ? 1 : 0, model.stream.x(), model.stream.y(), model.stream.z());
        DoubleStream arrays = snapshot.arrays().stream()
                .flatMapToDouble(array -> DoubleStream.concat(DoubleStream.of(array.length), Arrays.stream(array)));
        return new FlowField(ID, DoubleStream.concat(head, arrays).toArray());
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Vec3> velocities(FlowField field, List<Vec3> points, RunContext run) {
        double[] numbers = field.numbers();
        List<double[]> arrays = new ArrayList<>();
        for (int at = HEAD; numbers[0] == FORMAT && at < numbers.length; at += 1 + (int) numbers[at]) {
            arrays.add(Arrays.copyOfRange(numbers, at + 1, at + 1 + (int) numbers[at]));
        }
        Snapshot snapshot = Snapshot.of(arrays)
                .orElseThrow(() -> new InputException(Diagnostic.error(
                        "This field was stored by a later version of transonic.adaptive.", "Run that step again.")));
        Vec3 stream = new Vec3(numbers[2], numbers[3], numbers[4]);
        return points.stream()
                .map(point -> numbers[1] == 1 && point.y() < 0
                        ? snapshot.velocity(point.mirrored()).orElse(stream).mirrored()
                        : snapshot.velocity(point).orElse(stream))
                .toList();
    }
}
