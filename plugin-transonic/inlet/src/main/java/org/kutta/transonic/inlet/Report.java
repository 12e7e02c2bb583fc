package org.kutta.transonic.inlet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.geometry.Network;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Quantity;
import org.kutta.api.result.Result;
import org.kutta.api.result.Table;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.numerics.loads.ComponentLoads;
import org.kutta.numerics.loads.Load;
import org.kutta.numerics.loads.PlaneCuts;
import org.kutta.transonic.core.Bounds;
import org.kutta.transonic.core.Passage;
import org.kutta.transonic.core.Patch;
import org.kutta.transonic.core.Polygons;
import org.kutta.transonic.core.Skin;
import org.kutta.transonic.core.State;
import org.kutta.transonic.core.SurfaceCuts;
import org.kutta.transonic.core.WallFlow;

/** Puts a solved flow into a result. */
final class Report {
    private final Problem problem;
    private final Model model;
    private final CutMesh cut;
    private final Openings openings;
    private final Velocities velocities;
    private final RunContext run;

    Report(Problem problem, Model model, CutMesh cut, Balance balance, Openings openings, RunContext run) {
        this.problem = problem;
        this.model = model;
        this.cut = cut;
        this.openings = openings;
        this.run = run;
        velocities = new Velocities(cut, balance, openings, model);
    }

    void addTo(Result.Builder result, double[] jumps) {
        WallFlow walls = new WallFlow(problem, facets(), model.skin.isHalf());
        if (walls.facets().isEmpty()) {
            throw new InputException(Diagnostic.error("No mesh line meets the vehicle.", "Put more lines across it."));
        }
        Map<ComponentLoads.Surface, Load> loads = walls.loads();
        if (model.isPlanar()) {
            toUnitSpan(loads);
            result.value(Keys.CIRCULATION, Arrays.stream(jumps).sum() / (model.planarSpan.length - 1));
        }
        walls.addLoads(result, loads);
        walls.addSections(result, model.skin.strips(), model.isPlanar() ? new double[0] : jumps);
        walls.addMesh(result);
        addLip(result, walls);
        addFanFaces(result);
        Settings options = problem.options();
        Bounds box = model.skin.bounds();
        if (options.has(SurfaceCuts.OPTION.name()) || model.passages.size() == 1) {
            Settings cuts = options.has(SurfaceCuts.OPTION.name())
                    ? options.group(SurfaceCuts.OPTION.name())
                    : Settings.of(SurfaceCuts.OPTION.children(), Map.of("angle", List.of(0.0, Math.PI / 2, Math.PI)));
            SurfaceCuts.add(result, cuts, walls, cut.mesh.axis, box.size(), run);
        }
        if (options.has(PlaneCuts.OPTION.name())) {
            Bounds window = box.widened(0.3 * box.size());
            new PlaneCuts(
                            window.low(),
                            window.high(),
                            State.COLUMNS,
                            point -> velocities.at(point).map(State::values))
                    .addTo(result, options.group(PlaneCuts.OPTION.name()), run);
        }
    }

    private void toUnitSpan(Map<ComponentLoads.Surface, Load> loads) {
        double factor = 1 / model.skin.bounds().extent().y();
        loads.replaceAll((surface, load) -> new Load(
                Polygons.tangential(load.force(), Vec3.Y).times(factor),
                Vec3.Y.times(factor * load.moment().y())));
    }

    private List<WallFlow.Facet> facets() {
        List<WallFlow.Facet> facets = new ArrayList<>();
        for (Skin.Panel panel : model.skin.panels()) {
            Patch patch = panel.patch();
            Vec3 centroid = Polygons.centroid(panel.corners());
            if (patch.role().isWake()
                    || patch.role() == Network.Role.BASE
                    || patch.is(BoundaryType.FAN_FACE)
                    || (model.skin.isHalf() && centroid.y() < 0)
                    || isBehindFan(centroid, Polygons.area(panel.corners()), patch)) {
                continue;
            }
            run.checkCancelled();
            for (List<Vec3> side : patch.isTwoSided()
                    ? List.of(panel.corners(), Polygons.reversed(panel.corners()))
                    : List.of(panel.corners())) {
                Vec3 normal = Polygons.area(side).unit();
                velocities
                        .onWall(centroid, normal, patch)
                        .filter(state -> normal.length() > 0)
                        .ifPresent(state -> facets.add(new WallFlow.Facet(patch, side, state)));
            }
        }
        return facets;
    }

    /** Tells whether a panel is in the dead part of a powered nacelle: its centre body and inner skin behind the fan. */
    private boolean isBehindFan(Vec3 point, Vec3 normal, Patch patch) {
        return openings.fans().stream().anyMatch(fan -> fan.patch().part().equals(patch.part()))
                && passage(patch.part(), point)
                        .map(passage -> point.minus(passage.fanCentre()))
                        .filter(offset -> offset.x() > 0 && !patch.tag().equals("pylon"))
                        .filter(offset -> !patch.tag().equals("skin")
                                || Polygons.tangential(offset, Vec3.X).dot(normal) < 0)
                        .isPresent();
    }

    private Optional<Passage> passage(String part, Vec3 point) {
        return model.passages.stream()
                .filter(passage -> passage.part().equals(part))
                .min(Comparator.comparingDouble(passage -> passage.fanCentre().distance(point)));
    }

    /** An imported inlet's lip is all of the component that has the fan face. */
    private void addLip(Result.Builder result, WallFlow walls) {
        double peak = -1;
        double angle = 0;
        for (WallFlow.Facet facet : walls.facets()) {
            Patch patch = facet.patch();
            Vec3 point = Polygons.centroid(facet.corners());
            Optional<Vec3> fan = passage(patch.part(), point).map(passage -> passage.fanCentre());
            boolean isLip = fan.isPresent()
                    ? patch.tag().equals("skin") && point.x() < fan.get().x()
                    : openings.fans().stream()
                            .anyMatch(face -> face.patch().part().equals(patch.part()));
            if (isLip && facet.state().mach() > peak) {
                Vec3 offset = point.minus(fan.orElse(cut.mesh.axis));
                peak = facet.state().mach();
                angle = (Math.toDegrees(Math.atan2(offset.y(), offset.z())) + 360) % 360;
            }
        }
        if (peak >= 0) {
            result.value(Keys.LIP_MACH, peak).value(Keys.LIP_ANGLE, angle);
        }
    }

    /** The velocity into a fan face is given; its crossflow, and so its Mach number and pressure, come from the solution. */
    private void addFanFaces(Result.Builder result) {
        Table.Builder table = Table.builder(
                "fan-face",
                "Fan face",
                List.of(
                        Quantity.of("component", "", "Component"),
                        new Quantity("y", "m", Quantity.Frame.VEHICLE, "Spanwise position"),
                        new Quantity("z", "m", Quantity.Frame.VEHICLE, "Height"),
                        Quantity.of("area", "m2", "Of this part of the face"),
                        State.MACH,
                        Quantity.CP,
                        Quantity.of("flowAngle", "deg", "Between the flow and the face's normal"),
                        Quantity.of("approachMach", "", "Mach number a quarter of the face's diameter upstream")));
        DoubleSummaryStatistics machs = new DoubleSummaryStatistics();
        double weighted = 0;
        double total = 0;
        for (Openings.Opening fan : openings.fans()) {
            double ahead = 0.25 * Math.sqrt(4 * fan.engineScale() * fan.area() / Math.PI);
            for (Map.Entry<Integer, Double> share : fan.areas().entrySet()) {
                List<CutMesh.WallPoint> points = Arrays.stream(cut.walls.of(share.getKey()))
                        .mapToObj(cut.wallPoints::get)
                        .filter(wall -> wall.patch().equals(fan.patch()))
                        .toList();
                Vec3 place = points.stream()
                        .map(CutMesh.WallPoint::place)
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .times(1.0 / points.size());
                Vec3 normal = points.get(0).normal();
                Vec3 across = Polygons.tangential(velocities.at(share.getKey(), place), normal);
                State state = new State(across.plus(fan.speed(), normal), model.gas);
                Vec3 point = cut.mesh.point(place);
                Object approach = velocities
                        .at(point.plus(ahead, normal))
                        .<Object>map(State::mach)
                        .orElse("");
                double angle = Math.toDegrees(Math.atan2(across.length(), -fan.speed()));
                table.row(
                        fan.patch().part(),
                        point.y(),
                        point.z(),
                        share.getValue(),
                        state.mach(),
                        state.cp(),
                        angle,
                        approach);
                machs.accept(state.mach());
                weighted += share.getValue() * state.mach();
                total += share.getValue();
            }
        }
        if (total > 0) {
            result.table(table.build())
                    .value(Keys.FAN_MACH, weighted / total)
                    .value(Keys.FAN_DISTORTION, (machs.getMax() - machs.getMin()) * total / weighted);
        }
    }
}
