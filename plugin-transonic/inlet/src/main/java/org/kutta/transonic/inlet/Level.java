package org.kutta.transonic.inlet;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.kutta.api.Vec3;
import org.kutta.transonic.core.Buckets;

/**
 * One mesh of the multigrid sequence as a graph. A <i>piece</i> is a connected part of the flow in a cell, with its potential
 * at the cell's centre. A <i>link</i> is the open part of the face between two pieces, and points along its axis. The piece
 * numbered {@link #pieces} stands for all that is outside the mesh.
 */
final class Level {
    final Mesh mesh;
    final int pieces;
    final int links;

    /** The cell of each piece, in rising order. */
    final int[] cell;

    final int[] from;
    final int[] to;
    final int[] axis;
    final double[] area;

    /** The share of the cell's face that is open. */
    final double[] opening;

    /** One over the distance between the potentials; zero on a boundary whose velocity is given. */
    final double[] reach;

    /** The free stream at each link, in the mesh's three components. */
    final double[] stream;

    /** The links of each piece: twice the link's number, plus one where it ends at the piece. */
    final Buckets ends;

    /** A link before it is numbered. Its ends are −1 outside the mesh. */
    record Link(int from, int to, int axis, double area, boolean isGiven, Vec3 stream) {}

    Level(Mesh mesh, int[] cell, List<Link> list) {
        this.mesh = mesh;
        this.cell = cell;
        pieces = cell.length;
        links = list.size();
        from = new int[links];
        to = new int[links];
        axis = new int[links];
        area = new double[links];
        opening = new double[links];
        reach = new double[links];
        stream = new double[3 * links];
        for (int n = 0; n < links; n++) {
            Link link = list.get(n);
            boolean entering = link.from() < 0;
            from[n] = entering ? pieces : link.from();
            to[n] = link.to() < 0 ? pieces : link.to();
            axis[n] = link.axis();
            area[n] = link.area();
            int own = cell[entering ? link.to() : link.from()];
            opening[n] = link.area() / mesh.faceArea(own, link.axis(), !entering);
            reach[n] = link.isGiven() ? 0 : 1 / mesh.distance(own, link.axis(), !entering && link.to() >= 0);
            link.stream().store(stream, n);
        }
        int[] starts = from;
        int[] finishes = to;
        ends = new Buckets(pieces, 2 * links, end -> end % 2 == 0 ? starts[end / 2] : finishes[end / 2]);
    }

    /** Returns the piece at the other end of a link. */
    int across(int end) {
        return end % 2 == 0 ? to[end / 2] : from[end / 2];
    }

    boolean isInner(int link) {
        return from[link] < pieces && to[link] < pieces;
    }

    /** Returns a piece's widest link to another along an axis, on its high or its low side, or −1. */
    int widest(int piece, int d, boolean high) {
        int best = -1;
        for (int n = ends.start[piece]; n < ends.start[piece + 1]; n++) {
            int link = ends.items[n] / 2;
            if (axis[link] == d
                    && (ends.items[n] % 2 == 0) == high
                    && isInner(link)
                    && (best < 0 || area[link] > area[best])) {
                best = link;
            }
        }
        return best;
    }

    /** Returns the mean of a value over a piece's links along an axis, or zero if it has none. */
    double mean(int piece, int d, IntToDoubleFunction value) {
        double sum = 0;
        double weight = 0;
        for (int n = ends.start[piece]; n < ends.start[piece + 1]; n++) {
            int link = ends.items[n] / 2;
            if (axis[link] == d) {
                sum += opening[link] * value.applyAsDouble(link);
                weight += opening[link];
            }
        }
        return weight > 0 ? sum / weight : 0;
    }
}
