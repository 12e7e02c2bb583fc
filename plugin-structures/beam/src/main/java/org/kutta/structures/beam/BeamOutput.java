package org.kutta.structures.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Vec3;
import org.kutta.api.input.Option;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.structures.core.beam.Beam;
import org.kutta.structures.core.beam.Mode;
import org.kutta.structures.core.beam.Properties;
import org.kutta.structures.core.beam.Screw;
import org.kutta.structures.core.beam.Slice;
import org.kutta.structures.core.beam.State;
import org.kutta.structures.core.beam.Tensor;
import org.kutta.structures.core.model.Member;

/** Gathers the values and tables of a result. The values are those of the first member; the tables hold all. */
final class BeamOutput {
    static final Quantity FREQUENCY = Quantity.of("frequency", "Hz", "Natural frequency");
    static final Quantity STRESS = Quantity.of("stress", "Pa", "Von Mises stress");

    private static final Quantity COMPONENT = Quantity.of("component", "", "Component");
    private static final Quantity SPAN = Quantity.of("span", "", "From 0 at the root to 1 at the tip");
    private static final Quantity MODE = Quantity.of("mode", "", "Kind and order");
    private static final Quantity MAX_STRESS =
            Quantity.of("maxStress", "Pa", "Greatest von Mises stress; absent if the properties are stated");

    private static final List<Quantity> STATICS = List.of(
            Quantity.of("mass", "kg", "Of one beam, blade or side of a wing"),
            Quantity.of("tipDeflection", "m", "How far the tip's shear centre moves"),
            Quantity.of("tipX", "m", "Its displacement along x"),
            Quantity.of("tipY", "m", "Its displacement along y"),
            Quantity.of("tipZ", "m", "Its displacement along z"),
            Quantity.of("tipTwist", "deg", "Rise in the tip's incidence or blade angle"),
            Quantity.of("rootTension", "N", "Force along the axis at the root"),
            Quantity.of("rootShear", "N", "Force across the root's chord, towards the upper side"),
            Quantity.of("rootFlapMoment", "N*m", "Moment that bends the root towards its upper side"),
            Quantity.of("rootLagMoment", "N*m", "Moment that bends the root towards its trailing edge"),
            Quantity.of("rootTorque", "N*m", "Moment about the root's shear centre, nose up"));

    /** Tables list every so many nodes. */
    private static final int STRIDE = 5;

    private final Map<Quantity, Double> values = new LinkedHashMap<>();
    private final Table.Builder members = Table.builder(
            "members",
            "Beams",
            Stream.of(List.of(COMPONENT), STATICS, List.of(MAX_STRESS))
                    .flatMap(List::stream)
                    .toList());
    private final Table.Builder hub = Table.builder(
            "hub-loads",
            "Load of one beam on its support, about the origin",
            List.of(
                    COMPONENT,
                    Quantity.of("Fx", "N", "Force along x"),
                    Quantity.of("Fy", "N", "Force along y"),
                    Quantity.of("Fz", "N", "Force along z"),
                    Quantity.of("Mx", "N*m", "Moment about x"),
                    Quantity.of("My", "N*m", "Moment about y"),
                    Quantity.of("Mz", "N*m", "Moment about z")));
    private final Table.Builder spanwise = Table.builder(
                    "beam",
                    "Deflection and internal loads",
                    List.of(
                            COMPONENT,
                            SPAN,
                            Quantity.of("deflection", "m", "How far the shear centre moves"),
                            Quantity.of("twist", "deg", "Rise in incidence or blade angle"),
                            Quantity.of("tension", "N", "Force along the axis"),
                            Quantity.of("shear", "N", "Force across the chord"),
                            Quantity.of("flapMoment", "N*m", "Bends towards the upper side"),
                            Quantity.of("lagMoment", "N*m", "Bends towards the trailing edge"),
                            Quantity.of("torque", "N*m", "Nose up"),
                            STRESS,
                            Quantity.of("massPerLength", "kg/m", "Mass per length"),
                            Quantity.of("flapStiffness", "N*m2", "EI across the chord, about the shear centre"),
                            Quantity.of("lagStiffness", "N*m2", "EI along the chord, about the shear centre"),
                            Quantity.of("torsionStiffness", "N*m2", "GJ")))
            .plot(plot("Deflection", "deflection"))
            .plot(plot("Elastic twist", "twist"))
            .plot(plot("Flap moment", "flapMoment"));
    private final Table.Builder modes = Table.builder("modes", "Natural modes", List.of(COMPONENT, MODE, FREQUENCY));
    private final Table.Builder shapes = Table.builder(
                    "mode-shapes",
                    "Mode shapes",
                    List.of(
                            MODE,
                            SPAN,
                            Quantity.of("amplitude", "", "Motion of the mode's own kind, over its greatest")))
            .plot(new Table.Plot("Mode shapes", SPAN.name(), "amplitude", MODE.name(), false));
    private int count;

    static List<Quantity> values(int perKind) {
        List<Quantity> all = new ArrayList<>();
        for (Mode.Kind kind : List.of(Mode.Kind.FLAP, Mode.Kind.LAG, Mode.Kind.TORSION)) {
            IntStream.rangeClosed(1, perKind).forEach(order -> all.add(frequency(kind, order)));
        }
        all.addAll(STATICS);
        all.add(MAX_STRESS);
        return all;
    }

    private static Quantity frequency(Mode.Kind kind, int order) {
        return Quantity.of(
                Option.spell(kind) + "Frequency" + order,
                "Hz",
                "Frequency of " + Option.spell(kind) + " mode " + order);
    }

    private static Table.Plot plot(String title, String column) {
        return new Table.Plot(title, SPAN.name(), column, COMPONENT.name(), false);
    }

    void addStatics(String label, Member member, State state) {
        Beam beam = member.beam();
        Vec3 tip = displacement(state, beam.tip());
        List<Double> numbers = new ArrayList<>(List.of(
                beam.mass(), tip.length(), tip.x(), tip.y(), tip.z(), Math.toDegrees(member.twist(state, beam.tip()))));
        numbers.addAll(internalLoads(state, 0));
        OptionalDouble stress = stress(state, IntStream.rangeClosed(0, beam.tip()));
        members.row(cells(List.of(label), numbers, List.of(cell(stress))));
        if (++count == 1) {
            IntStream.range(0, numbers.size()).forEach(i -> values.put(STATICS.get(i), numbers.get(i)));
            stress.ifPresent(greatest -> {
                values.put(MAX_STRESS, greatest);
                spanwise.plot(plot("Greatest stress", STRESS.name()));
            });
        }
        Vec3 force = state.rootLoad().linear();
        Vec3 moment = state.rootLoad().angular();
        hub.row(label, force.x(), force.y(), force.z(), moment.x(), moment.y(), moment.z());
        for (int node = 0; node <= beam.tip(); node += STRIDE) {
            Properties section = beam.node(node).properties();
            spanwise.row(cells(
                    List.of(
                            label,
                            beam.span(node),
                            displacement(state, node).length(),
                            Math.toDegrees(member.twist(state, node))),
                    internalLoads(state, node),
                    List.of(
                            cell(stress(state, IntStream.of(node))),
                            section.mass(0, 0),
                            section.stiffness(Properties.FLAP),
                            section.stiffness(Properties.LAG),
                            section.stiffness(Properties.TWIST))));
        }
    }

    /** Adds the modes of the member whose statics were added last. */
    void addModes(String label, State state, List<Mode> found) {
        for (Mode mode : found) {
            modes.row(label, mode.label(), mode.hertz());
            if (count == 1 && mode.kind() != Mode.Kind.AXIAL) {
                values.put(frequency(mode.kind(), mode.order()), mode.hertz());
                addShape(state, mode);
            }
        }
    }

    private void addShape(State state, Mode mode) {
        Screw[] motions = state.motions(mode.shape());
        double[] amplitudes = IntStream.rangeClosed(0, state.beam().tip() / STRIDE)
                .map(i -> i * STRIDE)
                .mapToDouble(node -> {
                    Slice slice = state.beam().node(node);
                    Vec3 displacement = motions[node].displacementOf(state.position(node));
                    return switch (mode.kind()) {
                        case TORSION ->
                            motions[node].angular().dot(state.motion(node).turn(slice.along()));
                        case LAG -> displacement.dot(state.motion(node).turn(slice.chordwise()));
                        case FLAP, AXIAL -> displacement.dot(state.motion(node).turn(slice.upper()));
                    };
                })
                .toArray();
        double peak = Arrays.stream(amplitudes).reduce(Double.MIN_NORMAL, (a, b) -> Math.abs(a) > Math.abs(b) ? a : b);
        for (int i = 0; i < amplitudes.length; i++) {
            shapes.row(mode.label(), state.beam().span(i * STRIDE), amplitudes[i] / peak);
        }
    }

    void addTo(Result.Builder result, int perKind) {
        values(perKind).stream()
                .filter(values::containsKey)
                .forEach(quantity -> result.value(quantity, Objects.requireNonNull(values.get(quantity))));
        Stream.of(spanwise, modes, shapes, hub, members)
                .map(Table.Builder::build)
                .forEach(result::table);
    }

    private static Vec3 displacement(State state, int node) {
        return state.position(node).minus(state.beam().node(node).point());
    }

    /** Returns the tension, shear, flap moment, lag moment and torque in the axes of the deflected section. */
    private static List<Double> internalLoads(State state, int node) {
        Screw load = state.sectionLoad(node);
        Tensor back = state.motion(node).rotation().transposed();
        Vec3 force = back.times(load.linear());
        Vec3 moment = back.times(load.momentAbout(state.position(node)));
        Slice slice = state.beam().node(node);
        List<Vec3> axes = slice.strainAxes();
        return List.of(
                force.dot(slice.along()),
                force.dot(slice.upper()),
                0 - moment.dot(axes.get(Properties.FLAP)),
                0 - moment.dot(axes.get(Properties.LAG)),
                0 - moment.dot(axes.get(Properties.TWIST)));
    }

    private static OptionalDouble stress(State state, IntStream nodes) {
        return nodes.mapToObj(state::stresses).flatMapToDouble(Arrays::stream).max();
    }

    private static Object cell(OptionalDouble number) {
        return number.isPresent() ? (Object) number.getAsDouble() : "";
    }

    private static Object[] cells(List<?> first, List<?> second, List<?> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toArray();
    }
}
