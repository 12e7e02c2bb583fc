package org.kutta.panel.higherorder.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.kutta.api.geometry.Network;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.higherorder.topology.Layout;
import org.kutta.panel.higherorder.topology.TrailingEdges;

/** Panels whose strengths are linear in the basic {@link Flows} and in parameters, at one Mach number. */
public final class SingularityModel {
    private final Goethert rule;
    private final boolean mirrored;
    private final List<Patch> patches = new ArrayList<>();
    private final List<Form> strengths = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    /**
     * Builds the model.
     *
     * @param normalFlow gives the mass flux through the surface with a component name and a tag
     */
    public SingularityModel(Layout layout, Goethert rule, ToDoubleBiFunction<String, String> normalFlow) {
        this.rule = rule;
        mirrored = layout.model().mirrored();
        Map<Network, NetworkSpline> splines = new HashMap<>();
        Bases bases = new Bases(layout, rule);
        EdgeBreaks breaks = new EdgeBreaks(layout);
        for (Network network : layout.model().networks()) {
            double through = normalFlow.applyAsDouble(network.part(), network.surface());
            splines.put(network, new NetworkSpline(this, layout, network, breaks, bases, through));
        }
        new EdgeConditions(this, layout.abutments(), splines).addAll();
        for (TrailingEdges mesh : layout.meshes()) {
            new TriangleSpline(this, mesh, normalFlow.applyAsDouble(mesh.mesh().part(), "")).addAll();
        }
    }

    public Goethert rule() {
        return rule;
    }

    /** Tells whether the patches are half of the vehicle. */
    public boolean mirrored() {
        return mirrored;
    }

    public List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    /** Returns the strengths that the patches' elements refer to. */
    public List<Form> strengths() {
        return Collections.unmodifiableList(strengths);
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Returns the number of variables: basic flows and parameters. */
    public int variables() {
        return Flows.COUNT + parameters.size();
    }

    public Parameter parameter(int variable) {
        return parameters.get(variable - Flows.COUNT);
    }

    /** Adds a parameter and returns its variable. */
    int add(Parameter parameter) {
        parameters.add(parameter);
        return variables() - 1;
    }

    void add(Patch patch) {
        patches.add(patch);
    }

    void add(Constraint constraint) {
        constraints.add(constraint);
    }

    /** Adds a strength and returns its number. */
    int addStrength(Form form) {
        strengths.add(form);
        return strengths.size() - 1;
    }

    Form strength(int strength) {
        return strengths.get(strength);
    }
}
