package org.kutta.kernel.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kutta.api.boundary.Boundary;
import org.kutta.api.boundary.Flow;
import org.kutta.api.geometry.Reference;
import org.kutta.api.input.Node;
import org.kutta.api.input.Settings;
import org.kutta.kernel.input.Findings;
import org.kutta.kernel.input.OptionReader;
import org.kutta.kernel.input.Sources;
import org.kutta.kernel.input.Trees;

/** Reads the points of one run. */
public final class ModelReader {
    private final GeometryReader geometries = new GeometryReader();

    /** Reads a case whose top keys have their declared spellings, and reports all its faults. Any thread may call it. */
    public Model read(Node.Mapping tree, Sources sources, Findings findings) {
        OptionReader reader = new OptionReader(sources, findings);
        Map<String, Node> keys = tree.entries();
        Node absent = Trees.empty(tree.origin());

        GeometryReader.Built built = geometries.read(keys.getOrDefault("geometry", absent), sources, findings);
        List<Boundary> boundaries =
                new BoundaryReader(sources, built.entries(), findings).read(keys.getOrDefault("boundaries", absent));
        Settings flowKeys = reader.read(keys.getOrDefault("flow", absent), FlowReader.OPTIONS, "flow");
        Flow flow = FlowReader.flow(flowKeys, findings);
        Settings referenceKeys =
                reader.read(keys.getOrDefault("reference", absent), ReferenceReader.OPTIONS, "reference");
        Reference reference =
                ReferenceReader.complete(referenceKeys, built.entries().values(), findings);

        Map<String, Model.Declared> components = new LinkedHashMap<>();
        for (GeometryReader.Entry entry : built.entries().values()) {
            if (!entry.type().isEmpty()) {
                components.put(entry.name(), new Model.Declared(entry.type(), entry.origin()));
            }
        }
        return new Model(built.geometry(), components, boundaries, flow, flowKeys, reference);
    }
}
