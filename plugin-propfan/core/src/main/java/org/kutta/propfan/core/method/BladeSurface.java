package org.kutta.propfan.core.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.rotor.Sense;
import org.kutta.api.solver.RunContext;
import org.kutta.propfan.core.blade.Division;
import org.kutta.propfan.core.blade.Element;
import org.kutta.propfan.core.blade.RowLoads;

/** The blades of all rotors as a surface, each strip coloured by its section's conditions where the blade stands. */
final class BladeSurface {
    /** The intervals along each side of a section. */
    private static final int SIDE = 5;

    private record Shading(Quantity quantity, ToDoubleFunction<Element> value) {}

    private static final List<Shading> SHADINGS = List.of(
            new Shading(
                    Quantity.of("thrustLoad", "N/m", "Thrust per unit length"),
                    element -> -element.load().force().x()),
            new Shading(
                    Quantity.of("cl", "", "Section lift coefficient"),
                    element -> element.load().section().cl()),
            new Shading(
                    Quantity.of("mach", "", "Section Mach number"),
                    element -> element.load().section().mach()));

    private final double[] points;
    private final int[] offsets;
    private final int[] corners;

    /** Cells run round a section, then along the blade, then from blade to blade. */
    private BladeSurface(List<Division> divisions) {
        DoubleStream.Builder xyz = DoubleStream.builder();
        IntStream.Builder quads = IntStream.builder();
        int around = 2 * SIDE + 1;
        int start = 0;
        for (Division division : divisions) {
            Rotor rotor = division.rotor();
            List<BladeStation> edges = division.edges();
            int turn = rotor.sense() == Sense.CLOCKWISE ? 1 : 0;
            for (int blade = 0; blade < rotor.blades(); blade++) {
                for (int edge = 0; edge < edges.size(); edge++, start += around) {
                    BladeStation station = edges.get(edge);
                    for (int i = 0; i < around; i++) {
                        Vec3 local = station.surface(i * (station.outline().size() - 1) / (2 * SIDE));
                        Vec3 point = rotor.pointToVehicle(local, 2 * Math.PI * blade / rotor.blades());
                        xyz.add(point.x()).add(point.y()).add(point.z());
                        if (edge > 0 && i > 0) {
                            int first = start + i - 1 + turn;
                            int second = start + i - turn;
                            quads.add(first - around)
                                    .add(second - around)
                                    .add(second)
                                    .add(first);
                        }
                    }
                }
            }
        }
        points = xyz.build().toArray();
        corners = quads.build().toArray();
        offsets = IntStream.rangeClosed(0, corners.length / 4)
                .map(cell -> 4 * cell)
                .toArray();
    }

    static FieldMesh mesh(List<RowLoads> rows, RunContext run) {
        List<Division> divisions =
                rows.stream().map(loads -> loads.row().division()).toList();
        BladeSurface surface = run.shared(
                List.of(BladeSurface.class, divisions), BladeSurface.class, () -> new BladeSurface(divisions));
        List<Field> fields =
                SHADINGS.stream().map(shading -> surface.field(rows, shading)).toList();
        return new FieldMesh(
                "blades", FieldMesh.Kind.SURFACE, surface.points, surface.offsets, surface.corners, fields);
    }

    private Field field(List<RowLoads> rows, Shading shading) {
        double[] values = new double[offsets.length - 1];
        int cell = 0;
        for (RowLoads loads : rows) {
            int blades = loads.row().rotor().blades();
            int positions = loads.azimuths().size();
            for (int blade = 0; blade < blades; blade++) {
                for (Element element : loads.azimuths().get((blade * positions + blades / 2) / blades % positions)) {
                    Arrays.fill(values, cell, cell + 2 * SIDE, shading.value().applyAsDouble(element));
                    cell += 2 * SIDE;
                }
            }
        }
        return new Field(shading.quantity(), Field.Site.CELL, 1, values);
    }
}
