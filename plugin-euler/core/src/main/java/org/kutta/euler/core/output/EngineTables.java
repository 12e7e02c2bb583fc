package org.kutta.euler.core.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.boundary.Air;
import org.kutta.api.grid.Patch;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.DiskFrame;
import org.kutta.euler.core.boundary.Exhaust;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.SideFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.numerics.loads.SpanTables;

/** Tables of the flow through disks, intakes and nozzles. */
public final class EngineTables {
    private static final Quantity SPEED = Quantity.of("speed", "m/s", "Velocity through the surface");
    private static final Quantity TOTAL_TEMPERATURE =
            Quantity.of("totalTemperatureRatio", "", "Total temperature over the free stream's");

    /** The rings of a disk are told apart to this share of its radius, if its faces lie in rings and if they do not. */
    private static final double RING = 1e-3;

    private static final double BAND = 0.05;

    /** From this Mach number on a face counts as choked. */
    private static final double CHOKED = 0.97;

    /** A choked share of a disk that is worth a warning. */
    private static final double NOTABLE = 0.03;

    /** The exhausts may carry this share more or less than the fan face draws, which allows for fuel and bleed. */
    private static final double MISMATCH = 0.1;

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Air air;
    private final State free;
    private final Whole whole;
    private final Table.Builder surfaces = Table.builder(
            "engine-surfaces",
            "Flow through disks, intakes and nozzles",
            List.of(
                    SpanTables.PART,
                    Quantity.of("surface", "", "Surface tag, or the side of a disk"),
                    Quantity.of("area", "m2", "Area"),
                    Quantity.of("massFlow", "kg/s", "Mass flow"),
                    SPEED,
                    SurfaceOutput.MACH,
                    Quantity.of("pressure", "Pa", "Static pressure"),
                    SurfaceOutput.TOTAL_PRESSURE,
                    TOTAL_TEMPERATURE));
    private final Table.Builder rings = Table.builder(
                    "disk-profiles",
                    "Flow just behind each disk",
                    List.of(
                            SpanTables.PART,
                            Quantity.of("r/R", "", "Fraction of the radius"),
                            SPEED,
                            Quantity.of("swirl", "deg", "Clockwise as seen from behind"),
                            Quantity.of("pressureRise", "Pa", "Across the disk"),
                            SurfaceOutput.TOTAL_PRESSURE,
                            TOTAL_TEMPERATURE))
            .plot(new Table.Plot(
                    "Total pressure behind the disk", "r/R", "totalPressureRatio", SpanTables.PART.name(), false))
            .plot(new Table.Plot("Swirl behind the disk", "r/R", "swirl", SpanTables.PART.name(), false));

    public EngineTables(Problem problem, Border border) {
        air = problem.flow().air();
        free = State.freeStream(problem.flow());
        whole = Whole.of(border.layout(), problem.flow());
        for (List<BoundaryFace> faces : border.facesByCondition().values()) {
            if (faces.get(0).label.role() == Patch.Role.DISK) {
                List<BoundaryFace> back =
                        faces.stream().filter(face -> !DiskFrame.isFront(face)).toList();
                addSurface("front", faces.stream().filter(DiskFrame::isFront).toList());
                addSurface("back", back);
                addRings(back);
                warnIfChoked(faces);
            } else if (Forces.isEngine(faces.get(0))) {
                addSurface(faces.get(0).label.surface(), faces);
            }
        }
        warnIfUnbalanced(border.faces());
    }

    public void addTo(Result.Builder result) {
        Stream.of(surfaces.build(), rings.build())
                .filter(table -> !table.rows().isEmpty())
                .forEach(result::table);
        result.diagnostics(warnings);
    }

    private void warnIfChoked(List<BoundaryFace> disk) {
        double sonic = mean(
                disk.stream().filter(DiskFrame::isFront).toList(),
                face -> face.isChoked || face.state.outward(face) >= CHOKED * face.state.soundSpeed(air.gamma())
                        ? 1
                        : 0);
        if (sonic > NOTABLE && whole.mach() < CHOKED) {
            warnings.add(Diagnostic.warning(
                            "The air reaches the speed of sound ahead of " + (int) Math.ceil(100 * sonic)
                                    + "% of the disk. Mass, force and work still balance there, but given totals are not met, and the flow just behind it is uncertain.",
                            "Lighten the load, lower the Mach number, or slow the air with the nacelle's shape.")
                    .on(disk.get(0).label.part()));
        }
    }

    private void warnIfUnbalanced(List<? extends BoundaryFace> faces) {
        double drawn = 0;
        double blown = 0;
        for (BoundaryFace face : faces) {
            drawn += face.label.surface().equals("fan") ? face.flux[0] : 0;
            blown -= face.condition instanceof Exhaust ? face.flux[0] : 0;
        }
        if (drawn > 0 && Math.abs(blown - drawn) > MISMATCH * drawn) {
            warnings.add(Diagnostic.warning(
                    "The exhausts carry " + Math.round(100 * blown / drawn)
                            + "% of the air that the fan face draws, so the thrust is not that of a real engine.",
                    "Match the fan face's flow to the exhausts' in the table engine-surfaces."));
        }
    }

    private void addSurface(String name, List<BoundaryFace> faces) {
        double gamma = air.gamma();
        surfaces.row(
                name(faces),
                name,
                whole.copies() * faces.stream().mapToDouble(face -> face.area).sum(),
                whole.copies()
                        * air.density()
                        * air.soundSpeed()
                        * Math.abs(
                                faces.stream().mapToDouble(face -> face.flux[0]).sum()),
                speed(faces),
                mean(faces, face -> face.state.mach(gamma)),
                gamma * air.pressure() * mean(faces, face -> face.state.pressure),
                totalPressure(faces),
                totalTemperature(faces));
    }

    private void addRings(List<BoundaryFace> back) {
        DiskFrame frame = DiskFrame.of(back, whole.layout());
        double width = back.get(0) instanceof SideFace ? RING : BAND;
        Map<Long, List<BoundaryFace>> byRadius = back.stream()
                .collect(Collectors.groupingBy(
                        face -> Math.round(frame.distance(face) / (width * frame.radius())),
                        TreeMap::new,
                        Collectors.toList()));
        for (List<BoundaryFace> ring : byRadius.values()) {
            rings.row(
                    name(ring),
                    mean(ring, frame::distance) / frame.radius(),
                    speed(ring),
                    Math.toDegrees(mean(
                            ring, face -> Math.atan2(face.state.velocity().dot(frame.tangential(face)), face.state.u))),
                    air.gamma()
                            * air.pressure()
                            * mean(ring, face -> face.state.pressure - face.partner().state.pressure),
                    totalPressure(ring),
                    totalTemperature(ring));
        }
    }

    private static String name(List<BoundaryFace> faces) {
        Patch.Label label = faces.get(0).label;
        return label.part() + (label.surface().equals(BoundaryFace.IMAGE) ? "." + BoundaryFace.IMAGE : "");
    }

    private double speed(List<BoundaryFace> faces) {
        return air.soundSpeed() * Math.abs(mean(faces, face -> face.state.outward(face)));
    }

    private double totalPressure(List<BoundaryFace> faces) {
        return mean(faces, face -> face.state.totalPressure(air.gamma())) / free.totalPressure(air.gamma());
    }

    private double totalTemperature(List<BoundaryFace> faces) {
        return mean(faces, face -> face.state.enthalpy) / free.enthalpy;
    }

    /** Averages by area. */
    private static double mean(List<BoundaryFace> faces, ToDoubleFunction<BoundaryFace> value) {
        return faces.stream()
                        .mapToDouble(face -> face.area * value.applyAsDouble(face))
                        .sum()
                / faces.stream().mapToDouble(face -> face.area).sum();
    }
}
