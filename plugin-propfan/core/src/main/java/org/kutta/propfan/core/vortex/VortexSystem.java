package org.kutta.propfan.core.vortex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.WakeModel;
import org.kutta.api.solver.Assessment;
import org.kutta.api.solver.RunContext;
import org.kutta.propfan.core.blade.Row;
import org.kutta.propfan.core.blade.RowLoads;
import org.kutta.propfan.core.method.NotConverged;
import org.kutta.propfan.core.method.Solution;

/** Solves rotors as vortices, shaft by shaft. */
public final class VortexSystem {
    private static final double SECONDS_PER_SEGMENT = 3e-9;
    private static final double TYPICAL_WAKES = 6;
    private static final double TYPICAL_NODES = 120;
    /** Rotors closer than this, in tip radii, would pass through each other. */
    private static final double LEAST_GAP = 0.01;
    /** The real wake may lean from the shaft by this much, if it is carried by the stream and this part of the tip speed. */
    private static final double MOST_SKEW = Math.toRadians(15);

    private static final double TYPICAL_INDUCED = 0.05;

    private VortexSystem() {}

    /** Adds what both vortex methods object to, and estimates the time. */
    public static Assessment assess(List<Row> rows, Vortices vortices, List<Diagnostic> own) {
        List<Diagnostic> diagnostics = new ArrayList<>(own);
        double segments = 0;
        for (Row row : rows) {
            if (vortices.model().id().equals("wake.rigid")
                    && Math.abs(Shaft.conditions(row).advance()) < Wake.LEAST_PITCH) {
                diagnostics.add(Diagnostic.error(
                                "A rigid wake never leaves a rotor at rest.", "Use wake.iterated, or give a speed.")
                        .on(row.rotor().name()));
            }
            skewWarning(row).ifPresent(diagnostics::add);
            for (Row other : rows) {
                OptionalDouble offset = row.offsetOf(other);
                boolean same = row.rotor().name().equals(other.rotor().name());
                if (!same
                        && offset.isPresent()
                        && Math.abs(offset.getAsDouble())
                                < LEAST_GAP * row.rotor().radius()) {
                    diagnostics.add(Diagnostic.error(
                                    "It lies in the plane of '" + other.rotor().name() + "'.",
                                    "Give the two different origins.")
                            .on(row.rotor().name()));
                }
                segments += offset.isEmpty()
                        ? 0
                        : TYPICAL_NODES
                                * row.strips().size()
                                * other.strips().size()
                                * other.rotor().blades()
                                * (same ? 1 : Influence.positions(other, vortices));
            }
        }
        return new Assessment(
                diagnostics, SECONDS_PER_SEGMENT * TYPICAL_WAKES * segments * (vortices.lattice() ? 2 : 1), 8 << 20);
    }

    private static Optional<Diagnostic> skewWarning(Row row) {
        Vec3 stream = row.inflow().stream();
        double along = Math.abs(stream.dot(row.rotor().axis()))
                + TYPICAL_INDUCED * row.omega() * row.rotor().radius();
        return stream.cross(row.rotor().axis()).length() > Math.tan(MOST_SKEW) * along
                ? Optional.of(Diagnostic.warning(
                                "The stream crosses the disk, but the wake is laid out along the shaft.",
                                "Treat the loads as rough.")
                        .on(row.rotor().name()))
                : Optional.empty();
    }

    /**
     * Finds the loads.
     *
     * @throws NotConverged if the circulation or the wake does not settle
     */
    public static Solution solve(List<Row> rows, Vortices vortices, Settings options, RunContext run) {
        List<Shaft> shafts = new ArrayList<>();
        Map<String, RowLoads> loads = new HashMap<>();
        for (Row row : rows) {
            if (!loads.containsKey(row.rotor().name())) {
                Shaft shaft = new Shaft(
                        rows.stream()
                                .filter(other -> row.offsetOf(other).isPresent())
                                .toList(),
                        vortices,
                        run);
                shafts.add(shaft);
                for (int i = 0; i < shaft.rows().size(); i++) {
                    loads.put(shaft.rows().get(i).rotor().name(), shaft.loads(i));
                }
            }
        }
        return new Solution(
                rows.stream()
                        .map(row -> Objects.requireNonNull(loads.get(row.rotor().name())))
                        .toList(),
                result -> {
                    result.history(shafts.get(0).history()).mesh(WakeMesh.of(shafts));
                    Interaction.addTo(result, shafts, vortices);
                    Probes.addTo(result, shafts, vortices, options);
                });
    }

    /**
     * Returns the circulations with which a rotor's wake would move aft as a rigid screw at unit speed: Betz's condition,
     * which Goldstein solved exactly. The wake travels with the free stream.
     */
    public static double[] rigidScrew(Row row, Vortices vortices, RunContext run) {
        WakeModel.Conditions conditions = Shaft.conditions(row);
        Wake wake = new Wake(row, vortices, vortices.model().trail(conditions, 0), conditions.advance(), 0);
        List<Site> sites = Site.of(0, row, vortices);
        Influence influence = Influence.of(sites, List.of(new Horseshoes(row, vortices, wake)), vortices, run);
        // At the blade the wake's normal velocity is half of what it is far behind.
        double[] normal =
                sites.stream().mapToDouble(site -> site.strip().upper().x() / 2).toArray();
        return new LUDecomposition(new Array2DRowRealMatrix(influence.normal()))
                .getSolver()
                .solve(new ArrayRealVector(normal))
                .toArray();
    }
}
