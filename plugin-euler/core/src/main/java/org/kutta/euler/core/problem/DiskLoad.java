package org.kutta.euler.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.DiskLoading;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.ForcedDisk;
import org.kutta.euler.core.boundary.PolarTable;
import org.kutta.euler.core.boundary.TotalsDisk;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;

/** The load on one disk: its forces, or else the totals behind it. */
record DiskLoad(PolarTable table, Optional<ForcedDisk.Loading> forces) {
    /** Evenly loaded disks spread their torque like a vortex with a core of this share of the radius. */
    private static final double CORE = 0.2;

    private static final int RADII = 40;

    private static final List<List<String>> FORMS = List.of(
            List.of("thrust", "power", "torque"),
            List.of("forces"),
            List.of("totalPressureRatio", "totalTemperatureRatio", "swirl"),
            List.of("totals"));

    /** Reads an {@code actuator-disk}, or finds a {@code rotor}'s load among the inputs, where it may not have arrived yet. */
    static Optional<DiskLoad> of(Boundary boundary, Problem problem) {
        if (boundary.type().equals(BoundaryType.ROTOR.id())) {
            return problem.input(DiskLoading.PORT.name(), DiskLoading.class)
                    .flatMap(loading -> loading.disk(boundary.part()))
                    .map(disk -> linked(disk, problem));
        }
        Settings keys = boundary.settings();
        List<List<String>> used =
                FORMS.stream().filter(form -> form.stream().anyMatch(keys::has)).toList();
        if (used.size() != 1 || !keys.has(used.get(0).get(0))) {
            throw new InputException(Diagnostic.error(
                            "The disk " + boundary.key()
                                    + " needs exactly one of thrust, forces, totalPressureRatio and totals.",
                            "Power and torque go with thrust; totalTemperatureRatio and swirl go with totalPressureRatio.")
                    .at(keys.origin()));
        }
        return Optional.of(
                switch (used.get(0).get(0)) {
                    case "thrust" -> even(keys);
                    case "forces" -> forced(table(keys, "forces"), Optional.empty(), false);
                    case "totals" -> totals(keys);
                    default -> evenTotals(keys, problem.flow().air().gamma());
                });
    }

    private static DiskLoad forced(PolarTable table, Optional<ForcedDisk.Totals> totals, boolean isIdeal) {
        return new DiskLoad(table, Optional.of(new ForcedDisk.Loading(table, totals, isIdeal)));
    }

    private static DiskLoad even(Settings keys) {
        double torque = keys.has("torque") ? keys.number("torque") : 0;
        double power = keys.has("power") ? keys.number("power") : 0;
        double[] radii = IntStream.rangeClosed(0, RADII)
                .mapToDouble(n -> (double) n / RADII)
                .toArray();
        double[][] ray = Arrays.stream(radii)
                .mapToObj(r -> new double[] {1, 0, Math.signum(torque) * r / (r * r + CORE * CORE), 1})
                .toArray(double[][]::new);
        return forced(
                new PolarTable(radii, new double[] {0}, new double[][][] {ray}),
                Optional.of(new ForcedDisk.Totals(keys.number("thrust"), torque, power)),
                !keys.has("power"));
    }

    private static DiskLoad evenTotals(Settings keys, double gamma) {
        double pressure = keys.number("totalPressureRatio");
        return new DiskLoad(
                PolarTable.uniform(
                        pressure,
                        keys.has("totalTemperatureRatio")
                                ? keys.number("totalTemperatureRatio")
                                : Math.pow(pressure, 1 - 1 / gamma),
                        keys.has("swirl") ? Math.toDegrees(keys.number("swirl")) : 0),
                Optional.empty());
    }

    private static DiskLoad totals(Settings keys) {
        if (Arrays.stream(keys.table("totals")).anyMatch(row -> row[2] <= 0 || row[3] <= 0 || Math.abs(row[4]) > 60)) {
            throw new InputException(keys.fault(
                    "totals",
                    "A ratio is not positive, or the swirl is above 60°.",
                    "Check the order of the columns."));
        }
        return new DiskLoad(table(keys, "totals"), Optional.empty());
    }

    private static PolarTable table(Settings keys, String key) {
        if (Arrays.stream(keys.table(key)).anyMatch(row -> row[0] < 0 || row[0] > 1)) {
            throw new InputException(
                    keys.fault(key, "A radius is not between 0 and 1.", "Give it as a fraction of the tip radius."));
        }
        return PolarTable.of(keys.table(key))
                .orElseThrow(() -> new InputException(keys.fault(
                        key, "The table does not hold each radius once at each azimuth.", "Add or remove rows.")));
    }

    private static DiskLoad linked(DiskLoading.Disk disk, Problem problem) {
        double tip = problem.geometry().parts(Propeller.class).stream()
                .filter(propeller -> propeller.name().equals(disk.rotor()))
                .mapToDouble(propeller -> propeller.rotor().radius())
                .findFirst()
                .orElse(disk.edges().get(disk.edges().size() - 1));
        int rings = disk.edges().size() - 1;
        int rays = disk.rays().size();
        double[] radii = new double[rings + 1];
        double[][][] values = new double[rays][rings + 1][ForcedDisk.WORK + 1];
        double[] totals = new double[3];
        // Inside the blades' roots there is no load.
        radii[0] = disk.edges().get(0) / tip;
        for (int ring = 0; ring < rings; ring++) {
            double inner = disk.edges().get(ring);
            double outer = disk.edges().get(ring + 1);
            double area = Math.PI * (outer * outer - inner * inner) / rays;
            radii[ring + 1] = 0.5 * (inner + outer) / tip;
            for (int ray = 0; ray < rays; ray++) {
                DiskLoading.Load load = disk.rays().get(ray).get(ring);
                values[ray][ring + 1] = new double[] {load.axial(), load.radial(), load.tangential(), load.work()};
                totals[0] += area * load.axial();
                totals[1] += area * load.tangential() * 0.5 * (inner + outer);
                totals[2] += area * load.work();
            }
        }
        double[] azimuths = IntStream.range(0, rays)
                .mapToDouble(ray -> 2 * Math.PI * ray / rays)
                .toArray();
        return forced(
                new PolarTable(radii, azimuths, values),
                Optional.of(new ForcedDisk.Totals(totals[0], totals[1], totals[2])),
                false);
    }

    boolean isAxisymmetric() {
        return table.isAxisymmetric();
    }

    boolean swirls() {
        return !table.isZero(forces.isPresent() ? ForcedDisk.TANGENTIAL : TotalsDisk.SWIRL);
    }

    Condition condition(Layout layout, Flow flow) {
        return forces.isPresent()
                ? new ForcedDisk(forces.get(), layout, flow.air())
                : new TotalsDisk(
                        table, layout, State.freeStream(flow), flow.air().gamma());
    }
}
