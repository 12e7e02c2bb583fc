package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.DiskInflow;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.Problem;
import org.kutta.propfan.core.blade.Row;

/** Decides the flow through a rotor's disk: another step's, the user's table, or the free stream. */
final class Inflows {
    static final Option OPTION = Option.table(
            "inflow",
            5,
            Dimension.NONE,
            "Rows of r/R, then axial speed, radial speed, density and speed of sound over the free stream's.");
    /** Cross flow below this fraction of the speed is rounding error. */
    private static final double NO_CROSS_FLOW = 1e-9;

    private Inflows() {}

    static Row.Inflow of(Problem problem, Rotor rotor, Vec3 stream, int azimuths) {
        Air air = problem.flow().air();
        Settings options = problem.options();
        if (problem.inputs().get(DiskInflow.PORT.name()) instanceof DiskInflow linked) {
            if (options.has(OPTION.name())) {
                throw new InputException(options.fault(
                        OPTION.name(), "The inflow is given both as a table and by another step.", "Give only one."));
            }
            Optional<DiskInflow.Disk> disk = linked.disk(rotor.name());
            if (disk.isPresent()) {
                return new Row.Inflow(
                        stream,
                        air,
                        disk.get(),
                        Vec3.ZERO,
                        disk.get().azimuths().size());
            }
        }
        double axial = problem.flow().direction().dot(rotor.axis());
        Vec3 across = stream.plus(-stream.dot(rotor.axis()), rotor.axis());
        double[][] table = options.has(OPTION.name()) ? table(options) : new double[][] {{0, 1, 0, 1, 1}};
        List<Double> radii = new ArrayList<>();
        List<DiskInflow.Sample> samples = new ArrayList<>();
        for (double[] row : table) {
            radii.add(row[0] * rotor.radius());
            samples.add(new DiskInflow.Sample(axial * row[1], axial * row[2], 0, row[3], row[4]));
        }
        boolean steady = across.length() <= NO_CROSS_FLOW * stream.length();
        return new Row.Inflow(
                stream, air, new DiskInflow.Disk(rotor.name(), radii, List.of(samples)), across, steady ? 1 : azimuths);
    }

    private static double[][] table(Settings options) {
        double[][] table = options.table(OPTION.name());
        if (table.length == 0
                || IntStream.range(0, table.length)
                        .anyMatch(i ->
                                (i > 0 && table[i][0] <= table[i - 1][0]) || table[i][3] <= 0 || table[i][4] <= 0)) {
            throw new InputException(options.fault(
                    OPTION.name(),
                    "The inflow table needs rising radii, and a positive density and speed of sound.",
                    "Write rows such as [0.5, 1.03, 0.1, 1, 1]."));
        }
        return table;
    }
}
