package org.kutta.api.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.kutta.api.boundary.BoundaryType;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Geometry;
import org.kutta.api.input.Option;
import org.kutta.api.input.Range;
import org.kutta.api.result.Quantity;

/**
 * All that the kernel knows of a method. It refuses, by name, any component type, boundary condition or flow feature
 * that is not listed here, and any Mach number out of range.
 */
public final class Description {
    private final String id;
    private final String summary;
    // Written only on a fresh copy, before it is returned.
    private String citation = "";
    private Range mach = Range.NON_NEGATIVE;
    private List<String> partTypes = List.of();
    private List<String> automaticFor = List.of();
    private List<String> boundaryTypes = List.of(BoundaryType.WALL.id());
    private List<Flow.Feature> flowFeatures = List.of();
    private List<Option> options = List.of();
    private List<Quantity> values = List.of();
    private List<Port> inputs = List.of();
    private List<Port> outputs = List.of();
    private boolean restarts;

    private Description(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    /** Starts a description from the method's id and one sentence on what it is for. */
    public static Description of(String id, String summary) {
        return new Description(id, summary);
    }

    /** Names the publication that it follows. */
    public Description withCitation(String source) {
        return with(copy -> copy.citation = source);
    }

    /** Limits the free stream's Mach number. By default there is no limit. */
    public Description withMach(Range range) {
        return with(copy -> copy.mach = range);
    }

    /** Lists the component types that it accepts. A method that lists none takes no notice of geometry. */
    public Description withPartTypes(String... ids) {
        return with(copy -> copy.partTypes = List.of(ids));
    }

    /**
     * Lets {@code method: auto} choose it only for a geometry that has a component of one of these types. A structural
     * method accepts wings, but is not what the user of a wing means.
     */
    public Description withAutomaticFor(String... ids) {
        return with(copy -> copy.automaticFor = List.of(ids));
    }

    /** Lists the boundary conditions that it honours. By default that is the wall alone. */
    public Description withBoundaryTypes(BoundaryType... types) {
        return with(copy ->
                copy.boundaryTypes = Arrays.stream(types).map(BoundaryType::id).toList());
    }

    /** Lists the features of a flow that it honours. By default there are none. */
    public Description withFlowFeatures(Flow.Feature... features) {
        return with(copy -> copy.flowFeatures = List.of(features));
    }

    /** Declares the keys that go under {@code options}. */
    public Description withOptions(Option... declared) {
        return with(copy -> copy.options = List.of(declared));
    }

    /** Lists the values that its results may hold. */
    public Description withValues(List<Quantity> quantities) {
        return with(copy -> copy.values = List.copyOf(quantities));
    }

    /** Declares what other steps may supply. */
    public Description withInputs(Port... ports) {
        return with(copy -> copy.inputs = List.of(ports));
    }

    /** Declares what it offers other steps, besides its values. */
    public Description withOutputs(Port... ports) {
        return with(copy -> copy.outputs = List.of(ports));
    }

    /**
     * Says that it converges sooner from {@link RunContext#restart()}. A sweep then chains its points, each starting from
     * the one before. Loops, trims and drivers offer the last state in any case.
     */
    public Description withRestart() {
        return with(copy -> copy.restarts = true);
    }

    private Description with(Consumer<Description> change) {
        Description copy = new Description(id, summary);
        copy.citation = citation;
        copy.mach = mach;
        copy.partTypes = partTypes;
        copy.automaticFor = automaticFor;
        copy.boundaryTypes = boundaryTypes;
        copy.flowFeatures = flowFeatures;
        copy.options = options;
        copy.values = values;
        copy.inputs = inputs;
        copy.outputs = outputs;
        copy.restarts = restarts;
        change.accept(copy);
        return copy;
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public String citation() {
        return citation;
    }

    public Range mach() {
        return mach;
    }

    public List<String> partTypes() {
        return partTypes;
    }

    /** Tells whether {@code method: auto} may choose it for a geometry. */
    public boolean isAutomaticFor(Geometry geometry) {
        return automaticFor.isEmpty() || geometry.parts().stream().anyMatch(part -> automaticFor.contains(part.type()));
    }

    public List<String> boundaryTypes() {
        return boundaryTypes;
    }

    public List<Flow.Feature> flowFeatures() {
        return flowFeatures;
    }

    public List<Option> options() {
        return options;
    }

    public List<Quantity> values() {
        return values;
    }

    public List<Port> inputs() {
        return inputs;
    }

    public List<Port> outputs() {
        return outputs;
    }

    /** Tells whether {@link #withRestart} was called. */
    public boolean restarts() {
        return restarts;
    }
}
