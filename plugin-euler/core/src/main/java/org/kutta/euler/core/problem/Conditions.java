package org.kutta.euler.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.boundary.Air;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Solids;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.Exhaust;
import org.kutta.euler.core.boundary.FanFace;
import org.kutta.euler.core.boundary.FarField;
import org.kutta.euler.core.boundary.PressureOutlet;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.mesh.Condition;
import org.kutta.euler.core.mesh.Layout;
import org.kutta.euler.core.mesh.State;

/** Turns the {@code boundaries} of a case into the conditions on a grid's surfaces. */
public final class Conditions {
    public static final List<BoundaryType> TYPES = List.of(
            BoundaryType.WALL,
            BoundaryType.SYMMETRY,
            BoundaryType.FAR_FIELD,
            BoundaryType.TRANSPIRATION,
            BoundaryType.FAN_FACE,
            BoundaryType.EXHAUST,
            BoundaryType.PRESSURE,
            BoundaryType.ACTUATOR_DISK,
            BoundaryType.ROTOR);

    /** Those that the components of a vehicle take. */
    public static final List<BoundaryType> ON_VEHICLES = List.of(
            BoundaryType.WALL,
            BoundaryType.TRANSPIRATION,
            BoundaryType.FAN_FACE,
            BoundaryType.EXHAUST,
            BoundaryType.ACTUATOR_DISK,
            BoundaryType.ROTOR);

    private static final List<String> FAN_KEYS = List.of("massFlow", "mach", "speed", "pressure");

    private final Problem problem;
    private final Layout layout;
    private final State free;
    private final Air air;
    private final FarField farField;

    public Conditions(Problem problem, Layout layout) {
        this.problem = problem;
        this.layout = layout;
        free = State.freeStream(problem.flow());
        air = problem.flow().air();
        farField = new FarField(free, air.gamma());
    }

    /** Returns the keys of the surfaces through which an engine's air passes. */
    public static Set<String> openSurfaces(Problem problem) {
        return problem.boundaries().stream()
                .filter(boundary -> is(boundary, BoundaryType.FAN_FACE) || is(boundary, BoundaryType.EXHAUST))
                .map(Boundary::key)
                .collect(Collectors.toSet());
    }

    /** Returns the symmetry that the free stream and the disks' loads have in common. */
    public static VolumeGrid.Symmetry symmetry(Problem problem) {
        Flow flow = problem.flow();
        List<DiskLoad> loads = problem.boundaries().stream()
                .filter(Conditions::loadsDisk)
                .flatMap(boundary -> DiskLoad.of(boundary, problem).stream())
                .toList();
        if (flow.alpha() == 0 && flow.beta() == 0 && loads.stream().allMatch(DiskLoad::isAxisymmetric)) {
            return VolumeGrid.Symmetry.AXIS;
        }
        return flow.beta() == 0 && loads.stream().allMatch(load -> load.isAxisymmetric() && !load.swirls())
                ? VolumeGrid.Symmetry.PLANE
                : VolumeGrid.Symmetry.NONE;
    }

    /** Tells whether the flow is its own image in y = 0. Disks off that plane have images that turn the other way. */
    public static boolean isSymmetric(Problem problem, Solids solids) {
        Set<String> centredDisks = solids.disks().stream()
                .filter(disk -> disk.centre().y() == 0)
                .map(Solids.Disk::part)
                .collect(Collectors.toSet());
        return solids.symmetric()
                && problem.flow().beta() == 0
                && problem.boundaries().stream()
                        .filter(boundary -> loadsDisk(boundary) && centredDisks.contains(boundary.part()))
                        .flatMap(boundary -> DiskLoad.of(boundary, problem).stream())
                        .allMatch(load -> load.isAxisymmetric() && !load.swirls());
    }

    private static boolean loadsDisk(Boundary boundary) {
        return is(boundary, BoundaryType.ACTUATOR_DISK) || is(boundary, BoundaryType.ROTOR);
    }

    private static boolean is(Boundary boundary, BoundaryType type) {
        return boundary.type().equals(type.id());
    }

    /** Names every condition that a grid with these surfaces has no place for, and every flow that it cannot hold. */
    public List<Diagnostic> faults(List<Patch.Label> labels) {
        List<Diagnostic> faults = new ArrayList<>();
        for (Boundary boundary : problem.boundaries()) {
            List<Patch.Label> own = labels.stream()
                    .filter(label -> boundaryOf(label).filter(boundary::equals).isPresent())
                    .toList();
            boolean isGenerated = problem.geometry()
                    .part(boundary.part())
                    .filter(part -> part.type().equals("mesh"))
                    .isEmpty();
            if (own.isEmpty() && !is(boundary, BoundaryType.WALL)) {
                faults.add(fault(
                        boundary, "The grid has no such surface.", "Put the condition on another, or leave it out."));
            } else if (own.stream().anyMatch(label -> (label.role() == Patch.Role.DISK) != loadsDisk(boundary))) {
                faults.add(fault(
                        boundary,
                        "A disk takes an actuator-disk or rotor condition, and no other surface does.",
                        "Put that condition on a disk, a propeller, or a named patch between two blocks."));
            } else if (isGenerated && !suitsVehicle(boundary)) {
                faults.add(fault(
                        boundary,
                        "It belongs on a grid from a file or, for an engine, on a nacelle's fan or exhaust or a body's base.",
                        "Name such a surface, as in nacelle.fan."));
            } else if (is(boundary, BoundaryType.FAN_FACE)
                    && FAN_KEYS.stream().filter(boundary.settings()::has).count() != 1) {
                faults.add(
                        fault(boundary, "It needs exactly one of " + String.join(", ", FAN_KEYS) + ".", "Give one."));
            }
        }
        labels.stream()
                .filter(label ->
                        label.role() == Patch.Role.DISK && boundaryOf(label).isEmpty())
                .forEach(label -> faults.add(Diagnostic.error(
                                "The disk has no load.",
                                "Give it an actuator-disk condition, or a rotor condition and link a propeller method's loads to 'disks'.")
                        .on(label.part())));
        if (layout.space() == VolumeGrid.Space.PLANAR && problem.flow().beta() != 0) {
            faults.add(Diagnostic.error("A two-dimensional flow has no sideslip.", "Leave out flow.beta."));
        }
        if (layout.space() == VolumeGrid.Space.AXISYMMETRIC && symmetry(problem) != VolumeGrid.Symmetry.AXIS) {
            faults.add(Diagnostic.error(
                    "The grid is axisymmetric and the flow is not.",
                    "Set alpha and beta to 0, or give a grid in three dimensions."));
        }
        return faults;
    }

    private static boolean suitsVehicle(Boundary boundary) {
        if (is(boundary, BoundaryType.FAN_FACE)) {
            return boundary.surface().equals("fan");
        }
        if (is(boundary, BoundaryType.EXHAUST)) {
            return boundary.surface().equals("exhaust") || boundary.surface().equals("base");
        }
        return loadsDisk(boundary) || is(boundary, BoundaryType.WALL) || is(boundary, BoundaryType.TRANSPIRATION);
    }

    private static Diagnostic fault(Boundary boundary, String cause, String remedy) {
        return Diagnostic.error(
                        "The condition '" + boundary.type() + "' on " + boundary.key() + " cannot be honoured. "
                                + cause,
                        remedy)
                .at(boundary.settings().origin());
    }

    private Optional<Boundary> boundaryOf(Patch.Label label) {
        return Boundary.find(problem.boundaries(), label.part(), label.surface());
    }

    /** Returns the condition on a surface, or nothing for a plane of symmetry. */
    public Optional<Condition> of(Patch.Label label) {
        Optional<Boundary> given = boundaryOf(label);
        if (given.isPresent()) {
            return is(given.get(), BoundaryType.SYMMETRY) ? Optional.empty() : Optional.of(of(given.get()));
        }
        return switch (label.role()) {
            case WALL, GUIDE, CENTRELINE, DISK -> Optional.of(new Wall(0, air.gamma()));
            case SYMMETRY -> Optional.empty();
            case FAR_FIELD -> Optional.of(farField);
            case OUTFLOW -> Optional.of(new PressureOutlet(free.pressure, air.gamma()));
        };
    }

    private Condition of(Boundary boundary) {
        Settings keys = boundary.settings();
        double mach = problem.flow().mach();
        return switch (boundary.type()) {
            case "wall" -> new Wall(0, air.gamma());
            case "far-field" -> farField;
            case "transpiration" -> new Wall(keys.number("normalFlow") * mach, air.gamma());
            case "pressure" -> outlet(keys, "cp", free.pressure + 0.5 * mach * mach * keys.number("cp"));
            case "exhaust" ->
                new Exhaust(free, keys.number("totalPressureRatio"), keys.number("totalTemperatureRatio"), air.gamma());
            case "fan-face" -> fanFace(boundary);
            default ->
                DiskLoad.of(boundary, problem)
                        .orElseThrow(
                                () -> new InputException(
                                        fault(
                                                boundary,
                                                "No loads arrive for the rotor.",
                                                "Link a propeller method's loads to the input 'disks'; in a loop, list that step first.")))
                        .condition(layout, problem.flow());
        };
    }

    private Condition outlet(Settings keys, String key, double pressure) {
        if (pressure <= 0) {
            throw new InputException(keys.fault(key, "The pressure is below vacuum.", "Raise it."));
        }
        return new PressureOutlet(pressure, air.gamma());
    }

    private Condition fanFace(Boundary boundary) {
        Settings keys = boundary.settings();
        if (keys.has("pressure")) {
            return outlet(keys, "pressure", free.pressure * keys.number("pressure") / air.pressure());
        }
        if (keys.has("massFlow")) {
            double modelled = keys.number("massFlow") / (air.density() * air.soundSpeed());
            return new FanFace(free, air.gamma(), FanFace.Target.MASS_FLOW, modelled, layout);
        }
        return keys.has("mach")
                ? new FanFace(free, air.gamma(), FanFace.Target.MACH, keys.number("mach"), layout)
                : new FanFace(
                        free, air.gamma(), FanFace.Target.VELOCITY, keys.number("speed") / air.soundSpeed(), layout);
    }
}
