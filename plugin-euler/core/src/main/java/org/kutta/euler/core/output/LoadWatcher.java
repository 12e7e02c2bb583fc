package org.kutta.euler.core.output;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.kutta.api.Vec3;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.FarField;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.SideFace;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.numerics.loads.Coefficients;

/** Tells the iteration when the loads have settled, and keeps an airfoil's circulation in its far field. */
public final class LoadWatcher implements Iteration.Watcher {
    /**
     * The change that the usual tolerance allows: a share of each value, and the least for lift, drag and moment. They are about
     * half of the 0.1% in lift and 0.0001 in drag within which the loads should then be.
     */
    private static final double SHARE = 5e-4;

    private static final double LEAST_LIFT = 1e-4;
    private static final double LEAST_DRAG = 6e-5;
    private static final double LEAST_MOMENT = 3e-4;

    /** The rolling and yawing moments are over the span. */
    private static final double LEAST_LATERAL = 3e-5;

    /** A disk changes its mass flow by only a few percent, so that must settle further. */
    private static final double FLOW_SHARE = 1e-4;

    /** Below this Mach number the loads creep towards their values ever more slowly, and are allowed less in proportion. */
    private static final double SLOW = 0.6;

    /** The mass imbalance that it allows when there is an engine. */
    private static final double IMBALANCE = 5e-4;

    /** The far field is given a vortex if it is this many sizes of the walls away. */
    private static final double DISTANT = 3;

    private final Problem problem;
    private final List<? extends Border> levels;
    private final Optional<Vec3> vortex;
    private final DoubleSupplier added;
    private double imbalance;

    /** Takes the border of each level, from the finest, and the mass that is added inside the grid in unit time. */
    public LoadWatcher(Problem problem, List<? extends Border> levels, DoubleSupplier added) {
        this.added = added;
        this.problem = problem;
        this.levels = List.copyOf(levels);
        vortex = levels.get(0).layout().space() == VolumeGrid.Space.PLANAR
                        && problem.flow().mach() < 0.95
                ? isolatedCentre()
                : Optional.empty();
    }

    /** Returns the quarter point of the walls, if there is nothing else but a distant far field. */
    private Optional<Vec3> isolatedCentre() {
        List<Vec3> walls = levels.get(0).faces().stream()
                .filter(Forces::isWall)
                .map(face -> face.centre)
                .sorted(Comparator.comparingDouble(Vec3::x))
                .toList();
        if (walls.isEmpty()) {
            return Optional.empty();
        }
        Vec3 nose = walls.get(0);
        Vec3 tail = walls.get(walls.size() - 1);
        boolean isAlone = levels.get(0).faces().stream()
                .allMatch(face -> Forces.isWall(face)
                        || (face instanceof SideFace side && side.joins())
                        || (face.condition instanceof FarField
                                && face.centre.distance(nose) > DISTANT * nose.distance(tail)));
        return isAlone ? Optional.of(nose.towards(tail, 0.25)) : Optional.empty();
    }

    @Override
    public double[] read(Border border) {
        Forces forces = new Forces(problem, border);
        Coefficients c = forces.coefficients();
        setCirculation(
                0.5 * c.lift() * problem.reference().area() * problem.flow().mach());
        imbalance = forces.isPowered() ? Math.abs(forces.massImbalance(added.getAsDouble())) : 0;
        double slowness = Math.max(1, SLOW / problem.flow().mach());
        return new double[] {
            slowness * scaled(c.lift(), LEAST_LIFT),
            slowness * scaled(c.drag(), LEAST_DRAG),
            slowness * scaled(c.side(), LEAST_LIFT),
            slowness * scaled(c.pitch(), LEAST_MOMENT),
            slowness * scaled(c.roll(), LEAST_LATERAL),
            slowness * scaled(c.yaw(), LEAST_LATERAL),
            forces.massFlow() > 0 ? Math.log(forces.massFlow()) / FLOW_SHARE : 0
        };
    }

    /** Returns a measure that changes by 1 when the value does by √(least² + (share × value)²). */
    private static double scaled(double value, double least) {
        double x = Math.abs(value) * SHARE / least;
        return Math.copySign(Math.log(x + Math.sqrt(1 + x * x)), value) / SHARE;
    }

    @Override
    public double couple(int cycle) {
        return imbalance / IMBALANCE;
    }

    private void setCirculation(double circulation) {
        if (vortex.isPresent() && Double.isFinite(circulation)) {
            for (Border level : levels) {
                level.facesByCondition().forEach((condition, faces) -> {
                    if (condition instanceof FarField farField) {
                        farField.setVortex(faces, vortex.get(), circulation);
                    }
                });
            }
        }
    }
}
