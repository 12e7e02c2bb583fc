package org.kutta.transonic.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kutta.geometry.cut.Box;
import org.kutta.geometry.cut.CutCells;
import org.kutta.geometry.cut.Groups;
import org.kutta.geometry.cut.Octree;
import org.kutta.transonic.core.Bounds;

/**
 * The unknowns at the corners of the pieces' boxes. Two pieces share a corner only if the flow joins them there, so each side of a
 * thin wing or a wake has its own. A corner on the side of a larger box hangs on that box's corners.
 */
final class Nodes {
    private static final int[] FREE = {};

    final int count;
    private final CutCells cells;
    private final Groups corners;

    /** For the least of each set of corners: the corners that it hangs on, or its number. */
    private final int[][] parents;

    private final int[] number;

    Nodes(CutCells cells) {
        this.cells = cells;
        corners = new Groups(8 * cells.pieces());
        List<int[]> hanging = new ArrayList<>();
        for (int aperture = 0; aperture < cells.apertures(); aperture++) {
            if (cells.to(aperture) >= 0) {
                join(aperture, hanging);
            }
        }
        parents = new int[8 * cells.pieces()][];
        Arrays.fill(parents, FREE);
        for (int[] family : hanging) {
            int[] known = parents[corners.of(family[0])];
            // A corner that hangs on two pieces makes them one there.
            for (int n = 0; n < known.length; n++) {
                corners.join(known[n], family[n + 1]);
            }
            parents[corners.of(family[0])] = Arrays.copyOfRange(family, 1, family.length);
        }
        number = new int[parents.length];
        int next = 0;
        for (int corner = 0; corner < number.length; corner++) {
            number[corner] = corners.of(corner) == corner && parents[corner].length == 0 ? next++ : -1;
        }
        count = next;
    }

    /** Returns the unknown at a corner of a piece, or −1 if it hangs. */
    int at(int piece, int corner) {
        return number[corners.of(8 * piece + corner)];
    }

    /** Returns the x, y and z of each unknown's node. */
    double[] positions() {
        double[] positions = new double[3 * count];
        for (int corner = 0; corner < number.length; corner++) {
            if (number[corner] >= 0) {
                Box box = cells.tree().box(cells.leaf(corner / 8));
                for (int axis = 0; axis < 3; axis++) {
                    positions[3 * number[corner] + axis] =
                            Bounds.along(((corner >> axis) & 1) == 0 ? box.low() : box.high(), axis);
                }
            }
        }
        return positions;
    }

    /** Returns the unknowns whose mean is the value at a corner. The tree's balance keeps them from hanging in turn. */
    int[] parents(int piece, int corner) {
        int[] own = parents[corners.of(8 * piece + corner)];
        int[] unknowns = new int[Math.max(1, own.length)];
        for (int n = 0; n < unknowns.length; n++) {
            unknowns[n] = own.length == 0 ? at(piece, corner) : number[corners.of(own[n])];
        }
        return unknowns;
    }

    private void join(int aperture, List<int[]> hanging) {
        Octree tree = cells.tree();
        int from = cells.from(aperture);
        int to = cells.to(aperture);
        int axis = cells.side(aperture) / 2;
        int high = cells.side(aperture) % 2;
        int first = axis == 0 ? 1 : 0;
        int second = axis == 2 ? 1 : 2;
        int leaf = cells.leaf(from);
        boolean isAlike = tree.level(leaf) == tree.level(cells.leaf(to));
        int beyond = 8 * to + ((1 - high) << axis);
        for (int n = 0; n < 4; n++) {
            int corner = 8 * from + (high << axis) + ((n % 2) << first) + ((n / 2) << second);
            // Its place on the other's side, in halves.
            int u = isAlike ? 2 * (n % 2) : n % 2 + tree.index(leaf, first) % 2;
            int v = isAlike ? 2 * (n / 2) : n / 2 + tree.index(leaf, second) % 2;
            int least = beyond + ((u / 2) << first) + ((v / 2) << second);
            int step = ((u % 2) << first) + ((v % 2) << second);
            if (step == 0) {
                corners.join(corner, least);
            } else if (u == v) {
                hanging.add(new int[] {corner, least, least + (1 << first), least + (1 << second), least + step});
            } else {
                hanging.add(new int[] {corner, least, least + step});
            }
        }
    }
}
