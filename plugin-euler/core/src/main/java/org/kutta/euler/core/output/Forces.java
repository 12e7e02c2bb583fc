package org.kutta.euler.core.output;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Air;
import org.kutta.api.grid.Patch;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.FarField;
import org.kutta.euler.core.boundary.Wall;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.numerics.loads.Coefficients;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;

/** The loads on a vehicle and the flow through its engines, from the faces of a border. */
public final class Forces {
    private final Problem problem;
    private final Whole whole;
    private final Map<ComponentLoads.Surface, Load> loads = new LinkedHashMap<>();
    private double thrust;
    private double power;
    private double through;
    private double imbalance;

    public Forces(Problem problem, Border border) {
        this.problem = problem;
        whole = Whole.of(border.layout(), problem.flow());
        Map<List<String>, Double> flows = new HashMap<>();
        border.facesByCondition().forEach((condition, faces) -> {
            double mass = 0;
            double passing = 0;
            for (BoundaryFace face : faces) {
                mass += face.flux[0];
                passing += Math.abs(face.flux[0]);
            }
            imbalance += whole.copies() * mass;
            BoundaryFace first = faces.get(0);
            if (isWall(first) || isEngine(first)) {
                add(faces, isWall(first));
            }
            if (isEngine(first)) {
                // An engine counts together with its mirror image.
                boolean isDisk = first.label.role() == Patch.Role.DISK;
                List<String> key = List.of(first.label.part(), isDisk ? "" : first.label.surface());
                through = Math.max(through, flows.merge(key, whole.copies() * passing / (isDisk ? 2 : 1), Double::sum));
            }
        });
    }

    /** Tells whether a face is on a solid surface of the vehicle. */
    public static boolean isWall(BoundaryFace face) {
        return face.condition instanceof Wall && face.isOnVehicle();
    }

    /** Returns a border's faces on solid surfaces of the vehicle, with their whole state set. */
    public static List<BoundaryFace> walls(Border border) {
        border.describe();
        return border.faces().stream()
                .filter(Forces::isWall)
                .<BoundaryFace>map(face -> face)
                .toList();
    }

    /** Tells whether a face is on a disk, an intake or a nozzle. */
    public static boolean isEngine(BoundaryFace face) {
        return face.condition != null
                && !(face.condition instanceof Wall || face.condition instanceof FarField)
                && !face.label.part().isEmpty();
    }

    private void add(List<BoundaryFace> faces, boolean isWall) {
        double[] sums = new double[7];
        for (BoundaryFace face : faces) {
            // On a wall only the pressure counts, whatever transpires.
            double push = ((isWall ? face.state.pressure : 0) - 1 / whole.gamma()) * face.area;
            double x = push * face.nx + (isWall ? 0 : face.flux[1]);
            double y = push * face.ny + (isWall ? 0 : face.flux[2]);
            double z = push * face.nz + (isWall ? 0 : face.flux[3]);
            sums[0] += x;
            sums[1] += y;
            sums[2] += z;
            sums[3] += face.centre.y() * z - face.centre.z() * y;
            sums[4] += face.centre.z() * x - face.centre.x() * z;
            sums[5] += face.centre.x() * y - face.centre.y() * x;
            sums[6] += face.flux[4];
        }
        double scale = 1 / whole.dynamicPressure();
        Load load = whole.load(
                new Load(Vec3.at(sums, 0).times(scale), Vec3.at(sums, 1).times(scale)));
        Patch.Label label = faces.get(0).label;
        boolean isDisk = label.role() == Patch.Role.DISK;
        loads.merge(
                new ComponentLoads.Surface(label.part(), label.surface().isEmpty() ? "disk" : label.surface(), isWall),
                load,
                Load::plus);
        thrust -= isWall ? 0 : load.force().x() * whole.dynamicPressure();
        power -= isDisk ? whole.copies() * sums[6] : 0;
    }

    /** Returns the loads over the dynamic pressure. Those of disks, intakes and nozzles do not count in the vehicle's. */
    public Map<ComponentLoads.Surface, Load> bySurface() {
        return Collections.unmodifiableMap(loads);
    }

    public Coefficients coefficients() {
        return Coefficients.of(ComponentLoads.total(loads), problem.flow(), problem.reference());
    }

    public boolean isPowered() {
        return loads.keySet().stream().anyMatch(surface -> !surface.counted());
    }

    /** Returns the forward force of the air on disks, intakes and nozzles, in newtons. */
    public double thrust() {
        return thrust * whole.gamma() * problem.flow().air().pressure();
    }

    /** Returns the work of the disks on the air, in watts. */
    public double power() {
        Air air = problem.flow().air();
        return power * air.gamma() * air.pressure() * air.soundSpeed();
    }

    /** Returns the greatest mass flow through a disk, intake or nozzle, in kg/s. */
    public double massFlow() {
        return through * problem.flow().air().density() * problem.flow().air().soundSpeed();
    }

    /** Returns the net mass flow out of the grid less what is added inside it, over {@link #massFlow()} or else that through the reference area. */
    public double massImbalance(double added) {
        return (imbalance - whole.copies() * added)
                / (through > 0 ? through : whole.mach() * problem.reference().area());
    }
}
