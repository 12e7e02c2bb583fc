package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.AirfoilElement;
import org.kutta.api.geometry.Network;
import org.kutta.api.geometry.Part;
import org.kutta.api.geometry.PointGrid;
import org.kutta.api.geometry.Resolution;
import org.kutta.api.geometry.SurfaceModel;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.transonic.core.Engines;
import org.kutta.transonic.core.Gas;
import org.kutta.transonic.core.Intake;
import org.kutta.transonic.core.Passage;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;

/** A problem's surfaces and air, as this method takes them. */
final class Model {
    /** The panels of generated surfaces are this much finer than a panel method's; twice as much for a nacelle alone. */
    private static final double FINENESS = 3;

    private static final int SECTION_POINTS = 200;

    final Flow flow;
    final Gas gas;
    final Skin skin;
    final List<Passage> passages;

    /** The y between which a section is solved as a wing from wall to wall; empty for a vehicle. */
    final double[] planarSpan;

    /** The panels of the skin, and of the ground. */
    final List<Skin.Panel> panels;

    Model(Problem problem, RunContext run) {
        flow = problem.flow();
        List<Boundary> fans = problem.boundaries().stream()
                .filter(boundary -> boundary.type().equals(BoundaryType.FAN_FACE.id()))
                .toList();
        gas = flow.mach() == 0 && !fans.isEmpty()
                ? Gas.still(flow.air().gamma())
                : Gas.of(flow.mach(), flow.air().gamma());
        fans.forEach(fan -> Intake.check(fan, flow, gas));
        List<AirfoilElement> sections = problem.geometry().parts(AirfoilElement.class);
        if (sections.isEmpty()) {
            planarSpan = new double[0];
            passages = Passage.of(problem.geometry(), FINENESS, run);
            skin = vehicle(problem, run);
        } else {
            if (sections.size() < problem.geometry().parts().size() || flow.beta() != 0) {
                throw new InputException(Diagnostic.error(
                        "An airfoil is two-dimensional, so it takes neither sideslip nor other kinds of component.",
                        "Describe it as a wing."));
            }
            planarSpan = MeshPlan.given(problem.options(), "y")
                    .orElse(new double[] {0, 0.02 * sections.get(0).chord()});
            passages = List.of();
            skin = new Skin(extruded(sections, planarSpan), problem.boundaries(), false);
        }
        panels = new ArrayList<>(skin.panels());
        flow.groundHeight()
                .ifPresent(height -> panels.add(ground(problem.reference().point(), height)));
    }

    boolean isPlanar() {
        return planarSpan.length > 0;
    }

    Vec3 stream() {
        return flow.direction().times(gas.stream());
    }

    /** Tells whether a surface stops the flow. The wakes of bases and of powered cowls do, as solid plumes. */
    boolean isSolid(Patch patch) {
        return !patch.role().isWake() || patch.role() == Network.Role.BASE_WAKE;
    }

    /** Returns the factor from an area in a mesh to that of the whole vehicle. */
    double wholeOverMesh(Mesh mesh) {
        if (!mesh.cylindrical) {
            return skin.isHalf() ? 2 : 1;
        }
        return 2
                * Math.PI
                / IntStream.range(0, mesh.cells(2))
                        .mapToDouble(k -> mesh.chord(2, mesh.width(2, k)))
                        .sum();
    }

    private Skin vehicle(Problem problem, RunContext run) {
        List<Part> parts = problem.geometry().parts();
        boolean isAlone = parts.size() == 1 && parts.get(0).type().equals("nacelle");
        double refinement =
                (isAlone ? 2 : 1) * FINENESS * Resolution.of(problem.options()).refinement();
        SurfaceModel model = run.view(problem.geometry(), new SurfaceModel.Request(refinement, Vec3.X));
        SurfaceModel whole = model.whole();
        List<Network> networks = new ArrayList<>(whole.networks());
        for (Passage passage : passages) {
            if (Engines.has(problem.boundaries(), passage, Passage.FAN, BoundaryType.FAN_FACE)) {
                Engines.requireWall(passage);
                networks.add(passage.fan());
                networks.replaceAll(network -> isCowlWake(network, passage) ? asPlume(network) : network);
            }
        }
        boolean half = problem.options().flag(Keys.SYMMETRY)
                && Skin.isSymmetric(model, flow)
                && MeshPlan.allowsHalf(problem.options());
        return new Skin(new SurfaceModel(networks, whole.meshes(), false), problem.boundaries(), half);
    }

    /** A cowl's trailing edge is a circle about its axis, as its pylon's is not. */
    private static boolean isCowlWake(Network network, Passage passage) {
        Vec3 centre = passage.fanCentre();
        DoubleSummaryStatistics radii = IntStream.range(0, network.grid().columns())
                .mapToDouble(column -> Polygons.tangential(
                                network.grid().point(0, column).minus(centre), Vec3.X)
                        .length())
                .summaryStatistics();
        return network.role() == Network.Role.WAKE
                && network.part().equals(passage.part())
                && radii.getMin() > 0.99 * radii.getMax();
    }

    private static Network asPlume(Network wake) {
        return new Network(wake.name(), wake.part(), "plume", Network.Role.BASE_WAKE, wake.grid(), false);
    }

    /** Stretches sections a little beyond both ends of a span, with a strip of wake between each two of its lines. */
    private static SurfaceModel extruded(List<AirfoilElement> sections, double[] span) {
        double[] y = span.clone();
        double margin = 1e-3 * sections.get(0).chord();
        y[0] -= margin;
        y[y.length - 1] += margin;
        List<Network> networks = new ArrayList<>();
        for (AirfoilElement section : sections) {
            String name = section.name();
            PointGrid skin = new PointGrid(
                    2 * SECTION_POINTS + 1,
                    y.length,
                    (row, column) ->
                            section.point(1 - (double) row / SECTION_POINTS).plus(y[column], Vec3.Y));
            PointGrid wake = new PointGrid(
                    2,
                    y.length,
                    (row, column) -> section.point(1).plus(new Vec3(1e3 * row * section.chord(), y[column], 0)));
            networks.add(new Network(name, name, "skin", Network.Role.WALL, skin, true));
            networks.add(new Network(name + "-wake", name, "wake", Network.Role.WAKE, wake.flipped(), false));
        }
        return new SurfaceModel(networks, List.of(), false);
    }

    /** The ground is one more surface that the mesh does not fit, and is parallel to the stream. */
    private Skin.Panel ground(Vec3 reference, double height) {
        Vec3 up = flow.liftDirection();
        Vec3 centre = reference.plus(-height, up);
        if (panels.stream()
                .filter(panel -> !panel.patch().role().isWake())
                .flatMap(panel -> panel.corners().stream())
                .anyMatch(corner -> corner.minus(centre).dot(up) <= 0)) {
            throw new InputException(
                    Diagnostic.error("The vehicle reaches into the ground.", "Raise flow.groundHeight."));
        }
        double reach = 300 * skin.bounds().size();
        Vec3 aft = Vec3.Y.cross(up).times(reach);
        Vec3 side = Vec3.Y.times(1.1 * reach);
        Patch patch = new Patch("", "ground", Network.Role.WALL, false, Optional.empty());
        return new Skin.Panel(
                patch,
                List.of(
                        centre.minus(aft).minus(side),
                        centre.plus(aft).minus(side),
                        centre.plus(aft).plus(side),
                        centre.minus(aft).plus(side)),
                0,
                -1);
    }
}
