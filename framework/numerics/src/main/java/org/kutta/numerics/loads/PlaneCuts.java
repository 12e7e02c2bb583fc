package org.kutta.numerics.loads;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Settings;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Result;
import org.kutta.api.solver.RunContext;

/** Samples a flow on planes of constant x, y or z, for the meshes {@code cut-x1} and so on. */
public final class PlaneCuts {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final List<Vec3> NORMALS = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    public static final Option OPTION = Option.group(
            "cuts",
            AXES.stream()
                    .map(axis -> Option.numbers(axis, Dimension.LENGTH, "The " + axis + " of each plane."))
                    .toList(),
            "Planes on which the flow is written.");

    /** The samples along the longer side of a cut. */
    private static final int SAMPLES = 160;

    private final Vec3 low;
    private final Vec3 diagonal;
    private final List<PolygonMesh.Column> columns;
    private final Function<Vec3, Optional<double[]>> flow;

    /**
     * Prepares cuts within the box between two corners.
     *
     * @param flow gives the values of the columns, or nothing where there is no flow
     */
    public PlaneCuts(Vec3 low, Vec3 high, List<PolygonMesh.Column> columns, Function<Vec3, Optional<double[]>> flow) {
        this.low = low;
        diagonal = high.minus(low);
        this.columns = columns;
        this.flow = flow;
    }

    /** Adds a mesh for each plane in the value of the {@link #OPTION}. */
    public void addTo(Result.Builder result, Settings planes, RunContext run) {
        for (int axis = 0; axis < 3; axis++) {
            double[] places = planes.has(AXES.get(axis)) ? planes.numbers(AXES.get(axis)) : new double[0];
            for (int n = 0; n < places.length; n++) {
                cut(axis, places[n], run)
                        .addTo(result, "cut-" + AXES.get(axis) + (n + 1), FieldMesh.Kind.WAKE, columns);
            }
        }
    }

    private PolygonMesh cut(int axis, double place, RunContext run) {
        Vec3 normal = NORMALS.get(axis);
        Vec3 along = NORMALS.get((axis + 1) % 3);
        Vec3 across = NORMALS.get((axis + 2) % 3);
        double step = Math.max(diagonal.dot(along), diagonal.dot(across)) / SAMPLES;
        Vec3 start = low.plus(place - low.dot(normal), normal);
        BiFunction<Double, Double, Vec3> point =
                (a, b) -> start.plus(a * step, along).plus(b * step, across);
        PolygonMesh polygons = new PolygonMesh();
        boolean isEmpty = true;
        for (double a = 0; (a + 0.5) * step < diagonal.dot(along); a++) {
            run.checkCancelled();
            for (double b = 0; (b + 0.5) * step < diagonal.dot(across); b++) {
                Optional<double[]> values = flow.apply(point.apply(a + 0.5, b + 0.5));
                if (values.isPresent()) {
                    isEmpty = false;
                    polygons.add(
                            List.of(
                                    point.apply(a, b),
                                    point.apply(a + 1, b),
                                    point.apply(a + 1, b + 1),
                                    point.apply(a, b + 1)),
                            values.get());
                }
            }
        }
        if (isEmpty) {
            run.report(Diagnostic.warning(
                    "The cut at " + AXES.get(axis) + " = " + Diagnostic.number(place) + " misses the grid.",
                    "Move it."));
        }
        return polygons;
    }
}
