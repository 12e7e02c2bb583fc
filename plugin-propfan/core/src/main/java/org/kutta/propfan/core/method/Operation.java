package org.kutta.propfan.core.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.input.Settings;
import org.kutta.api.rotor.Blade;
import org.kutta.api.rotor.BladeDeflection;
import org.kutta.api.rotor.Propeller;
import org.kutta.api.rotor.Rotor;
import org.kutta.api.solver.Problem;
import org.kutta.api.solver.RunContext;
import org.kutta.propfan.core.blade.Division;
import org.kutta.propfan.core.blade.Layout;
import org.kutta.propfan.core.blade.Row;

/** The rotors of a problem, with their speeds, inflow and deflection, ready to be set to any pitch. */
final class Operation {
    /** A speed and an advance ratio that agree this closely are taken as one value, rounded. */
    private static final double AGREEMENT = 0.005;

    private static final double FASTEST_TIP_MACH = 3;

    private record Key(Geometry geometry, Layout.Style style) {}

    private record Layouts(List<Layout> each) {}

    private final Problem problem;
    private final List<Propeller> propellers;
    private final List<Layout> layouts;
    private final double[] omegas;
    private final List<Row.Inflow> inflows;

    Operation(Problem problem, Layout.Style style, RunContext run) {
        this.problem = problem;
        propellers = problem.geometry().parts(Propeller.class);
        if (propellers.isEmpty()) {
            throw new InputException(
                    Diagnostic.error("The geometry has no propeller.", "Add a component of type propeller."));
        }
        omegas = new double[propellers.size()];
        Arrays.setAll(omegas, i -> omega(propellers.get(i).rotor()));
        layouts = run.shared(
                        new Key(problem.geometry(), style),
                        Layouts.class,
                        () -> new Layouts(propellers.stream()
                                .map(part -> new Layout(part, style, run.services()))
                                .toList()))
                .each();
        Vec3 stream = problem.flow().direction().times(speed());
        inflows = propellers.stream()
                .map(part -> Inflows.of(problem, part.rotor(), stream, style.strips()))
                .toList();
    }

    int count() {
        return propellers.size();
    }

    String sources(int row) {
        return layouts.get(row).sources();
    }

    List<Row> rows(double[] pitchChanges) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            rows.add(new Row(division(i, pitchChanges[i]), omegas[i], pitchChanges[i], inflows.get(i)));
        }
        return rows;
    }

    /** Returns what the user should know of the operating point, whatever the method. */
    List<Diagnostic> remarks(List<Row> rows) {
        List<Diagnostic> remarks = new ArrayList<>();
        if (problem.flow().reynolds().isPresent()) {
            remarks.add(Diagnostic.warning(
                    "flow.reynolds is not used: each section's follows from its chord, its speed and the air.",
                    "Remove it."));
        }
        if (rows.stream().anyMatch(row -> rows.get(0).offsetOf(row).isEmpty())) {
            remarks.add(Diagnostic.note("Rotors on different shafts are solved without their effect on each other."));
        }
        return remarks;
    }

    private Division division(int row, double pitchChange) {
        Rotor rotor = propellers.get(row).rotor();
        Optional<BladeDeflection.Shape> deflection =
                problem.inputs().get(BladeDeflection.PORT.name()) instanceof BladeDeflection given
                        ? given.shape(rotor.name())
                        : Optional.empty();
        if (pitchChange == 0 && deflection.isEmpty()) {
            return layouts.get(row).unloaded();
        }
        Blade blade = deflection.map(rotor.blade()::deflected).orElse(rotor.blade());
        return layouts.get(row).divide(rotor.withBlade(blade.pitched(pitchChange)));
    }

    private double omega(Rotor rotor) {
        Settings keys = Boundary.find(problem.boundaries(), rotor.name(), "")
                .filter(boundary -> boundary.type().equals(BoundaryType.ROTOR.id()))
                .orElseThrow(() -> new InputException(Diagnostic.error(
                                "The propeller has no rpm.",
                                "Add boundaries: {" + rotor.name() + ": {type: rotor, rpm: ...}}.")
                        .on(rotor.name())))
                .settings();
        double omega = keys.number("rpm") * Math.PI / 30;
        double tipMach = omega * rotor.radius() / problem.flow().air().soundSpeed();
        if (!(omega > 0)) {
            throw new InputException(keys.fault(
                            "rpm",
                            "The rpm must be above zero.",
                            "To turn the other way, give the propeller rotation: counter-clockwise.")
                    .on(rotor.name()));
        }
        if (tipMach > FASTEST_TIP_MACH) {
            throw new InputException(keys.fault(
                            "rpm",
                            "The tips would move at Mach " + Diagnostic.number(tipMach) + ".",
                            "Check the rpm, and the unit of the diameter, as in 10 in.")
                    .on(rotor.name()));
        }
        return omega;
    }

    /** An advance ratio refers to the first rotor. */
    private double speed() {
        Flow flow = problem.flow();
        if (flow.advanceRatio().isEmpty()) {
            return flow.speed();
        }
        double speed = flow.advanceRatio().getAsDouble()
                * omegas[0]
                * propellers.get(0).rotor().radius()
                / Math.PI;
        if (flow.speed() > 0 && Math.abs(speed - flow.speed()) > AGREEMENT * flow.speed()) {
            throw new InputException(Diagnostic.error(
                    "flow.advanceRatio means " + Diagnostic.number(speed) + " m/s at this rpm, but the flow's speed is "
                            + Diagnostic.number(flow.speed()) + " m/s.",
                    "Give either the advance ratio or the speed."));
        }
        if (speed >= flow.air().soundSpeed()) {
            throw new InputException(Diagnostic.error(
                    "flow.advanceRatio means supersonic flight, at " + Diagnostic.number(speed) + " m/s.",
                    "Lower it, or the rpm."));
        }
        return speed;
    }
}
