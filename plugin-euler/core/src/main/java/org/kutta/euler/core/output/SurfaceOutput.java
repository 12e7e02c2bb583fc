package org.kutta.euler.core.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Flow;
import org.kutta.api.grid.Patch;
import org.kutta.api.grid.VolumeGrid;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Problem;
import org.kutta.euler.core.boundary.DiskFrame;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.numerics.loads.PolygonMesh;

/** The flow on a vehicle's surfaces: its mesh for viewing, and the lowest pressure. */
public final class SurfaceOutput {
    public static final Quantity MACH = Quantity.of("Mach", "", "Mach number");
    static final Quantity TOTAL_PRESSURE =
            Quantity.of("totalPressureRatio", "", "Total pressure over the free stream's");
    static final Quantity VELOCITY =
            new Quantity("velocity", "", Quantity.Frame.VEHICLE, "Velocity over the free stream's speed");

    public static final List<PolygonMesh.Column> COLUMNS = List.of(
            new PolygonMesh.Column(Quantity.CP, 1),
            new PolygonMesh.Column(MACH, 1),
            new PolygonMesh.Column(TOTAL_PRESSURE, 1),
            new PolygonMesh.Column(VELOCITY, 3));

    /** The pieces in which an axisymmetric surface is drawn. */
    private static final int SEGMENTS = 36;

    private final Problem problem;
    private final Whole whole;
    private final List<BoundaryFace> faces;

    public SurfaceOutput(Problem problem, Border border) {
        this.problem = problem;
        whole = Whole.of(border.layout(), problem.flow());
        faces = Stream.concat(
                        Forces.walls(border).stream(),
                        border.faces().stream()
                                .filter(face -> Forces.isEngine(face)
                                        && (face.label.role() != Patch.Role.DISK || !DiskFrame.isFront(face))))
                .toList();
    }

    public void addTo(Result.Builder result) {
        faces.stream()
                .filter(Forces::isWall)
                .mapToDouble(face -> face.state.pressure)
                .min()
                .ifPresent(least -> result.value(Quantity.CP_MIN, whole.cp(least)));
        PolygonMesh polygons = new PolygonMesh();
        faces.forEach(face -> add(face, polygons));
        polygons.addTo(result, "surface", FieldMesh.Kind.SURFACE, COLUMNS);
    }

    /** Returns the greatest Mach number on the walls. */
    public double peakMach() {
        return faces.stream()
                .filter(Forces::isWall)
                .mapToDouble(face -> face.state.mach(whole.gamma()))
                .max()
                .orElse(0);
    }

    private void add(BoundaryFace face, PolygonMesh polygons) {
        List<Vec3> corners = face.corners();
        Vec3 velocity = face.state.velocity();
        if (whole.layout().space() == VolumeGrid.Space.FULL) {
            polygons.add(corners, values(problem.flow(), face.state, velocity));
            if (whole.layout().mirrored()) {
                List<Vec3> image = IntStream.of(0, 3, 2, 1)
                        .mapToObj(n -> corners.get(n).mirrored())
                        .toList();
                polygons.add(image, values(problem.flow(), face.state, velocity.mirrored()));
            }
            return;
        }
        boolean isForward = corners.get(1).minus(corners.get(0)).cross(Vec3.Y).dot(face.normal()) < 0;
        Vec3 a = corners.get(isForward ? 0 : 1);
        Vec3 b = corners.get(isForward ? 1 : 0);
        if (whole.layout().space() == VolumeGrid.Space.PLANAR) {
            Vec3 half = Vec3.Y.times(0.25 * problem.reference().chord());
            polygons.add(
                    List.of(a.minus(half), b.minus(half), b.plus(half), a.plus(half)),
                    values(problem.flow(), face.state, velocity));
            return;
        }
        for (int n = 0; n < SEGMENTS; n++) {
            int next = (n + 1) % SEGMENTS;
            polygons.add(
                    Stream.of(turned(a, n), turned(b, n), turned(b, next), turned(a, next))
                            .map(whole.layout().origin()::plus)
                            .toList(),
                    values(problem.flow(), face.state, turned(velocity, n + 0.5)));
        }
    }

    private static Vec3 turned(Vec3 vector, double segment) {
        return vector.rotated(Vec3.X.times(-2 * Math.PI * segment / SEGMENTS));
    }

    /** Returns the values of {@link #COLUMNS}. */
    public static double[] values(Flow flow, State state, Vec3 velocity) {
        double gamma = flow.air().gamma();
        double mach = flow.mach();
        double freeTotal = Math.pow(1 + 0.5 * (gamma - 1) * mach * mach, gamma / (gamma - 1)) / gamma;
        return new double[] {
            2 * (state.pressure - 1 / gamma) / (mach * mach),
            state.mach(gamma),
            state.totalPressure(gamma) / freeTotal,
            velocity.x() / mach,
            velocity.y() / mach,
            velocity.z() / mach
        };
    }
}
