package org.kutta.propfan.core.vortex;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.rotor.Rotor;
import org.kutta.numerics.vortex.VortexFilaments;

/** The first part of the sheet behind each rotor's first blade, for the eye. */
final class WakeMesh {
    private static final Quantity CIRCULATION =
            Quantity.of("circulation", "m2/s", "Jump of potential across the sheet");
    /** The sheet is drawn this many tip radii deep, or for one turn if that comes first. */
    private static final double DEPTH = 1.5;

    private final DoubleStream.Builder points = DoubleStream.builder();
    private final IntStream.Builder corners = IntStream.builder();
    private final DoubleStream.Builder jumps = DoubleStream.builder();
    private int added;

    private WakeMesh() {}

    static FieldMesh of(List<Shaft> shafts) {
        WakeMesh mesh = new WakeMesh();
        for (Shaft shaft : shafts) {
            for (int i = 0; i < shaft.rows().size(); i++) {
                mesh.add(shaft.rows().get(i).rotor(), shaft.horseshoes(i).wake(), shaft.gamma(i));
            }
        }
        double[] values = mesh.jumps.build().toArray();
        return new FieldMesh(
                "wake",
                FieldMesh.Kind.WAKE,
                mesh.points.build().toArray(),
                IntStream.rangeClosed(0, values.length).map(cell -> 4 * cell).toArray(),
                mesh.corners.build().toArray(),
                List.of(new Field(CIRCULATION, Field.Site.CELL, 1, values)));
    }

    private void add(Rotor rotor, Wake wake, double[] gamma) {
        VortexFilaments filaments = wake.filaments();
        int edges = filaments.count();
        Vec3 y = rotor.vectorToVehicle(Vec3.Y, 0);
        Vec3 z = rotor.vectorToVehicle(Vec3.Z, 0);
        for (int node = 0; node < filaments.nodes() && isShown(rotor, wake, node); node++) {
            for (int edge = 0; edge < edges; edge++, added++) {
                Vec3 local = filaments.node(edge, node);
                Vec3 point = rotor.centre()
                        .plus(local.x(), rotor.axis())
                        .plus(local.y(), y)
                        .plus(local.z(), z);
                points.add(point.x()).add(point.y()).add(point.z());
                if (node > 0 && edge > 0) {
                    corners.add(added - edges - 1).add(added - 1).add(added).add(added - edges);
                    jumps.add(gamma[edge - 1]);
                }
            }
        }
    }

    private static boolean isShown(Rotor rotor, Wake wake, int node) {
        VortexFilaments filaments = wake.filaments();
        return wake.age(node) < 2 * Math.PI
                && Math.abs(filaments.node(0, node).x() - filaments.node(0, 0).x()) < DEPTH * rotor.radius();
    }
}
