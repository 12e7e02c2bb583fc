package org.kutta.viscous.airfoil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kutta.api.Vec3;
import org.kutta.viscous.core.RestartFile;

/**
 * A stored flow. Its arrays are the grid's counts and the model, what identifies the case, four numbers of the march, the
 * samples of its loads, and the fields: once for a steady flow, and else for the last two steps and the stall.
 */
record Restart(List<double[]> arrays) {
    static final RestartFile FILE = new RestartFile(
            0x4b414601, "airfoil", "Use the restart.airfoil of a case with the same grid size and turbulence model.");

    private static final int HEAD = 4;

    /** A sample's time and four loads come before its pressures. */
    private static final int LOADS = 5;

    static Restart of(Setup setup, State flow, @Nullable Unsteady march) {
        List<double[]> arrays = new ArrayList<>(List.of(layout(setup), identity(setup)));
        if (march == null) {
            arrays.addAll(List.of(new double[] {flow.circulation}, new double[0]));
            arrays.addAll(flow.fields());
            return new Restart(arrays);
        }
        arrays.add(new double[] {flow.circulation, march.wanted, march.before.time(), march.stall.time()});
        arrays.add(march.samples.stream().flatMapToDouble(Restart::numbers).toArray());
        Stream.of(march.now, march.before, march.stall).forEach(instant -> arrays.addAll(instant.fields()));
        return new Restart(arrays);
    }

    /** Sets the flow to the last that was stored, as a first guess, and tells whether it fits. */
    boolean guess(Setup setup, State flow) {
        int count = flow.fields().size();
        if (arrays.size() < HEAD + count
                || !RestartFile.matches(arrays.get(0), layout(setup), 0)
                || arrays.get(1).length != identity(setup).length
                || arrays.get(2).length == 0
                || !flow.load(fields(0, count))) {
            return false;
        }
        flow.stream = setup.stream().with(arrays.get(1)[0], arrays.get(1)[1]);
        flow.enter(setup.stream());
        flow.circulation = arrays.get(2)[0];
        return true;
    }

    /** Tells whether it is a march of this very case, which has not gone beyond the case's end. It must fit as a guess. */
    boolean continues(Setup setup) {
        double[] samples = arrays.get(3);
        return samples.length >= width(setup)
                && RestartFile.matches(arrays.get(1), identity(setup), 1e-9)
                && samples[samples.length - width(setup)] <= setup.motion().duration();
    }

    void resume(Setup setup, Unsteady march) {
        int count = march.now.fields().size();
        double[] numbers = arrays.get(3);
        march.samples.clear();
        for (int at = 0; at < numbers.length; at += width(setup)) {
            double[] pressures = Arrays.copyOfRange(numbers, at + LOADS, at + width(setup));
            march.samples.add(new Unsteady.Sample(
                    numbers[at],
                    new Loads(numbers[at + 1], numbers[at + 2], numbers[at + 3], numbers[at + 4], pressures)));
        }
        march.wanted = arrays.get(2)[1];
        march.now = new Unsteady.Instant(numbers[numbers.length - width(setup)], fields(0, count));
        march.before = new Unsteady.Instant(arrays.get(2)[2], fields(1, count));
        march.stall = new Unsteady.Instant(arrays.get(2)[3], fields(2, count));
    }

    private List<double[]> fields(int level, int count) {
        return arrays.subList(HEAD + level * count, HEAD + (level + 1) * count);
    }

    private static int width(Setup setup) {
        return LOADS + setup.grid().ni - 2 * setup.grid().wake;
    }

    private static DoubleStream numbers(Unsteady.Sample sample) {
        Loads loads = sample.loads();
        return DoubleStream.concat(
                DoubleStream.of(sample.time(), loads.lift(), loads.drag(), loads.moment(), loads.friction()),
                Arrays.stream(loads.pressures()));
    }

    private static double[] layout(Setup setup) {
        CGrid grid = setup.grid();
        return new double[] {grid.ni, grid.nj, grid.wake, setup.model().id().hashCode()};
    }

    private static double[] identity(Setup setup) {
        FreeStream stream = setup.stream();
        Motion motion = setup.motion();
        CGrid grid = setup.grid();
        double shape = IntStream.rangeClosed(0, grid.ni)
                .mapToDouble(i ->
                        Math.sqrt(i) * grid.point(i, 1).minus(setup.pivot()).dot(new Vec3(1, 0, 1)))
                .sum();
        return new double[] {
            stream.mach(),
            stream.alpha(),
            stream.gamma(),
            stream.viscosity(),
            stream.sutherland(),
            motion.start(),
            motion.range(),
            motion.rise(),
            setup.transition().upper(),
            setup.transition().lower(),
            setup.transition().length(),
            setup.timeStep().orElse(0),
            setup.refinement(),
            setup.reference().point().x(),
            setup.reference().point().z(),
            shape
        };
    }
}
