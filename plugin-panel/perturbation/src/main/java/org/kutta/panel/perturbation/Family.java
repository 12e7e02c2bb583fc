package org.kutta.panel.perturbation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.analysis.Analysis;
import org.kutta.panel.core.analysis.PanelOptions;
import org.kutta.panel.core.influence.Panel;
import org.kutta.panel.core.influence.PanelMotion;
import org.kutta.panel.core.model.Patch;
import org.kutta.panel.core.model.SingularityModel;
import org.kutta.panel.core.solution.FrozenSystem;

/**
 * A baseline shape with its modes and basic flows: all that its variants share, short of any solution. The basic flows are a
 * unit stream along each axis, and a unit mass flux through each surface that has transpiration. It equals only itself.
 */
final class Family {
    final SingularityModel model;
    final FrozenSystem system;
    final Points points;
    final List<double[]> modes = new ArrayList<>();
    final Crossings crossings;
    /** The amplitudes of the shape that is solved, and its patches. */
    final double[] about;

    final List<Patch> base;
    private final List<Vec3> streams;
    private final List<String> porous;

    /** For each patch, its surface's place in {@link #porous}, or −1. */
    private final int[] blowing;

    private record Key(
            Geometry geometry,
            List<List<String>> conditions,
            double mach,
            boolean whole,
            Map<String, Object> panelling,
            List<Map<String, Object>> modes) {}

    private Family(Problem problem, Key key, RunContext run) {
        Problem panelled = new Problem(
                problem.geometry(),
                problem.flow(),
                problem.reference(),
                problem.boundaries(),
                Settings.of(List.of(PanelOptions.with()), key.panelling()),
                Map.of());
        UnaryOperator<SurfaceModel> reshape =
                surface -> key.whole() ? requireThick(surface).whole() : requireThick(surface);
        model = new Analysis(panelled, new Analysis.Variation(reshape, Map.of(), false, false), run)
                .model(problem.flow());
        if (model.patches().stream().anyMatch(patch -> patch.owner().isTwoSided())) {
            throw new InputException(
                    Diagnostic.error("A network stands alone as an open patch.", "Join it to others that close it."));
        }
        system = new FrozenSystem(model);
        points = new Points(model);
        Keys.modes(problem.options()).forEach(mode -> modes.add(new Mode(mode, points).field(run)));
        crossings = new Crossings(points);
        about = Keys.modes(problem.options()).stream()
                .mapToDouble(mode -> mode.number(Mode.ABOUT))
                .toArray();
        base = Reshaping.patches(this, about, problem.options());
        streams = model.mirrored() ? List.of(Vec3.X, Vec3.Z) : List.of(Vec3.X, Vec3.Y, Vec3.Z);
        porous = transpiration(problem).map(Boundary::key).toList();
        blowing = model.patches().stream()
                .mapToInt(patch -> Boundary.find(
                                problem.boundaries(),
                                patch.owner().surface().part(),
                                patch.owner().surface().tag())
                        .map(boundary -> porous.indexOf(boundary.key()))
                        .orElse(-1))
                .toArray();
    }

    /**
     * Returns the family of a problem, which the points of a run share.
     *
     * @throws InputException if the surface or a mode is faulty
     */
    static Family of(Problem problem, RunContext run) {
        Map<String, Object> panelling = new HashMap<>(problem.options().values());
        panelling.keySet().retainAll(Set.of(Resolution.OPTION.name(), PanelOptions.ABUTMENT_TOLERANCE.name()));
        List<Map<String, Object>> modes = new ArrayList<>();
        for (Settings mode : Keys.modes(problem.options())) {
            Map<String, Object> shape = new HashMap<>(mode.values());
            shape.remove(Mode.AMPLITUDE);
            modes.add(shape);
        }
        Key key = new Key(
                problem.geometry(),
                problem.boundaries().stream()
                        .map(boundary -> List.of(boundary.key(), boundary.type()))
                        .toList(),
                problem.flow().mach(),
                problem.flow().beta() != 0,
                panelling,
                modes);
        return run.shared(key, Family.class, () -> new Family(problem, key, run));
    }

    static SurfaceModel requireThick(SurfaceModel surface) {
        Stream<Diagnostic> thin = surface.networks().stream()
                .filter(network -> network.role() == Network.Role.SHEET)
                .map(network -> Diagnostic.error(
                                "This method changes thick surfaces, and '" + network.surface() + "' is thin.",
                                "Give it an airfoil with thickness, or use panel.higher-order.")
                        .on(network.part()));
        Stream<Diagnostic> triangles = surface.meshes().stream()
                .map(mesh -> Diagnostic.error(
                                "This method needs networks, not a triangle mesh.",
                                "Give networks, or use panel.higher-order.")
                        .on(mesh.part()));
        InputException.throwIfAnyError(Stream.concat(thin, triangles).distinct().toList());
        if (surface.networks().stream().allMatch(network -> network.role().isWake())) {
            throw new InputException(
                    Diagnostic.error("The geometry has no surface to solve.", "Add a wing, a body or a mesh."));
        }
        return surface;
    }

    static Stream<Boundary> transpiration(Problem problem) {
        return problem.boundaries().stream()
                .filter(boundary -> boundary.type().equals(BoundaryType.TRANSPIRATION.id()));
    }

    int flows() {
        return streams.size() + porous.size();
    }

    /** Returns the amount of each basic flow in a stream with given mass fluxes through the porous surfaces. */
    double[] mixture(Vec3 stream, double[] fluxes) {
        return DoubleStream.concat(streams.stream().mapToDouble(stream::dot), Arrays.stream(fluxes))
                .toArray();
    }

    double[] basicFlow(int flow) {
        double[] mixture = new double[flows()];
        mixture[flow] = 1;
        return mixture;
    }

    Vec3 stream(double[] mixture) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < streams.size(); k++) {
            sum = sum.plus(mixture[k], streams.get(k));
        }
        return sum;
    }

    private double flux(double[] mixture, int patch) {
        return blowing[patch] < 0 ? 0 : mixture[streams.size() + blowing[patch]];
    }

    /** With N as the stretched panel's normal, stretched once more, a wall's source is −U·N + flux |N|. */
    FrozenSystem.Drive drive(List<Patch> patches, double[] mixture) {
        Vec3 stream = stream(mixture);
        double[] sources = new double[patches.size()];
        for (int k = 0; k < sources.length; k++) {
            Vec3 normal = model.rule()
                    .stretch(patches.get(k).element().panel().frame().normal());
            sources[k] = flux(mixture, k) * normal.length() - stream.dot(normal);
        }
        return new FrozenSystem.Drive(stream, sources);
    }

    /** Returns the derivative of {@link #drive} as the patches move. */
    FrozenSystem.Drive driveRate(List<Patch> patches, double[] mixture, IntFunction<PanelMotion> motions) {
        Vec3 stream = stream(mixture);
        double[] sources = new double[patches.size()];
        for (int k = 0; k < sources.length; k++) {
            Vec3 normal = model.rule()
                    .stretch(patches.get(k).element().panel().frame().normal());
            Vec3 rate = model.rule().stretch(motions.apply(k).frame().normal());
            sources[k] = flux(mixture, k) * normal.unit().dot(rate) - stream.dot(rate);
        }
        return new FrozenSystem.Drive(Vec3.ZERO, sources);
    }

    /** Returns the velocity of a patch's corner in a mode, in stretched space. */
    Vec3 velocity(double[] mode, int patch, int corner) {
        return model.rule().stretch(Vec3.at(mode, points.corner(patch, corner)));
    }

    PanelMotion motion(Panel stretched, double[] mode, int patch) {
        return new PanelMotion(
                stretched,
                velocity(mode, patch, 0),
                velocity(mode, patch, 1),
                velocity(mode, patch, 2),
                velocity(mode, patch, 3));
    }
}
