package org.kutta.kernel.model;

import java.util.List;
import java.util.Map;
import org.kutta.api.Diagnostic;
import org.kutta.api.Origin;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Settings;
import org.kutta.api.solver.Problem;

/**
 * One point of a case, but for its method. If the case has faults, this holds what could be read.
 *
 * @param components every component written whose type is known, by name
 * @param flowKeys the flow as written, for locating messages
 */
public record Model(
        Geometry geometry,
        Map<String, Declared> components,
        List<Boundary> boundaries,
        Flow flow,
        Settings flowKeys,
        Reference reference) {
    /** A component's type and its place in the case. */
    public record Declared(String type, Origin origin) {}

    public Problem problem(Settings options, Map<String, Object> inputs) {
        return new Problem(geometry, flow, reference, boundaries, options, inputs);
    }

    /** Places a diagnostic that names a component, and has no place, where that component was written. */
    public Diagnostic locate(Diagnostic diagnostic) {
        Declared component = components.get(diagnostic.component());
        return component != null && diagnostic.origin().file().isEmpty()
                ? diagnostic.at(component.origin())
                : diagnostic;
    }
}
