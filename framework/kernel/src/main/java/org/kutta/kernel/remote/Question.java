package org.kutta.kernel.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kutta.api.input.Node;
import org.kutta.kernel.input.Trees;
import org.kutta.kernel.store.In;
import org.kutta.kernel.store.Out;

/**
 * One analysis, as a worker is asked for it.
 *
 * @param values those of the solved case, for derivatives
 * @param directions for derivatives, the rates of some of the tree's own nodes
 */
record Question(
        Kind kind,
        Node.Mapping tree,
        Map<String, byte[]> restarts,
        Map<String, Double> values,
        List<IdentityHashMap<Node, Double>> directions) {

    /** Which of a placement's analyses it is. */
    enum Kind {
        SOLVE,
        EVALUATE,
        DIFFERENTIATE
    }

    /** Writes it, with the lines of the case or without. A direction names each node by its place in the tree. */
    void write(Out out, boolean placed) throws IOException {
        out.text(kind.name());
        Wire.node(out, tree, placed);
        Wire.map(out, new TreeMap<>(restarts), out::bytes);
        Wire.map(out, values, out::writeDouble);
        List<Node> nodes = directions.isEmpty() ? List.of() : flatten(tree, new ArrayList<>());
        Wire.list(out, directions, direction -> {
            int[] places = IntStream.range(0, nodes.size())
                    .filter(place -> direction.containsKey(nodes.get(place)))
                    .toArray();
            out.ints(places);
            out.doubles(Arrays.stream(places)
                    .mapToDouble(place -> direction.getOrDefault(nodes.get(place), 0.0))
                    .toArray());
        });
    }

    static Question read(In in) throws IOException {
        Kind kind = Kind.valueOf(in.text());
        Node.Mapping tree = (Node.Mapping) Wire.node(in);
        List<Node> nodes = flatten(tree, new ArrayList<>());
        return new Question(
                kind,
                tree,
                Wire.map(in, in::bytes),
                Wire.map(in, in::readDouble),
                Wire.list(in, () -> direction(nodes, in.ints(), in.doubles())));
    }

    private static IdentityHashMap<Node, Double> direction(List<Node> nodes, int[] places, double[] rates) {
        IdentityHashMap<Node, Double> direction = new IdentityHashMap<>();
        for (int i = 0; i < places.length; i++) {
            direction.put(nodes.get(places[i]), rates[i]);
        }
        return direction;
    }

    private static List<Node> flatten(Node node, List<Node> nodes) {
        nodes.add(node);
        Trees.children(node).forEach(child -> flatten(child, nodes));
        return nodes;
    }
}
