package org.kutta.structures.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.api.result.Field;
import org.kutta.api.result.FieldMesh;
import org.kutta.api.result.Quantity;
import org.kutta.api.rotor.Rotor;
import org.kutta.structures.core.beam.Properties;
import org.kutta.structures.core.beam.Slice;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.model.Member;

/** The deflected skin of every member in vehicle axes, with its stress. A beam of stated properties is a flat strip. */
final class BeamSurface {
    private static final int STRIDE = 6;
    private static final Quantity DISPLACEMENT =
            new Quantity("displacement", "m", Quantity.Frame.VEHICLE, "From the unloaded shape");

    private final DoubleStream.Builder points = DoubleStream.builder();
    private final DoubleStream.Builder displacements = DoubleStream.builder();
    private final DoubleStream.Builder stresses = DoubleStream.builder();
    private final IntStream.Builder corners = IntStream.builder();
    private int count;

    private BeamSurface() {}

    static FieldMesh of(List<Member> members, List<State> states) {
        BeamSurface surface = new BeamSurface();
        for (int i = 0; i < members.size(); i++) {
            Optional<Rotor> rotor = members.get(i).rotor();
            int copies = rotor.map(Rotor::blades).orElse(1);
            for (int copy = 0; copy < copies; copy++) {
                double azimuth = 2 * Math.PI * copy / copies;
                surface.add(
                        states.get(i),
                        point -> rotor.map(row -> row.pointToVehicle(point, azimuth))
                                .orElse(point));
            }
        }
        return surface.build();
    }

    private void add(State state, UnaryOperator<Vec3> toVehicle) {
        for (int node = 0; node <= state.beam().tip(); node += STRIDE) {
            Slice slice = state.beam().node(node);
            List<Vec3> ring = ring(slice);
            Arrays.stream(state.stresses(node)).forEach(stresses);
            boolean reversed = slice.chordwise().cross(slice.upper()).dot(slice.along()) < 0;
            for (int k = 0; k < ring.size(); k++) {
                Vec3 moved = toVehicle.apply(state.motion(node).carry(ring.get(k)));
                append(points, moved);
                append(displacements, moved.minus(toVehicle.apply(ring.get(k))));
                if (node > 0 && k > 0) {
                    int from = reversed ? count : count - 1;
                    int to = reversed ? count - 1 : count;
                    corners.add(from - ring.size())
                            .add(to - ring.size())
                            .add(to)
                            .add(from);
                }
                count++;
            }
        }
    }

    private static List<Vec3> ring(Slice slice) {
        Properties section = slice.properties();
        if (section.fibres() == 0) {
            return List.of(slice.place(slice.chord() - slice.nose(), 0), slice.place(-slice.nose(), 0));
        }
        return IntStream.range(0, section.fibres())
                .mapToObj(k -> slice.place(section.fibre(k, 0), section.fibre(k, 1)))
                .toList();
    }

    private static void append(DoubleStream.Builder numbers, Vec3 vector) {
        numbers.add(vector.x()).add(vector.y()).add(vector.z());
    }

    private FieldMesh build() {
        int[] quadrilaterals = corners.build().toArray();
        double[] stress = stresses.build().toArray();
        List<Field> fields = new ArrayList<>();
        if (stress.length > 0) {
            fields.add(new Field(BeamOutput.STRESS, Field.Site.POINT, 1, stress));
        }
        fields.add(new Field(
                DISPLACEMENT, Field.Site.POINT, 3, displacements.build().toArray()));
        int[] offsets = IntStream.rangeClosed(0, quadrilaterals.length / 4)
                .map(i -> 4 * i)
                .toArray();
        return new FieldMesh(
                "structure", FieldMesh.Kind.SURFACE, points.build().toArray(), offsets, quadrilaterals, fields);
    }
}
