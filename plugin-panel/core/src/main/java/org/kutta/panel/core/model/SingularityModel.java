package org.kutta.panel.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kutta.api.InputException;
import org.kutta.api.Vec3;
import org.kutta.api.geometry.Network;
import org.kutta.panel.core.flow.Goethert;
import org.kutta.panel.core.flow.Onset;
import org.kutta.panel.core.influence.Form;
import org.kutta.panel.core.topology.Layout;
import org.kutta.panel.core.topology.TrailingEdges;

/**
 * Panels whose strengths are linear in the {@link Onset} components, in parameters and in {@link Datum data}, at one Mach
 * number. In its forms, the variables come in that order.
 */
public final class SingularityModel {
    private final Layout layout;
    private final Goethert rule;
    private final List<Patch> patches = new ArrayList<>();
    private final List<Form> strengths = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<String, Integer> firstPatches = new HashMap<>();
    private final Map<Integer, Closure> closures = new HashMap<>();
    private final Map<Integer, Integer> leaks = new HashMap<>();

    /**
     * Builds the model.
     *
     * @param treatments by the name of each network
     * @param meshWalls the condition on triangle meshes
     * @throws InputException if a solid panel is steeper than the Mach cone
     */
    public SingularityModel(Layout layout, Goethert rule, Map<String, Treatment> treatments, Condition meshWalls) {
        this.layout = layout;
        this.rule = rule;
        Map<Network, NetworkSpline> splines = new HashMap<>();
        Bases bases = new Bases(layout, rule);
        for (Network network : layout.model().networks()) {
            firstPatches.put(network.name(), patches.size());
            Treatment treatment = Objects.requireNonNull(treatments.get(network.name()));
            splines.put(network, new NetworkSpline(this, layout, network, treatment, bases));
        }
        closures.values().forEach(Closure::finish);
        new EdgeConditions(this, layout, splines).addAll();
        for (TrailingEdges mesh : layout.meshes()) {
            new TriangleSpline(this, mesh, meshWalls).addAll();
        }
        if (rule.metric().isSupersonic()) {
            Inclinations.check(patches, rule);
        }
    }

    private SingularityModel(SingularityModel original, List<Patch> moved) {
        layout = original.layout;
        rule = original.rule;
        patches.addAll(moved);
        strengths.addAll(original.strengths);
        firstPatches.putAll(original.firstPatches);
    }

    /** Returns the model with its patches in other places, for reading a known flow from. It cannot be solved. */
    public SingularityModel movedTo(List<Patch> moved) {
        return new SingularityModel(this, moved);
    }

    public Layout layout() {
        return layout;
    }

    public Goethert rule() {
        return rule;
    }

    /** Tells whether the patches are half of the vehicle. */
    public boolean mirrored() {
        return layout.model().mirrored();
    }

    public List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    /** Returns the patch of a panel of a network whose panels all have area, as all but wakes' must. */
    public int patch(Network network, int row, int column) {
        return Objects.requireNonNull(firstPatches.get(network.name()))
                + column * (network.grid().rows() - 1)
                + row;
    }

    /** Returns the strengths that the patches' elements refer to. */
    public List<Form> strengths() {
        return Collections.unmodifiableList(strengths);
    }

    /** Returns the strength that holds the mass flux through a patch of a design. */
    public int leak(int patch) {
        return Objects.requireNonNull(leaks.get(patch));
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Returns the number of onset components and parameters. */
    public int variables() {
        return Onset.COMPONENTS + parameters.size();
    }

    /** Returns the length of a vector of data. */
    public int data() {
        return Datum.COUNT * patches.size();
    }

    public Parameter parameter(int variable) {
        return parameters.get(variable - Onset.COMPONENTS);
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

    /** Returns the closure of a design's run, and starts it at a point if it is new. */
    Closure closure(int run, Vec3 point, Owner owner) {
        return closures.computeIfAbsent(run, unused -> new Closure(this, point, owner));
    }

    void addLeak(int patch, Form flux) {
        leaks.put(patch, addStrength(flux));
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
