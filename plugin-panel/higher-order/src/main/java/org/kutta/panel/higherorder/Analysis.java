package org.kutta.panel.higherorder;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.geometry.TriangleMesh;
import org.kutta.api.input.Dimension;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.LinearSolver;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.flow.Surroundings;
import org.kutta.panel.core.influence.Image;
import org.kutta.panel.core.loads.Flexibility;
import org.kutta.panel.core.system.DenseSystem;
import org.kutta.panel.higherorder.model.SingularityModel;
import org.kutta.panel.higherorder.solution.PressureRule;
import org.kutta.panel.higherorder.solution.Response;
import org.kutta.panel.higherorder.solution.VehicleFlow;
import org.kutta.panel.higherorder.topology.Layout;

/** Takes a problem through the method's stages. Each stage is shared with the other points of the run that can use it. */
final class Analysis {
    static final Option PRESSURE_RULE =
            Option.choice("pressureRule", PressureRule.SECOND_ORDER, "Turns velocities into pressures.");
    static final Option COMPRESSIBILITY_ALPHA = axisAngle("compressibilityAlpha", "Incidence");
    static final Option COMPRESSIBILITY_BETA = axisAngle("compressibilityBeta", "Sideslip");
    static final Option ABUTMENT_TOLERANCE = Option.number(
                    "abutmentTolerance",
                    Dimension.LENGTH,
                    "A gap between network edges to bridge, beyond those found automatically.")
            .within(Range.NON_NEGATIVE)
            .orElse(0);

    private final Problem problem;
    private final RunContext run;

    private record LayoutKey(
            SurfaceModel surface, List<Boundary> boundaries, double tolerance, Vec3 wakeDirection, boolean whole) {}

    private record ModelKey(Layout layout, Goethert rule) {}

    private record ResponseKey(SingularityModel model, int parity, Optional<Image.Plane> ground, LinearSolver solver) {}

    Analysis(Problem problem, RunContext run) {
        this.problem = problem;
        this.run = run;
    }

    private static Option axisAngle(String name, String angle) {
        return Option.number(name, Dimension.ANGLE, angle + " of the axis along which compressibility acts.")
                .orElse(0);
    }

    Layout layout(Flow flow) {
        Surroundings surroundings = Surroundings.of(flow, problem.reference());
        double refinement = Resolution.of(problem.options()).refinement();
        SurfaceModel surface = new Flexibility(problem)
                .deflected(
                        run.view(
                                problem.geometry(), new SurfaceModel.Request(refinement, surroundings.wakeDirection())),
                        run);
        // Triangle meshes, and an axis out of the plane of symmetry, are solved as a whole.
        boolean whole =
                !surface.meshes().isEmpty() || compressibility(flow).axis().y() != 0;
        LayoutKey key = new LayoutKey(
                surface,
                problem.boundaries(),
                problem.options().number(ABUTMENT_TOLERANCE.name()),
                surroundings.wakeDirection(),
                whole);
        Layout layout = run.shared(key, Layout.class, () -> {
            SurfaceModel assigned = withRoles(surface);
            return new Layout(whole ? assigned.whole() : assigned, key.tolerance(), key.wakeDirection(), run::report);
        });
        if (surroundings.ground().isPresent()) {
            surface.networks()
                    .forEach(network -> surroundings.requireAboveGround(
                            network.part(), network.grid().points()));
            surface.meshes().forEach(mesh -> surroundings.requireAboveGround(mesh.part(), mesh.vertices()));
        }
        return layout;
    }

    /** Returns the solutions that a flow is made of: both parities only if it is asymmetric. */
    List<Response> responses(Flow flow) {
        SingularityModel model = model(flow);
        List<Integer> parities = !model.mirrored()
                ? List.of(0)
                : VehicleFlow.isSymmetric(flow, problem.reference()) ? List.of(1) : List.of(1, -1);
        Optional<Image.Plane> ground =
                Surroundings.of(flow, problem.reference()).ground();
        LinearSolver solver = DenseSystem.chosen(problem, run);
        return parities.stream()
                .map(parity -> run.shared(
                        new ResponseKey(model, parity, ground, solver),
                        Response.class,
                        () -> new Response(model, parity, ground, solver, run)))
                .toList();
    }

    VehicleFlow vehicleFlow(Flow flow) {
        PressureRule rule = problem.options().choice(PRESSURE_RULE.name(), PressureRule.class);
        return new VehicleFlow(model(flow), responses(flow), flow, problem.reference(), rule);
    }

    private SingularityModel model(Flow flow) {
        ModelKey key = new ModelKey(layout(flow), compressibility(flow));
        return run.shared(
                key, SingularityModel.class, () -> new SingularityModel(key.layout(), key.rule(), this::normalFlow));
    }

    /** Near the ground the axis must be parallel to it, or the images would not be mirror images. */
    private Goethert compressibility(Flow flow) {
        if (flow.groundHeight().isPresent()) {
            return new Goethert(
                    flow.mach(), Surroundings.of(flow, problem.reference()).wakeDirection());
        }
        Settings options = problem.options();
        Flow axis = flow.withAngles(
                options.number(COMPRESSIBILITY_ALPHA.name()), options.number(COMPRESSIBILITY_BETA.name()));
        return new Goethert(flow.mach(), flow.mach() == 0 ? Vec3.X : axis.direction());
    }

    private double normalFlow(String part, String surface) {
        return Boundary.find(problem.boundaries(), part, surface)
                .filter(boundary -> boundary.type().equals(BoundaryType.TRANSPIRATION.id()))
                .map(boundary -> boundary.settings().number("normalFlow"))
                .orElse(0.0);
    }

    /** Gives each network the role that its boundary condition asks for. */
    private SurfaceModel withRoles(SurfaceModel surface) {
        for (TriangleMesh mesh : surface.meshes()) {
            for (Boundary boundary : problem.boundaries()) {
                if (boundary.part().equals(mesh.part()) && !(boundary.surface().isEmpty() && isWall(boundary))) {
                    throw refusal(boundary, "a triangle mesh, which can only be one wall");
                }
            }
        }
        return new SurfaceModel(
                surface.networks().stream().map(this::withRole).toList(), surface.meshes(), surface.mirrored());
    }

    private Network withRole(Network network) {
        Optional<Boundary> found = Boundary.find(problem.boundaries(), network.part(), network.surface());
        if (found.isEmpty() || network.role().isWake()) {
            return network;
        }
        Boundary boundary = found.get();
        Network.Role role = network.role();
        if (!isWall(boundary)) {
            role = Network.Role.valueOf(boundary.type().toUpperCase(Locale.ROOT).replace('-', '_'));
        } else if (role == Network.Role.SHEET && boundary.type().equals(BoundaryType.TRANSPIRATION.id())) {
            throw refusal(boundary, "a thin sheet");
        } else if (role == Network.Role.BASE && !boundary.surface().isEmpty()) {
            role = Network.Role.WALL;
        }
        return new Network(
                network.name(),
                network.part(),
                network.surface(),
                role,
                network.grid(),
                network.loaded() && isWall(boundary));
    }

    private static boolean isWall(Boundary boundary) {
        return boundary.type().equals(BoundaryType.WALL.id())
                || boundary.type().equals(BoundaryType.TRANSPIRATION.id());
    }

    private static InputException refusal(Boundary boundary, String what) {
        return new InputException(Diagnostic.error(
                        "The " + boundary.type() + " condition on '" + boundary.key() + "' cannot be applied to " + what
                                + ".",
                        "Remove it.")
                .at(boundary.settings().origin()));
    }
}
