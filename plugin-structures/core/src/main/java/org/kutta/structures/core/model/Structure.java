package org.kutta.structures.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Spelling;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeLoads;
import org.kutta.api.rotor.BladeStation;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.Description;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.api.structure.BeamLoads;
import org.kutta.structures.core.beam.Beam;
import org.kutta.structures.core.beam.Loading;
import org.kutta.structures.core.beam.Slice;

/** The flexible components of a problem, as beams with their loads. */
public final class Structure {
    /** What holds the root. */
    enum Hinges {
        NONE,
        FLAP,
        FLAP_LAG
    }

    public static final Option MODES = Option.integer(
                    "modes", "How many modes of each kind to find: flap, lag and torsion.")
            .within(Range.closed(1, 10))
            .orElse(3);

    private static final String WING = "wing", COMPONENT = "component", PROPERTIES = "properties", HINGES = "hinges";

    /** Elements along a beam, and analysed sections less one, at medium resolution. */
    private static final int ELEMENTS = 8, BAYS = 30;

    private final Problem problem;
    private final Settings options;
    private final RunContext run;
    private final BeamLoads loads;

    private record SliceKey(Geometry geometry, String part, int side, Construction construction, int bays) {}

    private record Divided(Beam beam, List<Member.Anchor> anchors) {}

    public Structure(Problem problem, RunContext run) {
        this.problem = problem;
        this.run = run;
        options = problem.options();
        loads = problem.input(BeamLoads.PORT.name(), BeamLoads.class)
                .orElse(new BeamLoads(Optional.empty(), Optional.empty()));
    }

    /** Completes a method's description with what all that work on beams accept. */
    public static Description describe(Description method, Option... own) {
        List<Option> all = new ArrayList<>(List.of(
                Resolution.OPTION,
                Option.text(
                        COMPONENT,
                        "The flexible one. Otherwise every beam, or else every propeller, or else the first wing."),
                Option.group(
                        PROPERTIES,
                        GivenSections.options(),
                        "A wing's or blade's stiffness and mass, in place of a material."),
                Option.choice(HINGES, Hinges.NONE, "Free hinges at a rotor's root."),
                MODES));
        all.addAll(Construction.OPTIONS);
        all.addAll(List.of(own));
        return method.withPartTypes(BeamPart.TYPE, Propeller.TYPE, WING, "body", "nacelle", "mesh")
                .withAutomaticFor(BeamPart.TYPE)
                .withBoundaryTypes(BoundaryType.WALL, BoundaryType.ROTOR, BoundaryType.SUPPORT)
                .withOptions(all.toArray(Option[]::new))
                .withInputs(BeamLoads.PORT);
    }

    /** Returns the notes and faults that can be found without solving. */
    public List<Diagnostic> check() {
        List<Diagnostic> found = new ArrayList<>();
        List<Part> parts = parts();
        for (Part part : parts) {
            boolean stated = part instanceof BeamPart || options.has(PROPERTIES);
            Stream.concat(
                            Construction.OPTIONS.stream().map(Option::name),
                            part instanceof BeamPart ? Stream.of(PROPERTIES) : Stream.empty())
                    .filter(key -> stated && options.has(key))
                    .forEach(key -> found.add(options.fault(
                                    key,
                                    "'" + key + "' has no effect, because the stiffness and mass are stated.",
                                    "Remove it.")
                            .on(part.name())));
            if (!stated) {
                Construction.of(options).assumption(options).ifPresent(note -> found.add(note.on(part.name())));
                shapes(part)
                        .forEach(shape -> Outlines.requireThickness(
                                part,
                                shape,
                                "Give it an airfoil, or state its stiffness and mass in the option properties."));
            }
            if (hinges(part) != Hinges.NONE && rpm(part) == 0) {
                found.add(Diagnostic.error(
                                "A beam that does not spin cannot stand on a hinge.",
                                "Clamp it, or give it a rotor condition.")
                        .on(part.name()));
            }
            if (part.type().equals(WING) && rpm(part) != 0) {
                found.add(Diagnostic.error("A wing cannot spin.", "Describe it as a propeller or a beam.")
                        .on(part.name()));
            }
        }
        List<String> rigid = problem.geometry().parts().stream()
                .filter(part -> part.type().equals(parts.get(0).type()) && !parts.contains(part))
                .map(Part::name)
                .toList();
        if (!rigid.isEmpty() && !options.has(COMPONENT)) {
            found.add(Diagnostic.note("Only '" + parts.get(0).name() + "' is flexible, not " + String.join(", ", rigid)
                    + ". The option component changes that."));
        }
        return found;
    }

    /** Returns a rough time for a first solve, of which the sections of a wing or blade take more than half. */
    public double seconds() {
        return parts().stream()
                .mapToDouble(part -> part instanceof BeamPart || options.has(PROPERTIES) ? 0.7 : 2)
                .sum();
    }

    /** Names the beam components that have no chord, and so no aerodynamic shape. */
    public List<String> withoutChord() {
        return parts().stream()
                .filter(part -> part instanceof BeamPart beam && !beam.hasChord())
                .map(Part::name)
                .toList();
    }

    /** Tells whether the first flexible component spins. */
    public boolean spins() {
        return rpm(parts().get(0)) != 0;
    }

    /** Returns the cantilevers, in the order of the case. */
    public List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (Part part : parts()) {
            if (part instanceof BeamPart beam) {
                members.add(member(beam));
            } else if (part instanceof Propeller propeller) {
                members.add(member(propeller));
            } else {
                List<Blade> sides = shapes(part);
                for (int side = 0; side < sides.size(); side++) {
                    Divided divided = divide(part, side, sides.get(side), 0);
                    members.add(new Member(
                            part.name(), divided.beam(), divided.anchors(), Vec3.ZERO, Vec3.ZERO, Optional.empty(), 0));
                }
            }
        }
        return members;
    }

    /** Returns each member's spin and linked air loads. */
    public List<Loading> loadings(List<Member> members) {
        List<Loading> loadings = members.stream()
                .map(member -> new Loading(member.beam(), member.spin()))
                .toList();
        String first = members.get(0).part();
        loads.surfaces().ifPresent(surfaces -> {
            if (surfaces.loads().stream().noneMatch(load -> load.part().equals(first))) {
                throw unloaded(first);
            }
            if (problem.flow().speed() == 0) {
                run.report(Diagnostic.warning(
                        "The air is at rest, so it puts no load on the wing.", "Give flow.speed or flow.mach."));
            }
            Exchange.load(members, loadings, surfaces);
        });
        for (int i = 0; i < members.size() && loads.blades().isPresent(); i++) {
            Member member = members.get(i);
            Exchange.load(member, loadings.get(i), row(member.part()).orElseThrow(() -> unloaded(member.part())));
        }
        return loadings;
    }

    private static InputException unloaded(String part) {
        return new InputException(Diagnostic.error(
                        "The linked loads hold none for this component.", "Link those of a method that analyses it.")
                .on(part));
    }

    private List<Part> parts() {
        List<String> types = loads.blades().isPresent()
                ? List.of(Propeller.TYPE)
                : loads.surfaces().isPresent() ? List.of(WING) : List.of(BeamPart.TYPE, Propeller.TYPE, WING);
        List<Part> flexible = problem.geometry().parts().stream()
                .filter(part -> types.contains(part.type()))
                .toList();
        if (options.has(COMPONENT)) {
            String name = options.text(COMPONENT);
            return List.of(flexible.stream()
                    .filter(part -> part.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InputException(options.fault(
                            COMPONENT,
                            "There is no " + String.join(" or ", types) + " named '" + name + "'.",
                            Spelling.suggest(
                                    name, flexible.stream().map(Part::name).toList())))));
        }
        for (String type : types) {
            List<Part> found =
                    flexible.stream().filter(part -> part.type().equals(type)).toList();
            if (!found.isEmpty()) {
                return type.equals(WING) ? found.subList(0, 1) : found;
            }
        }
        throw new InputException(
                Diagnostic.error("The geometry has no " + String.join(" or ", types) + ".", "Add one."));
    }

    private Member member(BeamPart part) {
        Divided divided = run.shared(
                List.of(Divided.class, problem.geometry(), part.name(), options, hinges(part)), Divided.class, () -> {
                    Beam beam = beam(part, part::slice, Vec3.Z);
                    return new Divided(
                            beam,
                            IntStream.rangeClosed(0, beam.tip())
                                    .mapToObj(beam::node)
                                    .map(slice -> Member.Anchor.of(
                                            slice.point(), slice.chordwise(), slice.upper(), slice.along()))
                                    .toList());
                });
        Vec3 spin = Vec3.Z.times(rpm(part) * Math.PI / 30);
        Vec3 stream = Vec3.Z.times(-axialSpeed(
                part,
                divided.beam().node(divided.beam().tip()).point().cross(Vec3.Z).length()));
        return new Member(part.name(), divided.beam(), divided.anchors(), spin, stream, Optional.empty(), 0);
    }

    private Member member(Propeller part) {
        Rotor rotor = part.rotor();
        Optional<BladeLoads.Row> row = row(part.name());
        double pitchChange = row.map(BladeLoads.Row::pitchChange).orElse(0.0);
        double speed = row.map(solved -> solved.stream().dot(rotor.axis())).orElse(axialSpeed(part, rotor.radius()));
        Divided divided = divide(part, 0, rotor.blade(), pitchChange);
        return new Member(
                part.name(),
                divided.beam(),
                divided.anchors(),
                rotor.spin(rpm(part)),
                Vec3.X.times(speed),
                Optional.of(rotor),
                pitchChange);
    }

    private Divided divide(Part part, int side, Blade shape, double pitchChange) {
        DoubleFunction<Slice> slices = options.has(PROPERTIES)
                ? Slices.given(shape, new GivenSections(options.group(PROPERTIES)))
                : analysed(part, side, shape);
        return run.shared(
                List.of(Divided.class, problem.geometry(), part.name(), options, hinges(part), side, pitchChange),
                Divided.class,
                () -> {
                    Vec3 pitch = Vec3.Z.times(-shape.sense().sign() * pitchChange);
                    Beam beam = beam(part, span -> slices.apply(span).rotated(pitch), Vec3.X);
                    Blade pitched = shape.pitched(pitchChange);
                    return new Divided(
                            beam,
                            IntStream.rangeClosed(0, beam.tip())
                                    .mapToObj(node -> {
                                        BladeStation station = pitched.at(beam.span(node));
                                        return Member.Anchor.of(
                                                station.point(),
                                                station.chordwise(),
                                                station.upper(),
                                                beam.node(node).along());
                                    })
                                    .toList());
                });
    }

    private Slices analysed(Part part, int side, Blade shape) {
        SliceKey key = new SliceKey(problem.geometry(), part.name(), side, Construction.of(options), refined(BAYS));
        return run.shared(key, Slices.class, () -> new Slices(shape, key.construction(), key.bays(), run));
    }

    private Beam beam(Part part, DoubleFunction<Slice> slices, Vec3 shaft) {
        List<Vec3> axes = List.of(slices.apply(0).along().cross(shaft).unit(), shaft);
        int hinges = switch (hinges(part)) {
            case NONE -> 0;
            case FLAP -> 1;
            case FLAP_LAG -> 2;
        };
        int elements = Math.max(refined(ELEMENTS), options.integer(MODES.name()) + 2);
        return new Beam(slices, elements, axes.subList(0, hinges));
    }

    private int refined(int count) {
        return (int) Math.round(count * Resolution.of(options).refinement());
    }

    private List<Blade> shapes(Part part) {
        return Outlines.of(part, problem.geometry(), run);
    }

    private Optional<BladeLoads.Row> row(String part) {
        return loads.blades().flatMap(blades -> blades.row(part));
    }

    private Optional<Settings> condition(Part part, BoundaryType type) {
        return problem.boundaries().stream()
                .filter(boundary ->
                        boundary.part().equals(part.name()) && boundary.type().equals(type.id()))
                .map(Boundary::settings)
                .findFirst();
    }

    /** A component knows its own sense of rotation, so the sign of the rpm is dropped. */
    private double rpm(Part part) {
        return row(part.name())
                .map(BladeLoads.Row::rpm)
                .orElse(condition(part, BoundaryType.ROTOR)
                        .map(rotor -> Math.abs(rotor.number("rpm")))
                        .orElse(0.0));
    }

    private double axialSpeed(Part part, double radius) {
        OptionalDouble ratio = problem.flow().advanceRatio();
        return ratio.isPresent()
                ? ratio.getAsDouble() * rpm(part) / 30 * radius
                : problem.flow().speed();
    }

    private Hinges hinges(Part part) {
        boolean pinned = condition(part, BoundaryType.SUPPORT)
                .filter(support -> support.text("restraint").equals("pinned"))
                .isPresent();
        return pinned ? Hinges.FLAP_LAG : options.choice(HINGES, Hinges.class);
    }
}
