package org.kutta.euler.cutcell;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.kutta.api.Diagnostic;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.field.FlowField;
import org.kutta.api.grid.Patch;
import org.kutta.api.input.Settings;
import org.kutta.api.result.Result;
import org.kutta.api.solver.Port;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.euler.core.cells.CellModel;
import org.kutta.euler.core.cells.Cloud;
import org.kutta.euler.core.field.Probe;
import org.kutta.euler.core.mesh.Border;
import org.kutta.euler.core.mesh.BoundaryFace;
import org.kutta.euler.core.mesh.State;
import org.kutta.euler.core.output.LoadWatcher;
import org.kutta.euler.core.problem.Conditions;
import org.kutta.euler.core.scheme.Iteration;
import org.kutta.euler.core.steady.Keys;
import org.kutta.euler.core.viscous.Strips;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Facet;
import org.kutta.geometry.cut.Octree;

/** A problem on cut cells. */
final class CutModel extends CellModel {
    static final Port INFLOW = new Port(
            "inflow",
            FlowField.class,
            "The velocity less what the rotors induce by themselves, as a propeller method needs it.");

    private final Vehicle vehicle;
    private final CutMesh mesh;
    private final RunContext run;

    private CutModel(Problem problem, Vehicle vehicle, CutMesh mesh, RunContext run) {
        super(problem, mesh.mesh(), run);
        this.vehicle = vehicle;
        this.mesh = mesh;
        this.run = run;
    }

    static CutModel of(Problem problem, RunContext run) {
        return of(problem, new Vehicle(problem, Keys.refinement(problem.options()), run), false, run);
    }

    private static CutModel of(Problem problem, Vehicle vehicle, boolean disksAlone, RunContext run) {
        run.progress("Cutting cells", 0);
        Conditions conditions = vehicle.conditions();
        Predicate<Panel> wanted =
                panel -> !disksAlone || panel.surface().label().role() == Patch.Role.DISK;
        Settings options = problem.options();
        List<Object> key = List.of(
                problem.geometry(),
                Conditions.openSurfaces(problem),
                Keys.refinement(options),
                Keys.isViscous(options),
                vehicle.isHalf(),
                disksAlone,
                options.has(Vehicle.OMIT) ? options.text(Vehicle.OMIT) : "");
        CutCells cells = run.shared(key, CutCells.class, () -> {
            Octree tree = Lattice.of(
                    vehicle.panels(), wanted.and(vehicle::isModelled), Keys.refinement(options), vehicle.isHalf());
            CutCells cut = new CutCells(tree, vehicle.panels().surface(wanted.and(vehicle::isOn)), false, run);
            reportGaps(cut, vehicle.panels(), run);
            return cut;
        });
        CutMesh mesh = new CutMesh(
                cells,
                vehicle.panels(),
                vehicle.isHalf(),
                conditions,
                problem.flow().air().gamma());
        return new CutModel(problem, vehicle, mesh, run);
    }

    private static void reportGaps(CutCells cut, Panels panels, RunContext run) {
        List<Facet> gaps = cut.facets().stream().filter(Facet::isGap).toList();
        double area =
                gaps.stream().mapToDouble(facet -> facet.areaVector().length()).sum();
        double whole = cut.facets().stream()
                .mapToDouble(facet -> facet.areaVector().length())
                .sum();
        if (area > 1e-4 * whole) {
            run.report(Diagnostic.warning(
                            "The surface is not closed near " + gaps.get(0).centroid() + ". The holes are bridged by "
                                    + Diagnostic.number(area) + " m² of wall that follows the cells.",
                            "Close the surface, and see that it faces outwards.")
                    .on(panels.all()
                            .get(cut.surface().label(gaps.get(0).triangle()))
                            .surface()
                            .part()));
        }
    }

    @Override
    protected boolean holds(Vec3 point) {
        return mesh.cellAt(point) >= 0;
    }

    @Override
    public Border skin(double exposed) {
        return Skin.ofPanels(mesh, vehicle.panels(), flow, problem.flow().air().gamma(), exposed);
    }

    @Override
    public Strips strips() {
        return new CutStrips(problem, mesh, vehicle.panels(), flow).strips(cycles);
    }

    @Override
    public String remark() {
        return ", of which "
                + mesh.mesh().border().faces().stream()
                        .filter(BoundaryFace::isOnVehicle)
                        .mapToInt(face -> face.owner)
                        .distinct()
                        .count()
                + " are cut";
    }

    @Override
    public Supplier<Probe> addVolume(Result.Builder result) {
        if (problem.boundaries().stream().anyMatch(boundary -> boundary.type().equals(BoundaryType.ROTOR.id()))) {
            addInflow(result);
        }
        if (problem.options().flag(Keys.VTK)) {
            result.mesh(mesh.volume(flow, problem.flow()));
        }
        return super.addVolume(result);
    }

    /** Solves the disks alone under the same loads, on cells that are the same near them, and takes away what they induce. */
    private void addInflow(Result.Builder result) {
        CutModel alone = of(problem, vehicle, true, run);
        Iteration iteration = new Iteration(
                alone.cycles,
                List.of(new LoadWatcher(problem, alone.levels(), () -> 0)),
                Keys.limits(problem.options()),
                paces(),
                run);
        if (iteration.solve(Optional.empty()) != Iteration.Ending.CONVERGED) {
            result.diagnostic(Diagnostic.error(
                    "The flow through the rotors alone, which the output 'inflow' needs, did not converge.",
                    "Lighten their load."));
            return;
        }
        State free = State.freeStream(problem.flow());
        result.output(INFLOW.name(), Cloud.field(flow, problem.flow(), (centroid, values) -> {
            int cell = alone.mesh.cellAt(centroid);
            if (cell >= 0) {
                alone.flow.subtractDisturbance(cell, centroid, free, values);
            }
        }));
    }
}
