package org.kutta.geometry.surface;

import java.util.List;
import java.util.stream.IntStream;
import org.kutta.api.Vec3;
import org.kutta.geometry.shape.Loft;

/**
 * A grid line round a loft, from the upper trailing edge over the leading edge to the lower trailing edge. A thin
 * loft's rib has both sides too, and they coincide.
 */
record Rib(List<Rib.Node> nodes) {
    /** A point with its parameters on the loft. At a junction the point itself is shared with the other surface. */
    record Node(double wrap, double span, Vec3 point) {
        static Node on(Loft loft, double wrap, double span) {
            return new Node(wrap, span, loft.point(wrap, span));
        }
    }

    /** Returns the section at a span parameter, with a number of cosine-spaced cells on each side. */
    static Rib plain(Loft loft, double span, int cells) {
        return new Rib(IntStream.rangeClosed(0, 2 * cells)
                .mapToObj(i -> Node.on(loft, (double) (cells - i) / cells, span))
                .toList());
    }

    /** Returns the number of cells on one side. */
    int cells() {
        return nodes.size() / 2;
    }

    Vec3 point(int index) {
        return nodes.get(index).point();
    }

    /** Returns the points from the nose to the trailing edge on the upper (1) or lower (−1) side. */
    List<Vec3> side(int side) {
        return IntStream.rangeClosed(0, cells())
                .mapToObj(i -> point(cells() - side * i))
                .toList();
    }

    /** Returns the same rib of a closed loft, one lap on. */
    Rib nextLap() {
        return new Rib(nodes.stream()
                .map(node -> new Node(node.wrap, node.span + 1, node.point))
                .toList());
    }

    double leastSpan() {
        return nodes.stream().mapToDouble(Node::span).min().orElseThrow();
    }

    double greatestSpan() {
        return nodes.stream().mapToDouble(Node::span).max().orElseThrow();
    }

    double meanSpan() {
        return nodes.stream().mapToDouble(Node::span).average().orElseThrow();
    }
}
